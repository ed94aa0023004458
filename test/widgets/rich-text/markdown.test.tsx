import fc from "fast-check";
import createParser from "markdown-it";
import { loadRichText, Markdown, signal } from "triptych-ui";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { Document } from "../../../src/widgets/rich-text/document.js";
import { draw, show } from "../../support/draw.js";

beforeAll(loadRichText);

const rows = (source, columns = 24) => draw(<Markdown>{source}</Markdown>, columns, 100);

test.each([
  ["paragraphs", "a\nb  \nc\\\nd<br>e\n\nf &amp; \\*", ["a b", "c", "d", "e", "", "f & *"]],
  ["headings", "A\n=\n## B", ["A", "─".repeat(24), "", "B"]],
  ["lists", "- a\n  - b\n- c", ["• a", "  ◦ b", "• c"]],
  ["a loose, numbered list", "9. a\n\n   b\n1. c", [" 9. a", "", "    b", "", "10. c"]],
  ["tasks", "- [x] a\n- [ ] b\n- \\[ ] c", ["[✓] a", "[ ] b", "• [ ] c"]],
  ["quotes", "> a\n> > b", ["┃ a", "┃", "┃ ┃ b"]],
  ["code", "```js\n# *a*\n```\n\n    b", [" # *a*", "", " b"]],
  ["a table", "a|b\n-|-:\nccc|1000", ["a       b", "───  ────", "ccc  1000"]],
  ["images", "![a *b*](c.png) ![](d.png)", ["[a b] [image]"]],
  ["HTML", "Vec<T><!-- x -->\n\n<!-- y -->\n\n<div>z</div>", ["Vec<T>", "", "<div>z</div>"]],
  ["a byte-order mark and CRLF", "\ufeff## a\r\n\r\nb\r\n", ["a", "", "b"]],
  ["control codes", "a\x1b[2J&#27;[2Jb", ["a\ufffd[2Jb"]],
  ["nothing", "", [""]],
])("%s", async (_, source, expected) => {
  expect(await rows(source)).toEqual(expected);
});

test("styles nest", async () => {
  const ui = await show(<Markdown>{"**a *b* ~~c~~** d"}</Markdown>);
  expect(ui.cell(2, 0)).toMatchObject({ bold: true, italic: true });
  expect(ui.cell(4, 0)).toMatchObject({ bold: true, italic: false, strikethrough: true });
  expect(ui.cell(6, 0).bold).toBe(false);
});

test("a table that is too wide wraps its widest column", async () => {
  expect(await rows("id|note\n-|-\n1|one two three", 11)).toEqual([
    "id  note",
    "──  ───────",
    "1   one two",
    "    three",
  ]);
});

test("no depth of nesting, and no smallness of box, breaks it", async () => {
  expect((await rows(`${"*".repeat(2000)}a${"*".repeat(2000)}`))[0]).toBe("a");
  expect((await rows(`${"> ".repeat(500)}a`, 200))[0]).toMatch(/^(┃ ){20}/);
  expect((await rows(`${"- ".repeat(500)}a`, 200))[0]).toMatch(/^• ◦ ▪/);
  expect(await draw(<Markdown>{"# a\n- b\n\na|b\n-|-\n> c"}</Markdown>, 1, 1)).toEqual(["a"]);
});

describe("links", () => {
  test("they are hyperlinks, and onLink gets clicks and Enter", async () => {
    const onLink = vi.fn();
    const ui = await show(<Markdown onLink={onLink}>{"[a **b**](one.md) <https://two.example>"}</Markdown>, 40);
    expect(ui.cell(0, 0).href).toBe("one.md");
    ui.press("tab", "tab", "enter");
    ui.click({ x: 2, y: 0 });
    expect(onLink.mock.calls).toEqual([["https://two.example"], ["one.md"]]);
  });

  test("a script is not a link", async () => {
    const ui = await show(<Markdown>{"[a](javascript:b)"}</Markdown>);
    expect(ui.getAllByRole("link")).toEqual([]);
  });
});

describe("a piece at a time", () => {
  const fragments = [
    ...["text", "# h", "#tag", "- a", "  - b", "1. c", "> q", "```", "    code", "---", "===", "a|b", "-|-", "-|-x"],
    ...["[r]", "[r]: /one", "[r]: /two", '"title"', "<div>", "<!--", "-->", "", "", "", "*e", "e*"],
  ];
  const sources = fc
    .tuple(fc.array(fc.constantFrom(...fragments), { maxLength: 24, size: "max" }), fc.constantFrom("\n", "\r\n"))
    .map(([parts, newline]) => parts.join(newline));

  test("every prefix parses as it does when given whole", () => {
    const parser = createParser({ html: true });
    const property = fc.property(sources, fc.integer({ min: 1, max: 9 }), (source, step) => {
      const document = new Document(parser);
      for (let end = 0; end < source.length + step; end += step) {
        const prefix = source.slice(0, end);
        expect(JSON.stringify(document.parse(prefix))).toBe(JSON.stringify(new Document(parser).parse(prefix)));
      }
    });
    fc.assert(property, { seed: 8, numRuns: 200 });
  });

  test("the screen ends as it does when given whole", async () => {
    const property = fc.asyncProperty(sources, async (whole) => {
      const source = signal("");
      const ui = await show(<Markdown>{source}</Markdown>, 24, 100);
      for (const character of whole) {
        source.value += character;
        ui.cell(0, 0);
      }
      expect(ui.text().split("\n")).toEqual(await rows(whole));
      ui.dispose();
    });
    await fc.assert(property, { seed: 8, numRuns: 20 });
  });

  test("finished blocks are not parsed again", () => {
    const parser = createParser();
    const parse = vi.spyOn(parser, "parse");
    const document = new Document(parser);
    const start = "A paragraph with [brackets].\n\n".repeat(500);
    document.parse(start);
    parse.mockClear();
    document.parse(`${start}more`);
    expect(parse.mock.calls.map(([text]) => text).join("").length).toBeLessThan(100);
  });

  test("finished blocks and list items keep their views, and a new source replaces them", async () => {
    const source = signal("**one**\n\n- **two**\n- thr");
    const ui = await show(<Markdown>{source}</Markdown>);
    const views = [ui.getByText("one"), ui.getByText("two")];
    source.value += "ee\n\nfour";
    expect(ui.text()).toBe("one\n\n• two\n• three\n\nfour");
    expect(views.map((view) => view.mounted)).toEqual([true, true]);
    source.value = "other";
    expect(ui.text()).toBe("other");
  });
});
