import { computed, type Point, type Reactive, type ReadonlySignal, Rect, read, textWidth } from "../../core.js";
import type { Figure, Group, Label, ShapeOptions } from "../../graphics/shapes/model.js";
import { type Place, pointOf } from "../../graphics/shapes/placing.js";
import type { Shape } from "../../graphics/shapes/shape.js";
import { type Block, heightOf, stack, word } from "./block.js";
import { layOutCells } from "./cells.js";
import { morphGlyphs } from "./match.js";
import { formulaOf } from "./parse.js";
import type { Outlines } from "./svg.js";
import { COLUMNS_PER_EM } from "./tex.js";
import { type Typeset, useTypeset } from "./typeset.js";

/** What `useTex` takes besides the options of any shape. */
export interface TexShapeOptions extends ShapeOptions {
  /** Where its middle is. Defaults to the origin. */
  at?: Place;
  /** The height of an em, in the canvas's units. By default, it suits the text on a canvas with no `viewBox`. */
  size?: number;
  /** Sets it as within a sentence. Defaults to false. */
  inline?: boolean;
  /** Definitions for this formula alone, as for `Tex`. None by default. */
  macros?: Readonly<Record<string, string>>;
}

const LONGEST_BAD_SOURCE = 200;

/** Characters are never scaled, so each is anchored at the formula's middle, a whole number of cells away. */
function labelsOf(block: Block, at: Point, only: Label["only"]): Figure[] {
  const [left, top] = [block.width >> 1, heightOf(block) >> 1];
  // Without this nudge, a middle that lies on the edge of a cell would round differently from one character to the next.
  const nudge = 1e-6;
  return block.signs.map(({ x, y, text, color, tags }) => ({
    kind: "label",
    text,
    at,
    only,
    anchor: { x: (left - x + nudge) / textWidth(text), y: top - block.above - y + 0.5 - nudge },
    options: { fill: color, tags, glyph: `cell ${text}` },
  }));
}

function glyphsOf({ box, glyphs }: Outlines, at: Point, size: number): Figure[] {
  const middle = Rect.center(box);
  const place = (value: number, index: number): number =>
    index % 2 ? at.y + (value - middle.y) * size : at.x + (value - middle.x) * size;
  return glyphs.map(({ contours, key, color, tags }) => ({
    kind: "outline",
    closed: true,
    only: "pixels",
    contours: contours.map((points) => points.map(place)),
    options: { fill: color, tags, glyph: key },
  }));
}

function signsOf({ formula: { source, display }, tree }: Typeset): Block {
  if (!(tree instanceof Error)) return layOutCells(tree, display);
  const shown = source.slice(0, LONGEST_BAD_SOURCE).replace(/\s+/g, " ");
  return stack([word(shown, { tags: [] }), word(tree.message, { color: "danger", tags: [] })]);
}

/**
 * A formula as a shape for a `Canvas`: outlines in pixels, and characters in cells. When one formula morphs into
 * another, the glyphs that they share travel to their new places.
 */
export function useTex(source: Reactive<string>, options: Reactive<TexShapeOptions> = {}): ReadonlySignal<Shape> {
  const given = computed(() => read(options));
  // A formula that only moves or changes colour is not typeset again.
  const key = computed(() => JSON.stringify(formulaOf(read(source), !given.value.inline, given.value.macros)));
  const typeset = useTypeset(() => JSON.parse(key.value));
  let last: Typeset | undefined;
  // The last formula stays until the next has its outlines, so that a morph starts once and from the right place.
  const shown = computed(() => {
    if (!typeset.value.pending || !last) last = typeset.value;
    return last;
  });
  return computed((): Group => {
    const { at = [0, 0], size = COLUMNS_PER_EM, inline, macros, fill = "text", ...rest } = given.value;
    const [{ outlines, pending }, middle] = [shown.value, pointOf(at)];
    const labels = labelsOf(signsOf(shown.value), middle, outlines && "cells");
    const shapes = [...(outlines ? glyphsOf(outlines, middle, size) : []), ...labels];
    return {
      kind: "group",
      shapes,
      options: { ...rest, fill },
      morphParts: morphGlyphs,
      isPlaceholder: Boolean(pending),
    };
  });
}
