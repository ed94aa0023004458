import "triptych-ui/vitest";
import { Button, CodeEditor, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test, vi } from "vitest";
import { field } from "../input/support.js";

/** An editor on a text in which `|` is the caret and `^` the other end of a selection. */
async function open(source, props = {}) {
  const options = { Field: CodeEditor, columns: 60, rows: 12 };
  const opened = await field(
    source.replace(/[|^]/g, ""),
    { language: "js", lineNumbers: false, rows: 6, ...props },
    options,
  );
  await opened.ui.idle();
  const [anchor, head] = [source.replace("|", "").indexOf("^"), source.replace("^", "").indexOf("|")];
  opened.editor.select(anchor < 0 ? head : anchor, head);
  return opened;
}
const underlined = (ui, y) =>
  Array.from({ length: 30 }, (_, x) => x).filter((x) => ui.cell(x, y).underline === "single");

test.each([
  ["a|", "tab", "a |"],
  ["a\n    b\n|", "tab", "a\n    b\n    |"],
  ["\ta\r\n|b", "tab", "\ta\r\n\t|b"],
  ["^\ta\r\n\r\nb\nc\r\n|d", "tab", "^\t\ta\r\n\r\n\tb\n\tc\r\n|d"],
  ["x\n  a^a\n   b\nc|c", "shift+tab", "x\na^a\n  b\nc|c"],
  ["\t\t|a\r\n", "shift+tab", "\t|a\r\n"],
  ["  a|", "enter", "  a\n  |"],
  ["  a\n  |", "enter", "  a\n\n  |"],
  ["\ta\r\n\tf({|})", "enter", "\ta\r\n\tf({\r\n\t\t|\r\n\t})"],
  ["  if (a) {\n    '{';\n    |", "}", "  if (a) {\n    '{';\n  }|"],
  ["a\n  b\n    |c", "backspace", "a\n  b\n  |c"],
  ["a\r\n|b", "backspace", "a|b"],
  ["  ab|", "home", "  |ab"],
  ["f|(')', /* ) */\n(1))", "alt+m", "f(')', /* ) */\n(1)|)"],
])("in %j, %s gives %j, and undo gives the text back", async (before, key, after) => {
  const { ui, marked, value } = await open(before);
  ui.press(key);
  expect(marked()).toBe(after);
  ui.press("ctrl+z");
  expect(value.value).toBe(before.replace(/[|^]/g, ""));
});

test("the language and the props decide the indentation", async () => {
  const python = await open("if a:|", { language: "py" });
  python.ui.press("enter");
  expect(python.marked()).toBe("if a:\n    |");
  const { ui, editor } = await open("|a", { indent: "tab", tabSize: 8 });
  ui.press("tab");
  expect(editor.caret).toEqual({ x: 8, y: 0 });
  await expect(open("|", { indent: 0 })).rejects.toThrow("1 to 32 spaces");
});

test("Tab leaves after Escape, and a second Escape reaches the app", async () => {
  const [value, onKey] = [signal(""), vi.fn((event) => event.key)];
  const ui = await render(() => [<CodeEditor value={value} autoFocus />, <Button onKey={onKey}>Save</Button>]);
  ui.press("escape", "a", "tab", "escape");
  expect([value.value, ui.text().includes("Tab moves focus")]).toEqual(["a ", true]);
  ui.press("tab");
  expect([value.value, ui.focused.role]).toEqual(["a ", "button"]);
  ui.press("shift+tab", "tab");
  expect(value.value).toBe("a   ");
  const key = { type: "key", key: "escape", text: "" };
  expect([ui.app.send(key), ui.app.send(key)]).toEqual([true, false]);
});

test("matching brackets are underlined", async () => {
  const { ui } = await open("f|(a, ')')");
  expect(underlined(ui, 0)).toEqual([1, 8]);
});

test("find goes round the matches, and replaces one or all", async () => {
  const { ui, marked } = await open("|a.b A.b\r\n\ta.bc axb");
  ui.press("ctrl+f");
  ui.type("a.b");
  expect([marked(), ui.text().includes("1/3")]).toEqual(["^a.b| A.b\r\n\ta.bc axb", true]);
  ui.press("up");
  expect(ui.text()).toContain("3/3");
  ui.press("enter", "tab");
  ui.type("$&\n");
  expect(marked()).toBe("$& ^A.b|\r\n\ta.bc axb");
  ui.press("alt+enter", "escape");
  expect([marked(), ui.text().includes("Replace")]).toEqual(["$& $&|\r\n\t$&c axb", false]);
  ui.press("ctrl+z");
  expect(marked()).toBe("$& ^A.b|\r\n\ta.bc axb");
});

test("find takes the selection, and has options for case, words and patterns", async () => {
  const { ui, value } = await open("^ab| Ab abé\r\n", { allowRegex: true });
  const counts = ["ctrl+f", "alt+c", "alt+o"].map((key) => ui.press(key) ?? /1\/\d/.exec(ui.text())?.[0]);
  expect(counts).toEqual(["1/3", "1/2", "1/1"]);
  ui.press("alt+o", "alt+r");
  ui.type("(.)(.");
  expect(ui.text()).toContain("Invalid pattern");
  ui.type(")$\t$2$1");
  ui.press("alt+enter");
  expect(value.value).toBe("ab Ab aéb\r\n");
});

test("a read-only editor finds, but changes nothing", async () => {
  const { ui, marked } = await open("|a {b}", { readOnly: true });
  ui.press("enter", "}", "ctrl+f", "b", "alt+enter");
  expect([marked(), ui.text().includes("Replace")]).toEqual(["a {^b|}", false]);
});

test("marks have signs and messages, and move with edits until new ones come", async () => {
  const marks = signal([{ start: 6, end: 9, message: "Unknown name" }]);
  const { ui, marked, editor } = await open("|let a\nfoo()", { marks });
  expect(ui.text()).not.toContain("Unknown name");
  editor.insert("\n");
  expect([ui.cell(0, 2).text, underlined(ui, 2)]).toEqual(["✗", [2, 3, 4]]);
  ui.press("f8");
  expect([marked(), ui.text().includes("✗ Unknown name")]).toEqual(["\nlet a\n|foo()", true]);
  expect(JSON.stringify(ui.app.semantics())).toContain("Unknown name");
  marks.value = [{ start: 99, end: 99, severity: "warning", message: "Unexpected end" }];
  expect(ui.text()).toContain("! Unexpected end");
});

test("the app's gutter is live, and hears of clicks", async () => {
  const stop = signal(0);
  const gutter = (line) => (line === stop.value ? "●!" : undefined);
  const { ui } = await open("|a\nb", { gutter, lineNumbers: true, onGutterClick: (line) => (stop.value = line) });
  ui.click({ x: 3, y: 1 });
  expect(ui.text().trimEnd()).toBe("   1 a\n●  2 b");
});

test("words complete from an async source, and Tab then accepts", async () => {
  const { ui, marked } = await open("x = |", { completions: [{ items: async () => ["console", "window"] }] });
  ui.type("win");
  await ui.idle();
  ui.press("tab");
  expect(marked()).toBe("x = window|");
});

test("after any keys, every line still ends in CRLF, and undo gives the text back", async () => {
  const text = "if (a) {\r\n\tb(字);\r\n\r\n}\r\n";
  const { ui, value } = await open(`|${text}${"\r\n".repeat(40)}`);
  const keys = "tab shift+tab enter backspace delete { } home shift+down shift+up left right alt+m ctrl+k ctrl+t".split(
    " ",
  );
  let seed = 3;
  for (let count = 0; count < 150; count++) {
    seed = (seed * 48271) % 2147483647;
    if (seed % 20 === 0) ui.paste("x\n\ty");
    else ui.press(keys[seed % keys.length]);
    expect(value.value).not.toMatch(/\r(?!\n)|(?<!\r)\n/);
  }
  ui.press(...Array(150).fill("ctrl+z"));
  expect(value.value).toBe(text + "\r\n".repeat(40));
});

test("find counts and replaces over the blocks of a long text, whatever is edited", async () => {
  const gap = `${"x".repeat(99)}\n`.repeat(400);
  const { ui, value, editor } = await open(`|one\n${gap}one\n${gap}one`);
  ui.press("ctrl+f");
  ui.type("one");
  ui.press("enter");
  expect([editor.position.line, ui.text().includes("2/3")]).toEqual([401, true]);
  editor.insert("one one");
  ui.press("enter");
  expect(ui.text()).toContain("4/4");
  ui.press("tab", "2", "alt+enter");
  expect(value.value).toBe(`2\n${gap}2 2\n${gap}2`);
});

test.each(["dark", "light"])("its look in the %s theme", async (theme) => {
  const value = "function greet(name) {\n\t// Politely.\n\treturn hello(name, 1);\n}\n";
  const marks = [{ start: 45, end: 50, message: "hello is not defined." }];
  const view = () => <CodeEditor {...{ value, marks, theme }} language="js" height="100%" autoFocus />;
  const ui = await render(view, { columns: 56, rows: 9 });
  ui.press("ctrl+f");
  ui.type("name\n");
  expect(ui).toMatchScreen(`code-editor-${theme}`);
});
