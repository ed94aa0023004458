import { Box, Button, Dialog, Show, signal, Text, Tooltip, useDialogs, useToast } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { show } from "../../support/draw.js";

async function withHook(useHook, columns = 60, rows = 20) {
  const mounted = signal(true);
  let value;
  const Owner = () => {
    value = useHook();
    return <Button autoFocus>opener</Button>;
  };
  const ui = await render(
    () => (
      <Box>
        <Show when={mounted}>
          <Owner />
        </Show>
      </Box>
    ),
    { columns, rows },
  );
  return { ui, value, mounted };
}

describe("dialogs", () => {
  test.each([
    [["enter"], true],
    [["tab", "enter"], false],
    [["escape"], false],
  ])("confirm after %j gives %s, and focus back", async (keys, result) => {
    const { ui, value: dialogs } = await withHook(useDialogs);
    const answer = dialogs.confirm("Sure?");
    expect(ui.getByRole("alertdialog", { name: "Sure?" }).contains(ui.focused)).toBe(true);
    ui.press(...keys);
    expect([await answer, ui.focused.text, ui.text()]).toEqual([result, "opener", " opener"]);
  });

  test("a dangerous question starts on Cancel, and takes clicks", async () => {
    const { ui, value: dialogs } = await withHook(useDialogs);
    const answer = dialogs.confirm("Delete it?", { danger: true, okLabel: "Delete" });
    expect(ui.focused.text).toBe("Cancel");
    ui.click(ui.getByRole("button", { name: "Delete" }));
    expect(await answer).toBe(true);
  });

  test("a prompt gives its text, or nothing after a click outside", async () => {
    const { ui, value: dialogs } = await withHook(useDialogs);
    const typed = dialogs.prompt("Name?", { value: "Ad" });
    ui.type("a\n");
    const dismissed = dialogs.prompt("Name?");
    ui.click({ x: 0, y: 19 });
    expect([await typed, await dismissed]).toEqual(["Ada", undefined]);
  });

  test("open puts a view in a dialog when it is given the dialog's props", async () => {
    const { ui, value: dialogs } = await withHook(useDialogs);
    const view = (close) => <Button autoFocus label="Pick" onPress={() => close(7)} />;
    const picked = dialogs.open(view, { title: "Numbers" });
    expect(ui.getByRole("dialog", { name: "Numbers" }).contains(ui.focused)).toBe(true);
    ui.press("enter");
    let dismissals = 0;
    const dismissed = dialogs.open(view, { onClose: () => dismissals++ });
    ui.press("escape");
    expect([await picked, await dismissed, dismissals, ui.text()]).toEqual([7, undefined, 1, " opener"]);
  });

  test("one opens over another, and both end with their owner", async () => {
    const { ui, value: dialogs, mounted } = await withHook(useDialogs);
    const answers = [dialogs.confirm("first"), dialogs.alert("second"), dialogs.confirm("third")];
    ui.press("enter");
    expect(ui.getAllByRole("alertdialog").map((view) => view.label)).toEqual(["first", "second"]);
    mounted.value = false;
    expect([await Promise.all(answers), ui.text()]).toEqual([[false, undefined, true], ""]);
  });

  test("a long message scrolls, and the buttons stay in sight", async () => {
    const { ui, value: dialogs } = await withHook(useDialogs, 30, 9);
    dialogs.alert("line\n".repeat(40));
    expect(ui.text()).toMatch(/OK/);
  });

  test("without onClose it stays, even on a 1×1 screen", async () => {
    const ui = await show(<Dialog label="busy">wait</Dialog>, 1, 1);
    ui.press("escape");
    expect(ui.focused.label).toBe("busy");
  });
});

test("toasts queue, time out, wait under the pointer, and outlive their owner", async () => {
  const { ui, value: toast, mounted } = await withHook(useToast);
  const shown = () => ui.getAllByRole("status").map((view) => view.text.at(-1));
  for (const n of [1, 2, 3, 4, 5]) toast(`note ${n}`);
  expect([shown(), ui.focused.text]).toEqual([["1", "2", "3", "4"], "opener"]);
  mounted.value = false;
  ui.hover(ui.getByText("note 4"));
  ui.advance(3999);
  ui.click(ui.getByText("note 1"));
  ui.hover(ui.getByText("note 5"));
  ui.advance(5000);
  expect(shown()).toEqual(["5"]);
  ui.hover({ x: 0, y: 0 });
  ui.advance(4000);
  expect([ui.text(), ui.clock.pending]).toEqual(["", 0]);
});

test("a tooltip follows a resting pointer or focus", async () => {
  const ui = await show(
    <>
      <Tooltip text="Saves">
        <Button>go</Button>
      </Tooltip>
      <Text>x</Text>
    </>,
  );
  const shownAfter = (act, ms) => {
    act();
    ui.advance(ms);
    return ui.text().includes("Saves");
  };
  expect(shownAfter(() => ui.hover({ x: 1, y: 0 }), 499)).toBe(false);
  expect(shownAfter(() => {}, 1)).toBe(true);
  expect(shownAfter(() => ui.hover({ x: 9, y: 0 }), 500)).toBe(false);
  expect(shownAfter(() => ui.press("tab"), 500)).toBe(true);
  expect(shownAfter(() => ui.press("escape"), 500)).toBe(false);
});
