import { Box, Button, createNavigator, Dialog, For, Keep, Row, Show, signal, TextInput } from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { show } from "../support/draw.js";

const around = (view) => [<Button>first</Button>, <Button>before</Button>, view, <Button>after</Button>];

describe("a field that is disabled for a moment", () => {
  test.each([
    ["alone", (field) => field],
    ["among buttons", around],
    ["in a dialog", (field) => <Dialog>{around(field)}</Dialog>],
  ])("gets focus back, %s", async (_, place) => {
    const [busy, text] = [signal(false), signal("")];
    const ui = await show(place(<TextInput autoFocus value={text} disabled={busy} />), 60, 20);
    busy.value = true;
    expect(ui.focused?.role).not.toBe("button");
    ui.type("lost ");
    busy.value = false;
    ui.type("kept");
    expect(text.value).toBe("kept");
  });

  test.each([
    ["tab", "after"],
    ["shift+tab", "before"],
  ])("is where %s goes on from, and then stays behind", async (key, reached) => {
    const busy = signal(false);
    const field = (
      <Box disabled={busy}>
        <TextInput autoFocus />
      </Box>
    );
    const ui = await show(around(field));
    busy.value = true;
    ui.press(key);
    busy.value = false;
    expect(ui.focused.text).toBe(reached);
  });

  test("still lets the views around it hear keys", async () => {
    const [busy, onKey] = [signal(false), vi.fn()];
    const ui = await show(around(<Box onKey={onKey}>{<TextInput autoFocus disabled={busy} />}</Box>));
    busy.value = true;
    ui.press("escape");
    expect(onKey).toHaveBeenCalledOnce();
  });

  test("takes its autoFocus once it is enabled", async () => {
    const busy = signal(true);
    const ui = await show(around(<TextInput autoFocus disabled={busy} />));
    busy.value = false;
    expect(ui.focused.role).toBe("textbox");
  });

  test("gets focus back from a dialog that closed before it was enabled", async () => {
    const [busy, open] = [signal(false), signal(false)];
    const ui = await show([around(<TextInput autoFocus disabled={busy} />), <Dialog open={open} />], 60, 20);
    for (const [flag, value] of [
      [busy, true],
      [open, true],
      [open, false],
      [busy, false],
    ]) {
      flag.value = value;
      ui.advance(20);
    }
    expect(ui.focused.role).toBe("textbox");
  });
});

describe("when the focused row goes", () => {
  async function list(focused) {
    const [rows, open] = [signal([..."abcde"]), signal(false)];
    const row = (name) => (
      <Row>
        <Button>edit {name}</Button>
        <Button>drop {name}</Button>
      </Row>
    );
    const ui = await show([around(<For each={rows}>{row}</For>), <Dialog open={open} />], 60, 20);
    ui.getByText(focused).focus();
    return { ui, rows, open };
  }

  test.each([
    ["drop c", "abde", "drop d"],
    ["edit e", "abcd", "edit d"],
    ["drop c", "xyabde", "drop d"],
    ["drop c", "abxde", "drop x"],
    ["drop c", "vwxyz", "drop x"],
    ["drop c", "a", "drop a"],
    ["drop c", "", "after"],
  ])("focus on %j goes, with rows %j, to %j", async (from, rest, to) => {
    const { ui, rows } = await list(from);
    ui.advance(20);
    rows.value = [...rest];
    expect(ui.focused.text).toBe(to);
  });

  test("under a dialog, its neighbour takes focus as the dialog closes", async () => {
    const { ui, rows, open } = await list("drop c");
    open.value = true;
    ui.advance(20);
    rows.value = [..."abde"];
    ui.advance(20);
    open.value = false;
    expect(ui.focused.text).toBe("drop d");
  });
});

test("a panel that took focus as it appeared gives it back to its opener", async () => {
  const open = signal(false);
  const panel = (
    <Show when={open}>
      <TextInput autoFocus />
      <Button onPress={() => (open.value = false)}>close</Button>
    </Show>
  );
  const opener = (
    <Button autoFocus onPress={() => (open.value = true)}>
      find
    </Button>
  );
  const ui = await show([opener, around(panel)]);
  ui.press("enter", "tab", "enter");
  expect([open.value, ui.focused.text]).toEqual([false, "find"]);
});

test("a screen that is gone back to gives focus to the neighbour of a row that went meanwhile", async () => {
  const [{ Navigator, RouteLink }, rows] = [createNavigator(), signal([..."abcd"])];
  const list = () => <For each={rows}>{(row) => <RouteLink to={["detail"]}>{row}</RouteLink>}</For>;
  const routes = { list: { title: "", view: list }, detail: { title: "", view: () => <Button>drop</Button> } };
  const ui = await show(<Navigator initial={["list"]} routes={routes} />);
  ui.press("tab", "tab", "tab", "enter");
  rows.value = [..."abd"];
  ui.press("escape");
  expect(ui.focused.text).toBe("d");
});

test("a hidden view hands focus on, and gets it back only if the user has not gone on", async () => {
  const shown = signal(true);
  const ui = await show(around(<Keep when={shown}>{<Button autoFocus>kept</Button>}</Keep>));
  const focusWhen = (value) => {
    shown.value = value;
    return ui.focused.text;
  };
  expect([false, true, false].map(focusWhen)).toEqual(["after", "kept", "after"]);
  ui.press("x");
  expect(focusWhen(true)).toBe("after");
});

test("with no view left to take focus, the next that appears does", async () => {
  const shown = signal(true);
  const ui = await show(<Show when={shown}>{<TextInput />}</Show>);
  ui.press("tab");
  shown.value = false;
  expect(ui.focused).toBeUndefined();
  shown.value = true;
  expect(ui.focused.role).toBe("textbox");
});

test("focus that code took away stays away", async () => {
  const ui = await show(around(<Button autoFocus>here</Button>));
  ui.focused.blur();
  ui.press("x");
  expect(ui.focused).toBeUndefined();
});
