import { TextAttribute, type TextFont, type TextOp } from "../paint/display-list.js";
import { sharedBox } from "../paint/op-geometry.js";
import { rgbOf } from "../style/color.js";
import { drawText, inkOpacity } from "./draw-text.js";
import { Sprites } from "./glyphs/sprites.js";
import type { FamilyTypeface } from "./glyphs/typeface.js";
import { inVisualOrder } from "./looks/rich.js";
import { joinWords } from "./looks/words.js";
import { type CellMetrics, cellMetrics, pixelRect } from "./metrics.js";
import { hexColor, type Surface } from "./surface.js";

/** How many sizes keep their glyphs. Text whose size is animated goes through many. */
const SIZES_KEPT = 8;
const ALIGNED = { left: 0, center: 0.5, right: 1 };

/** The font of large text that only fills its box. */
function fontOf({ text, width, attributes, rtl, scaled }: TextOp): TextFont {
  const own = scaled?.bold ? attributes : attributes & ~TextAttribute.bold;
  return {
    size: scaled?.scale ?? 1,
    align: "left",
    runs: [{ text, width, attributes: own, rtl, family: "" }],
    index: 0,
  };
}

/** Draws text that has a size or a font of its own, from outlines at that size. */
export class SizedText {
  private readonly sprites = new Map<number, Sprites>();

  constructor(private readonly typeface: FamilyTypeface) {}

  /** Draws the `source` of an op that `lowerFrame` gave. The context must be clipped to the op's clip. */
  draw(surface: Surface, op: TextOp, source: TextOp): void {
    const { context, metrics, palette } = surface;
    const { size, align, runs, index } = source.font ?? fontOf(source);
    const cell = cellMetrics(metrics.fontSize * size);
    const box = pixelRect(sharedBox(source), metrics);
    const measured = runs.map(({ text, width, attributes, rtl, family }) => {
      const [bold, italic] = [(attributes & TextAttribute.bold) !== 0, (attributes & TextAttribute.italic) !== 0];
      const glyph = { cluster: text, bold, italic };
      const lettering = family && !rtl ? this.typeface.inFamily?.(context, glyph, family, cell.fontSize) : undefined;
      return { lettering, attributes, width: lettering?.width ?? width * cell.width };
    });

    // Runs in the screen's font always fit, so only the others are narrowed where the line is too long.
    const total = measured.reduce((sum, run) => sum + run.width, 0);
    const flexible = measured.reduce((sum, run) => sum + (run.lettering?.width ?? 0), 0);
    const narrowed = total > box.width && flexible > 0 ? 1 - (total - box.width) / flexible : 1;
    const widths = measured.map(({ lettering, width }) => (lettering ? width * narrowed : width));
    const before = widths.slice(0, index).reduce((sum, width) => sum + width, 0);
    const left = Math.round(box.x + Math.max(0, box.width - total) * ALIGNED[align] + before);
    const top = box.y + Math.round((box.height - cell.height) / 2);

    const { lettering, attributes } = measured[index] as (typeof measured)[number];
    const sized = { ...surface, metrics: cell };
    const sprites = this.spritesFor(cell, surface);
    const { text, width, rtl } = source;
    const run = { ...op, source: undefined, x: 0, y: top / cell.height, text, width, rtl, attributes };
    const drawAt = (part: TextOp): void => {
      const shift = left / cell.width;
      const word = part.word && { ...part.word, x: part.word.x + shift };
      drawText(sized, { ...part, x: part.x + shift, word }, sprites);
    };
    if (!lettering) {
      for (const part of joinWords(rtl ? inVisualOrder(run) : [run], [])) drawAt(part as TextOp);
      return;
    }
    // With no text, this draws only the lines under and through it.
    drawAt({ ...run, text: "", width: (widths[index] as number) / cell.width });
    context.globalAlpha = inkOpacity(op);
    context.fillStyle = hexColor(rgbOf(op.color, palette, "foreground"));
    lettering.draw(left, top + cell.baseline, narrowed);
    context.globalAlpha = 1;
  }

  private spritesFor(cell: CellMetrics, { createContext }: Surface): Sprites {
    const kept = this.sprites.get(cell.width);
    if (kept) return kept;
    if (this.sprites.size >= SIZES_KEPT) this.sprites.clear();
    const sprites = new Sprites(cell, this.typeface, createContext);
    this.sprites.set(cell.width, sprites);
    return sprites;
  }
}
