import {
  Box,
  type Child,
  computed,
  For,
  type Point,
  type Reactive,
  type ReadonlySignal,
  Rect,
  read,
  Show,
  Size,
  signal,
  type ViewProps,
} from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import { Surface } from "../surface.js";
import { drawItem, itemsOf } from "./items.js";
import { boundsOf, type Figure, mapShape } from "./model.js";
import { pointAtShapes } from "./pointing.js";
import { listOf, type Shapes } from "./shape.js";

/** The props of `Canvas`. */
export interface CanvasProps extends ViewProps {
  /** A function gets the area that shows, in the canvas's units. */
  shapes: Shapes | ReadonlySignal<Shapes> | ((area: Rect) => Shapes);
  /** The area to show, which is scaled to fit and centred. Without it, a unit is a column wide and half a row tall. */
  viewBox?: Reactive<Rect | undefined>;
}

const NATURAL_WIDTH = 40;

const named = (shapes: readonly Figure[]): Figure[] =>
  shapes.flatMap((shape) => [
    ...((shape.options.id ?? shape.options.label) === undefined ? [] : [shape]),
    ...(shape.kind === "group" ? named(shape.shapes) : []),
  ]);

/** Draws shapes: in braille and blocks on a terminal, and smoothly in pixels. */
export function Canvas({ shapes, viewBox, ...view }: CanvasProps): Child {
  const size = signal(Size.zero);
  const wanted = computed(() => {
    const box = read(viewBox);
    if (!box || (Number.isFinite(box.x + box.y + box.width + box.height) && !Rect.isEmpty(box))) return box;
    throw new RangeError(`The viewBox of <Canvas> must be a Rect that is not empty, not ${JSON.stringify(box)}.`);
  });
  const area = computed(() => {
    const [box, width, height] = [wanted.value, size.value.width, size.value.height * CELL_ASPECT];
    if (!box) return Rect.of(0, 0, width, height);
    const [unit, middle] = [Math.max(box.width / width, box.height / height), Rect.center(box)];
    return Rect.of(middle.x - (width * unit) / 2, middle.y - (height * unit) / 2, width * unit, height * unit);
  });
  const inCells = computed(() => {
    if (Size.isEmpty(size.value)) return [];
    const { x: left, y: top, width } = area.value;
    const scale = size.value.width / width;
    const given = typeof shapes === "function" ? shapes(area.value) : read<Shapes>(shapes);
    return listOf(given).map((shape) =>
      mapShape(shape, (x, y) => ({ x: (x - left) * scale, y: ((y - top) * scale) / CELL_ASPECT })),
    );
  });
  const items = computed(() => itemsOf(inCells.value));
  const toUnits = ({ x, y }: Point): Point => {
    const unit = area.value.width / size.value.width;
    return { x: area.value.x + x * unit, y: area.value.y + y * CELL_ASPECT * unit };
  };
  const { pointer, drags, draggable } = pointAtShapes(() => items.value, toUnits, view);
  const natural = (): Size => {
    const { width, height } = wanted.value ?? { width: 2, height: 1 };
    return {
      width: NATURAL_WIDTH,
      height: Math.ceil(Math.min(NATURAL_WIDTH, (NATURAL_WIDTH * height) / width / CELL_ASPECT)),
    };
  };

  return (
    <Surface
      view={view}
      defaults={{ kind: "Canvas", role: "figure" }}
      natural={natural}
      draw={(painter) => {
        for (const item of items.value) drawItem(painter, item);
      }}
      cover={{ ...pointer, onResize: (next) => (size.value = next) }}
    >
      <Show when={draggable}>
        <Box position="absolute" inset={0} {...drags} />
      </Show>
      <For each={() => named(inCells.value)} key={({ options }) => options.id ?? options.label}>
        {(shape) => {
          const cells = computed(() => Rect.roundOut(Rect.outset(boundsOf(shape.value, 1), -1e-6)));
          return (
            <Box
              id={() => shape.value.options.id}
              label={() => shape.value.options.label}
              role="img"
              position="absolute"
              pointerEvents="none"
              left={() => cells.value.x}
              top={() => cells.value.y}
              width={() => Math.max(1, cells.value.width)}
              height={() => Math.max(1, cells.value.height)}
            />
          );
        }}
      </For>
    </Surface>
  );
}
