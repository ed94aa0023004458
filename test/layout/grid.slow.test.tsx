import fc from "fast-check";
import { Box, Text } from "triptych-ui";
import { expect } from "vitest";
import { LayoutNode } from "../../src/layout/layout-node.js";
import { chromiumTest, newPage } from "../support/chromium.js";
import { show } from "../support/draw.js";

const some = (...values) => fc.constantFrom(...values);
const optional = (model) => fc.record(model, { requiredKeys: [] });
const both = (...parts) => fc.tuple(...parts).map((styles) => Object.assign({}, ...styles));
const tracks = (...sizes) => fc.array(some(...sizes), { minLength: 1, maxLength: 3 }).map((list) => list.join(" "));
const CONTENT = [
  "auto",
  "1fr",
  "2fr",
  "0.5fr",
  "min-content",
  "max-content",
  "minmax(min-content, 1fr)",
  "minmax(auto, max-content)",
];
const ALIGN = ["stretch", "start", "center", "end"];
const DISTRIBUTE = ["normal", "start", "center", "end", "space-between", "space-evenly"];
const line = some("1", "2", "3", "-2", "span 2", "2 / span 2", "1 / -1", "span 2 / 3", "a", "b");

const grid = (columns) =>
  both(
    fc.constant({ display: "grid" }),
    optional({
      gridTemplateColumns: columns,
      gridTemplateRows: tracks(...CONTENT, "3", "minmax(2, 5)", "minmax(2, 1fr)"),
      gridTemplateAreas: some('"a b" "a ."', '"b b a"'),
      gridAutoFlow: some("row", "column", "row dense", "column dense"),
      gridAutoRows: some("auto", "2 auto", "1fr"),
      gridAutoColumns: some("auto", "1fr"),
      columnGap: fc.nat(2),
      rowGap: fc.nat(1),
      padding: fc.nat(1),
      justifyItems: some(...ALIGN),
      alignItems: some(...ALIGN),
      justifyContent: some(...DISTRIBUTE),
      alignContent: some(...DISTRIBUTE),
    }),
  );
const placed = fc.oneof(
  fc.constant({}),
  optional({
    gridColumn: line,
    gridRow: line,
    justifySelf: some(...ALIGN),
    marginLeft: some(1, "auto"),
    marginTop: fc.nat(1),
  }),
);
const words = fc.array(some("a", "bb", "cccc"), { minLength: 1, maxLength: 14 }).map((list) => list.join(" "));
const leaf = (style) =>
  fc.oneof(
    fc.record({ style, text: words }),
    fc.record({ style: both(style, optional({ width: fc.nat(9), height: fc.nat(4) })) }),
  );
const holding = (style, child) => fc.record({ style, children: fc.array(child, { minLength: 1, maxLength: 5 }) });

const inner = (style) => holding(both(grid(tracks(...CONTENT)), style), leaf(placed));
const column = holding(placed, fc.oneof(leaf(fc.constant({})), inner(fc.constant({}))));
const trees = fc.oneof(
  holding(
    both(grid(tracks(...CONTENT)), optional({ height: some(40) })),
    fc.oneof(leaf(placed), inner(placed), column),
  ),
  holding(
    grid(
      fc.oneof(
        tracks(...CONTENT, "12", "25%", "minmax(11, 20)"),
        some("repeat(auto-fill, 14)", "12 repeat(auto-fit, minmax(13, 1fr))"),
      ),
    ),
    leaf(placed),
  ),
);

const CELL = 64;
const toCss = ([name, value]) => {
  const scaled = /^grid(Row|Column)$/.test(name)
    ? value
    : String(value).replace(/(?<![\d.])\d+(?![\d.]*(fr|%))/g, (cells) => `${cells * CELL}px`);
  return `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}:${scaled.replaceAll('"', "'")}`;
};
function toHtml({ style, text, children = [] }) {
  const inside =
    text?.replace(/\w+/g, (word) => `<i style="width:${word.length * CELL}px"></i>`) ?? children.map(toHtml).join("");
  return `<div style="${text ? "display:block;" : ""}${Object.entries(style).map(toCss).join(";")}">${inside}</div>`;
}
const SHEET = `body { margin: 0; font-size: 0; word-spacing: ${CELL}px; width: ${83 * CELL}px }
  div { display: flex; flex-direction: column; flex-shrink: 0; box-sizing: border-box }
  i { display: inline-block; height: ${CELL}px; vertical-align: top }`;

chromiumTest("random nested grids with wrapping text have Chromium's edges", async () => {
  const page = await newPage();
  await page.setContent(`<!doctype html><style>${SHEET}</style>`);
  const property = fc.asyncProperty(trees, async (tree) => {
    const theirs = await page.evaluate((html) => {
      document.body.innerHTML = html;
      return [...document.querySelectorAll("div")]
        .map((div) => div.getBoundingClientRect())
        .flatMap(({ left, top, right, bottom }) => [left, top, right, bottom]);
    }, toHtml(tree));
    const views = [];
    const viewOf = ({ style, text, children = [] }) => {
      const View = text ? Text : Box;
      return (
        <View {...style} ref={(view) => views.push(view)}>
          {text ?? children.map(viewOf)}
        </View>
      );
    };
    await show(viewOf(tree), 83, 1);
    // Where content has no room, CSS lets it overflow its area, and we break or clip it.
    fc.pre(
      views.every(
        (view) =>
          view.style.width !== "auto" || view.box.exactWidth > LayoutNode.of(view).contentWidth("minContent") - 1e-6,
      ),
    );
    const ours = views.flatMap(({ bounds: { x, y, width, height } }) => [x, y, x + width, y + height]);
    const worst = Math.max(...theirs.map((edge, index) => Math.abs(edge / CELL - ours[index])));
    expect(worst, `${ours} against ${theirs.map((edge) => edge / CELL)}`).toBeLessThanOrEqual(0.55);
  });
  await fc.assert(property, { seed: 6, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 300) });
});
