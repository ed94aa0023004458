import { Rect } from "../geometry/rect.js";
import type { Op, TextOp } from "./display-list.js";

/** The cells of a run. For large text, that is the box of its large form. */
export function textBox({ x, y, width, scaled }: TextOp): Rect {
  return scaled ? Rect.of(x + scaled.dx, y + scaled.dy, width * scaled.scale, scaled.scale) : Rect.of(x, y, width, 1);
}

/** The cells that pixels may draw a run in: its own, and those of the runs that it shares them with. */
export function sharedBox(op: TextOp): Rect {
  const box = textBox(op);
  const { runs = [op], index = 0 } = op.font ?? {};
  const widthOf = (some: readonly { width: number }[]): number =>
    some.reduce((sum, run) => sum + run.width, 0) * box.height;
  return Rect.of(box.x - widthOf(runs.slice(0, index)), box.y, widthOf(runs), box.height);
}

/** The first row that an op may draw on. */
export function topOf(op: Op): number {
  if (op.transform) return opBounds(op).y;
  if (op.kind === "path") return op.clip.y;
  const top = op.kind === "text" ? op.y + (op.scaled?.dy ?? 0) : op.rect.y - (op.kind === "shadow" ? op.blur : 0);
  return Math.max(op.clip.y, Math.floor(top));
}

/** The row after the last that an op may draw on. */
export function bottomOf(op: Op): number {
  if (op.transform) return Rect.bottom(opBounds(op));
  const limit = op.clip.y + op.clip.height;
  if (op.kind === "path") return limit;
  if (op.kind === "text" && op.scaled) return Math.min(limit, Rect.bottom(textBox(op)));
  const bottom = op.kind === "text" ? op.y + 1 : Rect.bottom(op.rect) + (op.kind === "shadow" ? op.blur : 0);
  return Math.min(limit, Math.ceil(bottom));
}

/** The cells that an op would draw on, in its own coordinates, if it had this clip. */
export function extentOf(op: Op, clip: Rect): Rect {
  if (op.kind === "path") return clip;
  if (op.kind === "text") return Rect.intersect(sharedBox(op), clip);
  return Rect.intersect(Rect.roundOut(op.kind === "shadow" ? Rect.outset(op.rect, op.blur) : op.rect), clip);
}

/** A copy of an op that draws only inside some cells of the screen, in either look. */
export function clipOp(op: Op, cells: Rect): Op {
  const { transform } = op;
  const clip = Rect.intersect(op.clip, cells);
  if (!transform) return { ...op, clip };
  return { ...op, clip, transform: { ...transform, area: Rect.intersect(transform.area, cells) } };
}

/** A rectangle of whole cells that holds everything an op draws, in either look. */
export function opBounds(op: Op): Rect {
  if (op.transform) return Rect.union(op.transform.area, extentOf(op, op.clip));
  if (op.kind === "text") return textBox(op);
  return op.kind === "path" || op.kind === "shadow" ? op.clip : Rect.intersect(Rect.roundOut(op.rect), op.clip);
}

/** A copy of an op that lies some cells away, with another clip. */
export function moveOp(op: Op, dx: number, dy: number, clip: Rect): Op {
  if (op.kind === "text") {
    // A spread allocates half as much again as a literal, and a scrolling frame moves every text op on the screen.
    const { text, width, color, attributes, underlineColor, href, rtl, shift } = op;
    const x = op.x + dx;
    const y = op.y + dy;
    const moved: TextOp = { kind: "text", clip, x, y, text, width, color, attributes, underlineColor, href };
    return rtl || shift !== undefined || op.only || op.scaled || op.font ? { ...op, ...moved } : moved;
  }
  if (op.kind !== "path") return { ...op, clip, rect: Rect.translate(op.rect, dx, dy) };
  const contours = op.contours.map((points) => points.map((value, index) => value + (index % 2 ? dy : dx)));
  return { ...op, clip, contours };
}
