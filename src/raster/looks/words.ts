import type { Op, TextOp } from "../../paint/display-list.js";
import { clusterWidth, graphemes } from "../../text/width.js";
import { hasJoiningLetters, type Script, scriptOf } from "../glyphs/scripts.js";
import { shortened } from "../glyphs/sprites.js";

/*
 * Words are found among the clusters that show, by their places on the screen. Letters therefore join across changes of
 * style, and the same way in both looks.
 */

export type Word = NonNullable<TextOp["word"]>;

/** Some scripts have no spaces. A run this many cells long ends at its next syllable, and one twice as long at once. */
const LONG_WORD = 32;

/** A cluster, as an op of its own. */
interface Piece {
  readonly op: TextOp;
  /** Its script, if it is a letter that joins. */
  readonly script: Script | undefined;
  word?: Word;
}

function piecesOf(op: TextOp): Piece[] {
  const pieces: Piece[] = [];
  let { x } = op;
  for (const text of graphemes(op.text)) {
    const width = clusterWidth(text);
    const script = scriptOf(text);
    // Digits run from left to right in every script, and punctuation joins nothing.
    const joins = script?.joins && /^[\p{L}\p{M}]/u.test(text);
    if (width > 0) pieces.push({ op: { ...op, x, width, text }, script: joins ? script : undefined });
    x += width;
  }
  return pieces;
}

/** Whether a letter belongs to the word that has been gathered so far, from the left. */
function continues(letters: readonly Piece[], { op, script }: Piece): boolean {
  const [first, last] = [letters[0], letters.at(-1)];
  if (!first || !last || last.script !== script || last.op.y !== op.y || last.op.x + last.op.width !== op.x)
    return false;
  const length = op.x - first.op.x;
  const startsSyllable = /^\p{L}/u.test(op.text) && !/[\p{Grapheme_Extend}\u200d]$/u.test(last.op.text);
  return length < (startsSyllable ? LONG_WORD : LONG_WORD * 2);
}

/** Gives each letter its word. */
function assignWords(letters: Piece[]): void {
  const words: Piece[][] = [];
  for (const letter of letters.sort((a, b) => a.op.y - b.op.y || a.op.x - b.op.x)) {
    const last = words.at(-1);
    if (last && continues(last, letter)) last.push(letter);
    else words.push([letter]);
  }
  for (const pieces of words) {
    const { op, script } = pieces[0] as Piece;
    const clusters = pieces.map((piece) => shortened(piece.op.text));
    const width = pieces.reduce((sum, piece) => sum + piece.op.width, 0);
    const word = { text: (script?.rtl ? clusters.reverse() : clusters).join(""), x: op.x, width };
    for (const piece of pieces) piece.word = word;
  }
}

const sameStyle = (a: TextOp, b: TextOp): boolean =>
  a.color === b.color && a.attributes === b.attributes && a.underlineColor === b.underlineColor && a.href === b.href;

/** Adds a piece to some ops. Neighbours in one word and one style become one op, so that no seam shows between them. */
function append(ops: Op[], { op, script, word }: Piece): void {
  const last = ops.at(-1);
  if (!word) ops.push(op);
  else if (last?.kind === "text" && last.word === word && last.x + last.width === op.x && sameStyle(last, op)) {
    const text = script?.rtl ? op.text + last.text : last.text + op.text;
    ops[ops.length - 1] = { ...last, text, width: last.width + op.width };
  } else ops.push(script?.rtl ? { ...op, word, rtl: true } : { ...op, word });
}

/**
 * Gives every run of joining letters its `word`. The text of `ops` is in visual order, and none of it overlaps. The ops
 * of a caret follow them, and a letter that those draw again stays part of its word.
 */
export function joinWords(ops: Op[], caret: readonly Op[]): Op[] {
  const joins = (op: Op): op is TextOp => op.kind === "text" && !op.source && hasJoiningLetters(op.text);
  if (!ops.some(joins)) return caret.length > 0 ? ops.concat(caret) : ops;
  const items = ops.flatMap((op): (Op | Piece)[] => (joins(op) ? piecesOf(op) : [op]));
  const letters = items.filter((item): item is Piece => "op" in item && item.script !== undefined);
  assignWords(letters);
  const joined: Op[] = [];
  for (const item of items) {
    if ("op" in item) append(joined, item);
    else joined.push(item);
  }
  for (const op of caret) {
    const under = joins(op) && letters.find((letter) => letter.op.x === op.x && letter.op.y === op.y);
    if (under) append(joined, { ...under, op });
    else joined.push(op);
  }
  return joined;
}
