import { graphemes, textWidth } from "../../core.js";
import type { Range } from "./model.js";

/** Controls, and the invisible characters that hide a change or make code read in another order than it runs. */
const HIDDEN = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u00ad\u200b\u2028-\u202e\u2060\u2066-\u2069\ufeff]/g;

function picture(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return code === 0x7f ? "␡" : `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`;
}

/** A line with a picture for each character that would not show, and spaces for its tabs. */
export function visibleText(source: string, tabSize: number): string {
  const text = source.replace(HIDDEN, picture);
  if (!text.includes("\t")) return text;
  return text
    .split("\t")
    .map((part, index, { length }) =>
      index === length - 1 ? part : part + " ".repeat(tabSize - (textWidth(part) % tabSize)),
    )
    .join("");
}

/** In a name, a tab is shown as a picture too. */
export const visibleName = (name: string): string => name.replace(HIDDEN, picture).replaceAll("\t", picture);

/** A line that is longer is shown in pieces, each in a row of its own, so that only the visible ones cost anything. */
export const LONGEST_ROW = 1000;
const PIECE_LENGTH = 500;

/** The pieces of a line, of which most lines have one. No cluster is cut. */
export function piecesOf(text: string): Range[] {
  const pieces: Range[] = [];
  let start = 0;
  while (text.length > LONGEST_ROW && text.length - start > PIECE_LENGTH) {
    // The last cluster may be incomplete, so it goes to the next piece, along with half of a surrogate pair after it.
    const piece = text.slice(start, start + PIECE_LENGTH + 1).replace(/[\ud800-\udbff]$/, "");
    const lastLength = /^[ -~]*$/.test(piece) ? 1 : ([...graphemes(piece)].at(-1) as string).length;
    const end = start + (piece.length - lastLength || piece.length);
    pieces.push({ start, end });
    start = end;
  }
  pieces.push({ start, end: text.length });
  return pieces;
}

/** The offset of the first cluster that starts at a column or after it, and the cells between the two. */
export function offsetAtColumn(text: string, column: number): { offset: number; gap: number } {
  let [offset, width] = [0, 0];
  for (const cluster of graphemes(text)) {
    if (width >= column) break;
    offset += cluster.length;
    width += textWidth(cluster);
  }
  return { offset, gap: Math.max(0, width - column) };
}
