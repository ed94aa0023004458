import { Box, Button, CommandPalette, ContextMenu, KeyHints, MenuBar, Show, signal, useCommands } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

async function editor() {
  const [ran, editing, locked] = [[], signal(true), signal(false)];
  const command = (label, more) => ({ label, run: () => ran.push(label), ...more });
  const Editing = () => useCommands([command("Undo", { menu: "Edit", keys: "ctrl+z", disabled: locked })]);
  const App = () => {
    useCommands([command("Save as", { menu: "File" }), command("Save", { menu: "File", keys: "ctrl+s" })]);
    return (
      <Box height="100%">
        <MenuBar
          items={[
            { label: "File", items: [{ label: "Recent", items: [command("a.txt"), command("b.txt")] }, "separator"] },
          ]}
        />
        <ContextMenu flexGrow={1} items={[command("Off", { disabled: true }), command("Copy")]}>
          <Button autoFocus>body</Button>
        </ContextMenu>
        <Show when={editing}>
          <Editing />
        </Show>
        <CommandPalette />
        <KeyHints />
      </Box>
    );
  };
  const ui = await render(App, { columns: 62, rows: 14 });
  return { ui, ran, editing, locked, hints: () => ui.text().split("\n").at(-1) };
}

test("commands bind keys and feed the hints and the bar while they are on offer", async () => {
  const { ui, ran, editing, locked, hints } = await editor();
  expect(hints()).toBe("Ctrl+S Save   Ctrl+Z Undo   Ctrl+P Commands");
  ui.press("ctrl+z");
  ui.click(ui.getByText("Ctrl+S Save"));
  locked.value = true;
  ui.press("ctrl+z");
  expect([ran, hints()]).toEqual([["Undo", "Save"], "Ctrl+S Save   Ctrl+P Commands"]);
  editing.value = false;
  ui.resize(20, 4);
  expect([ui.text().split("\n")[0], hints()]).toEqual([" File", "Ctrl+S Save"]);
});

test.each([
  [["down", "enter"], ["Save as"]],
  [["right", "down", "enter"], ["b.txt"]],
  [["right", "left", "up", "enter"], ["Save"]],
  [["left", "enter"], ["Undo"]],
  [["enter", "escape", "escape"], []],
])("the menu bar after F10 and %j runs %j, and gives focus back", async (keys, expected) => {
  const { ui, ran } = await editor();
  ui.press("f10", ...keys);
  expect([ran, ui.getAllByRole("menu"), ui.focused?.text]).toEqual([expected, [], "body"]);
});

test("an open menu follows the pointer along the bar", async () => {
  const { ui, ran } = await editor();
  ui.click(ui.getByText("File"));
  ui.hover(ui.getByText("Edit"));
  ui.click(ui.getByRole("menuitem", { name: "Undo" }));
  expect(ran).toEqual(["Undo"]);
});

test("a context menu opens at the pointer or by key, past disabled items", async () => {
  const { ui, ran } = await editor();
  ui.click({ x: 10, y: 4 }, { button: "secondary" });
  expect(ui.getByRole("menu").bounds).toMatchObject({ x: 11, y: 6 });
  ui.click(ui.getByText("Off"));
  ui.click(ui.getByText("Copy"));
  ui.press("shift+f10", "enter");
  expect(ran).toEqual(["Copy", "Copy"]);
});

test("the palette finds commands by their words", async () => {
  const { ui, ran } = await editor();
  for (const query of ["as sa", "edit", "zzz"]) {
    ui.press("ctrl+p");
    ui.type(`${query}\n`);
  }
  expect(ran).toEqual(["Save as", "Undo"]);
  expect(ui.text()).toMatch("No such command");
});
