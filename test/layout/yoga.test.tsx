import fc from "fast-check";
import { Box } from "triptych-ui";
import { expect, test } from "vitest";
import Yoga from "yoga-layout";
import { show } from "../support/draw.js";

const some = (...values) => fc.constantFrom(...values);
const cells = (min, max) => fc.integer({ min, max });
/** Four items of the largest share still fit, with their margins and gaps. */
const size = (max) => fc.oneof(cells(2, max), some("10%", "15%"));
const DISTRIBUTE = ["flex-start", "center", "flex-end", "space-between", "space-around", "space-evenly"];
const ALIGN = ["stretch", "flex-start", "center", "flex-end"];
const optional = (model) => fc.record(model, { requiredKeys: [] });

/* The cases keep clear of where Yoga departs from CSS: limits with flexing, overflow under alignment, and offsets in a reversed box. */
const container = optional({
  flexDirection: some("row", "column", "row-reverse", "column-reverse"),
  justifyContent: some(...DISTRIBUTE),
  alignItems: some(...ALIGN),
  padding: cells(0, 2),
  border: fc.constant(true),
  rowGap: cells(0, 2),
  columnGap: cells(0, 2),
});
const sized = { width: size(12), height: size(12) };
const margins = {
  marginLeft: cells(0, 2),
  marginTop: cells(0, 2),
  marginRight: cells(0, 2),
  marginBottom: cells(0, 2),
};
const offsets = { left: cells(-2, 5), top: cells(-2, 5), right: cells(0, 5), bottom: cells(0, 5) };
const both = (...parts) => fc.tuple(...parts).map((styles) => Object.assign({}, ...styles));
const items = (style, maxLength = 4) =>
  fc.array(
    style.map((own) => ({ style: own })),
    { minLength: 1, maxLength },
  );
const family = (style, children) =>
  fc.record({ style: both(fc.constant({ width: 97, height: 83 }), container, style), children });
const nothing = fc.constant({});

const FAMILIES = {
  growing: family(
    nothing,
    items(
      optional({ ...sized, ...margins, flexGrow: some(0.25, 1, 2), flexBasis: size(9), alignSelf: some(...ALIGN) }),
    ),
  ),
  shrinking: family(
    nothing,
    items(fc.record({ flexBasis: cells(40, 70), flexShrink: cells(1, 2), width: cells(1, 9), height: cells(1, 9) }), 3),
  ),
  limits: family(
    nothing,
    items(
      optional({
        ...sized,
        minWidth: cells(0, 6),
        maxWidth: cells(6, 9),
        minHeight: cells(0, 6),
        maxHeight: cells(6, 9),
      }),
    ),
  ),
  wrapping: family(
    fc.record({
      flexWrap: some("wrap", "wrap-reverse"),
      alignContent: some(...DISTRIBUTE),
      alignItems: fc.constant("flex-start"),
    }),
    items(fc.record({ width: cells(14, 22), height: cells(14, 18) }), 9),
  ),
  "auto margins": family(
    fc.constant({ justifyContent: "flex-start", flexDirection: "row" }),
    items(
      both(
        fc.record(sized),
        optional({ marginLeft: some("auto"), marginTop: some("auto"), marginBottom: some("auto") }),
      ),
    ),
  ),
  "aspect ratios": family(nothing, items(fc.record({ width: cells(2, 8), aspectRatio: some(0.5, 2) }))),
  offsets: family(
    fc.record({ flexDirection: some("row", "column") }),
    items(both(fc.record(sized), optional(offsets))),
  ),
  absolute: family(nothing, items(both(fc.constant({ position: "absolute" }), optional({ ...sized, ...offsets })))),
  "sizes from content": family(
    nothing,
    fc.array(
      fc.record({
        style: container,
        children: items(both(fc.record({ width: cells(1, 6), height: cells(1, 4) }), optional(margins)), 3),
      }),
      { maxLength: 2 },
    ),
  ),
};

const constant = (prefix, word) => Yoga[`${prefix}_${word.toUpperCase().replaceAll("-", "_")}`];
const ENUMS = {
  flexDirection: "FLEX_DIRECTION",
  justifyContent: "JUSTIFY",
  alignItems: "ALIGN",
  alignSelf: "ALIGN",
  alignContent: "ALIGN",
  flexWrap: "WRAP",
};

function setOnYoga(node, name, value) {
  const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
  if (ENUMS[name]) node[setter](constant(ENUMS[name], value));
  else if (name === "position") node.setPositionType(constant("POSITION_TYPE", value));
  else if (name === "padding" || name === "border") node[setter](Yoga.EDGE_ALL, Number(value));
  else if (name.startsWith("margin")) node.setMargin(constant("EDGE", name.slice(6)), value);
  else if (name.endsWith("Gap")) node.setGap(constant("GUTTER", name.slice(0, -3)), value);
  else if (name in offsets) node.setPosition(constant("EDGE", name), value);
  else node[setter](value);
}

const config = Yoga.Config.create();
config.setPointScaleFactor(0);
config.setErrata(Yoga.ERRATA_NONE);

function yogaOf({ style, children = [] }) {
  const node = Yoga.Node.create(config);
  for (const [name, value] of Object.entries(style)) setOnYoga(node, name, value);
  for (const [index, child] of children.entries()) node.insertChild(yogaOf(child), index);
  return node;
}

function edgesOf(node, x = 0, y = 0) {
  const { left, top, width, height } = node.getComputedLayout();
  const children = Array.from({ length: node.getChildCount() }, (_, index) =>
    edgesOf(node.getChild(index), x + left, y + top),
  );
  return [x + left, y + top, x + left + width, y + top + height, ...children.flat()];
}

test.each(Object.entries(FAMILIES))("%s agree with Yoga", async (_, trees) => {
  const property = fc.asyncProperty(trees, async (tree) => {
    const views = [];
    const viewOf = ({ style, children = [] }) => (
      <Box flexShrink={0} {...style} ref={(view) => views.push(view)}>
        {children.map(viewOf)}
      </Box>
    );
    await show(viewOf(tree), 1, 1);
    const ours = views.flatMap(({ bounds: { x, y, width, height } }) => [x, y, x + width, y + height]);
    const node = yogaOf(tree);
    node.calculateLayout();
    const theirs = edgesOf(node);
    node.freeRecursive();
    expect(
      Math.max(...theirs.map((edge, index) => Math.abs(edge - ours[index]))),
      `${ours} against ${theirs}`,
    ).toBeLessThan(0.51);
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});
