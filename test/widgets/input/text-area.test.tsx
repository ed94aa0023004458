import { Box, signal, Text, TextArea } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { show } from "../../support/draw.js";
import { field } from "./support.js";

const area = (text, props, size) => field(text, props, { Field: TextArea, ...size });
const rowsOf = (ui) =>
  ui
    .text()
    .split("\n")
    .map((row) => row.replace(/ *[│┃]$/, ""));
const numbered = (count) => Array.from({ length: count }, (_, index) => `line ${index + 1}`).join("\n");

test("lines wrap at words, and only a line's first row has a number", async () => {
  const { ui } = await area("one two three four\n\tx", { lineNumbers: true }, { columns: 14 });
  expect(rowsOf(ui)).toEqual([" 1 one two", "   three four", " 2     x"]);
  ui.resize(30, 6);
  expect(rowsOf(ui)).toEqual([" 1 one two three four", " 2     x"]);
});

test("Up and Down go by rows, and keep their column over short lines and wide characters", async () => {
  const { ui, editor, marked } = await area("abcde fghij\n\n字字字\nklmno", {}, { columns: 9 });
  editor.select(3);
  const seen = ["down", "down", "down", "down", "shift+up"].map((key) => [ui.press(key), marked()][1]);
  expect(seen).toEqual([
    "abcde fgh|ij\n\n字字字\nklmno",
    "abcde fghij\n|\n字字字\nklmno",
    "abcde fghij\n\n字|字字\nklmno",
    "abcde fghij\n\n字字字\nklm|no",
    "abcde fghij\n\n字|字字\nklm^no",
  ]);
});

test("a click past the end of a wrapped row stays in that row", async () => {
  const { ui, marked } = await area("abc defgh", {}, { columns: 8 });
  ui.click({ x: 6, y: 0 });
  expect([marked(), ui.caret.y]).toEqual(["abc| defgh", 0]);
});

test("a tab is one step to the next stop, and a click inside it goes before it", async () => {
  const { ui, marked } = await area("字\t\tb");
  expect(["right", "right", "right", "right"].map((key) => [ui.press(key), ui.caret.x][1])).toEqual([2, 4, 8, 9]);
  ui.click({ x: 7, y: 0 });
  expect(marked()).toBe("字\t|\tb");
});

test("CRLF is one step, is kept, and is what new lines get", async () => {
  const { ui, marked } = await area("a\r\nb\r\nc");
  ui.press("end", "right", "enter");
  ui.paste("x\ny");
  expect(marked()).toBe("a\r\n\r\nx\r\ny|b\r\nc");
  ui.press("home", "backspace", "home", "left", "ctrl+k");
  expect([marked(), rowsOf(ui)]).toEqual(["a\r\n|xyb\r\nc", ["a", "xyb", "c"]]);
});

test("it scrolls by caret, page, wheel and bar, and a key brings the caret back", async () => {
  const { ui } = await area(numbered(20));
  ui.press("pagedown");
  expect([rowsOf(ui)[0], ui.caret.y]).toEqual(["line 4", 0]);
  ui.scroll({ x: 1, y: 1 }, 5);
  expect([rowsOf(ui)[0], ui.caret]).toEqual(["line 9", undefined]);
  ui.drag({ x: 19, y: 1 }, { x: 19, y: 5 });
  expect(rowsOf(ui).at(-1)).toBe("line 20");
  ui.type("!");
  expect(rowsOf(ui)[0]).toBe("!line 4");
});

test("dragging past the edge scrolls and goes on selecting", async () => {
  const { ui } = await area(numbered(20));
  ui.drag({ x: 0, y: 0 }, { x: 0, y: 4 });
  ui.press("ctrl+c");
  expect([rowsOf(ui)[0], ui.clipboard.startsWith(numbered(4))]).toEqual([expect.not.stringMatching(/^line 1$/), true]);
});

test("without wrapping it scrolls sideways", async () => {
  const { ui } = await area("0123456789abc\nxy", { wrap: false }, { columns: 8 });
  ui.press("end");
  expect(rowsOf(ui)).toEqual(["6789abc"]);
});

test("it grows to maxRows, and with onSubmit only modified Enter breaks a line", async () => {
  const onSubmit = vi.fn();
  const { ui, value } = await area("", { rows: 1, maxRows: 3, onSubmit });
  const heights = ["a", "shift+enter", "ctrl+j", "alt+enter", "enter"].map(
    (key) => [ui.press(key), ui.focused.bounds.height][1],
  );
  expect([heights, onSubmit.mock.calls]).toEqual([[1, 2, 3, 3, 3], [["a\n\n\n"]]]);
  value.value = "";
  expect([ui.focused.bounds.height, ui.caret.y]).toEqual([1, 0]);
});

test("it takes the height that its style gives", async () => {
  const ui = await show(
    <Box height="100%">
      <TextArea flex={1} value={numbered(30)} />
      <Text>end</Text>
    </Box>,
    20,
    9,
  );
  expect(rowsOf(ui).slice(-2)).toEqual(["│ line 8", "end"]);
});

test("ranges style the text across lines, under the selection, and never cut a cluster", async () => {
  const ranges = signal([
    { start: 1, end: 5, color: "red" },
    { start: 4, end: 7, bold: true, background: "blue" },
  ]);
  const { ui, editor } = await area("ab\nc👍🏽d", { ranges });
  editor.select(0, 3);
  expect(rowsOf(ui)).toEqual(["ab", "c👍🏽d"]);
  expect([ui.cell(0, 0), ui.cell(1, 0), ui.cell(2, 0), ui.cell(0, 1), ui.cell(1, 1), ui.cell(3, 1)]).toMatchObject([
    { color: "whiteBright", background: "blackBright" },
    { color: "whiteBright", background: "blackBright" },
    { text: " ", background: "blackBright" },
    { color: "red" },
    { color: "red", bold: true, background: "blue" },
    { bold: false },
  ]);
  ranges.value = [];
  expect(ui.cell(0, 1).color).toBe("default");
});

test("100,000 lines and a megabyte paste are edited and undone exactly", async () => {
  const text = numbered(100_000);
  const { ui, value, editor } = await area(text, { lineNumbers: true }, { columns: 30 });
  const at = text.indexOf("line 50000");
  const pasted = "0123456 字\n".repeat(100_000);
  editor.select(at);
  ui.paste(pasted);
  ui.type("x");
  expect(rowsOf(ui).at(-1)).toBe("150000 xline 50000");
  expect(value.value === `${text.slice(0, at)}${pasted}x${text.slice(at)}`).toBe(true);
  expect(ui.app.semantics()[0].valueText).toBe("xline 50000");
  ui.press("ctrl+z", "ctrl+z");
  expect([value.value === text, editor.position]).toEqual([true, { line: 49_999, offset: 0 }]);
});

test("moving a bare caret along a line repaints nothing", async () => {
  const ui = await show(<TextArea value={"one\ntwo"} lineNumbers autoFocus />);
  const damage = [];
  ui.watchers.add((frame) => damage.push(...frame.damage));
  ui.press("right", "right");
  expect([ui.caret.x, damage]).toEqual([7, []]);
  ui.press("shift+left");
  expect(damage).not.toEqual([]);
});

test("text that fits without the scroll bar has none, however it came to be there", async () => {
  const text = "aaaa bbbb\ncccc dddd";
  const pasted = await area("", { rows: 2 }, { columns: 10, rows: 2 });
  pasted.ui.paste(text);
  const typed = await area("", { rows: 2 }, { columns: 10, rows: 2 });
  typed.ui.type(`${text}\n`);
  expect(typed.ui.text()).toContain("┃");
  typed.ui.press("backspace");
  expect([pasted.ui.text(), typed.ui.text()]).toEqual([text, text]);
  typed.ui.resize(9, 4);
  typed.ui.resize(10, 4);
  expect(typed.ui.text().trimEnd()).toBe(text);
});

test("a field as wide as its content keeps its scroll bar for text that is one column too wide", async () => {
  const ui = await show(<TextArea rows={1} alignSelf="flex-start" value={"x".repeat(40)} />, 60, 2);
  expect(ui.text()).toContain("┃");
});
