import type { LayoutItem } from "./item.js";
import { limitHeight, limitWidth } from "./sizing.js";

/** A child along the main axis of a flex container. */
export interface FlexItem {
  readonly node: LayoutItem;
  readonly basis: number;
  readonly margins: number;
  size: number;
}

interface Flexing {
  readonly item: FlexItem;
  readonly factor: number;
  readonly weight: number;
  readonly floor: number;
  /** How far the limits moved it from its share. */
  moved: number;
}

/** Without `flexShrink`, a view gives way only where that loses nothing. A size in cells is meant as it is. */
function shrinkFactor(node: LayoutItem, row: boolean): number {
  const { flexShrink, flexGrow, width, height } = node.style;
  if (flexShrink !== "auto") return flexShrink;
  if (row) return typeof width === "number" || width === "max-content" ? 0 : 1;
  return typeof height === "object" || (height === "auto" && (flexGrow > 0 || node.hasFlexibleHeight())) ? 1 : 0;
}

/** "Resolving Flexible Lengths" in CSS Flexbox: shares out the room, fixing the items that meet a limit in each round. */
function share(
  items: readonly FlexItem[],
  open: Flexing[],
  room: number,
  limit: (node: LayoutItem, size: number) => number,
): void {
  let left = room;
  for (const item of items) left -= item.margins + item.size;
  for (const { item } of open) left += item.size - item.basis;
  const initial = left;

  for (let flexing = open; flexing.length > 0; ) {
    let factors = 0;
    let weights = 0;
    for (const { factor, weight } of flexing) {
      factors += factor;
      weights += weight;
    }
    const free = factors < 1 && Math.abs(initial * factors) < Math.abs(left) ? initial * factors : left;
    let moved = 0;
    for (const entry of flexing) {
      const wanted = entry.item.basis + (weights > 0 ? (free * entry.weight) / weights : 0);
      entry.item.size = limit(entry.item.node, Math.max(entry.floor, wanted));
      entry.moved = entry.item.size - wanted;
      moved += entry.moved;
    }
    if (Math.abs(moved) < 1e-9) return;
    for (const entry of flexing) if (entry.moved * moved > 0) left -= entry.item.size - entry.item.basis;
    flexing = flexing.filter((entry) => entry.moved * moved <= 0);
  }
}

export function usedBy(items: readonly FlexItem[]): number {
  let used = 0;
  for (const item of items) used += item.size + item.margins;
  return used;
}

/** Grows or shrinks the items of one line to fill `room`, which excludes the gaps. `base` is for percentages. */
export function flexLine(
  items: readonly FlexItem[],
  room: number,
  row: boolean,
  base: number | undefined,
  scrolls: boolean,
): void {
  const spare = room - usedBy(items);
  if (spare === 0) return;
  const open: Flexing[] = [];
  for (const item of items) {
    const { node, basis, size } = item;
    const keepsSize = scrolls && !row && node.style.flexShrink === "auto";
    const factor = spare > 0 ? node.style.flexGrow : keepsSize ? 0 : shrinkFactor(node, row);
    if (factor === 0 || (spare > 0 ? basis > size : basis < size)) continue;
    const keepsWords = spare < 0 && row && node.style.flexShrink === "auto" && node.style.width === "auto";
    const floor = keepsWords ? Math.min(basis, node.contentWidth("minContent")) : 0;
    open.push({ item, factor, weight: spare > 0 ? factor : factor * basis, floor, moved: 0 });
  }
  if (open.length === 0) return;
  const limit = (node: LayoutItem, size: number): number => (row ? limitWidth : limitHeight)(node, size, base);
  share(items, open, room, limit);
  if (spare < 0 && row && usedBy(items) > room + 1e-6) breakWords(items, open, room, limit);
}

/** When even the longest words do not fit, the widest items are cut down to one level, so that short labels stay whole. */
function breakWords(
  items: readonly FlexItem[],
  open: Flexing[],
  room: number,
  limit: (node: LayoutItem, size: number) => number,
): void {
  const widest = open
    .filter(({ floor }) => floor > 0)
    .map(({ item }) => item)
    .sort((a, b) => a.size - b.size);
  let left = room - usedBy(items) + widest.reduce((sum, item) => sum + item.size, 0);
  for (const [index, item] of widest.entries()) {
    item.size = limit(item.node, Math.min(item.size, Math.max(1, Math.floor(left / (widest.length - index)))));
    left -= item.size;
  }
}
