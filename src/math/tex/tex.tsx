import {
  Box,
  type Child,
  clamp,
  computed,
  type Painter,
  type Reactive,
  Rect,
  read,
  Show,
  signal,
  Text,
  useApp,
  type ViewProps,
} from "../../core.js";
import { CELL_ASPECT } from "../../graphics/curves.js";
import { Surface } from "../../graphics/surface.js";
import { type TextSource, textOf } from "../../widgets/rich-text/text-of.js";
import { type Block, heightOf, space } from "./block.js";
import { layOutCells, lineOf } from "./cells.js";
import { formulaOf, LIMITS } from "./parse.js";
import type { Outlines } from "./svg.js";
import { useTypeset } from "./typeset.js";

/** The props of `Tex`. */
export interface TexProps extends ViewProps {
  /** The TeX, without dollar signs. */
  children?: TextSource;
  /** Sets it as within a sentence, on one row. Defaults to false. */
  inline?: Reactive<boolean>;
  /**
   * Multiplies its box, and its outlines with it. Characters keep their size, in the middle of the box. Defaults to 1.
   */
  size?: Reactive<number>;
  /** Definitions such as `{ "\\norm": "\\lVert #1 \\rVert" }`, for this formula alone. None by default. */
  macros?: Reactive<Readonly<Record<string, string>> | undefined>;
}

/** At this many columns to the em, the letters of a formula look as large as the text around it. */
export const COLUMNS_PER_EM = 2.1;
/** How far down its row the baseline of text lies. */
const TEXT_BASELINE = 0.78;
const LARGEST_SIZE = 20;

function drawOutlines(painter: Painter, { box, glyphs }: Outlines, size: number, display: boolean): void {
  const { width, height } = painter.size;
  const em = Math.min(COLUMNS_PER_EM * size, width / box.width, (height * CELL_ASPECT) / box.height);
  const middle = Rect.center(box);
  const rowsPerEm = em / CELL_ASPECT;
  const centred = height / 2 - middle.y * rowsPerEm;
  // In a sentence it stands on the baseline of the words, as far as its one row allows.
  const inSentence = clamp(TEXT_BASELINE, -box.y * rowsPerEm, height - Rect.bottom(box) * rowsPerEm);
  const baseline = display || height > 1 ? centred : inSentence;
  const place = (value: number, at: number): number =>
    at % 2 ? baseline + value * rowsPerEm : width / 2 + (value - middle.x) * em;
  for (const { contours, color = painter.color } of glyphs)
    painter.path(
      contours.map((points) => points.map(place)),
      { fill: color, only: "pixels" },
    );
}

function drawSigns(painter: Painter, block: Block, only: "cells" | undefined): void {
  const left = Math.max(0, (painter.size.width - block.width) >> 1);
  const baseline = Math.max(0, (painter.size.height - heightOf(block)) >> 1) + block.above;
  // A formula runs from left to right in any language, so its characters are not reordered.
  for (const { x, y, text, color } of block.signs) painter.text(left + x, baseline + y, text, { color, only, run: {} });
}

/** A formula: outlines in pixels if MathJax is installed, and otherwise Unicode. Bad TeX shows its source and the error. */
export function Tex({ children, inline, size, macros, ...view }: TexProps): Child {
  const source = computed(() => textOf(children, "Tex"));
  const typeset = useTypeset(() => formulaOf(source.value, !read(inline), read(macros)), !useApp().drawsOnlyCells);
  const factor = computed(() => {
    const given = read(size) ?? 1;
    if (typeof given !== "number") throw new TypeError(`The size of <Tex> must be a number, not ${typeof given}.`);
    return given > 0 ? Math.min(given, LARGEST_SIZE) : 1;
  });
  const tree = computed(() => typeset.value.tree);
  const error = computed(() => (tree.value instanceof Error ? tree.value.message : undefined));
  const columns = signal(0);
  const layOut = (width?: number): Block =>
    tree.value instanceof Error ? space(0) : layOutCells(tree.value, typeset.peek().formula.display, width);
  const whole = computed(() => layOut());
  const fitted = (width: number): Block => (width > 0 && width < whole.value.width ? layOut(width) : whole.value);

  // The box depends on the characters alone, so the layout is the same on every backend, with MathJax or without.
  const natural = computed(() => {
    if (error.value !== undefined) return { width: 0, height: 0 };
    const rows = Math.max(heightOf(fitted(columns.value)), Math.ceil(heightOf(whole.value) * factor.value));
    return { width: Math.ceil(whole.value.width * Math.max(1, factor.value)), height: rows };
  });
  const draw = (painter: Painter): void => {
    const { outlines, formula } = typeset.value;
    if (outlines) drawOutlines(painter, outlines, factor.value, formula.display);
    drawSigns(painter, fitted(painter.size.width), outlines && "cells");
  };

  return (
    <Surface
      view={view}
      defaults={{
        kind: "Tex",
        role: "math",
        label: () => (tree.value instanceof Error ? undefined : lineOf(tree.value)),
      }}
      natural={natural}
      draw={draw}
      cover={{ onResize: ({ width }) => (columns.value = width) }}
    >
      <Show when={() => error.value !== undefined}>
        <Box>
          <Text>{() => source.value.slice(0, LIMITS.characters).trim()}</Text>
          <Text color="danger">{error}</Text>
        </Box>
      </Show>
    </Surface>
  );
}
