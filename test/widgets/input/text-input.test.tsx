import { Box, Button, bindFiltered, binding, Row, signal, Text, TextInput, textWidth } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";
import { field } from "./support.js";

test.each([
  ["left left", "one two-thr|ee"],
  ["home right ctrl+f ctrl+b", "o|ne two-three"],
  ["ctrl+a ctrl+e", "one two-three|"],
  ["ctrl+left alt+b", "one |two-three"],
  ["home alt+f ctrl+right", "one two|-three"],
  ["shift+left ctrl+shift+left", "one two-|three^"],
  ["ctrl+shift+left right", "one two-three|"],
  ["shift+home left", "|one two-three"],
  ["alt+a", "^one two-three|"],
  ["alt+a x", "x|"],
  ["backspace ctrl+h", "one two-thr|"],
  ["home delete ctrl+d backspace", "|e two-three"],
  ["ctrl+w", "one |"],
  ["alt+backspace", "one two-|"],
  ["home alt+d", "| two-three"],
  ["alt+b ctrl+u", "|three"],
  ["alt+b ctrl+k home ctrl+y", "three|one two-"],
  ["ctrl+w ctrl+w ctrl+y ctrl+y", "one two-threeone two-three|"],
  ["home right ctrl+t", "no|e two-three"],
  ["backspace ctrl+t", "one two-ther|"],
  ["space a b space c ctrl+z", "one two-three ab |"],
  ["backspace backspace ctrl+z", "one two-three|"],
  ["a left b ctrl+z", "one two-three|a"],
  ["ctrl+shift+left x y ctrl+z", "one two-|three^"],
  ["ctrl+u ctrl+z ctrl+z ctrl+z alt+z", "|"],
])("%s", async (keys, expected) => {
  const { ui, marked } = await field("one two-three");
  ui.press(...keys.split(" "));
  expect(marked()).toBe(expected);
});

test.each([
  ["a decomposed accent", "e\u0301"],
  ["Hangul jamo", "\u1112\u1161\u11ab"],
  ["a flag", "🇳🇴"],
  ["a skin tone", "👍🏽"],
  ["a joined family", "👨‍👩‍👧‍👦"],
  ["a heart with a selector", "\u2764\uFE0F"],
  ["a lone surrogate", "\ud83d"],
  ["a pile of marks", `a${"\u0301".repeat(600)}`],
])("%s is one step for the caret, and is never cut", async (_, cluster) => {
  const { ui, marked } = await field(`x${cluster.repeat(3)}y`);
  const width = textWidth(cluster.toWellFormed());
  ui.press("left", "left");
  expect(ui.caret.x).toBe(1 + 2 * width);
  expect(ui.cell(1 + 3 * width, 0).text).toBe("y");
  ui.press("backspace");
  expect(marked()).toBe(`x${cluster}|${cluster}y`);
  ui.press("delete");
  ui.click({ x: width, y: 0 });
  expect(marked()).toBe(`x|${cluster}y`);
});

test("the caret goes after a cluster that an edit has joined", async () => {
  const { ui, marked } = await field("\u1112x\u1161");
  ui.press("left", "backspace");
  expect(marked()).toBe("\u1112\u1161|");
});

test("it scrolls to keep the caret in sight, and shows no half of a wide character", async () => {
  const { ui } = await field("ab字字字字", {}, { columns: 6 });
  expect([ui.text(), ui.caret.x]).toEqual([" 字字", 5]);
  ui.press("home");
  expect([ui.text(), ui.caret.x]).toEqual(["ab字字", 0]);
  ui.press("end", "backspace", "backspace", "backspace");
  expect(ui.text()).toBe("ab字");
});

test("the pointer places the caret, and selects by drag, shift, word and line", async () => {
  const { ui, marked } = await field("one two three");
  ui.drag({ x: 6, y: 0 }, { x: 1, y: 0 });
  expect(marked()).toBe("o|ne tw^o three");
  ui.click({ x: 19, y: 0 }, { shift: true });
  expect(marked()).toBe("one tw^o three|");
  ui.click({ x: 5, y: 0 });
  ui.click({ x: 5, y: 0 });
  expect(marked()).toBe("one ^two| three");
  expect([3, 4, 6, 7].map((x) => ui.cell(x, 0).background === "blackBright")).toEqual([false, true, true, false]);
  ui.click({ x: 5, y: 0 });
  expect(marked()).toBe("^one two three|");
});

test("Ctrl+C copies a selection, and ends the app without one", async () => {
  const { ui, value } = await field("one two");
  ui.press("ctrl+shift+left", "ctrl+c");
  expect([ui.clipboard, ui.exited]).toEqual(["two", undefined]);
  ui.press("shift+left", "ctrl+x");
  expect([ui.clipboard, value.value]).toEqual([" two", "one"]);
  ui.press("ctrl+c");
  expect(ui.exited).toBeDefined();
});

test("a paste is one line and one step, without escape sequences", async () => {
  const { ui, value } = await field("");
  ui.paste("\x1b[31ma\x1b[0m\r\nb\tc\x1b]52;c;eA==\x07\n");
  expect(value.value).toBe("a b\tc");
  ui.press("ctrl+z");
  expect(value.value).toBe("");
});

test("control characters in a value are kept, and shown as pictures", async () => {
  const { ui, value } = await field("a\x1b[2J\nb\x9b");
  ui.type("!");
  expect([ui.text(), value.value]).toEqual(["a␛[2J␊b\ufffd!", "a\x1b[2J\nb\x9b!"]);
});

test("a password reaches neither the screen, the clipboard, a snapshot, a screen reader nor another field", async () => {
  const [secret, other] = [signal(""), signal("")];
  const ui = await show([
    <TextInput password value={secret} autoFocus suggestions={(text) => [`${text}!`]} />,
    <TextInput value={other} />,
  ]);
  ui.type("hunter 👍🏽");
  ui.press("alt+a", "ctrl+c", "ctrl+x");
  expect([secret.value, ui.text()]).toEqual(["hunter 👍🏽", "┃ ••••••••\n│"]);
  expect(JSON.stringify([ui.clipboard, ui.snapshot(), ui.frame(), ui.app.semantics()])).not.toContain("hunter");
  ui.press("end", "ctrl+left");
  expect(ui.caret.x).toBe(2);
  ui.press("ctrl+k", "tab", "ctrl+y");
  expect([secret.value, other.value]).toEqual(["", ""]);
});

test("it shows what a binding makes of an edit", async () => {
  const digits = await field(bindFiltered(signal("13"), (text) => /^\d*$/.test(text)));
  digits.ui.press("left", "x", "2");
  expect(digits.marked()).toBe("12|3");
  const source = signal("AC");
  const upper = await field(
    binding(
      () => source.value,
      (text) => (source.value = text.toUpperCase()),
    ),
  );
  upper.ui.press("left", "ß");
  expect(upper.marked()).toBe("ASS|C");
  upper.ui.press("ctrl+z");
  expect(upper.marked()).toBe("A|C");
});

test("a write from outside keeps the caret's place, and is not reported as the user's", async () => {
  const onChange = vi.fn();
  const { ui, value, marked } = await field("world", { onChange });
  ui.press("left");
  value.value = "hello world";
  expect([marked(), onChange.mock.calls]).toEqual(["hello worl|d", []]);
  ui.type("!");
  expect(onChange.mock.calls).toEqual([["hello worl!d"]]);
});

test("a handler may clear the field as it submits, or write it before the key is typed", async () => {
  const value = signal("");
  const sent = [];
  const onKey = ({ key }) => {
    if (key === "backspace") value.value = "abc";
  };
  const onSubmit = (text) => {
    sent.push(text);
    value.value = "";
  };
  const { ui } = await field(value, { onKey, onSubmit });
  ui.type("hi\nyo");
  expect([sent, value.value]).toEqual([["hi"], "yo"]);
  ui.press("backspace");
  expect(value.value).toBe("ab");
});

test("keys that it has no use for go to the views around", async () => {
  const passed = [];
  const defaults = { onKey: ({ key }) => passed.push(key) };
  const ui = await show(
    <Box defaults={defaults}>
      <TextInput autoFocus />
    </Box>,
  );
  ui.press("ctrl+z", "ctrl+d", "q", "left", "up", "enter", "escape", "ctrl+s", "ctrl+z", "ctrl+z");
  expect(passed).toEqual(["ctrl+z", "ctrl+d", "up", "enter", "escape", "ctrl+s"]);
});

test("a read-only field copies but does not change, and a disabled one takes nothing", async () => {
  const { ui, value } = await field("abc", { readOnly: true });
  ui.press("x", "backspace", "alt+a", "ctrl+x");
  ui.paste("y");
  expect([value.value, ui.clipboard]).toEqual(["abc", "abc"]);
  const off = await field("abc", { disabled: true });
  off.ui.click({ x: 1, y: 0 });
  off.ui.type("x");
  expect([off.value.value, off.ui.caret]).toEqual(["abc", undefined]);
});

test("it fills a column and gives way in a row", async () => {
  const row = (
    <Row gap={1}>
      <Text>Name</Text>
      <TextInput placeholder="Your whole name" />
      <Button>OK</Button>
    </Row>
  );
  expect(await draw(row, 20)).toEqual(["Name │ Your wh   OK"]);
  const ui = await show(<TextInput label="Name" />, 50);
  expect(ui.getByRole("textbox", { name: "Name" }).bounds).toMatchObject({ width: 50, height: 1 });
});

test("a value that is not a string is named", async () => {
  await expect(show(<TextInput value={5} />)).rejects.toThrow("must be a string, not number");
});

test("onChange sees the caret after the edit, and what it adds is undone with it", async () => {
  const onChange = (text) => {
    const { head } = editor.selection.value;
    if (text[head - 1] !== "(" || text[head] === ")") return;
    editor.insert(")");
    editor.select(head);
  };
  const { ui, editor, marked } = await field("f", { onChange });
  ui.type("(");
  expect(marked()).toBe("f(|)");
  ui.press("ctrl+z", "ctrl+z");
  expect(marked()).toBe("f|");
});

test("a function as the value leaves each change to onChange", async () => {
  const text = signal("");
  const onChange = (next) => {
    if (next.length < 3) text.value = next;
  };
  const ui = await show(<TextInput value={() => text.value} onChange={onChange} autoFocus />);
  ui.type("abc");
  expect([ui.text(), ui.caret.x]).toEqual(["┃ ab", 4]);
});
