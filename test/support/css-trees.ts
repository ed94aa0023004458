import fc from "fast-check";
import { both, some, words } from "./chromium-layout.js";

/* Random trees that ask for CSS's own defaults, in families that each stress one part of the specifications. */

/** Up to `most` of a model's props. */
const few = (model, most = 3) =>
  fc
    .array(
      some(...Object.keys(model)).chain((name) => fc.tuple(fc.constant(name), model[name])),
      { maxLength: most },
    )
    .map(Object.fromEntries);

const CSS = { minWidth: "auto", minHeight: "auto", flexShrink: 1, overflow: "visible", alignContent: "stretch" };
/** One minimum stays automatic, since that is what asks for CSS's sizing. */
const css = (style) =>
  style.map((own) => ({ ...CSS, ...own, ...("minWidth" in own && "minHeight" in own && { minHeight: "auto" }) }));

const leaf = (style) =>
  fc.oneof(
    fc.record({ style: css(style), text: words }),
    fc.record({ style: css(both(fc.record({ width: some(4, 9, 17), height: some(1, 2, 5) }), style)) }),
  );
const holding = (style, child) =>
  fc.record({ style: css(style), children: fc.array(child, { minLength: 1, maxLength: 4 }) });
const family = (container, item, root = fc.record({ width: some(20, 41), height: some(9, 24, "auto") })) =>
  holding(both(root, container), fc.oneof(leaf(item), leaf(item), holding(both(container, item), leaf(item))));

const KEYWORDS = ["min-content", "max-content", "fit-content", "stretch"];
const POSITIONS = ["start", "end", "center", "flex-start", "flex-end", "safe center", "safe end", "unsafe end"];
const align = some(...POSITIONS, "stretch", "self-start", "self-end");
const distribute = some(...POSITIONS, "space-between", "space-around", "space-evenly");
const direction = some("ltr", "rtl");
const flexDirection = some("row", "column", "row-reverse", "column-reverse");
const plain = fc.record({ flexDirection: some("row", "column") });
const inset = some(0, 2, -1, "25%");
const sizes = { width: some(7, 30, "50%"), height: some(3, 12) };
const flexing = { flexGrow: some(1, 2), flexShrink: some(0, 2), flexBasis: some(0, 6, "content") };
const tracks = fc
  .array(some("auto", "1fr", "6", "fit-content(8)", "fit-content(30%)", "minmax(4, 1fr)", "[a] 5", "[b a] auto"), {
    minLength: 1,
    maxLength: 3,
  })
  .map((list) => `${list.join(" ")} [z]`);
const line = some("1", "2", "-2", "span 2", "a", "a 2", "b / z", "1 / span a", "span b / -1", "auto / 2");
const grid = (more) =>
  both(
    fc.record({ display: some("grid"), gridTemplateColumns: tracks }),
    few({ gridTemplateRows: some("auto 3", "[a] 2 [b] 1fr [z]"), gap: some(1), padding: some(1), direction, ...more }),
  );
const outOfFlow = both(
  fc.record({ position: some("absolute", "absolute", "static", "relative") }),
  few({ ...sizes, left: inset, right: inset, top: inset, bottom: inset }, 4),
  few({ marginLeft: some("auto", 1), marginRight: some("auto"), marginTop: some("auto"), alignSelf: align }, 2),
);

export const FAMILIES = {
  "automatic minimums": family(
    plain,
    few({ ...sizes, ...flexing, minWidth: some(0, 8), maxWidth: some(12), padding: some(1) }),
  ),
  "size keywords": family(
    plain,
    few({
      width: some(...KEYWORDS),
      minWidth: some(...KEYWORDS),
      maxWidth: some(...KEYWORDS),
      height: some("min-content", "fit-content"),
      flexBasis: some("min-content", "max-content", "fit-content"),
      marginLeft: some(2),
    }),
  ),
  "box sizing and logical sides": family(
    both(plain, few({ direction })),
    few(
      {
        ...sizes,
        boxSizing: some("content-box"),
        border: some(true),
        paddingTop: some(1, "10%"),
        paddingInlineStart: some(2, "10%"),
        marginInlineEnd: some(3, "auto"),
        insetInlineEnd: some(1),
        maxHeight: some(4),
      },
      5,
    ),
  ),
  "alignment in both directions": family(
    both(
      fc.record({ flexDirection }),
      few(
        {
          direction,
          flexWrap: some("wrap", "wrap-reverse"),
          justifyContent: distribute,
          alignContent: distribute,
          alignItems: align,
          gap: some(1),
        },
        5,
      ),
    ),
    few({ ...sizes, direction, alignSelf: align, flexShrink: some(0), marginLeft: some(1, "auto") }),
  ),
  baselines: family(
    fc.oneof(
      both(
        fc.record({ flexDirection: some("row", "row-reverse"), alignItems: some("baseline") }),
        few({ flexWrap: some("wrap", "wrap-reverse") }),
      ),
      fc.record({ flexDirection: some("column", "column-reverse"), justifyContent: some("center", "end") }),
      both(grid({}), fc.record({ alignItems: some("baseline", "end") })),
    ),
    few({ height: some(6), paddingTop: some(1), marginTop: some(2), alignSelf: some("center", "baseline") }),
  ),
  "aspect ratios": holding(
    both(
      fc.record({ width: some(40), height: some(20, "auto") }),
      fc.oneof(plain, some({ display: "grid", gridTemplateColumns: "12 9" })),
    ),
    fc.record({
      style: css(
        both(
          fc.record({ aspectRatio: some(0.5, 2) }),
          few({
            ...sizes,
            minWidth: some(9),
            maxWidth: some(6),
            minHeight: some(5),
            maxHeight: some(4),
            alignSelf: some("start", "stretch"),
          }),
        ),
      ),
    }),
  ),
  "absolute and static": family(
    both(
      fc.record({ flexDirection }),
      few({ direction, justifyContent: distribute, alignItems: align, padding: some(2), border: some(true) }),
    ),
    outOfFlow,
  ),
  "named lines and fit-content": family(
    grid({ justifyItems: align, justifyContent: distribute }),
    few({ gridColumn: line, gridRow: line, minWidth: some(0), justifySelf: align }),
  ),
  "absolute children of a grid": holding(
    both(fc.record({ width: some(41), height: some(12) }), grid({ justifyContent: distribute, border: some(true) })),
    leaf(both(outOfFlow, few({ gridColumn: line, gridRow: line, justifySelf: align }))),
  ),
};
