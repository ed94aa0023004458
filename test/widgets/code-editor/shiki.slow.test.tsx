import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CodeEditor, Markdown } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { afterAll, expect, test, vi } from "vitest";
import { ROOT } from "../../../scripts/entries.js";

// The recipe is taken from the manual, and saved where its imports resolve.
const folder = mkdtempSync(join(import.meta.dirname, "recipe-"));
const manual = readFileSync(join(ROOT, "docs/widgets/rich-text.md"), "utf8");
writeFileSync(join(folder, "shiki.tsx"), /^\/\/ shiki\.tsx\n.*?(?=^```)/ms.exec(manual)[0]);
afterAll(() => rmSync(folder, { recursive: true }));
const { shiki } = await import(join(folder, "shiki.tsx"));

test("Shiki carries a heredoc over an empty line, and is asked only for the lines that change", async () => {
  const highlighter = { ...shiki, highlightLine: vi.fn(shiki.highlightLine) };
  const value = "a = <<TEXT\n\nif\nTEXT\nif\n'b'";
  const props = { value, highlighter, lineNumbers: false, border: "none", padding: 0 };
  const ui = await render(() => <CodeEditor {...props} language="lib/main.rb" autoFocus />);
  const [inHeredoc, keyword, string] = [2, 4, 5].map((y) => ui.cell(1, y).color);
  expect([inHeredoc === string, keyword === string]).toEqual([true, false]);
  highlighter.highlightLine.mockClear();
  ui.press("down", "x");
  expect(highlighter.highlightLine.mock.calls.map(([line]) => line)).toEqual(["x"]);
  ui.press("backspace");
  ui.type("TEXT");
  expect(ui.cell(1, 2).color).toBe(keyword);
});

test("in Markdown, Shiki colours the languages that it knows and leaves others plain", async () => {
  const ui = await render(() => <Markdown highlighter={shiki}>{"```ruby\nif a\n```\n```nothing\nif a\n```"}</Markdown>);
  expect([ui.cell(1, 0).color === ui.cell(4, 0).color, ui.cell(1, 2).color === ui.cell(4, 2).color]).toEqual([
    false,
    true,
  ]);
});
