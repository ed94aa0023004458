import { readFileSync } from "node:fs";
import { type CharacterMap, readCharacterMap, readLigatures } from "./characters.js";
import { type Contour, type Outlines, plainOutlines } from "./outlines.js";
import { packedOutlines } from "./packed-outlines.js";
import { readTables, type Tables } from "./tables.js";

const COLOR_TABLES = ["COLR", "CBDT", "sbix", "SVG "];
/** Joiners, variation selectors and tags: they choose a form, and have no shape of their own. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const SELECTORS = /\p{Variation_Selector}/gu;

/** A cluster in one font, in ems from the start of its baseline. */
export interface Shape {
  readonly contours: Contour[];
  readonly advance: number;
}

/**
 * A font file. Its outlines are read here, since each canvas's text engine falls back on the system's fonts and follows
 * the system's settings for hinting.
 */
export class Font {
  readonly bold: boolean;
  readonly italic: boolean;
  private readonly tables: Tables;
  private readonly glyphOf: CharacterMap;
  private readonly outlines: Outlines | undefined;
  private ligatures: Map<string, number> | undefined;

  constructor(readonly path: string) {
    try {
      this.tables = readTables(readFileSync(path));
      const head = this.table("head");
      this.bold = (head.readUInt16BE(44) & 1) !== 0;
      this.italic = (head.readUInt16BE(44) & 2) !== 0;
      this.glyphOf = readCharacterMap(this.table("cmap"));
      const [plain, packed] = [this.tables.get("glyf"), this.tables.get("glyf*")];
      if (COLOR_TABLES.some((tag) => this.tables.has(tag))) return;
      if (packed) this.outlines = packedOutlines(packed);
      else if (plain) this.outlines = plainOutlines(plain, this.table("loca"), head.readUInt16BE(50) === 1);
    } catch (cause) {
      throw this.unreadable(cause);
    }
  }

  /** False for PostScript outlines and for colour glyphs, which only the canvas can draw. */
  get hasOutlines(): boolean {
    return this.outlines !== undefined;
  }

  /** Whether it has a glyph for all that shows of a cluster. */
  covers(cluster: string): boolean {
    try {
      return [...cluster].every((character) => this.glyph(character) !== 0 || INVISIBLE.test(character));
    } catch (cause) {
      throw this.unreadable(cause);
    }
  }

  shape(cluster: string): Shape {
    try {
      const em = this.table("head").readUInt16BE(18);
      const contours: Contour[] = [];
      let advance = 0;
      for (const glyph of this.glyphs(cluster)) {
        const own = this.advanceOf(glyph);
        // A mark with no advance hangs back over its base. In a monospace font it has one, and shares the base's origin.
        const shift = own === 0 ? advance : 0;
        advance ||= own;
        for (const contour of this.outlines?.(glyph) ?? []) {
          contours.push(contour.map(({ x, y, on }) => ({ x: (x + shift) / em, y: y / em, on })));
        }
      }
      return { contours, advance: advance / em };
    } catch (cause) {
      throw this.unreadable(cause);
    }
  }

  /** A sequence that the font joins is one glyph. Of an emoji that it does not, only the first part is drawn. */
  private glyphs(cluster: string): number[] {
    const characters = [...cluster.replace(SELECTORS, "")];
    const gsub = this.tables.get("GSUB");
    if (characters.length > 1 && gsub) {
      this.ligatures ??= readLigatures(gsub);
      const joined = this.ligatures.get(characters.map((character) => this.glyph(character)).join());
      if (joined !== undefined) return [joined];
    }
    return characters
      .filter((character, index) => !INVISIBLE.test(character) && (index === 0 || !/\p{Emoji}/u.test(character)))
      .map((character) => this.glyph(character));
  }

  private glyph(character: string): number {
    return this.glyphOf(character.codePointAt(0) as number);
  }

  private advanceOf(glyph: number): number {
    const index = Math.min(glyph, this.table("hhea").readUInt16BE(34) - 1);
    return this.tables.get("hmtx*")?.readUInt16BE(1 + index * 2) ?? this.table("hmtx").readUInt16BE(index * 4);
  }

  private table(tag: string): Buffer {
    const table = this.tables.get(tag);
    if (!table) throw new Error(`it has no ${tag} table`);
    return table;
  }

  private unreadable(cause: unknown): Error {
    const { code, message } = cause as NodeJS.ErrnoException;
    const damaged = code === "ERR_OUT_OF_RANGE" || code === "ERR_BUFFER_OUT_OF_BOUNDS";
    const reason = code === "ENOENT" ? "there is no such file" : damaged ? "it is damaged" : message;
    return new Error(`Cannot read the font ${this.path}: ${reason}.`, { cause });
  }
}
