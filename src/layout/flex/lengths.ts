import { heightIn } from "../sizing.js";
import { type Container, type FlexItem, usedBy } from "./items.js";

/* "Resolving Flexible Lengths" in CSS Flexbox. */

/** Without `flexShrink`, a view gives way only where that loses nothing. A size in cells is meant as it is. */
function shrinkFactor({ node }: FlexItem, container: Container): number {
  const { flexShrink, flexGrow, width, height } = node.style;
  if (flexShrink !== "auto") return flexShrink;
  if (container.row) return typeof width === "number" || width === "max-content" || width === "min-content" ? 0 : 1;
  if (container.style.overflowY === "scroll") return 0;
  if (typeof height === "object" || height === "stretch") return 1;
  return height === "auto" && (flexGrow > 0 || node.hasFlexibleHeight()) ? 1 : 0;
}

/** The width below which an item that shrinks by default would break a word. */
function wordFloor({ node, basis }: FlexItem, { row, space }: Container): number {
  const { flexShrink, width } = node.style;
  const keepsWords = row && flexShrink === "auto" && (width === "auto" || width === "fit-content");
  return keepsWords ? Math.min(basis, node.contentWidth("minContent", space.width, undefined)) : 0;
}

/** An item shrinks in proportion to its content box. One that shrinks by default does so by its whole box. */
function weightOf({ node, factor, basis, edges }: FlexItem, grows: boolean): number {
  return grows ? factor : factor * (node.style.flexShrink === "auto" ? basis : basis - edges);
}

/** Shares out the free space among some items. Each round freezes those that meet a limit, and shares the rest again. */
function share(flexible: readonly FlexItem[], initial: number, grows: boolean): void {
  for (let left = initial; ; ) {
    let factors = 0;
    let weights = 0;
    for (const item of flexible) {
      factors += item.factor;
      weights += weightOf(item, grows);
    }
    const free = factors < 1 && Math.abs(initial * factors) < Math.abs(left) ? initial * factors : left;
    let violation = 0;
    for (const item of flexible) {
      if (item.factor === 0) continue;
      const wanted = item.basis + (weights > 0 ? (free * weightOf(item, grows)) / weights : 0);
      item.size = item.limit(Math.max(item.floor, wanted));
      item.violation = item.size - wanted;
      violation += item.violation;
    }
    if (!(Math.abs(violation) >= 1e-9)) return;
    for (const item of flexible) {
      if (item.factor === 0 || item.violation * violation <= 0) continue;
      item.factor = 0;
      left -= item.size - item.basis;
    }
  }
}

/** When even the longest words do not fit, the widest items are cut down to one level, so that short labels stay whole. */
function breakWords(flexible: readonly FlexItem[], excess: number): void {
  const widest = flexible.filter(({ floor }) => floor > 0).sort((a, b) => a.size - b.size);
  let left = widest.reduce((sum, item) => sum + item.size, -excess);
  for (const [index, item] of widest.entries()) {
    item.size = item.limit(Math.min(item.size, Math.max(1, Math.floor(left / (widest.length - index) + 1e-9))));
    left -= item.size;
  }
}

/** A column whose height was measured from its items keeps each of them whole, if that height is still enough. */
function holdContent(flexible: readonly FlexItem[], spare: number, { space }: Container): void {
  let needed = 0;
  for (const item of flexible) {
    const { node, width, size } = item;
    if (node.style.flexBasis === "auto" || node.style.minHeight !== "normal" || node.hasFlexibleHeight()) continue;
    item.floor = heightIn(node, width, space, false);
    needed += Math.max(0, item.floor - size);
  }
  if (needed > spare + 1e-6) for (const item of flexible) item.floor = 0;
}

/** Grows or shrinks the items of one line to fill `room`, and returns the room that is left. */
export function resolveLengths(items: readonly FlexItem[], room: number, container: Container): number {
  const spare = room - usedBy(items, container.mainGap);
  if (spare === 0) return 0;
  const grows = spare > 0;
  const flexible: FlexItem[] = [];
  let free = spare;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as FlexItem;
    const factor = grows ? item.node.style.flexGrow : shrinkFactor(item, container);
    if (factor === 0 || (grows ? item.basis > item.size : item.basis < item.size)) continue;
    item.factor = factor;
    item.floor = grows ? 0 : wordFloor(item, container);
    free += item.size - item.basis;
    flexible.push(item);
  }
  if (flexible.length === 0) return spare;
  if (grows && !container.row && container.definite === "fromContent") holdContent(flexible, spare, container);
  share(flexible, free, grows);
  const left = room - usedBy(items, container.mainGap);
  if (grows || left > -1e-6) return left;
  breakWords(flexible, -left);
  return room - usedBy(items, container.mainGap);
}
