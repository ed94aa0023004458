import { Rect } from "../geometry/rect.js";
import type { FillOp, Gradient, ShadowOp } from "../paint/display-list.js";
import { alphaOf, rgbOf } from "../style/color.js";
import type { Radii } from "../style/radius.js";
import { type CellMetrics, frameRect, pixelRect } from "./metrics.js";
import { cornerRadii, cssColor, fillRect, fitRadius, type Surface } from "./surface.js";

/** A box in pixels. `radii` are those of its corners, clockwise from the top left, and `radius` is the largest. */
interface RoundedBox {
  box: Rect;
  radius: number;
  radii: Radii;
}

/** The pixels that a fill covers, and the radii of their corners. A framed one ends under the outer edge of a light line. */
export function fillShape(op: FillOp, cell: CellMetrics): RoundedBox {
  const { rect, framed } = op;
  const box = framed ? Rect.outset(frameRect(rect, cell), cell.line / 2) : pixelRect(rect, cell);
  const inPixels = (radius: number): number =>
    fitRadius(radius * cell.width + (framed && radius > 0 ? cell.line / 2 : 0), box);
  return { box, radius: inPixels(op.radius ?? 0), radii: cornerRadii(op, inPixels) };
}

/** The ends of a gradient's line. As in CSS, it is just long enough for two corners to have the end colours. */
export function gradientLine(angle: number, box: Rect): [x0: number, y0: number, x1: number, y1: number] {
  const [dx, dy] = [Math.sin((angle * Math.PI) / 180), -Math.cos((angle * Math.PI) / 180)];
  const half = (Math.abs(box.width * dx) + Math.abs(box.height * dy)) / 2;
  const { x, y } = Rect.center(box);
  return [x - dx * half, y - dy * half, x + dx * half, y + dy * half];
}

/** A canvas mixes colours without regard to their alpha, so a fade between two alphas is cut into this many steps. */
const FADE_STEPS = 16;

function withStops(style: CanvasGradient, { stops }: Gradient, { palette }: Surface): CanvasGradient {
  stops.slice(1).forEach((to, index) => {
    const from = stops[index] as typeof to;
    const [first, last] = [rgbOf(from.color, palette, "background"), rgbOf(to.color, palette, "background")];
    const [firstAlpha, lastAlpha] = [alphaOf(from.color), alphaOf(to.color)];
    const steps = firstAlpha === lastAlpha ? 1 : FADE_STEPS;
    for (let step = 0; step <= steps; step++) {
      const along = step / steps;
      const alpha = firstAlpha + (lastAlpha - firstAlpha) * along;
      const share = alpha === 0 ? Math.ceil(lastAlpha) : (lastAlpha * along) / alpha;
      const mix = (shift: number): number =>
        Math.round(((first >> shift) & 255) * (1 - share) + ((last >> shift) & 255) * share);
      const offset = from.offset + (to.offset - from.offset) * along;
      style.addColorStop(Math.min(1, offset), `rgba(${mix(16)},${mix(8)},${mix(0)},${alpha.toFixed(3)})`);
    }
  });
  return style;
}

/** A canvas has only round gradients, so an ellipse is a circle in a stretched context, seen through the path as a clip. */
function fillRadially(surface: Surface, gradient: Gradient, whole: Rect): void {
  const { context } = surface;
  const { x, y, radiusX, radiusY } = gradient.radial as NonNullable<Gradient["radial"]>;
  const radius = radiusX * whole.width;
  const stretch = (radiusY * whole.height) / radius;
  context.save();
  context.clip();
  context.transform(1, 0, 0, stretch, whole.x + x * whole.width, whole.y + y * whole.height);
  context.fillStyle = withStops(context.createRadialGradient(0, 0, 0, 0, 0, radius), gradient, surface);
  fillRect(
    context,
    Rect.scale(Rect.outset(Rect.of(-x * whole.width, -y * whole.height, whole.width, whole.height), 1), 1, 1 / stretch),
  );
  context.restore();
}

export function drawFill(surface: Surface, op: FillOp): void {
  const { context, metrics, palette } = surface;
  const { gradient } = op;
  const { box, radius, radii } = fillShape(op, metrics);
  if (Rect.isEmpty(box)) return;
  if (!gradient) context.fillStyle = cssColor(op.color, palette, "background");
  else if (!gradient.radial) {
    const line = gradientLine(gradient.angle, pixelRect(op.rect, metrics));
    context.fillStyle = withStops(context.createLinearGradient(...line), gradient, surface);
  }
  if (radius === 0 && !gradient?.radial) {
    fillRect(context, box);
    return;
  }
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, op.radii ? [...radii] : radius);
  if (gradient?.radial) fillRadially(surface, gradient, pixelRect(op.rect, metrics));
  else context.fill();
}

/** The pixels of a shadow's rectangle, its radii and its blur. A blur rounds the corners too. */
export function shadowShape(op: ShadowOp, cell: CellMetrics): RoundedBox & { blur: number } {
  const box = Rect.scale(op.rect, cell.width, cell.height);
  const inPixels = (radius: number): number => fitRadius(Math.max(radius, op.blur) * cell.width, box);
  return {
    box,
    radius: inPixels(op.radius),
    radii: cornerRadii(op, inPixels),
    blur: Math.max(0.5, op.blur * cell.width),
  };
}

/** Each canvas has its own idea of `shadowBlur`, so the fade is worked out here: a smoothstep of the distance to the edge. */
export function drawShadow({ context, metrics, palette, createContext }: Surface, op: ShadowOp): void {
  const { box, radii, blur } = shadowShape(op, metrics);
  const area = Rect.intersect(Rect.roundOut(Rect.outset(box, blur)), pixelRect(op.clip, metrics));
  if (Rect.isEmpty(box) || Rect.isEmpty(area)) return;
  const layer = createContext(area.width, area.height);
  const image = layer.createImageData(area.width, area.height);
  const { data } = image;
  const rgb = rgbOf(op.color, palette, "background");
  const peak = alphaOf(op.color) * 255;
  const center = Rect.center(box);
  for (let y = 0, at = 0; y < area.height; y++) {
    const down = area.y + y + 0.5 - center.y;
    const [leftRadius, rightRadius] = down < 0 ? [radii[0], radii[1]] : [radii[3], radii[2]];
    for (let x = 0; x < area.width; x++, at += 4) {
      const radius = area.x + x + 0.5 < center.x ? leftRadius : rightRadius;
      const dy = Math.abs(down) - box.height / 2 + radius;
      const dx = Math.abs(area.x + x + 0.5 - center.x) - box.width / 2 + radius;
      const distance = (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - radius;
      const inside = Math.min(1, Math.max(0, (blur - distance) / (blur * 2)));
      data[at] = rgb >> 16;
      data[at + 1] = (rgb >> 8) & 255;
      data[at + 2] = rgb & 255;
      data[at + 3] = peak * inside * inside * (3 - 2 * inside);
    }
  }
  layer.putImageData(image, 0, 0);
  context.drawImage(layer.canvas, area.x, area.y);
}
