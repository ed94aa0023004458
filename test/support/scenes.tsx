import fc from "fast-check";
import { Box, For, Show, signal, styleSheet, Text } from "triptych-ui";

/* Random trees whose every style, text and list can change, for holding the incremental paths to a fresh render. */

const some = (...values) => fc.constantFrom(...values);
const cells = (max) => fc.integer({ min: 0, max });
const size = (max) => fc.oneof(cells(max), some("50%", "33%", "100%"));
const keyword = some("min-content", "max-content", "fit-content", "stretch");
const color = some("red", "accent", "#204060", "#ff000080", 200, "default", "transparent");

const STYLES = {
  display: some("flex", "flex", "grid", "stack", "contents", "none"),
  position: some("relative", "absolute", "fixed", "sticky", "static"),
  top: fc.integer({ min: -2, max: 5 }),
  left: fc.integer({ min: -3, max: 9 }),
  zIndex: some(-1, 0, 1),
  overflow: some("auto", "visible", "hidden", "scroll"),
  overflowX: some("visible", "hidden", "scroll"),
  overflowY: some("visible", "hidden", "scroll"),
  direction: some("rtl", "rtl", "ltr"),
  insetInlineEnd: some(0, 2, "25%"),
  boxSizing: some("content-box"),
  width: fc.oneof(size(24), size(24), keyword),
  height: fc.oneof(size(7), size(7), keyword),
  minWidth: fc.oneof(some("auto", 0), keyword),
  aspectRatio: some(1, 4),
  paddingInlineStart: some(2, "10%"),
  paddingTop: some("5%"),
  gridTemplateColumns: some("1fr [a] 1fr", "fit-content(6) auto [a]"),
  gridColumn: some(2, "a", "span 2"),
  maxWidth: size(20),
  minHeight: fc.oneof(cells(3), some("auto")),
  marginTop: some(-1, 1, "auto"),
  marginLeft: some(-1, 2, "auto"),
  padding: cells(1),
  gap: cells(2),
  flexDirection: some("row", "row", "column", "row-reverse", "column-reverse"),
  flexWrap: some("wrap", "wrap-reverse"),
  flexGrow: cells(3),
  flex: cells(2),
  justifyContent: some("center", "flex-end", "space-between", "space-around"),
  alignItems: some("center", "flex-end", "flex-start", "baseline", "safe center", "self-end"),
  border: some("round", "double", false),
  title: some("title", "字字字"),
  background: fc.oneof(color, some("linear-gradient(60deg, accent, #ff000080)")),
  borderLeftColor: color,
  outline: some("single", false),
  shadow: some(true, "-2 -1 0 red", "3 3 4", false),
  opacity: some(0, 0.5, 0.9),
  translateX: some(-2, 3, "50%"),
  translateY: some(-2, 1, "-100%"),
  color,
  bold: fc.boolean(),
  dim: fc.boolean(),
  inverse: fc.boolean(),
  underline: fc.boolean(),
  textAlign: some("center", "right"),
  ellipsis: some("end", "middle", false),
  theme: some({ accent: "#00ff00" }, { border: "blue" }, { text: "green", backdrop: "#102030" }),
  class: some("near", "far"),
};
const NAMES = Object.keys(STYLES);

const SHEET = styleSheet({
  ".near > Text": { paddingLeft: 1, background: "blue" },
  ".near > Box": { color: "yellow", marginTop: 1 },
  ".far Text": { italic: true },
  ".far Box:first-child": { border: "single" },
});

const setting = some(...NAMES).chain((name) =>
  fc.tuple(fc.constant(name), fc.option(STYLES[name], { nil: undefined })),
);
const words = some(
  "a",
  "word",
  "longer-word",
  "字",
  "漢字かな",
  "e\u0301",
  "😀",
  "\n",
  "\x1b[44mblue\x1b[m",
  "the quick brown fox jumps",
);
const text = fc.array(words, { maxLength: 6 }).map((parts) => parts.join(" "));
const settings = fc.array(setting, { maxLength: 4 });
/** A view with no props at all shares its style with others, and only what lies around it can restyle it. */
const propless = some(false, false, true);

const subtree = (depth) => {
  const leaf = fc.record({ settings, propless, text });
  if (depth === 0) return leaf;
  return fc.oneof(leaf, {
    weight: 3,
    arbitrary: fc.record({ settings, propless, children: fc.array(subtree(depth - 1), { maxLength: 4 }) }),
  });
};

export const trees = fc.record({ settings, children: fc.array(subtree(2), { minLength: 1, maxLength: 4 }) });

const change = fc.tuple(
  fc.nat(),
  fc.oneof(
    { weight: 3, arbitrary: fc.record({ setting }) },
    fc.record({ text }),
    some({ toggle: true }, { rotate: true }),
  ),
);

/** Each inner list is the changes of one frame. */
export const changes = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 10 });

/** Makes a tree live. Fixed views lie in the order in which they appear, so each has a `zIndex` of its own. */
export function scene(tree) {
  const models = [];
  const modelOf = (node) => {
    const model = {
      id: models.length,
      propless: node.propless,
      style: signal(Object.fromEntries(node.settings)),
      text: signal(node.text),
      shown: signal(true),
    };
    models.push(model);
    model.children = node.children && signal(node.children.map(modelOf));
    return model;
  };
  const root = modelOf(tree);

  const propsOf = (model) => ({
    ...Object.fromEntries(NAMES.map((name) => [name, () => model.style.value[name]])),
    zIndex: () => (model.style.value.position === "fixed" ? model.id : model.style.value.zIndex),
    sheet: model === root ? SHEET : undefined,
  });
  const View = ({ model }) => {
    const props = model.propless ? {} : propsOf(model);
    return (
      <Show when={model.shown}>
        {model.children ? (
          <Box {...props}>
            <For each={model.children}>{(child) => <View model={child} />}</For>
          </Box>
        ) : (
          <Text {...props}>{model.text}</Text>
        )}
      </Show>
    );
  };

  const apply = ([index, { setting, text, toggle, rotate }]) => {
    const model = models[index % models.length];
    if (setting) model.style.value = { ...model.style.value, [setting[0]]: setting[1] };
    if (text !== undefined) model.text.value = text;
    if (toggle) model.shown.value = !model.shown.value;
    if (rotate && model.children)
      model.children.value = [...model.children.value.slice(1), ...model.children.value.slice(0, 1)];
  };
  return { App: () => <View model={root} />, apply };
}
