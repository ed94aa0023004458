import fc from "fast-check";
import { expect, test } from "vitest";
import { renderToString } from "../../src/backends/tty/index.js";
import { Box, parseCss, Row, signal, Text, TextAttribute } from "../../src/index.js";
import { cellsOfFrame } from "../../src/paint/cells/draw.js";
import { render } from "../../src/testing/index.js";

const show = (view, columns = 20, rows = 8) => render(() => view, { columns, rows });

test("each character takes the scale in cells each way, and lines wrap and shorten by it", async () => {
  const ui = await show(
    <Box alignItems="start" textScale={2}>
      <Text id="wide">a日</Text>
      <Text id="wrapped">hello big world</Text>
      <Text ellipsis width={11}>
        abcdefgh
      </Text>
    </Box>,
  );
  expect(ui.getById("wide").bounds).toEqual({ x: 0, y: 0, width: 6, height: 2 });
  expect(ui.getByText("hello big world").bounds).toMatchObject({ y: 2, height: 4 });
  expect(ui.text()).toBe("a日\n\nhello big\n\nworld\n\nabcd…");
  expect(ui.cell(0, 0).bold).toBe(true);
});

test("a fraction takes whole cells, baselines line up, and a scale out of range names the limits", async () => {
  const ui = await show(
    <Row alignItems="baseline">
      <Text textScale={2.5}>a</Text>
      <Text textScale={0.5}>bc</Text>
    </Row>,
  );
  expect(ui.getByText("bc").bounds).toEqual({ x: 3, y: 2, width: 2, height: 1 });
  await expect(show(<Text textScale={8}>a</Text>)).rejects.toThrow("from 0.25 to 7");
});

test("a string gets the text, whole across spans and aligned in its box", async () => {
  const App = () => (
    <Text textScale={3} textAlign="center">
      H<Text color="red">i</Text>!
    </Text>
  );
  expect(await renderToString(App, { columns: 21 })).toBe("\n         Hi!\n");
});

test("a span is hit on every cell of its letters, and its plain form lies in them", async () => {
  const ui = await show(
    <Text textScale={3}>
      ab
      <Text id="span" onClick={() => {}}>
        cd
      </Text>
    </Text>,
  );
  const span = ui.getById("span");
  expect(span.bounds).toEqual({ x: 6, y: 0, width: 6, height: 3 });
  expect(
    [
      [5, 2],
      [6, 0],
      [11, 2],
      [12, 1],
    ].map(([x, y]) => ui.viewAt({ x, y }) === span),
  ).toEqual([false, true, true, false]);
  expect(ui.text()).toBe("\nab    cd");
});

test.each([
  ["one line from its lower row to its upper", "hello big world", [2, 1], [7, 0], "ell"],
  ["a wrapped paragraph", "hello big world", [12, 1], [3, 3], "big wo"],
  ["two paragraphs", "日本\nab", [5, 0], [19, 3], "本\nab"],
  ["right-to-left text", "אבג", [5, 1], [2, 1], "אב"],
])("a drag over %s copies its letters once", async (_, text, [x, y], [toX, toY], copied) => {
  const ui = await show(<Text textScale={2}>{text}</Text>);
  await ui.drag({ x, y }, { x: toX, y: toY });
  expect(ui.clipboard).toBe(copied);
  const plain = ui.frame().ops.filter((op) => op.kind === "text" && op.attributes & TextAttribute.inverse);
  expect(
    plain
      .map((op) => op.text)
      .join("")
      .replaceAll(" ", ""),
  ).toBe(copied.replace(/\s/g, ""));
});

test("after any changes and scrolls, the rows that were kept are those of a whole frame", async () => {
  const [scale, text] = [signal(2), signal("")];
  const ui = await show(
    <Box id="list" overflow="scroll" height={7} border>
      <Text flexShrink={0} textScale={scale}>
        {text}
      </Text>
      <Text flexShrink={0} textScale={3}>
        a b c d e f g h
      </Text>
    </Box>,
  );
  const step = fc.tuple(fc.constantFrom(0.5, 1, 2, 3, 7), fc.constantFrom("a", "ab cd ef gh", "日\n本"), fc.nat(9));
  for (const [size, words, y] of fc.sample(step, { seed: 1, numRuns: 60 })) {
    if (y % 3 === 0) [scale.value, text.value] = [size, words];
    ui.getById("list").scrollTo({ y });
    expect(ui.text()).toBe(cellsOfFrame(ui.frame()).lines().join("\n").trimEnd());
  }
});

test("a sheet sets the scale and the family", async () => {
  const sheet = await parseCss(`.title { text-scale: 3; font-family: "My Serif", sans-serif }`);
  const ui = await show(
    <Box sheet={sheet}>
      <Text class="title">a</Text>
    </Box>,
  );
  expect(ui.getByText("a").bounds.height).toBe(3);
  expect(ui.styleOf(ui.getByText("a")).fontFamily).toBe('"My Serif", sans-serif');
});
