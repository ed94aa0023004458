import { readFileSync } from "node:fs";
import { openTypeFile, readTables } from "./container.js";
import { type Contour, Face, type Layer, type Run } from "./face.js";

const COLOR_TABLES = ["COLR", "CBDT", "sbix", "SVG "];
/** Joiners, variation selectors and tags choose a form, and have no shape of their own. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const SELECTORS = /\p{Variation_Selector}/gu;

/** Some text in one font, in ems from the left end of its baseline. */
export interface Shape {
  readonly layers: Layer[];
  readonly advance: number;
}

/**
 * A font file. It is read with fontkit, since each canvas's text engine falls back on the system's fonts and follows
 * the system's settings for hinting.
 */
export class Font {
  readonly bold: boolean;
  readonly italic: boolean;
  /** Whether it has TrueType outlines and no colour. */
  readonly isPlainTrueType: boolean;
  /** False where its glyphs are bitmaps, gradients or SVG, which only a canvas can draw. */
  readonly hasOutlines: boolean;
  private readonly face: Face;

  constructor(readonly path: string) {
    try {
      const tables = readTables(readFileSync(path));
      const missing = ["head", "cmap"].find((tag) => !tables.has(tag));
      if (missing) throw new Error(`it has no ${missing} table`);
      const head = tables.get("head") as Buffer;
      const style = head.readUInt16BE(44);
      this.bold = (style & 1) !== 0;
      this.italic = (style & 2) !== 0;
      this.face = new Face(openTypeFile(tables));
      const hasColor = COLOR_TABLES.some((tag) => tables.has(tag));
      this.isPlainTrueType = !hasColor && tables.has("glyf");
      this.hasOutlines = hasColor ? this.face.hasLayers : ["glyf", "CFF ", "CFF2"].some((tag) => tables.has(tag));
    } catch (cause) {
      throw this.unreadable(cause);
    }
  }

  /** The height of the middle of a line, in ems. */
  get middle(): number {
    return this.face.middle / this.face.unitsPerEm;
  }

  /** Whether it has a glyph for all that shows of some text. */
  covers(text: string): boolean {
    return this.reading(() => [...text].every((character) => this.face.has(character) || INVISIBLE.test(character)));
  }

  /** A word or a cluster of a complex script, with the font's rules for joining letters and placing marks applied. */
  shapeWord(text: string): Shape {
    return this.reading(() => this.assemble(this.face.shape(text)));
  }

  /** A cluster of any other script. */
  shape(cluster: string): Shape {
    return this.reading(() => this.assemble(this.glyphsOf(cluster)));
  }

  /** A sequence that the font joins is one glyph. Of an emoji that it does not, only the first part is drawn. */
  private glyphsOf(cluster: string): Run {
    const characters = [...cluster.replace(SELECTORS, "")];
    // Some emoji fonts list a sequence with its variation selectors, and some without.
    const joined = characters.length > 1 && (this.face.ligature(characters) ?? this.face.ligature([...cluster]));
    if (joined) return joined;
    let advance = 0;
    const glyphs = characters
      .filter((character, index) => !INVISIBLE.test(character) && (index === 0 || !/\p{Emoji}/u.test(character)))
      .map((character) => {
        const { glyph, advance: own } = this.face.nominal(character);
        // A mark with no advance hangs back over its base. In a monospace font it has one, and shares the base's origin.
        const x = own === 0 ? advance : 0;
        advance ||= own;
        return { glyph, x, y: 0 };
      });
    return { glyphs, advance };
  }

  /** The outlines without colour go in one layer, so that no seam shows where letters meet. */
  private assemble({ glyphs, advance }: Run): Shape {
    const em = this.face.unitsPerEm;
    const plain: Contour[] = [];
    const colored: Layer[] = [];
    for (const { glyph, x, y } of glyphs) {
      const layers = this.face.layersOf(glyph);
      for (const { contours, color } of layers) {
        const placed = contours.map((contour) =>
          contour.map((point) => ({ ...point, x: (point.x + x) / em, y: (point.y + y) / em })),
        );
        if (color || layers.length > 1) colored.push({ contours: placed, color });
        else plain.push(...placed);
      }
    }
    return { layers: [{ contours: plain }, ...colored], advance: advance / em };
  }

  /** fontkit reads a table when it is first needed, so a fault in the file can come to light at any call. */
  private reading<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      throw this.unreadable(cause);
    }
  }

  private unreadable(cause: unknown): Error {
    const { code, message } = cause as NodeJS.ErrnoException;
    const damaged = code === "ERR_OUT_OF_RANGE" || code === "ERR_BUFFER_OUT_OF_BOUNDS";
    const reason = code === "ENOENT" ? "there is no such file" : damaged ? "it is damaged" : message;
    return new Error(`Cannot read the font ${this.path}: ${reason}.`, { cause });
  }
}
