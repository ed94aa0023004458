import type { Rect } from "../geometry/rect.js";
import type { Align, ComputedStyle, Distribute } from "../style/computed.js";
import { cellsOf } from "../style/values.js";
import { type Axis, alignOf, axisOf, justifyOf, offsetOf } from "./alignment.js";
import { cellsOrZero, sizesAsCss } from "./box-model.js";
import { crossAxisOf, isRow, mainAxisOf } from "./flex/items.js";
import type { Base, LayoutItem } from "./item.js";
import { definiteHeight, heightIn, isDefinite, type Stretch, widthIn } from "./sizing.js";

/* "Absolute Positioning Layout Model" in CSS Positioned Layout. Rectangles count from the host's content box. */

export interface ContainingBlock {
  /** What insets and percentages refer to. */
  readonly rect: Rect;
  /** The style of the view that the rectangle belongs to. */
  readonly style: ComputedStyle;
  /** Where the child is aligned on an axis that has no insets. */
  readonly staticRect: Rect;
  /** Content up to this wide would still show outside the rectangle. */
  readonly spill: number;
}

const unsafe = <T extends Align | Distribute>(how: T): T => how.replace(/^safe /, "") as T;

/** Where a child would lie if it were the host's only one. */
function staticAlignment(child: ComputedStyle, host: ComputedStyle, horizontal: boolean): [Align | Distribute, Axis] {
  if (host.display === "grid") return [(horizontal ? justifyOf : alignOf)(child, host), axisOf(host, horizontal)];
  // As in Chromium, a flex container's own `safe` is about its items in the flow, and has no say here.
  if (isRow(host) !== horizontal) {
    return [child.alignSelf === "auto" ? unsafe(host.alignItems) : child.alignSelf, crossAxisOf(host)];
  }
  const { justifyContent } = host;
  const isSpread = justifyContent === "space-around" || justifyContent === "space-evenly";
  return [isSpread ? "center" : unsafe(justifyContent), mainAxisOf(host)];
}

/** One axis of an absolute child. */
class Constraint {
  /** The size of the inset-modified containing block. */
  readonly room: number;
  /** Whether a child with no size of its own fills the room. */
  readonly fills: boolean;
  private readonly start: number;
  private readonly end: number;
  private readonly before: Base;
  private readonly after: Base;
  private readonly align: Align;

  constructor(
    private readonly child: ComputedStyle,
    private readonly host: ComputedStyle,
    private readonly block: ContainingBlock,
    private readonly horizontal: boolean,
  ) {
    [this.start, this.end] = this.rangeOf(block.rect);
    const size = this.end - this.start;
    this.before = cellsOf(horizontal ? child.left : child.top, size);
    this.after = cellsOf(horizontal ? child.right : child.bottom, size);
    // Outside a grid, a view that has both insets fills the room between them by default, however it is aligned.
    const self = horizontal ? child.justifySelf : child.alignSelf;
    this.align = self !== "auto" && (host.display === "grid" || sizesAsCss(child)) ? self : "normal";
    this.fills = this.before !== undefined && this.after !== undefined && /^(normal|stretch)$/.test(this.align);
    this.room = Math.max(0, this.isStatic ? this.staticRoom() : size - (this.before ?? 0) - (this.after ?? 0));
  }

  /** Where the border box of a child of this size starts. */
  position(size: number): number {
    const { child, horizontal, before, after, block } = this;
    const first = horizontal ? child.marginLeft : child.marginTop;
    const last = horizontal ? child.marginRight : child.marginBottom;
    const margin = cellsOrZero(first, block.rect.width);
    const outer = size + margin + cellsOrZero(last, block.rect.width);
    if (this.isStatic) {
      const [from, to] = this.rangeOf(block.staticRect);
      const [align, axis] = staticAlignment(child, this.host, horizontal);
      // The room lies around the static position, and it is that room which `safe` guards.
      const start = from + offsetOf(unsafe(align), to - from - this.room, axis, child);
      return start + offsetOf(align, this.room - outer, axis, child) + margin;
    }
    if (before === undefined) return this.end - (after ?? 0) - outer + margin;
    if (after === undefined) return this.start + before + margin;

    const axis = axisOf(block.style, horizontal);
    const from = axis.rtl ? this.end - after - this.room : this.start + before;
    const spare = this.room - outer;
    if (first === "auto" && last === "auto") return from + offsetOf(horizontal ? "safe center" : "center", spare, axis);
    if (first === "auto" || last === "auto") return from + (first === "auto" ? spare : margin);
    const aligned = from + offsetOf(this.align, spare, axis, child);
    if (this.fills || this.align.includes("safe")) return aligned + margin;
    // What overflows the room is moved back into the containing block as far as it can be, its start first.
    const least = Math.min(from, this.start);
    const most = Math.max(from + this.room, this.end) - outer;
    return margin + (axis.rtl ? Math.min(most, Math.max(least, aligned)) : Math.max(least, Math.min(most, aligned)));
  }

  private get isStatic(): boolean {
    return this.before === undefined && this.after === undefined;
  }

  private rangeOf({ x, y, width, height }: Rect): [start: number, end: number] {
    return this.horizontal ? [x, x + width] : [y, y + height];
  }

  /** The child can grow away from its static position until it meets an edge of the containing block. */
  private staticRoom(): number {
    const [from, to] = this.rangeOf(this.block.staticRect);
    const [align, axis] = staticAlignment(this.child, this.host, this.horizontal);
    const share = offsetOf(align, 1, axis, this.child);
    if (share === 0) return this.end - from;
    if (share === 1) return to - this.start;
    return Math.min(from + to - 2 * this.start, 2 * this.end - from - to);
  }
}

/** Writes the slot of a child that is out of the flow. */
export function arrangeAbsolute(child: LayoutItem, host: LayoutItem, block: ContainingBlock): void {
  const { style, slot } = child;
  const { width, height } = block.rect;
  const across = new Constraint(style, host.style, block, true);
  const down = new Constraint(style, host.style, block, false);
  const space = { width, height, roomX: across.room, roomY: down.room, spill: block.spill };

  // With an aspect ratio, the insets give the height only if nothing gives the width.
  const hasRatio = style.aspectRatio > 0;
  const stretch: Stretch = !across.fills ? "never" : hasRatio ? "unlessRatio" : "always";
  const stretches = down.fills && style.height === "auto" && !(hasRatio && (across.fills || style.width !== "auto"));
  slot.width = widthIn(child, space, stretch, definiteHeight(child, space, stretches));
  slot.height = heightIn(child, slot.width, space, stretches && !hasRatio);
  slot.definite = isDefinite(child, space, stretches);
  slot.baseWidth = width;
  slot.baseHeight = height;
  slot.x = across.position(slot.width);
  slot.y = down.position(slot.height);
}
