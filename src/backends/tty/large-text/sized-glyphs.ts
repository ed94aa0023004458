// Kitty's text sizing protocol, OSC 66: https://sw.kovidgoyal.net/kitty/text-sizing-protocol/

import { cellsOfFrame, opBounds, type TextOp } from "../../../contract/common.js";
import { type CellGrid, type Frame, graphemes, type Op, Rect, TextAttribute, textWidth } from "../../../core.js";
import { WORDS } from "../../cell-words.js";
import type { Bytes } from "../output/bytes.js";
import { UNKNOWN } from "../output/cursor.js";
import { RESERVED_GLYPH, type Screen } from "../output/screen.js";
import { rowsOf, shownText } from "./block-letters.js";

/** The protocol's limit on the width of a character, in scaled cells. */
const WIDEST = 7;
/** The protocol draws each character by itself, which would pull apart the letters of these scripts. */
const CURSIVE = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}\p{sc=Adlam}]/u;
/** Each cluster's cells are first filled with a private character of its own, to see whether later ops cover any. */
const FIRST_MARK = 0xf0000;

/** One cluster that the terminal draws, as a large op of its own. */
interface Glyph {
  readonly op: TextOp;
  readonly box: Rect;
}

/** A large op as one op for each cluster, whose plain form lies in the cluster's own box. */
function clustersOf({ shift, ...op }: TextOp): TextOp[] {
  const { scaled, rtl } = op;
  if (!scaled) return [];
  const box = opBounds(op);
  let offset = 0;
  return [...graphemes(op.text)].flatMap((cluster) => {
    const width = textWidth(cluster);
    const x = box.x + (rtl ? op.width - offset - width : offset) * scaled.scale;
    offset += width;
    return width === 0 ? [] : { ...op, x, width, text: cluster, scaled: { ...scaled, dx: 0 } };
  });
}

/** Ops that fill a cluster's box with a mark, in the style of its large form. */
function marks(op: TextOp, mark: number): TextOp[] {
  const text = String.fromCodePoint(mark).repeat(opBounds(op).width);
  const attributes = op.scaled?.bold ? op.attributes : op.attributes & ~TextAttribute.bold;
  return rowsOf(
    op,
    () => text,
    () => attributes,
  );
}

function isFilledWith(grid: CellGrid, box: Rect, mark: number): boolean {
  for (let y = box.y; y < Rect.bottom(box); y++) {
    for (let x = box.x; x < Rect.right(box); x++) if (grid.rows[y]?.[x * WORDS] !== mark) return false;
  }
  return true;
}

/**
 * Has the terminal draw each large cluster that shows whole. Its cells are reserved in the grid, so that the usual
 * comparison of grids leaves them alone while it stays, and writes them again when it goes.
 */
export class SizedGlyphs {
  private wanted: Glyph[] = [];
  /** What the terminal shows, by a key that changes with anything that would make it look different. */
  private shown = new Map<string, Glyph>();

  get showing(): boolean {
    return this.shown.size > 0;
  }

  /** The ops to draw in cells for a whole frame. A cluster that is clipped or partly covered gets its `fallback`. */
  lower(frame: Frame, fallback: (op: TextOp) => TextOp[]): Op[] {
    const ops = frame.ops.flatMap((op): Op | Op[] => {
      if (op.kind !== "text" || !op.scaled) return op;
      return CURSIVE.test(op.scaled.line) ? fallback(op).map(({ scaled, ...plain }) => plain) : clustersOf(op);
    });
    const isCluster = (op: Op): op is TextOp => op.kind === "text" && op.scaled !== undefined;
    const marked = ops.map((op, index) => (isCluster(op) ? marks(op, FIRST_MARK + (index % 0xfff0)) : [op]));
    const trial = cellsOfFrame({ ...frame, ops: marked.flat() });
    this.wanted = [];
    return ops.flatMap((op, index): Op | Op[] => {
      if (!isCluster(op)) return op;
      const box = opBounds(op);
      if (op.width > WIDEST || !isFilledWith(trial, box, FIRST_MARK + (index % 0xfff0))) return fallback(op);
      this.wanted.push({ op: { ...op, text: shownText(op) }, box });
      return marked[index] as Op[];
    });
  }

  /** Brings the terminal up to a grid that the lowered ops were drawn on. `update` writes the ordinary cells. */
  write(grid: CellGrid, screen: Screen, out: Bytes, update: () => void): void {
    const { cursor, pen } = screen;
    const old = this.shown;
    this.shown = new Map();
    for (const glyph of this.wanted.splice(0)) {
      const { op, box } = glyph;
      this.shown.set(JSON.stringify([box, { ...grid.cell(box.x, box.y), text: op.text }]), glyph);
      for (const row of grid.rows.slice(box.y, Rect.bottom(box))) {
        for (let x = box.x; x < Rect.right(box); x++) row[x * WORDS] = RESERVED_GLYPH;
      }
    }
    // Text that is written on a lower row of a large character would be put after it, so the character is erased first.
    for (const [key, { box }] of old) {
      if (this.shown.has(key)) continue;
      cursor.moveTo(box.x, box.y);
      out.csi(1, "X");
    }
    update();
    for (const [key, { op, box }] of this.shown) {
      if (old.has(key)) continue;
      cursor.moveTo(box.x, box.y);
      pen.setFor(grid, grid.rows[box.y] as Int32Array, box.x);
      out.text(`\x1b]66;s=${box.height}:w=${op.width};${op.text}\x07`);
      cursor.x = Rect.right(box) < grid.width ? Rect.right(box) : UNKNOWN;
    }
    pen.closeLink();
  }

  /** Called when the screen is cleared. */
  forget(): void {
    this.shown.clear();
  }
}
