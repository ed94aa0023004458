import { alphaOf, paletteIndex, rgbOf } from "../../../contract/common.js";
import { type PackedColor, type Palette, Rect } from "../../../core.js";
import { KIND_BITS, QUAD_WORDS, TABLE_WIDTH, Unit } from "./layout.js";
import { createTexture, selectUnit } from "./program.js";

/**
 * The batch is drawn once its table has this many entries. WebGL2 guarantees a texture of twice as many rows, which
 * leaves room for any one more shape.
 */
const FULL_TABLE = TABLE_WIDTH * 1024;

/** The entries that all palettes share, kept because working one out costs more than the rest of a quad. */
const SHARED_ENTRIES = /* @__PURE__ */ new Int32Array(256);

/** A colour as a quad holds it. */
export function quadColor(
  color: PackedColor,
  palette: Palette,
  role: "foreground" | "background",
  opacity = 1,
): number {
  const index = paletteIndex(color);
  if (index >= 16) SHARED_ENTRIES[index] ||= rgbOf(color, palette, role);
  const rgb = index >= 16 ? (SHARED_ENTRIES[index] as number) : rgbOf(color, palette, role);
  return (rgb >> 16) | (rgb & 0xff00) | ((rgb & 255) << 16) | (Math.round(alphaOf(color) * opacity * 255) << 24);
}

/** Quads that wait to be drawn in one call, with the table that they refer to. See layout.ts. */
export class Batch {
  private quads = new Int32Array(4096 * QUAD_WORDS);
  private words = 0;
  private table = new Float32Array(TABLE_WIDTH * 4);
  private entries = 0;

  constructor(private readonly gl: WebGL2RenderingContext) {
    createTexture(gl, Unit.table, gl.NEAREST);
  }

  /** Adds a quad whose edges are whole pixels on the screen. */
  add(left: number, top: number, right: number, bottom: number, color: number, word: number): void {
    const at = this.words;
    if (at === this.quads.length) {
      const grown = new Int32Array(at * 2);
      grown.set(this.quads);
      this.quads = grown;
    }
    const { quads } = this;
    quads[at] = left | (top << 16);
    quads[at + 1] = right | (bottom << 16);
    quads[at + 2] = color;
    quads[at + 3] = word;
    this.words = at + QUAD_WORDS;
  }

  /** Adds a quad over what a clip leaves of a box. The entries that follow describe it. Returns false if nothing is left. */
  shape(kind: number, box: Rect, clip: Rect, color: number): boolean {
    const { x, y, width, height } = Rect.intersect(Rect.roundOut(box), clip);
    if (!(width > 0 && height > 0)) return false;
    if (this.entries > FULL_TABLE) this.flush();
    this.add(x, y, x + width, y + height, color, kind | (this.entries << KIND_BITS));
    return true;
  }

  entry(a: number, b = 0, c = 0, d = 0): void {
    const at = this.entries++ * 4;
    if (at === this.table.length) {
      const grown = new Float32Array(at * 2);
      grown.set(this.table);
      this.table = grown;
    }
    const { table } = this;
    table[at] = a;
    table[at + 1] = b;
    table[at + 2] = c;
    table[at + 3] = d;
  }

  edges(box: Rect): void {
    this.entry(box.x, box.y, Rect.right(box), Rect.bottom(box));
  }

  /** Draws the pending quads. Call it before changing a texture that they refer to. */
  flush(): void {
    const { gl, words, entries } = this;
    if (words === 0) return;
    if (entries > 0) {
      selectUnit(gl, Unit.table);
      const rows = Math.ceil(entries / TABLE_WIDTH);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, TABLE_WIDTH, rows, 0, gl.RGBA, gl.FLOAT, this.table);
    }
    gl.bufferData(gl.ARRAY_BUFFER, this.quads, gl.STREAM_DRAW, 0, words);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, words / QUAD_WORDS);
    this.words = this.entries = 0;
  }
}
