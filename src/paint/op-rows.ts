import { Rect } from "../geometry/rect.js";
import type { Op, TextOp } from "./display-list.js";

/** A rectangle of whole cells outside which a step draws on no row. */
export function reachOf(op: Op): Rect {
  if (op.kind === "text") return Rect.of(op.x, op.y, op.width, 1);
  return op.kind === "path" || op.kind === "shadow" ? op.clip : Rect.intersect(Rect.roundOut(op.rect), op.clip);
}

/** Whether two runs are the same, but that the second is some rows below the first. */
export const repeats = (a: TextOp, b: TextOp, below: number): boolean =>
  a.text === b.text &&
  a.x === b.x &&
  a.y + below === b.y &&
  a.color === b.color &&
  a.attributes === b.attributes &&
  a.underlineColor === b.underlineColor &&
  a.href === b.href &&
  (a.clip === b.clip || Rect.equals(a.clip, b.clip));
