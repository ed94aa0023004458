import type { Underline } from "../../../contract/common.js";
import {
  type CellMetrics,
  type Context2D,
  drawGeometric,
  drawStrike,
  drawUnderline,
  type Typeface,
} from "../../../contract/pixels.js";
import { Rect, TextAttribute } from "../../../core.js";
import { createContext } from "../dom.js";
import type { Batch } from "./batch.js";
import { ATLAS_BITS, EMOJI, KIND_BITS, MASK, Unit } from "./layout.js";
import { createTexture, selectUnit } from "./program.js";

const FIRST_SIDE = 512;
/** Characters below this, which take in Latin, boxes and braille, are found by index. */
export const INDEXED = 0x2900;
/** The most cells in one slot. A joined word is stored in tiles of this width, and any other cluster is cut off. */
export const WIDEST = 4;

const faceOf = (attributes: number): number =>
  (attributes & TextAttribute.bold ? 1 : 0) | (attributes & TextAttribute.italic ? 2 : 0);

/** Glyphs are drawn in white, so any other colour is the glyph's own. Faint pixels have lost theirs to rounding. */
function hasColor(pixels: Uint8ClampedArray): boolean {
  for (let at = 0; at < pixels.length; at += 4) {
    const darkest = Math.min(pixels[at] as number, pixels[at + 1] as number, pixels[at + 2] as number);
    if (darkest < 224 && (pixels[at + 3] as number) > 64) return true;
  }
  return false;
}

/**
 * A texture of uncoloured glyphs. Its methods return the fourth word of a glyph's quad, which is valid only until the
 * next glyph is requested. When the texture is full, the pending quads are drawn, all glyphs are evicted, and the
 * texture doubles in size up to its limit.
 */
export class Atlas {
  /** The room to each side of a glyph's cells, into which an italic leans. */
  readonly margin: number;
  private readonly texture: WebGLTexture;
  private readonly scratch: Context2D;
  private readonly indexed = new Int32Array(INDEXED * 4);
  private readonly named = new Map<string, number>();
  private side = FIRST_SIDE;
  private x = 0;
  private y = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly batch: Batch,
    private readonly cell: CellMetrics,
    private readonly typeface: Typeface,
    private readonly largestSide: number,
  ) {
    this.margin = Math.ceil(cell.width / 3);
    this.scratch = createContext(cell.width * WIDEST + this.margin * 2, cell.height, { willReadFrequently: true });
    this.texture = createTexture(gl, Unit.atlas, gl.NEAREST);
    while (this.side < this.scratch.canvas.width) this.side *= 2;
    this.empty();
  }

  /** A character of one cell, below `INDEXED`. */
  character(code: number, attributes: number): number {
    const key = code * 4 + faceOf(attributes);
    const kept = this.indexed[key];
    if (kept) return kept;
    const word = this.addGlyph(String.fromCharCode(code), 1, attributes);
    this.indexed[key] = word;
    return word;
  }

  cluster(text: string, columns: number, attributes: number): number {
    const key = faceOf(attributes) + text;
    return this.named.get(key) ?? this.keep(key, this.addGlyph(text, columns, attributes));
  }

  /** The tile of a joined word that starts at one of its columns, and is `WIDEST` columns wide or ends with the word. */
  tile(text: string, columns: number, first: number, attributes: number): number {
    const { scratch, cell } = this;
    const face = faceOf(attributes);
    const key = `${face} ${columns} ${first} ${text}`;
    const glyph = { cluster: text, bold: (face & 1) !== 0, italic: (face & 2) !== 0 };
    const draw = ({ x, y, height }: Rect): void =>
      this.typeface(scratch, glyph, Rect.of(x - first * cell.width, y, columns * cell.width, height), cell);
    return this.named.get(key) ?? this.keep(key, this.add(Math.min(WIDEST, columns - first), draw));
  }

  /** One cell of a line under or through text. */
  line(name: Underline | "strike"): number {
    const { scratch, cell } = this;
    const draw = (box: Rect): void =>
      name === "strike" ? drawStrike(scratch, box, cell) : drawUnderline(scratch, name, box, cell);
    return this.named.get(name) ?? this.keep(name, this.add(1, draw));
  }

  dispose(): void {
    this.gl.deleteTexture(this.texture);
  }

  private keep(key: string, word: number): number {
    this.named.set(key, word);
    return word;
  }

  private addGlyph(cluster: string, columns: number, attributes: number): number {
    const { scratch, cell } = this;
    const face = faceOf(attributes);
    return this.add(columns, (box) => {
      if (drawGeometric(scratch, cluster, box.x, box.y, cell)) return;
      this.typeface(scratch, { cluster, bold: (face & 1) !== 0, italic: (face & 2) !== 0 }, box, cell);
    });
  }

  private add(columns: number, draw: (box: Rect) => void): number {
    const { gl, scratch, cell, margin } = this;
    const { height } = cell;
    const width = columns * cell.width + margin * 2;
    scratch.clearRect(0, 0, scratch.canvas.width, height);
    scratch.fillStyle = "#fff";
    draw(Rect.of(margin, 0, columns * cell.width, height));
    const { data } = scratch.getImageData(0, 0, width, height);

    if (this.x + width > this.side) [this.x, this.y] = [0, this.y + height];
    if (this.y + height > this.side) {
      this.batch.flush();
      if (this.side < this.largestSide) this.side *= 2;
      this.empty();
    }
    const { x, y } = this;
    this.x += width;
    selectUnit(gl, Unit.atlas);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    return (hasColor(data) ? EMOJI : MASK) | ((x | (y << ATLAS_BITS)) << KIND_BITS);
  }

  private empty(): void {
    const { gl, side } = this;
    gl.activeTexture(gl.TEXTURE0 + Unit.atlas);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, side, side, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    this.indexed.fill(0);
    this.named.clear();
    this.x = this.y = 0;
  }
}
