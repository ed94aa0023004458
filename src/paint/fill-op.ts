import type { Rect } from "../geometry/rect.js";
import type { Background, LinearGradient } from "../style/background.js";
import { TRANSPARENT } from "../style/color.js";
import type { FillOp, Gradient } from "./display-list.js";

function gradientIn({ width, height }: Rect, { angle, toCorner, stops }: LinearGradient): Gradient {
  const radians = (angle * Math.PI) / 180;
  // Towards a corner, the line halfway along joins the two corners on either side of it.
  const turned = (Math.atan2(Math.sin(radians) * height * 2, Math.cos(radians) * width) * 180) / Math.PI;
  const first = stops.slice(0, 1).flatMap((stop) => (stop.offset > 0 ? { ...stop, offset: 0 } : []));
  const last = stops.slice(-1).flatMap((stop) => (stop.offset < 1 ? { ...stop, offset: 1 } : []));
  return { angle: toCorner ? turned : angle, stops: [...first, ...stops, ...last] };
}

export function fillOp(rect: Rect, background: Background, clip: Rect, radius = 0, framed = false): FillOp {
  if (typeof background === "number") return { kind: "fill", clip, rect, color: background, radius, framed };
  return { kind: "fill", clip, rect, color: TRANSPARENT, radius, framed, gradient: gradientIn(rect, background) };
}
