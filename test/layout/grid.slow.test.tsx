import fc from "fast-check";
import { LayoutNode } from "../../src/layout/layout-node.js";
import { chromiumTest } from "../support/chromium.js";
import { agreeWithChromium, both, optional, some, words } from "../support/chromium-layout.js";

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

/** Where content has no room, CSS lets it overflow its area, and by default we break or clip it. */
const hasRoom = (view) =>
  view.style.width !== "auto" || view.box.exactWidth > LayoutNode.of(view).contentWidth("minContent") - 1e-6;

chromiumTest("random nested grids with wrapping text have Chromium's edges", () =>
  agreeWithChromium(trees, hasRoom, 6),
);
