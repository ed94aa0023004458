import { type CellGrid, type Point, Size } from "../../../core.js";
import { WORDS } from "../../cell-words.js";
import { glyphWidth } from "../output/compare.js";

/*
 * When a window narrows, rows that no longer fit are cut by some terminals and wrapped by others. To erase an inline
 * app, we must know how far its first row now is from the cursor. Counting too few rows leaves a stale one, and counting
 * too many erases the user's output, so every doubt is settled towards fewer.
 */

/** What a terminal does with rows that no longer fit. */
export interface Reflow {
  /**
   *     cut     they lose their ends, and nothing moves
   *     wrap    they wrap, and the cursor stays on its character
   *     push    they wrap from the bottom up, and each row added moves the cursor down, even one below it;
   *             a row that still has the cursor when its turn comes is cut
   */
  readonly kind: "cut" | "wrap" | "push";
  /** Coloured spaces at the end of a row wrap like any other character. */
  readonly keepsSpaces?: boolean;
  /** A wide character that would straddle the edge moves whole to the next row. */
  readonly keepsWide?: boolean;
  /**
   * A cursor slips down through the rows of text below it, and is left behind when they scroll the screen. So the app
   * is found from a saved cursor on its last row.
   */
  readonly losesCursor?: boolean;
  /** Each row that wrapping adds hides the oldest line of the history, until a widening joins two rows again. */
  readonly hidesHistory?: boolean;
}

const CUT: Reflow = { kind: "cut" };
const WRAP: Reflow = { kind: "wrap" };

/**
 * How known terminals reflow, by their reported name or secondary device attributes. Environment variables are not
 * used, because they are inherited from other terminals.
 */
const KNOWN: readonly (readonly [RegExp, Reflow])[] = [
  [/^xterm\.js/, { kind: "push", keepsSpaces: true, keepsWide: true }],
  [/^tmux/, { kind: "wrap", keepsSpaces: true, keepsWide: true }],
  [/^kitty/, { kind: "wrap", keepsSpaces: true, losesCursor: true }],
  [/^screen/, { kind: "wrap", hidesHistory: true }],
  [/^(Konsole|iTerm2|WezTerm|foot|ghostty|contour|mintty|Zellij)/i, WRAP],
  // VTE and Alacritty.
  [/^VTE|^\[>(6[15]|0);\d{4};1c$/, { kind: "wrap", keepsSpaces: true }],
  // Windows Terminal and Apple's Terminal.
  [/^\[>(0;10;1|1;95;0)c$/, WRAP],
];

/** How a terminal is known to reflow. This is used only where the cursor's movement does not show what happened. */
export function knownReflow(identity: string): Reflow {
  return KNOWN.find(([pattern]) => pattern.test(identity))?.[1] ?? CUT;
}

/** The rows of an inline app, as they were drawn. */
export interface Drawn {
  /** The cells that were on screen, in a grid of the size that the window had. */
  readonly shown: CellGrid;
  /** The cursor's position, counted from the app's first row. */
  readonly cursor: Point;
  /** The width of an unfinished line of output, which has a row above the first. */
  readonly tail: number | undefined;
}

/** Where the terminal said that its cursor was, before and after a resize. */
export interface Movement {
  readonly fromRow: number;
  readonly to: Point;
}

/** How many rows are added when a row wraps at a width. Only the cells before `limit` count. */
function rowsAdded(shown: CellGrid, y: number, width: number, reflow: Reflow, limit = shown.width): number {
  const row = shown.rows[y] as Int32Array;
  let end = shown.rowEnd(y);
  if (!reflow.keepsSpaces) while (end > 0 && row[(end - 1) * WORDS] === 0) end--;
  end = Math.min(end, limit);
  if (!reflow.keepsWide) return Math.max(0, Math.ceil(end / width) - 1);
  let added = 0;
  for (let x = 0, column = 0; x < end; ) {
    const cells = glyphWidth(row, x);
    if (column > 0 && column + cells > width) {
      added++;
      column = 0;
    }
    column += cells;
    x += cells;
  }
  return added;
}

/** How many rows wrapping adds above the cursor and below it, and how many rows of text then lie below it. */
function growth({ shown, cursor, tail = 0 }: Drawn, width: number, reflow: Reflow) {
  const inCursorRow = rowsAdded(shown, cursor.y, width, reflow, cursor.x + 1);
  let above = Math.max(0, Math.ceil(tail / width) - 1) + inCursorRow;
  let below = -inCursorRow;
  let lastRow = cursor.y;
  for (let y = 0; y < shown.height; y++) {
    if (y < cursor.y) above += rowsAdded(shown, y, width, reflow);
    else below += rowsAdded(shown, y, width, reflow);
    if (y > cursor.y && shown.rowEnd(y) !== 0) lastRow = y;
  }
  return { above, below, rowsBelow: lastRow - cursor.y + below };
}

/** How many lines of the history are hidden now that the window has some width. */
export function linesHidden(drawn: Drawn, width: number, reflow: Reflow): number {
  if (!reflow.hidesHistory) return 0;
  const { above, below } = growth(drawn, width, reflow);
  return above + below;
}

/** Whether the cursor's movement shows that rows were wrapped or that they were cut. It may show neither. */
export function measureReflow(
  drawn: Drawn,
  size: Size,
  known: Reflow,
  { fromRow, to }: Movement,
): "cut" | "wrap" | undefined {
  if (size.width >= drawn.shown.width) return undefined;
  const { above, below, rowsBelow } = growth(drawn, size.width, known);
  const taller = size.height - drawn.shown.height;
  const bottom = size.height - 1;
  // Without wrapping, only the edges of the window move a cursor left or up.
  if (to.x < Math.min(drawn.cursor.x, size.width - 1) || to.y < fromRow + Math.min(0, taller)) return "wrap";
  // Some terminals wrap only the long lines of the scrollback. That also moves the cursor down, but seldom by exactly
  // the number of rows that wrapping ours would add.
  if (to.y > fromRow + Math.max(0, taller)) return to.y === fromRow + above ? "wrap" : undefined;
  // Wrapping would have moved it, whether the terminal holds its top row still or its bottom row.
  const wouldMove = above > 0 && below > 0 && fromRow + rowsBelow < bottom;
  return wouldMove && taller === 0 && known.kind === "wrap" ? "cut" : undefined;
}

/** How many rows a terminal that pushes has added between the first row and the cursor. */
function pushed({ shown, cursor, tail = 0 }: Drawn, size: Size, reflow: Reflow): number {
  // A window that gets shorter may drop the rows below the cursor.
  const last = size.height < shown.height ? cursor.y : shown.height - 1;
  let added = 0;
  for (let y = last; y >= 0; y--) if (y !== cursor.y || added > 0) added += rowsAdded(shown, y, size.width, reflow);
  return added + Math.max(0, Math.ceil(tail / size.width) - 1);
}

/** How many rows the app has above the cursor, now that the window has some size. `cursorRow` is that of the screen. */
export function rowsAboveCursor(drawn: Drawn, size: Size, reflow: Reflow, cursorRow?: number): number {
  const before = drawn.cursor.y + (drawn.tail === undefined ? 0 : 1);
  const isSameSize = Size.equals(size, drawn.shown);
  if (reflow.kind === "push" && size.width < drawn.shown.width) return before + pushed(drawn, size, reflow);
  if (reflow.kind !== "wrap" || isSameSize) return before;
  const { above, rowsBelow } = growth(drawn, size.width, reflow);
  const scrolled = reflow.losesCursor && cursorRow !== undefined ? cursorRow + rowsBelow - (size.height - 1) : 0;
  return before + above + Math.max(0, scrolled);
}
