import {
  type Child,
  computed,
  Drawing,
  type Painter,
  type Point,
  type PointerEvent,
  type ReadonlySignal,
} from "../core.js";

export interface ScrollBarProps {
  axis: "x" | "y";
  /** How far the content is scrolled, and how far it can be, in cells. The bar is hidden while that is nothing. */
  range: ReadonlySignal<{ offset: number; max: number }>;
  onSeek: (offset: number) => void;
}

/**
 * The overflow that a view's two bars show. Each bar takes a cell from the other axis, so around content that fits
 * exactly, they could replace each other for ever. When one goes, the other does not come for that one cell.
 */
export function barRanges(overflow: () => Point): ReadonlySignal<Point> {
  let last: Point = { x: 0, y: 0 };
  return computed(() => {
    const { x, y } = overflow();
    const swaps =
      (x === 1 && y === 0 && last.x === 0 && last.y > 0) || (y === 1 && x === 0 && last.y === 0 && last.x > 0);
    last = swaps ? { x: 0, y: 0 } : { x, y };
    return last;
  });
}

/** The thumb on a track as long as the window. It touches an end only when the content does. */
function thumb(track: number, offset: number, max: number): { start: number; length: number } {
  const length = Math.max(1, Math.min(track - 1, Math.round((track * track) / (track + max))));
  const travel = track - length;
  const start = Math.round((travel * offset) / max);
  const inside = travel > 1 && offset > 0 && offset < max;
  return { start: inside ? Math.max(1, Math.min(travel - 1, start)) : start, length };
}

/** A track with a thumb that can be dragged. */
export function ScrollBar({ axis, range, onSeek }: ScrollBarProps): Child {
  const upright = axis === "y";
  let grip: number | undefined;

  const draw = (painter: Painter): void => {
    const track = upright ? painter.size.height : painter.size.width;
    const { start, length } = thumb(track, range.value.offset, range.value.max);
    for (let at = 0; at < track; at++) {
      const on = at >= start && at < start + length;
      const glyph = upright ? (on ? "┃" : "│") : on ? "━" : "─";
      painter.text(upright ? 0 : at, upright ? at : 0, glyph, on ? {} : { color: "border", dim: true });
    }
  };

  const seek = (event: PointerEvent): void => {
    const { width, height } = event.currentTarget.bounds;
    const track = upright ? height : width;
    const { offset, max } = range.value;
    const { start, length } = thumb(track, offset, max);
    const at = event.local[axis];
    event.preventDefault();
    if (event.type === "pointerdown") {
      event.capturePointer();
      const onThumb = at >= start && at < start + length;
      grip = onThumb ? at - start : length >> 1;
      if (onThumb) return;
    }
    onSeek(Math.round(((at - (grip ?? 0)) * max) / Math.max(1, track - length)));
  };

  return (
    <Drawing
      kind="ScrollBar"
      decorative
      draw={draw}
      defaults={{
        display: () => (range.value.max > 0 ? "flex" : "none"),
        [upright ? "width" : "height"]: 1,
        color: "muted",
        hoverStyle: { color: "accent" },
        activeStyle: { color: "accent" },
        onPointerDown: seek,
        onPointerMove: (event) => grip !== undefined && event.button === "primary" && seek(event),
        onPointerUp: () => {
          grip = undefined;
        },
      }}
    />
  );
}
