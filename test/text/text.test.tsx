import { Chalk } from "chalk";
import fc from "fast-check";
import { Box, graphemes, lineStarts, plainText, signal, Text, textWidth, truncate } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { TextAttribute } from "../../src/text/attributes.js";
import { NO_CODES, RGB } from "../../src/text/sgr.js";
import { styledText, TextBuilder } from "../../src/text/styled.js";
import { lineEnd } from "../../src/text/wrap.js";
import { draw, show } from "../support/draw.js";

describe("wrapping", () => {
  test.each([
    ["the quick brown fox", 9, ["the quick", "brown fox"]],
    ["a  b   c", 4, ["a  b", "c"]],
    ["to extraordinary", 6, ["to", "extrao", "rdinar", "y"]],
    ["one\n\n  two", 9, ["one", "", "  two"]],
    ["日本語の文章です", 7, ["日本語", "の文章", "です"]],
    ["これは、文。", 6, ["これ", "は、", "文。"]],
    ["café 字 naïve", 8, ["café 字", "naïve"]],
  ])("%j in %i columns", async (text, columns, rows) => {
    expect(await draw(<Text>{text}</Text>, columns)).toEqual(rows);
  });

  test("by character, and not at all", async () => {
    expect(await draw(<Text wrap="char">ab cdef</Text>, 4)).toEqual(["ab c", "def"]);
    expect(await draw(<Text wrap={false}>ab cdef</Text>, 4)).toEqual(["ab c"]);
  });

  test("the short cut for simple text breaks where the general path does", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "a", "b", " ", "\n"), maxLength: 40 });
    const property = fc.property(
      text,
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom("word", "char"),
      (simple, width, mode) => {
        expect(lineStarts(simple, width, mode)).toEqual(lineStarts(`${simple}\nλ`, width, mode).slice(0, -1));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 2000 });
  });
});

test("alignment", async () => {
  expect(await draw(<Text textAlign="right">ab cdef</Text>, 6)).toEqual(["    ab", "  cdef"]);
  expect(await draw(<Text textAlign="center">字</Text>, 6)).toEqual(["  字"]);
});

test.each([
  ["end", "abcd…"],
  ["middle", "ab…hi"],
  ["start", "…fghi"],
])("an ellipsis at the %s", async (where, row) => {
  expect(
    await draw(
      <Text ellipsis={where}>
        abc<Text bold>defg</Text>hi
      </Text>,
      5,
    ),
  ).toEqual([row]);
  expect(truncate("abcdefghi", 5, where)).toBe(row);
});

test("measuring, wrapping and truncating agree, and cut no cluster", () => {
  const clusters = ["e\u0301", "\u1112\u1161\u11ab", "🇯🇵", "👍🏽", "👨‍👩‍👧‍👦", "\ud800", "字", "a", " "];
  const texts = fc.array(fc.constantFrom(...clusters), { maxLength: 12 }).map((parts) => plainText(parts.join("")));
  const property = fc.property(
    texts,
    fc.integer({ min: 2, max: 9 }),
    fc.constantFrom("start", "middle", "end"),
    (text, width, where) => {
      const starts = lineStarts(text, width);
      const lines = starts.map((start, line) => text.slice(start, lineEnd(text, starts, line)).trimEnd());
      const known = new Set([...graphemes(text), "…"]);
      for (const line of [...lines, truncate(text, width, where)]) {
        expect(textWidth(line)).toBeLessThanOrEqual(width);
        expect([...graphemes(line)].filter((cluster) => !known.has(cluster))).toEqual([]);
      }
      expect(lines.join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("spans nest, inherit and change", async () => {
  const name = signal("b");
  const ui = await show(
    <Text color="red">
      a
      <Text bold background="blue">
        {name}
        <Text italic color="green">
          c
        </Text>
      </Text>
      d
    </Text>,
  );
  name.value = "B";
  expect(ui.text()).toBe("aBcd");
  expect(ui.cell(1, 0)).toMatchObject({ color: "red", bold: true, background: "blue" });
  expect(ui.cell(2, 0)).toMatchObject({ color: "green", bold: true, italic: true, background: "blue" });
  expect(ui.cell(3, 0)).toMatchObject({ color: "red", bold: false, background: "default" });
});

test("a span that starts inside a cluster does not cut it", async () => {
  const ui = await show(
    <Text>
      e<Text bold>{"\u0301x"}</Text>
    </Text>,
  );
  expect([ui.cell(0, 0), ui.cell(1, 0)]).toMatchObject([
    { text: "e\u0301", bold: false },
    { text: "x", bold: true },
  ]);
});

test("the short cut for coloured text gives the spans that the builder gives", () => {
  const piece = fc.constantFrom(
    "a",
    "m",
    "[1",
    " ",
    "\n",
    "\x1b",
    "\x1b[m",
    "\x1b[1;31m",
    "\x1b[38:5:9m",
    "\x1b[K",
    "字",
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const builder = new TextBuilder();
    builder.append(pieces.join(""), "owner");
    const [quick, general] = [styledText(pieces.join(""), "owner"), builder.finish()];
    expect(quick.text).toBe(general.text);
    if (general.text) expect(quick).toEqual(general);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["1;2;22;3", { attributes: TextAttribute.italic }],
  ["31;104", { color: 1, background: 12 }],
  ["38;5;200;1", { color: 200, attributes: TextAttribute.bold }],
  ["48;2;1;2;999;7", { background: RGB + 0x0102ff, attributes: TextAttribute.inverse }],
  ["38:2::1:2:3;58:2:4:5:6", { color: RGB + 0x010203, underlineColor: RGB + 0x040506 }],
  ["4:3", { attributes: 3 << TextAttribute.underlineShift }],
  ["4;4:0", {}],
  ["4:9", {}],
  ["31;1;;9", { attributes: TextAttribute.strikethrough }],
  ["31;38", {}],
  ["99999999999999999999;32", { color: 2 }],
])("the parameters %s", (parameters, codes) => {
  expect(styledText(`\x1b[${parameters}mx`).spans[0].codes).toEqual({ ...NO_CODES, ...codes });
});

test("colour and link codes become styles", async () => {
  const paint = new Chalk({ level: 3 });
  const link = "\x1b]8;;https://example.com\x1b\\d\x1b]8;;\x07";
  const ui = await show(
    <Text color="cyan">{`${paint.hex("#102030").bgAnsi256(99).bold("a")}b\x1b[4:3;38:2::1:2:3mc\x1b[m${link}e`}</Text>,
  );
  expect([0, 1, 2, 3, 4].map((x) => ui.cell(x, 0))).toMatchObject([
    { text: "a", color: "#102030", background: 99, bold: true },
    { text: "b", color: "cyan", background: "default", bold: false },
    { text: "c", color: "#010203", underline: "curly" },
    { text: "d", href: "https://example.com", underline: false },
    { text: "e", href: undefined },
  ]);
});

test.each([
  ["\ta\tb", ["        a       b"]],
  ["字\tb", ["字      b"]],
  ["a\r\nb", ["a", "b"]],
  ["50%\r100%", ["100%"]],
  ["done\r", ["done"]],
  ["a\x1b]0;never ended\nb\x00\x7f", ["a", "b"]],
])("%j keeps a border straight", async (text, rows) => {
  const lines = await draw(<Text border="ascii">{text}</Text>, 19);
  expect(lines.slice(1, -1)).toEqual(rows.map((row) => `|${row}${" ".repeat(17 - textWidth(row))}|`));
});

test("a popup's edge in the middle of a wide character leaves a space and a whole border", async () => {
  const view = (
    <Box>
      <Text>字字字字</Text>
      <Box position="absolute" left={1} top={0} width={4} height={2} border="ascii" />
    </Box>
  );
  expect(await draw(view, 8)).toEqual([" +--+ 字", " +--+"]);
});

test.each([
  [0, 0, ""],
  [1, 1, "x"],
  [3, 2, "xxx\nxxx"],
])("a 10 MB line on a screen of %i×%i is clipped", async (columns, rows, text) => {
  expect((await show(<Text>{"x".repeat(10_000_000)}</Text>, columns, rows)).text()).toBe(text);
});

test.each(["字", "a\t", "\x1b[1ma\x1b[m ", "\u0301"])("a long line of %j is clipped", async (unit) => {
  expect(await draw(<Text wrap={false}>{`ab${unit.repeat(200_000)}`}</Text>, 1)).toEqual(["a"]);
});
