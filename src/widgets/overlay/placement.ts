import { clamp, Rect, type Size } from "../../core.js";

/** The side of its anchor that a popover prefers. */
export type Placement = "below" | "above" | "right" | "left";

/** Lies after the anchor or before it: where it is wanted if it fits, and otherwise where there is more room. */
function beside(
  start: number,
  end: number,
  size: number,
  screen: number,
  after: boolean,
): { at: number; room: number } {
  const [roomBefore, roomAfter] = [start, screen - end];
  const fits = size <= (after ? roomAfter : roomBefore);
  return (fits ? after : roomAfter >= roomBefore)
    ? { at: end, room: roomAfter }
    : { at: Math.max(0, start - size), room: roomBefore };
}

/** Where a box of some size goes, and how tall it may be there. */
export function placeBeside(anchor: Rect, size: Size, screen: Size, placement: Placement): Rect {
  if (placement === "below" || placement === "above") {
    const { at, room } = beside(anchor.y, Rect.bottom(anchor), size.height, screen.height, placement === "below");
    return Rect.of(clamp(anchor.x, 0, screen.width - size.width), at, size.width, Math.max(0, room));
  }
  const { at } = beside(anchor.x, Rect.right(anchor), size.width, screen.width, placement === "right");
  // One row up, so that the first line inside a border is level with the anchor.
  const y = clamp(anchor.y - 1, 0, screen.height - size.height);
  return Rect.of(clamp(at, 0, screen.width - size.width), y, size.width, screen.height);
}
