import type { Align, ComputedStyle, Distribute } from "../style/computed.js";
import { cellsOrZero } from "./box-model.js";

/* CSS Box Alignment. An offset is from the left or the top, whichever way the axis runs. */

/** One axis of a container, and the ends that its keywords mean. */
export interface Axis {
  readonly horizontal: boolean;
  /** Whether `start` is the right. */
  readonly rtl: boolean;
  /** Whether `flex-start` is the right or the bottom. */
  readonly reversed: boolean;
}

/** `flipped` says that flex items, or their lines, run against the direction of the text. */
export function axisOf({ direction }: ComputedStyle, horizontal: boolean, flipped = false): Axis {
  const rtl = horizontal && direction === "rtl";
  return { horizontal, rtl, reversed: rtl !== flipped };
}

export const alignOf = (item: ComputedStyle, container: ComputedStyle): Align =>
  item.alignSelf === "auto" ? container.alignItems : item.alignSelf;

export const justifyOf = (item: ComputedStyle, container: ComputedStyle): Align =>
  item.justifySelf === "auto" ? container.justifyItems : item.justifySelf;

/** How much of the spare room, which is negative where it overflows, goes to the left or above. */
export function offsetOf(how: Align | Distribute, spare: number, axis: Axis, item?: ComputedStyle): number {
  switch (how) {
    case "normal":
    case "stretch":
    case "flex-start":
    case "space-between":
      return axis.reversed ? spare : 0;
    case "flex-end":
      return axis.reversed ? 0 : spare;
    case "center":
      return spare / 2;
    case "start":
    case "baseline":
      return axis.rtl ? spare : 0;
    case "end":
      return axis.rtl ? 0 : spare;
    case "self-start":
    case "self-end":
      return (axis.horizontal && item?.direction === "rtl") === (how === "self-start") ? spare : 0;
    case "left":
      return 0;
    case "right":
      return axis.horizontal ? spare : 0;
    case "space-around":
    case "space-evenly":
      return offsetOf("safe center", spare, axis);
    default: {
      const [safety, position] = how.split(" ");
      return offsetOf(safety === "safe" && spare < 0 ? "start" : (position as Align), spare, axis, item);
    }
  }
}

/** Where an item of a size starts in a room. Auto margins take the spare room before `align` can. */
export function alignedStart(
  item: ComputedStyle,
  size: number,
  room: number,
  align: Align,
  axis: Axis,
  base: number,
): number {
  const first = axis.horizontal ? item.marginLeft : item.marginTop;
  const last = axis.horizontal ? item.marginRight : item.marginBottom;
  const before = cellsOrZero(first, base);
  const spare = room - size - before - cellsOrZero(last, base);
  if (first !== "auto" && last !== "auto") return before + offsetOf(align, spare, axis, item);
  if (spare < 0) return before + offsetOf("start", spare, axis);
  return before + (first !== "auto" ? 0 : last === "auto" ? spare / 2 : spare);
}

/** The spare room that goes before the first of `count` things, at the end of the axis from which they run. */
export function leadingSpace(how: Distribute, spare: number, count: number, axis: Axis): number {
  if (spare > 0 && how === "space-around") return spare / count / 2;
  if (spare > 0 && how === "space-evenly") return spare / (count + 1);
  const offset = offsetOf(how, spare, axis);
  return axis.reversed ? spare - offset : offset;
}

/** The spare room that goes between each two. */
export function spaceBetween(how: Distribute, spare: number, count: number): number {
  if (spare <= 0 || count < 2) return 0;
  if (how === "space-between") return spare / (count - 1);
  return how === "space-around" ? spare / count : how === "space-evenly" ? spare / (count + 1) : 0;
}
