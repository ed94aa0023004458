import { clamp, type Direction, Rect, type Size } from "../../core.js";

/** The side of its anchor that a popover prefers. `start` and `end` are the left and right, or the reverse under `rtl`. */
export type Placement = "below" | "above" | "right" | "left" | "start" | "end";

/** Lies after the anchor or before it: where it is wanted if it fits, and otherwise where there is more room. */
function beside(
  start: number,
  end: number,
  size: number,
  screen: number,
  after: boolean,
): { at: number; room: number } {
  // An anchor that was scrolled or resized off the screen counts as lying at its edge.
  const [roomBefore, roomAfter] = [clamp(start, 0, screen), clamp(screen - end, 0, screen)];
  const fits = size <= (after ? roomAfter : roomBefore);
  return (fits ? after : roomAfter >= roomBefore)
    ? { at: screen - roomAfter, room: roomAfter }
    : { at: Math.max(0, roomBefore - size), room: roomBefore };
}

/** Where a box of some size goes, and how tall it may be there. It can shrink to a height of `least`. */
export function placeBeside(
  anchor: Rect,
  size: Size,
  least: number,
  screen: Size,
  placement: Placement,
  direction: Direction = "ltr",
): Rect {
  if (placement === "below" || placement === "above") {
    const { at, room } = beside(anchor.y, Rect.bottom(anchor), size.height, screen.height, placement === "below");
    const x = clamp(direction === "rtl" ? Rect.right(anchor) - size.width : anchor.x, 0, screen.width - size.width);
    // It covers its anchor rather than be cut off.
    if (room < Math.min(size.height, least))
      return Rect.of(x, clamp(at, 0, screen.height - size.height), size.width, screen.height);
    return Rect.of(x, at, size.width, room);
  }
  const onRight = placement === "right" || placement === (direction === "rtl" ? "start" : "end");
  const { at } = beside(anchor.x, Rect.right(anchor), size.width, screen.width, onRight);
  // One row up, so that the first line inside a border is level with the anchor.
  const y = clamp(anchor.y - 1, 0, screen.height - size.height);
  return Rect.of(clamp(at, 0, screen.width - size.width), y, size.width, screen.height);
}
