import fc from "fast-check";
import { Box, Drawing, For, Show, signal, Text } from "triptych-ui";

/* A column whose rows come, go and scroll, among views that stay still: the scenes in which rows are kept and moved. */

const some = (...values) => fc.constantFrom(...values);
const often = (usual, ...others) => fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, some(...others));

const box = often(
  {},
  { border: "round", title: "title" },
  { background: "#204060" },
  { background: "linear-gradient(180deg, red, blue)" },
  { background: "#204060", marginTop: 2 },
  { opacity: 0.5 },
  { paddingY: 1 },
  { gap: 1 },
  { overflow: "visible" },
  { overflow: "visible", height: 12 },
  { display: "none" },
  { scrollAnchor: "end" },
  { translateY: -2 },
  { shadow: true, marginBottom: 3, marginRight: 3 },
);
const still = often(
  { display: "none" },
  { top: 6, left: 3, children: "badge" },
  { top: 4, left: 2, width: 9, height: 4, border: "single" },
  { top: 3, right: 0, width: 2, height: 5, background: "red" },
  { top: 0, right: 0, width: 2, height: 20, background: "#ff000080" },
  { top: 8, left: 0, width: 4, height: 1, zIndex: -1, background: "green" },
  { top: 5, left: 12, width: 6, height: 5, picture: true },
);
const row = some(
  {},
  { height: 2 },
  { bold: true },
  { outline: "single" },
  { display: "none" },
  { width: 5 },
  { opacity: 0.5, background: "red" },
);

const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ shift: fc.integer({ min: -4, max: 4 }) }) },
  { weight: 4, arbitrary: fc.record({ scroll: fc.integer({ min: -4, max: 4 }) }) },
  { weight: 2, arbitrary: fc.record({ at: fc.nat(20), row }) },
  fc.record({ outerScroll: fc.nat(2) }),
  fc.record({ nestedScroll: fc.nat(4) }),
  fc.record({ count: fc.integer({ min: 10, max: 26 }) }),
  fc.record({ without: fc.nat(20) }),
  fc.record({ inner: box }),
  fc.record({ outer: box }),
  fc.record({ still }),
  fc.record({ bar: fc.tuple(fc.nat(19), fc.nat(6)) }),
  some({ settle: true }),
);

/** Each inner list is the steps of one frame. */
export const slides = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 3, maxLength: 12 });

export const SLIDING_SIZE = { columns: 24, rows: 20 };

const NAMES = `border title background marginTop marginBottom marginRight opacity paddingY gap overflow scrollAnchor
  translateY shadow display top left right width height zIndex bold outline`.split(/\s+/);
const follow = (get) => Object.fromEntries(NAMES.map((name) => [name, () => get()[name]]));

const BITMAP = { width: 1, height: 3, data: Uint8ClampedArray.of(255, 0, 0, 255, 0, 255, 0, 128, 0, 0, 255, 255) };

function drawPicture(painter) {
  const { height } = painter.size;
  painter.image({ x: 0, y: 0, width: 2, height }, BITMAP);
  painter.path([[2, 0, 6, height]], { stroke: "green" });
}

/** `apply` takes the function that lays the app out, for the steps that do so in the middle of a frame. */
export function sliding() {
  const state = signal({
    first: 20,
    count: 24,
    without: -1,
    inner: {},
    outer: {},
    still: { display: "none" },
    rows: {},
  });
  const views = {};
  const items = () => {
    const { first, count, without } = state.value;
    return Array.from({ length: count }, (_, n) => first + n).filter((n) => n !== without);
  };
  const drawBar = (painter) => {
    const [start, length] = state.value.bar ?? [0, 0];
    for (let y = 0; length > 0 && y < 20; y++) painter.text(0, y, y >= start && y < start + length ? "┃" : "│");
  };
  const nested = new Set();
  const Row = ({ n }) => {
    const props = follow(() => state.value.rows[n] ?? {});
    const words = () => `${n} ${state.value.rows[n] ? "changed" : "字row"} ${"word ".repeat(n % 7 ? 1 : 5)}`;
    if (n % 13 === 0) return <Drawing {...props} minHeight={2} draw={drawPicture} />;
    if (n % 13 !== 4) return <Text {...props}>{words}</Text>;
    return (
      <Box {...props} height={4} overflow="scroll" ref={(view) => nested.add(view)}>
        {[..."abcdefgh"].map((letter) => (
          <Text>{letter}</Text>
        ))}
      </Box>
    );
  };
  const App = () => (
    <>
      <Text>header</Text>
      <Box
        {...follow(() => ({ overflow: "scroll", height: 18, ...state.value.outer }))}
        ref={(view) => (views.outer = view)}
      >
        <Box
          {...follow(() => ({ overflow: "scroll", height: 19, ...state.value.inner }))}
          ref={(view) => (views.inner = view)}
        >
          <For each={items}>{(n) => <Row n={n} />}</For>
        </Box>
      </Box>
      <Text textAlign="right">footer</Text>
      <Show when={() => state.value.bar}>
        <Drawing position="absolute" top={0} right={0} width={1} height={20} draw={drawBar} />
      </Show>
      <Box position="absolute" {...follow(() => state.value.still)}>
        {() => (state.value.still.picture ? <Drawing flex={1} draw={drawPicture} /> : state.value.still.children)}
      </Box>
    </>
  );

  const apply = ({ shift = 0, scroll, outerScroll, nestedScroll, at, row, without, settle, ...rest }, layOut) => {
    const { first, rows } = state.value;
    if (settle) layOut();
    if (scroll !== undefined) views.inner.scrollTo({ y: views.inner.scroll.y + scroll });
    if (outerScroll !== undefined) views.outer.scrollTo({ y: outerScroll });
    if (nestedScroll !== undefined) for (const view of nested) view.scrollTo({ y: nestedScroll });
    if (row) rest.rows = { ...rows, [first + at]: row };
    if (without !== undefined) rest.without = first + without;
    state.value = { ...state.value, ...rest, first: first + shift };
  };
  return { App, apply };
}
