import type { Rect } from "../geometry/rect.js";
import type { Background, GradientStyle, RadialShape } from "../style/background.js";
import { TRANSPARENT } from "../style/color.js";
import { cellsOf } from "../style/values.js";
import type { FillOp, Gradient } from "./display-list.js";

/** The sizes are those of CSS. They are worked out in cell widths, so that a circle is round. */
function ellipseIn({ width, height }: Rect, { circle, size, center }: RadialShape): Gradient["radial"] {
  const x = cellsOf(center[0] ?? 0, width) as number;
  const y = cellsOf(center[1] ?? 0, height) as number;
  let across: number;
  let down: number;
  if (typeof size === "string") {
    const pick = size.startsWith("closest") ? Math.min : Math.max;
    const toCorner = size.endsWith("corner");
    const dx = pick(Math.abs(x), Math.abs(width - x));
    const dy = pick(Math.abs(y), Math.abs(height - y)) * 2;
    const stretch = toCorner ? Math.SQRT2 : 1;
    across = !circle ? dx * stretch : toCorner ? Math.hypot(dx, dy) : pick(dx, dy);
    down = circle ? across : dy * stretch;
  } else {
    across = cellsOf(size[0] ?? 0, width) as number;
    down = circle ? across : (cellsOf(size[1] ?? 0, height) as number) * 2;
  }
  // Renderers divide by the radii, so neither is quite 0.
  const least = 0.01;
  return {
    x: x / width,
    y: y / height,
    radiusX: Math.max(least, across) / width,
    radiusY: Math.max(least, down) / 2 / height,
  };
}

function gradientIn(rect: Rect, { angle, toCorner, stops, radial }: GradientStyle): Gradient {
  const { width, height } = rect;
  const radians = (angle * Math.PI) / 180;
  // Towards a corner, the line halfway along joins the two corners on either side of it.
  const turned = (Math.atan2(Math.sin(radians) * height * 2, Math.cos(radians) * width) * 180) / Math.PI;
  const first = stops.slice(0, 1).flatMap((stop) => (stop.offset > 0 ? { ...stop, offset: 0 } : []));
  const last = stops.slice(-1).flatMap((stop) => (stop.offset < 1 ? { ...stop, offset: 1 } : []));
  const gradient = { angle: toCorner ? turned : angle, stops: [...first, ...stops, ...last] };
  return radial ? { ...gradient, radial: ellipseIn(rect, radial) } : gradient;
}

export function fillOp(rect: Rect, background: Background, clip: Rect, radius = 0, framed = false): FillOp {
  if (typeof background === "number") return { kind: "fill", clip, rect, color: background, radius, framed };
  return { kind: "fill", clip, rect, color: TRANSPARENT, radius, framed, gradient: gradientIn(rect, background) };
}
