import bidiFactory from "bidi-js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderToString } from "../../src/backends/tty/index.js";
import { BidiParagraph, Box, Drawing, Row, signal, Text, TextArea, TextInput } from "../../src/index.js";
import { render } from "../../src/testing/index.js";
import { mirrorCluster } from "../../src/text/bidi.js";
import { he, latin, shownRows } from "../support/right-to-left.js";

const show = (view, columns = 16, rows = 4) => render(() => view, { columns, rows });
const shown = (ui) => shownRows(ui).map(latin);

describe("order", () => {
  test("runs agree with the library's own reordering", async () => {
    const library = bidiFactory();
    const unit = fc.constantFrom(..."ab12 ()-.,%אבسل١٢");
    const check = (text, direction) => {
      const runs = BidiParagraph.of(text, direction)?.runs() ?? [{ start: 0, end: text.length, rtl: false }];
      const visual = runs.map(({ start, end, rtl }) =>
        rtl ? [...text.slice(start, end)].reverse().map(mirrorCluster).join("") : text.slice(start, end),
      );
      expect(visual.join("")).toBe(library.getReorderedString(text, library.getEmbeddingLevels(text, direction)));
    };
    fc.assert(fc.property(fc.string({ unit, maxLength: 20 }), fc.constantFrom("ltr", "rtl"), check), { seed: 9 });
  });

  test.each([
    ["ltr", "ab ABC (DE) 12", ["ab 12 (ED) CBA"]],
    ["rtl", "ABC ab 12!", ["      !ab 12 CBA"]],
    ["ltr", "AB 😀 CD", ["DC 😀 BA"]],
    ["ltr", "A\u05b8B", ["BA\u05b8"]],
    ["rtl", "ABCDE FGHIJ KLMNO PQ.", ["     JIHGF EDCBA", "       .QP ONMLK"]],
    ["ltr", "ABCDEFGHIJKLMNO 12 - 34", ["ONMLKJIHGFEDCBA", "34 - 12"]],
  ])("%s: %s", async (direction, text, rows) => {
    const ui = await show(<Text direction={direction}>{he(text)}</Text>);
    expect(shown(ui)).toEqual(rows);
    expect(latin(ui.text()).split(/\s+/).filter(Boolean)).toEqual(text.split(" "));
  });

  test.each([
    ["end", "…EDCBA"],
    ["start", "JIHGF…"],
    ["middle", "JI…CBA"],
  ])("an ellipsis at the %s is at that place in the reading", async (ellipsis, row) => {
    expect(shown(await show(<Text ellipsis={ellipsis}>{he("ABCDEFGHIJ")}</Text>, 6))).toEqual([row]);
  });

  test("spans are ordered as one line, and take clicks where they show", async () => {
    let clicks = 0;
    const ui = await show(
      <Text>
        {he("AB ")}
        <Text bold onClick={() => clicks++}>
          {he("CD")}
        </Text>
      </Text>,
    );
    expect(shown(ui)).toEqual(["DC BA"]);
    expect(ui.cell(0, 0).bold).toBe(true);
    ui.click({ x: 4, y: 0 });
    ui.click({ x: 0, y: 0 });
    expect(clicks).toBe(1);
  });

  test("titles and drawings are ordered, and follow a change of direction", async () => {
    const direction = signal("ltr");
    const ui = await show(
      <Box border title={he("AB c")} direction={direction}>
        <Drawing height={1} draw={(painter) => painter.text(0, 0, he("AB c"))} />
      </Box>,
      12,
    );
    expect(shown(ui).slice(0, 2)).toEqual(["┌─ BA c ───┐", "│BA c      │"]);
    direction.value = "rtl";
    expect(shown(ui).slice(0, 2)).toEqual(["┌─── c BA ─┐", "│c BA      │"]);
  });
});

describe("logical order", () => {
  test("is kept in plain output, with neighbours left in their places", async () => {
    const App = () => (
      <Row gap={1}>
        <Text>{he("A(B) 12")}</Text>
        <Text color="red">{he("CD")}</Text>
      </Row>
    );
    expect(latin(await renderToString(App))).toBe("A(B) 12 CD");
    expect(await renderToString(App, { colors: "16" })).toContain(he("A(B) 12"));
  });

  test("holds for what shows of a covered line", async () => {
    const ui = await show(
      <Box>
        <Text>{he("ABCDEF")}</Text>
        <Text position="absolute" left={0}>
          xy
        </Text>
      </Box>,
    );
    expect(latin(ui.text())).toBe("xyABCD");
  });

  test.each([
    ["ltr", "ab A(B)C", [0, 0], [7, 0], "ab A(B)C"],
    ["ltr", "ABC DEF", [0, 0], [2, 0], "DEF"],
    ["rtl", "ABCDE FGHIJ KLMNO PQ.", [9, 0], [0, 1], "FGHIJ KLMNO PQ."],
    ["rtl", "ABC\nD", [15, 0], [2, 1], "ABC\nD"],
  ])("is copied from %s %j", async (direction, text, [x, y], [toX, toY], copied) => {
    const ui = await show(<Text direction={direction}>{he(text)}</Text>);
    ui.drag({ x, y }, { x: toX, y: toY });
    expect(latin(ui.clipboard)).toBe(copied);
  });

  test("a double click highlights and copies the word that shows there", async () => {
    const ui = await show(<Text>{he("AB CDE")}</Text>);
    ui.click({ x: 1, y: 0 });
    ui.click({ x: 1, y: 0 });
    expect(latin(ui.clipboard)).toBe("CDE");
    expect([0, 2, 4].map((x) => ui.cell(x, 0).inverse)).toEqual([true, true, false]);
  });
});

describe("fields", () => {
  const bare = { border: "none", paddingX: 0, autoFocus: true };

  test("the caret follows the letters of mixed text, and a click puts it where it lands", async () => {
    const value = signal("");
    const ui = await show(<TextInput {...bare} value={value} />);
    ui.type(he("ab ABC"));
    expect([shown(ui)[0], latin(ui.text()), ui.caret.x]).toEqual(["ab CBA", "ab ABC", 3]);
    ui.click({ x: 5, y: 0 });
    expect(ui.caret.x).toBe(5);
    ui.type(he("D"));
    expect(latin(value.value)).toBe("ab ADBC");
  });

  test("a right-to-left field starts at the right, scrolls, and swaps the arrows", async () => {
    const value = signal("");
    const ui = await show(<TextInput {...bare} direction="rtl" value={value} />, 6);
    expect(ui.caret.x).toBe(5);
    ui.type(he("ABC"));
    expect([shown(ui)[0], ui.caret.x]).toEqual(["  CBA", 2]);
    ui.press("right");
    expect(ui.caret.x).toBe(3);
    ui.press("left");
    ui.type(he("DEFGH"));
    expect([shown(ui)[0], ui.caret.x]).toEqual(["HGFEDC", 0]);
    ui.press("shift+right", "shift+right", "ctrl+c");
    expect(latin(ui.clipboard)).toBe("GH");
    expect(ui.cell(1, 0).background).not.toBe(ui.cell(2, 0).background);
  });

  test("each wrapped row of an area is ordered by itself", async () => {
    const ui = await show(<TextArea {...bare} direction="rtl" value={he("ABC de FGH")} />, 9);
    expect(shown(ui)).toEqual(["  de CBA", "     HGF"]);
  });
});

test.each(["ltr", "rtl"])("%s text keeps its reading order under a translucent layer", async (direction) => {
  const ui = await show(
    <Box height={1}>
      <Text direction={direction}>{he("AB CD, ab  EF!")}</Text>
      <Box position="absolute" inset={0} background="#00000080" />
    </Box>,
  );
  expect(latin(ui.text()).trim()).toBe("AB CD, ab  EF!");
});

test.each([
  ["rtl", "ab, cd!", "ab, cd!"],
  ["ltr", "AB cd EF!", "!FE cd BA"],
])("in %s text, an isolate takes the direction of its first letter", async (direction, text, row) => {
  const ui = await show(<Text direction={direction}>{`\u2068${he(text)}\u2069`}</Text>);
  expect(shown(ui)[0].trim()).toBe(row);
});

test("an isolate keeps its direction on every line that it wraps to", async () => {
  const ui = await show(<Text direction="rtl">{"\u2068ab, cd! ef, gh!\u2069"}</Text>, 8);
  expect(shown(ui).map((row) => row.trim())).toEqual(["ab, cd!", "ef, gh!"]);
});
