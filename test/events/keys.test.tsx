import { Box, Show, signal, Text, useKeys } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { parseChord } from "../../src/events/chord.js";
import { show } from "../support/draw.js";

function journey(onTarget = () => {}) {
  const log = [];
  const note = (name) => () => log.push(name);
  const App = () => {
    useKeys({ a: note("binding") });
    return (
      <Box onKeyCapture={note("capture")} onKey={note("bubble")}>
        <Box autoFocus onKey={onTarget} defaults={{ onKey: note("default") }} />
      </Box>
    );
  };
  return render(App).then((ui) => {
    ui.press("a");
    return log;
  });
}

test("a key goes down, up, to default actions and then to bindings", async () => {
  expect(await journey()).toEqual(["capture", "bubble", "default", "binding"]);
  expect(await journey((event) => event.stopPropagation())).toEqual(["capture", "default"]);
  expect(await journey((event) => event.preventDefault())).toEqual(["capture", "bubble"]);
});

test("the newest binding goes first, can pass a key on, and ends with its component", async () => {
  const [inner, log] = [signal(true), []];
  const Inner = () => useKeys({ a: () => log.push("inner"), b: () => false });
  const ui = await render(() => {
    useKeys({ "a b": (event) => log.push(event.key) });
    return (
      <Show when={inner}>
        <Inner />
      </Show>
    );
  });
  ui.press("a", "b");
  inner.value = false;
  ui.press("a");
  expect(log).toEqual(["inner", "b", "a"]);
});

test("ctrl+c ends the app unless it is bound", async () => {
  const plain = await show(null);
  const bound = await render(() => useKeys({ "ctrl+c"() {} }));
  for (const ui of [plain, bound]) ui.press("ctrl+c");
  expect([plain.exited, bound.exited]).toEqual([{ value: undefined }, undefined]);
});

test("with nothing focused, the outermost view hears keys and pastes", async () => {
  const heard = signal("");
  const hear = (event) => (heard.value += event.text);
  const ui = await show(
    <Box onKey={hear} onPaste={hear}>
      <Text>{heard}</Text>
    </Box>,
  );
  ui.type("Hi ?");
  ui.paste("a\r\nb");
  expect(ui.text()).toBe("Hi ?a\nb");
});

test.each([
  ["Ctrl+S", "ctrl+s", ""],
  ["G", "shift+g", "G"],
  ["shift+a", "shift+a", "A"],
  ["meta+shift+ctrl+Up", "ctrl+shift+meta+up", ""],
  ["ctrl++", "ctrl++", ""],
  ["+", "+", "+"],
  ["esc", "escape", ""],
  ["space", "space", " "],
])("the chord %s is %s", (source, key, text) => expect(parseChord(source)).toMatchObject({ key, text }));

test("a chord that no key gives is an error", async () => {
  await expect(render(() => useKeys({ "ctrl+entr"() {} }))).rejects.toThrow(/Unknown key "entr".*Did you mean "enter"/);
});
