import { createRequire } from "node:module";
import type * as Fontkit from "fontkit";
import { graphemes } from "../text/width.js";
import { fontkitPath } from "./bundled.js";

/** With y going up. A point that is not on the outline is the control of a quadratic curve, or one of a cubic's two. */
export interface OutlinePoint {
  readonly x: number;
  readonly y: number;
  readonly on: boolean;
  readonly cubic?: boolean;
}

export type Contour = readonly OutlinePoint[];

/** Outlines that are filled together, in a CSS colour or else in that of the text. */
export interface Layer {
  readonly contours: Contour[];
  readonly color?: string | undefined;
}

/** Some glyphs, each at its place from the left end of their baseline. */
export interface Run {
  readonly glyphs: { readonly glyph: number; readonly x: number; readonly y: number }[];
  readonly advance: number;
}

/**
 * fontkit's own method for the points that TrueType stores. Heights are fitted to pixels point by point, and a glyph's
 * public path does not say which points are stored and which lie half way between two controls.
 */
interface TrueTypeGlyph {
  _getContours?(): { x: number; y: number; onCurve: boolean }[][];
}

/** It is loaded with `require`, on first use, because `ui.svg()` is synchronous. */
const loadFontkit = (): typeof Fontkit => createRequire(import.meta.url)(fontkitPath());

function contoursOf(glyph: Fontkit.Glyph): Contour[] {
  const stored = (glyph as TrueTypeGlyph)._getContours?.();
  if (stored) return stored.map((contour) => contour.map(({ x, y, onCurve }) => ({ x, y, on: onCurve })));
  const contours: OutlinePoint[][] = [];
  for (const { command, args } of glyph.path.commands) {
    if (command === "moveTo") contours.push([]);
    for (let at = 0; at < args.length; at += 2) {
      const on = at + 2 === args.length;
      const cubic = !on && command === "bezierCurveTo";
      contours.at(-1)?.push({ x: args[at] as number, y: args[at + 1] as number, on, cubic });
    }
  }
  return contours;
}

function runOf({ glyphs, positions }: Fontkit.GlyphRun): Run {
  let advance = 0;
  const placed = positions.map(({ xAdvance, xOffset, yOffset }, index) => {
    const x = advance + xOffset;
    advance += xAdvance;
    return { glyph: (glyphs[index] as Fontkit.Glyph).id, x, y: yOffset };
  });
  return { glyphs: placed, advance };
}

/**
 * Bengali's E and AI signs have a form without a headline for the start of a word. fontkit also uses it further on,
 * which leaves a gap, so it is turned off for a word that has such a sign after its first cluster.
 */
function featuresFor(word: string): Record<string, boolean> {
  const [, ...later] = graphemes(word);
  return /[\u09c7\u09c8\u09cb\u09cc]/.test(later.join("")) ? { init: false } : {};
}

/** An OpenType file, as fontkit reads it. All lengths are in the font's units. */
export class Face {
  private readonly font: Fontkit.Font;

  constructor(file: Buffer) {
    this.font = loadFontkit().create(file) as Fontkit.Font;
  }

  get unitsPerEm(): number {
    return this.font.unitsPerEm;
  }

  /** Whether its colour glyphs are stacks of outlines, each in one colour, as in version 0 of `COLR`. */
  get hasLayers(): boolean {
    return this.font.COLR?.version === 0;
  }

  /** The height half way between its ascender and its descender. */
  get middle(): number {
    return (this.font.ascent + this.font.descent) / 2;
  }

  has(character: string): boolean {
    return this.font.hasGlyphForCodePoint(character.codePointAt(0) as number);
  }

  /** The glyph that a character has when no rule of the font applies. */
  nominal(character: string): { glyph: number; advance: number } {
    const { id, advanceWidth } = this.font.glyphForCodePoint(character.codePointAt(0) as number);
    return { glyph: id, advance: advanceWidth };
  }

  /** The layers of a glyph, from the bottom up. A glyph without colour has one. */
  layersOf(id: number): Layer[] {
    const glyph = this.font.getGlyph(id);
    if (!glyph.layers) return [{ contours: contoursOf(glyph) }];
    return glyph.layers.map(({ glyph, color }) => ({
      contours: contoursOf(glyph),
      color: color && `rgba(${color.red},${color.green},${color.blue},${color.alpha / 255})`,
    }));
  }

  /** Shapes text of one script, in that script's own direction. */
  shape(text: string): Run {
    return runOf(this.font.layout(text, featuresFor(text)));
  }

  /** The one glyph that the font makes of a sequence, if it does. */
  ligature(characters: readonly string[]): Run | undefined {
    // Given a string, fontkit would drop the variation selectors that an emoji font's ligatures may list.
    const glyphs = characters.map((character) => this.font.glyphForCodePoint(character.codePointAt(0) as number));
    const run = this.font.layout(glyphs as unknown as string);
    return run.glyphs.length === 1 ? runOf(run) : undefined;
  }
}
