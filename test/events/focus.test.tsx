import { Box, Button, Portal, Show, signal, Text, useKeys } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

const after = (ui, ...keys) =>
  keys.map((key) => {
    ui.press(key);
    return ui.focused?.text;
  });

test("Tab goes round in source order, past hidden, disabled and pointer-only views", async () => {
  const ui = await show(
    <>
      <Button>a</Button>
      <Button disabled>x</Button>
      <Box display="none">
        <Button>x</Button>
      </Box>
      <Text focusable="pointer">p</Text>
      <Button>b</Button>
    </>,
  );
  expect(after(ui, "tab", "tab", "tab", "shift+tab")).toEqual(["a", "b", "a", "b"]);
  ui.click(ui.getByText("p"));
  expect(after(ui, "x", "shift+tab")).toEqual(["p", "a"]);
});

test("focus and blur bubble, and drive state styles", async () => {
  const log = [];
  const note = (event) => log.push(`${event.type} ${event.target.text} ${event.related?.text}`);
  const ui = await show(
    <Box onFocus={note} onBlur={note} focusWithinStyle={{ italic: true }}>
      <Text focusable focusVisibleStyle={{ bold: true }}>
        a
      </Text>
      <Text focusable>b</Text>
    </Box>,
  );
  ui.click(ui.getByText("a"));
  expect(ui.cell(0, 0)).toMatchObject({ italic: true, bold: false });
  ui.press("tab", "tab");
  expect(ui.cell(0, 0).bold).toBe(true);
  expect(log.slice(0, 3)).toEqual(["focus a undefined", "blur a b", "focus b a"]);
});

test("a trap keeps focus and keys inside, then gives focus back", async () => {
  const [open, log] = [signal(false), []];
  const Dialog = () => {
    useKeys({ escape: () => (open.value = false) });
    return (
      <Portal trapFocus>
        <Button>yes</Button>
        <Button autoFocus>no</Button>
      </Portal>
    );
  };
  const ui = await render(() => {
    useKeys({ q: () => log.push("quit") });
    return (
      <>
        <Button>first</Button>
        <Button autoFocus onPress={() => (open.value = true)}>
          open
        </Button>
        <Show when={open}>
          <Dialog />
        </Show>
      </>
    );
  });
  expect(after(ui, "enter", "tab", "tab", "q", "escape", "q")).toEqual(["no", "yes", "no", "no", "open", "open"]);
  expect(log).toEqual(["quit"]);
});

test("a view that is disabled or removed loses focus", async () => {
  const disabled = signal(false);
  const ui = await show(
    <Box disabled={disabled}>
      <Button autoFocus>a</Button>
    </Box>,
  );
  disabled.value = true;
  expect(ui.focused).toBeUndefined();
});

test("the caret shows while its view has focus", async () => {
  const ui = await show(
    <>
      <Text autoFocus border caret={{ x: 2, y: 0 }}>
        ab
      </Text>
      <Button>b</Button>
    </>,
  );
  expect(ui.caret).toEqual({ x: 3, y: 1, shape: "bar" });
  ui.press("tab");
  expect(ui.caret).toBeUndefined();
});
