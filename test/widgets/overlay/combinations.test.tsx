import {
  Box,
  Button,
  CommandPalette,
  ContextMenu,
  DatePicker,
  Dialog,
  Form,
  KeyHints,
  List,
  Menu,
  MenuBar,
  Popover,
  Portal,
  Select,
  Show,
  signal,
  Tabs,
  Text,
  TextInput,
  useCommands,
  useDialogs,
  useToast,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { show } from "../../support/draw.js";

async function app(view, columns = 60, rows = 20) {
  const hooks = {};
  const App = () => {
    Object.assign(hooks, { dialogs: useDialogs(), toast: useToast() });
    return <Box height="100%">{view?.(hooks) ?? <Button autoFocus>opener</Button>}</Box>;
  };
  return { ui: await render(App, { columns, rows }), ...hooks };
}

test("what floats out of a highlighted row has the colours of the list's surroundings", async () => {
  const floating = (top) => [
    <Popover anchor={{ x: 20, y: top }}>
      <Text color="accent">pop</Text>
    </Popover>,
    <Portal top={top + 4}>
      <Text>portal</Text>
    </Portal>,
  ];
  const looks = async (view) => {
    const ui = await show(
      <Box theme="dark" height="100%">
        {view}
      </Box>,
      40,
      12,
    );
    return ["pop", "portal"]
      .map((text) => ui.cell(ui.getByText(text).bounds.x, ui.getByText(text).bounds.y))
      .map(({ color, background }) => [color, background]);
  };
  const inRow = await looks(
    <List autoFocus items={["a"]}>
      {() => floating(2)}
    </List>,
  );
  expect(inRow).toEqual(await looks(floating(2)));
});

test("the widgets that a dialog is written in do not act on its keys or clicks", async () => {
  const [onSubmit, run, tab] = [vi.fn(), vi.fn(), signal("One")];
  const content = (
    <ContextMenu items={[{ label: "Outer", run }]}>
      <Form schema={z.object({ a: z.string() })} onSubmit={onSubmit}>
        <Dialog>
          <TextInput autoFocus />
        </Dialog>
      </Form>
    </ContextMenu>
  );
  const ui = await show(
    <Tabs
      value={tab}
      items={[
        { label: "One", content },
        { label: "Two", content: null },
      ]}
    />,
    60,
    20,
  );
  ui.press("enter", "ctrl+pagedown", "shift+f10");
  ui.click({ x: 0, y: 19 }, { button: "secondary" });
  expect([onSubmit.mock.calls, tab.value, ui.getAllByRole("menu")]).toEqual([[], "One", []]);
});

test("a dialog that is disabled still keeps keys from the app, and takes focus when it is enabled", async () => {
  const [open, busy, outside, inside] = [signal(false), signal(true), signal(""), signal("")];
  const ui = await show(
    [
      <TextInput autoFocus value={outside} />,
      <Dialog open={open} disabled={busy}>
        <TextInput value={inside} />
      </Dialog>,
    ],
    60,
    20,
  );
  open.value = true;
  ui.type("a");
  busy.value = false;
  ui.type("b");
  open.value = false;
  ui.type("c");
  expect([outside.value, inside.value]).toEqual(["c", "b"]);
});

test("Escape closes a Select or a DatePicker in a dialog before the dialog, at any size", async () => {
  const [choice, day] = [signal("a"), signal("2026-03-14")];
  const { ui, dialogs } = await app();
  const closed = vi.fn();
  dialogs.open(() => (
    <Dialog onClose={closed}>
      <Select options={["a", "b"]} value={choice} />
      <DatePicker value={day} />
    </Dialog>
  ));
  ui.press("enter", "escape", "enter");
  ui.resize(1, 1);
  ui.press("down", "enter", "tab", "down", "escape", "down");
  ui.resize(60, 20);
  ui.press("right", "enter");
  expect([choice.value, day.value, closed.mock.calls.length]).toEqual(["b", "2026-03-15", 0]);
  ui.press("escape");
  expect(closed).toHaveBeenCalledOnce();
});

test.each([[["f10", "enter"]], [["ctrl+p", "enter"]]])(
  "a dialog that %j opens holds focus, then gives it back",
  async (keys) => {
    const { ui } = await app(({ dialogs }) => {
      useCommands([{ menu: "File", label: "Ask", run: () => dialogs.confirm("Sure?") }]);
      return [<MenuBar />, <Button autoFocus>opener</Button>, <CommandPalette />];
    });
    ui.press(...keys, "f10", "ctrl+p");
    expect(ui.focused.text).toBe("OK");
    ui.press("enter");
    expect(ui.focused.text).toBe("opener");
  },
);

test("a dialog from a tab that is out of sight takes Escape", async () => {
  let dialogs;
  const Page = () => {
    dialogs = useDialogs();
  };
  const ui = await show(
    <Tabs
      autoFocus
      items={[
        { label: "One", content: <Page /> },
        { label: "Two", content: null },
      ]}
    />,
    60,
    20,
  );
  ui.press("right");
  dialogs.alert("Done");
  ui.press("escape");
  expect(ui.getAllByRole("alertdialog")).toEqual([]);
});

test("a double click on what opens a dialog does not dismiss it", async () => {
  const { ui } = await app(({ dialogs }) => <Button onPress={() => dialogs.alert("Hello")}>open</Button>);
  ui.click({ x: 1, y: 0 });
  ui.click({ x: 1, y: 0 });
  expect(ui.text()).toContain("Hello");
});

test("a dialog that is too tall scrolls by keys and wheel, and to what has focus", async () => {
  const lines = Array.from({ length: 20 }, (_, n) => <Text>line {n}.</Text>);
  const ui = await show(
    <Dialog>
      <Button>first</Button>
      {lines}
      <Button>last</Button>
    </Dialog>,
    30,
    7,
  );
  const top = () => ui.text().split("\n")[1];
  ui.press("down");
  expect(top()).toContain("line 0.");
  ui.press("pagedown");
  ui.scroll({ x: 9, y: 3 }, 2);
  expect(top()).toContain("line 6.");
  ui.press("tab");
  expect(ui.text()).toMatch(/last +┃│\n╰/);
  ui.resize(30, 60);
  expect(ui.text()).not.toContain("┃");
});

test("a prompt's password reaches neither the screen, the clipboard nor a screen reader", async () => {
  const { ui, dialogs } = await app();
  const answer = dialogs.prompt("Key?", { password: true });
  ui.type("hunter2");
  const field = ui.getByRole("textbox");
  ui.drag({ x: field.bounds.x, y: field.bounds.y - 2 }, { x: field.bounds.x + 20, y: field.bounds.y + 1 });
  field.focus();
  ui.press("shift+home", "ctrl+x");
  ui.type("hunter2");
  expect(JSON.stringify([ui.snapshot(), ui.svg(), ui.clipboard, ui.app.semantics(), field.text])).not.toContain(
    "hunter",
  );
  ui.press("enter");
  expect(await answer).toBe("hunter2");
});

test("a toast lies over a later dialog, and a click on it leaves the dialog open", async () => {
  const { ui, dialogs, toast } = await app();
  toast("Saved");
  dialogs.alert("Hello");
  ui.click(ui.getByText("Saved"));
  expect([ui.getAllByRole("status"), ui.focused.text]).toEqual([[], "OK"]);
});

test("Escape dismisses a toast that would stay, and bad options are named", async () => {
  const { ui, toast } = await app();
  toast("Offline", { duration: Infinity });
  ui.press("escape");
  expect(() => toast("x", { variant: "error" })).toThrow('Invalid variant "error"');
  expect(() => toast("x", { duration: NaN })).toThrow("not NaN");
  expect(ui.text()).toBe(" opener");
});

test("the pointer opens groups and moves between them, and a click outside closes all", async () => {
  const [open, ran] = [signal(true), []];
  const item = (label) => ({ label, run: () => ran.push(label) });
  const items = () => [{ label: "One", items: [item("a")] }, { label: "Two", items: [item("b")] }, item("Plain")];
  const ui = await show(
    <Menu open={open} anchor={{ x: 0, y: 0 }} items={items} onClose={() => (open.value = false)} />,
    60,
    12,
  );
  const menusAfter = (label) => {
    ui.hover(ui.getByRole("menuitem", { name: label }));
    return ui.getAllByRole("menu").flatMap((menu) => menu.label ?? []);
  };
  expect(["One", "a", "Two", "Plain", "Two"].map(menusAfter)).toEqual([["One"], ["One"], ["Two"], [], ["Two"]]);
  ui.click(ui.getByText("Plain"));
  open.value = true;
  ui.click(ui.getByText("One"));
  ui.click({ x: 59, y: 11 });
  expect([ran, open.value]).toEqual([["Plain"], false]);
});

test("a menu of the bar closes for good with its last command, and hints show the command that a key runs", async () => {
  const editing = signal(true);
  const Editing = () => useCommands([{ menu: "Edit", label: "Inner", keys: "ctrl+s", run() {} }]);
  const { ui } = await app(() => {
    useCommands([{ label: "Outer", keys: "ctrl+s", run() {} }]);
    return [
      <MenuBar />,
      <KeyHints />,
      <Show when={editing}>
        <Editing />
      </Show>,
    ];
  });
  ui.press("f10");
  editing.value = false;
  expect(ui.text()).toBe("\nCtrl+S Outer");
  editing.value = true;
  expect(ui.text()).toBe(" Edit\nCtrl+S Inner");
});

test("an app as tall as its content grows to show all of a dialog", async () => {
  const text = await renderToString(() => <Dialog>{"one\ntwo\nthree"}</Dialog>, { columns: 12 });
  expect(text).toMatch(/╭.*one.*three.*╯/s);
});
