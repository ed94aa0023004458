import { runInNewContext } from "node:vm";
import { loadRichText, Markdown, ScrollView, signal, useApp } from "triptych-ui";
import { renderToString } from "triptych-ui/tty";
import { beforeAll, expect, test } from "vitest";
import { plainBlock } from "../../../src/widgets/rich-text/blocks.js";
import { Document, parser } from "../../../src/widgets/rich-text/document.js";
import { highlighter } from "../../../src/widgets/rich-text/highlight.js";
import { draw, show } from "../../support/draw.js";

let markdown;
let tokenize;
beforeAll(async () => {
  await loadRichText();
  const Probe = () => {
    [markdown, tokenize] = [parser.use()(), highlighter.use()()];
    return null;
  };
  await renderToString(Probe);
});

const parse = (source) => new Document(markdown).parse(source);
const typesOf = (source) => parse(source).map(({ type }) => type);
const table = (columns, rows) => `${"|a".repeat(columns)}|\n${"|-".repeat(columns)}|\n${"|b|\n".repeat(rows)}`;

test.each([
  ["columns", table(256, 1), table(257, 1)],
  ["cells", table(100, 99), table(100, 100)],
  ["a table in a quote", `> ${table(256, 0).replace("\n", "\n> ")}`, `> ${table(257, 0).replace("\n", "\n> ")}`],
  ["list items", "- a\n".repeat(3900), "- a\n".repeat(4100)],
  ["lines of code", `~~~\n${"a\n".repeat(19_000)}~~~`, `~~~\n${"a\n".repeat(21_000)}~~~`],
  ["long lines of code", ...[5, 15].map((count) => `~~~c\n${`${"a".repeat(1999)}\n`.repeat(count)}~~~`)],
  ["a paragraph", "a".repeat(50_000), "a".repeat(50_001)],
])("past the limit on %s, that block alone is plain, and whole", (_, within, past) => {
  expect(typesOf(within)).not.toContain("plain");
  const blocks = parse(`# Before\n\n${past}\n\n# After`);
  expect(blocks.map(({ type }) => type)).toEqual(["heading", "plain", "heading"]);
  expect(blocks[1].pieces.join("").replaceAll("\n", "")).toBe(past.replaceAll("\n", ""));
});

test("a paragraph of too many marks keeps them, and an image in a long data URL is still an image", () => {
  expect(parse("*a* ".repeat(2500))[0].runs[0]).toMatchObject({ text: "a", italic: true });
  expect(parse("*a* ".repeat(2501))[0].runs).toEqual([{ text: "*a* ".repeat(2501).trim() }]);
  expect(parse(`![cat](data:image/png;base64,${"A".repeat(200_000)})`)[0].runs[0].text).toBe("[cat]");
});

test.each([
  ["characters", `${"word ".repeat(8000)}\n\n`.repeat(60)],
  ["marks", `${"\\a".repeat(2000)}\n\n`.repeat(40)],
  ["parts", "a\n\n".repeat(21_000)],
  ["cells that short rows imply", `${table(200, 300)}\n`.repeat(50)],
])("past the document's limit on %s, the rest is plain", (_, body) => {
  const blocks = parse(`# First\n\n${body}\n# Last`);
  expect(blocks[0].type).toBe("heading");
  expect(blocks.at(-1).pieces.at(-1)).toMatch(/# Last$/);
});

test("a document that grows past a limit ends as it does when given whole", () => {
  const source = `${"\\a".repeat(2000)}\n\n`.repeat(34);
  const document = new Document(markdown);
  for (let end = 0; end < source.length; end += 9001) document.parse(source.slice(0, end));
  expect(JSON.stringify(document.parse(source))).toBe(JSON.stringify(parse(source)));
});

test.each(["> ", "- "])("what lies deeper than the limit in %j is shown, and so is what follows", async (mark) => {
  const rows = await draw(<Markdown>{`${mark.repeat(70)}*deep*\n\nafter`}</Markdown>, 200, 5);
  expect(rows[0]).toContain(`${mark}${mark}*deep*`);
  expect(rows.at(-1)).toBe("after");
});

test("plain text is cut between lines, words or whole letters", () => {
  const lines = "one two\n\n".repeat(5000).trimEnd();
  expect(plainBlock(lines).pieces.join("\n")).toBe(lines);
  for (const unit of ["word ", "😀", "e\u0301\u0302", "👩‍👩‍👧a", "👍🏽b"]) {
    const { pieces } = plainBlock(`x${unit.repeat(20_000)}`);
    const joints = pieces.slice(1).map((piece, index) => [pieces[index].slice(-20), piece.slice(0, 20)]);
    const count = (text) => [...new Intl.Segmenter().segment(text)].length;
    expect(joints.length).toBeGreaterThan(0);
    for (const [before, after] of joints) expect(count(before + after)).toBe(count(before) + count(after));
    expect(pieces.join("")).toBe(`x${unit.repeat(20_000)}`.trimEnd());
  }
});

test("a long document is mounted over several turns, and an edit does not start it again", async () => {
  const source = signal("");
  const ui = await show(
    <ScrollView height={3}>
      <Markdown>{source}</Markdown>
    </ScrollView>,
  );
  const height = () => ui.getByRole("document").bounds.height;
  source.value = "- item\n".repeat(700);
  expect(height()).toBeLessThan(350);
  await ui.idle({ timeout: 60_000 });
  expect(height()).toBe(700);
  source.value = source.value.replace("item", "first");
  expect(height()).toBe(700);
});

test("a long document that is printed is complete", async () => {
  let app;
  const ui = await show(() => {
    app = useApp();
    return null;
  });
  app.print(<Markdown>{`${"- item\n".repeat(400)}- last`}</Markdown>);
  expect(ui.printed[0]).toContain("• last");
});

test("renderToString has all of a very wide table", async () => {
  const text = await renderToString(() => <Markdown>{table(10_001, 0)}</Markdown>);
  expect(text.match(/a/g)).toHaveLength(10_001);
});

test.each([
  ["html", `<div${"\n    hidden".repeat(60)}`],
  ["html", `<script${" ".repeat(60)}a b  c  d${'  e="f g"'.repeat(60)}`],
  ["xml", `<path${' d="M 1 2 3"  e'.repeat(60)}`],
])("a tag in %s that is not closed yet is highlighted to its end", (language, code) => {
  let text = "";
  // Only a script's time limit can stop a regular expression that would run for years.
  runInNewContext("work()", { work: () => tokenize(code, language, (part) => (text += part)) }, { timeout: 60_000 });
  expect(text).toBe(code);
});
