import { Code, CodeEditor, Markdown, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test, vi } from "vitest";
import { TokenCache } from "../../../src/widgets/code-editor/token-cache.js";
import { TextBuffer } from "../../../src/widgets/input/buffer.js";
import { field } from "../input/support.js";

const RED = "#ff0000";
/** A line with a quote opens or closes a red stretch. */
const quotes = () => ({
  highlightLine: vi.fn((text, _, isOpen = false) => ({
    tokens: [{ text, color: isOpen ? RED : undefined }],
    state: isOpen !== text.includes('"'),
  })),
});
const open = async (text, props) => {
  const opened = await field(text, { lineNumbers: false, ...props }, { Field: CodeEditor, columns: 40, rows: 10 });
  await opened.ui.idle();
  return opened;
};

test("a key colours only its own line, unless it changes the state", async () => {
  const highlighter = quotes();
  const { ui } = await open("line\n".repeat(5000), { language: "any", highlighter });
  ui.press("down");
  highlighter.highlightLine.mockClear();
  ui.press("x", "enter");
  expect(highlighter.highlightLine.mock.calls.map(([text]) => text)).toEqual(["xline", "x", "line"]);
  ui.press('"');
  expect(ui.cell(0, 8).color).toBe(RED);
});

test("after a far jump the colours are guessed, and then corrected", async () => {
  const highlighter = quotes();
  const { ui } = await open(`"\n${"line\n".repeat(2000)}`, { language: "any", highlighter });
  ui.press("ctrl+end");
  expect(highlighter.highlightLine.mock.calls.length).toBeLessThan(100);
  ui.advance(5000);
  expect(ui.cell(0, 0).color).toBe(RED);
});

test("after any edits, the cache agrees with colouring from the top", () => {
  let seed = 7;
  const random = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const line = (text, stateBefore = 0, earlier) =>
    earlier?.text === text && earlier.stateBefore === stateBefore
      ? earlier
      : { text, tokens: stateBefore, stateBefore, stateAfter: stateBefore + Number(text.includes('"')) };
  let buffer = TextBuffer.of(`${"a".repeat(200)}\n`.repeat(300));
  const cache = new TokenCache({ line }, buffer);
  for (let round = 0; round < 150; round++) {
    const from = random(buffer.length);
    buffer = buffer.replace(from, Math.min(buffer.length, from + random(300)), ['"', "\n", '\n"\n', ""][random(4)]);
    const top = random(buffer.lineCount - 5);
    cache.lines(buffer, top, top + 5);
    while (cache.isBehind) cache.advance();
    const above = buffer.text.split("\n").slice(0, top + 4);
    expect(cache.lines(buffer, top, top + 5)[4]).toBe(above.filter((text) => text.includes('"')).length);
  }
});

test.each([
  ["ts", `/* a\n\nb */ const c = \`d\n\${e +\n1}\nf\`; // g\nlet h = 'i';`],
  ["py", 'def a():\n  """b\n  if c\n  """\n  return 1 # d\nx = 2'],
  ["html", '<a\n href="b">c</a>\n<!-- d\ne -->\n<script>\nlet f = 1;\n</script>\n<p>g</p>'],
  ["md", "# a\n\n```js\nlet b = 1;\n```\n*c* d"],
  ["css", "/* a\nb */\n.c {\n  color: red;\n}"],
  ["yaml", "a: 1\n# b\nc:\n  - 'd'\ne: true"],
  ["bash", '# a\necho "b $c"\nif true; then\n  ls\nfi'],
])("the editor colours %s line by line as Code does whole", async (language, text) => {
  const colors = (ui) =>
    text.split("\n").map((line, y) => [...line].map((sign, x) => (sign === " " ? "" : ui.cell(x, y).color)).join());
  const whole = await render(() => <Code language={language} padding={0} children={text} />, { columns: 40, rows: 10 });
  expect(colors((await open(text, { language })).ui)).toEqual(colors(whole));
});

test("Markdown waits for a highlighter to load, and resumes it as the source grows", async () => {
  const [highlighter, source] = [{ ...quotes(), load: vi.fn(async () => {}) }, signal('```any\n"\na\n')];
  const ui = await render(() => <Markdown highlighter={highlighter}>{source}</Markdown>);
  highlighter.highlightLine.mockClear();
  source.value += "b\n";
  expect([ui.cell(1, 2).color, highlighter.load.mock.calls]).toEqual([RED, [["any"]]]);
  expect(highlighter.highlightLine.mock.calls).toEqual([["b", "any", true]]);
});

test("a highlighter cannot change the text, and its failures are reported", async () => {
  const show = (highlighter) => render(() => <Code language="any" highlighter={highlighter} children="text" />);
  expect((await show({ highlightLine: () => ({ tokens: [{ text: "other" }] }) })).text().trim()).toBe("text");
  await expect(show({ highlightLine: async () => ({ tokens: [] }) })).rejects.toThrow("at once");
  await expect(show({ ...quotes(), load: () => Promise.reject(new Error("No grammar")) })).rejects.toThrow(
    "No grammar",
  );
});
