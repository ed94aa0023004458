import { type TextOp, type Underline, underlineOf } from "../../../contract/common.js";
import { DIM_OPACITY, pixelRect } from "../../../contract/pixels.js";
import { graphemes, type PackedColor, TextAttribute, textWidth } from "../../../core.js";
import { WIDEST } from "./atlas.js";
import { quadColor } from "./batch.js";
import { addThroughCanvas } from "./draw-picture.js";
import { KIND_BITS } from "./layout.js";
import type { Target } from "./target.js";

const SPACE = 0x20;
/** In printable ASCII and box drawing every code unit is one cell, and is in the atlas by its index. */
const ONE_CELL_EACH = /^[ -~\u2500-\u259f]*$/;
export const LINES = TextAttribute.underlineMask | TextAttribute.strikethrough;

const inkOf = ({ palette }: Target, color: PackedColor, attributes: number): number =>
  quadColor(color, palette, "foreground", attributes & TextAttribute.dim ? DIM_OPACITY : 1);

/** Adds a glyph of the atlas over some cells. */
export function addGlyph(target: Target, x: number, y: number, columns: number, ink: number, word: number): void {
  const { width, height } = target.cell;
  const { margin } = target.atlas;
  const left = x * width - margin;
  // An edge cannot be negative, so in the first column the glyph starts further into its slot.
  const cut = left < 0 ? -left : 0;
  const right = (x + columns) * width + margin;
  target.batch.add(left + cut, y * height, right, (y + 1) * height, ink, word + (cut << KIND_BITS));
}

/** Adds a cluster that is not known to be a plain character. */
export function addCluster(target: Target, x: number, y: number, text: string, ink: number, attributes: number): void {
  const columns = Math.min(textWidth(text), WIDEST);
  if (columns > 0 && text !== " ")
    addGlyph(target, x, y, columns, ink, target.atlas.cluster(text, columns, attributes));
}

/** Adds the part of a joined word that lies in a run's cells. Only the word's own ends reach into the margin. */
function addWord(target: Target, op: TextOp, word: NonNullable<TextOp["word"]>, ink: number): void {
  const { width, height } = target.cell;
  const { margin } = target.atlas;
  const end = op.x + op.width;
  for (let from = op.x; from < end; ) {
    const tileX = from - ((from - word.x) % WIDEST);
    const to = Math.min(end, tileX + WIDEST);
    const left = Math.max(0, from * width - (from === word.x ? margin : 0));
    const right = to * width + (to === word.x + word.width ? margin : 0);
    const tile = target.atlas.tile(word.text, word.width, tileX - word.x, op.attributes);
    const cut = left - (tileX * width - margin);
    target.batch.add(left, op.y * height, right, (op.y + 1) * height, ink, tile + (cut << KIND_BITS));
    from = to;
  }
}

type Lined = Pick<TextOp, "x" | "y" | "width" | "attributes" | "underlineColor">;

function addLine(target: Target, x: number, y: number, width: number, ink: number, line: Underline | "strike"): void {
  const word = target.atlas.line(line);
  for (let column = x; column < x + width; column++) addGlyph(target, column, y, 1, ink, word);
}

export function addUnderline(target: Target, { x, y, width, attributes, underlineColor }: Lined, ink: number): void {
  const style = underlineOf(attributes);
  if (style) addLine(target, x, y, width, underlineColor ? inkOf(target, underlineColor, attributes) : ink, style);
}

export function addStrike(target: Target, { x, y, width, attributes }: Lined, ink: number): void {
  if (attributes & TextAttribute.strikethrough) addLine(target, x, y, width, ink, "strike");
}

/** Adds a run that is not inverse and lies wholly inside its clip. */
export function addText(target: Target, op: TextOp): void {
  if (op.source) {
    // The atlas holds glyphs of one size and font.
    addThroughCanvas(target, [op], pixelRect(op.clip, target.cell));
    return;
  }
  const { text, x, y, attributes } = op;
  const ink = inkOf(target, op.color, attributes);
  if (attributes & LINES) addUnderline(target, op, ink);
  if (op.word) addWord(target, op, op.word, ink);
  else if (text.length === op.width && ONE_CELL_EACH.test(text)) {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code !== SPACE) addGlyph(target, x + index, y, 1, ink, target.atlas.character(code, attributes));
    }
  } else {
    let column = x;
    for (const cluster of graphemes(text)) {
      addCluster(target, column, y, cluster, ink, attributes);
      column += textWidth(cluster);
    }
  }
  if (attributes & LINES) addStrike(target, op, ink);
}
