import { Rect } from "../geometry/rect.js";
import type { FillOp, Gradient, ShadowOp } from "../paint/display-list.js";
import { alphaOf, rgbOf } from "../style/color.js";
import { type CellMetrics, frameRect, pixelRect } from "./metrics.js";
import { cssColor, fillRect, fitRadius, type Surface } from "./surface.js";

/** The pixels that a fill covers, and the radius of their corners. A framed one ends under the outer edge of a light line. */
export function fillShape({ rect, radius = 0, framed }: FillOp, cell: CellMetrics): { box: Rect; radius: number } {
  const box = framed ? Rect.outset(frameRect(rect, cell), cell.line / 2) : pixelRect(rect, cell);
  return { box, radius: fitRadius(radius * cell.width + (framed && radius > 0 ? cell.line / 2 : 0), box) };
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

function gradientStyle({ context, palette }: Surface, { angle, stops }: Gradient, box: Rect): CanvasGradient {
  const style = context.createLinearGradient(...gradientLine(angle, box));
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

export function drawFill(surface: Surface, op: FillOp): void {
  const { context, metrics, palette } = surface;
  const { box, radius } = fillShape(op, metrics);
  if (Rect.isEmpty(box)) return;
  context.fillStyle = op.gradient
    ? gradientStyle(surface, op.gradient, pixelRect(op.rect, metrics))
    : cssColor(op.color, palette, "background");
  if (radius === 0) fillRect(context, box);
  else {
    context.beginPath();
    context.roundRect(box.x, box.y, box.width, box.height, radius);
    context.fill();
  }
}

/** The pixels of a shadow's rectangle, its radius and its blur. A blur rounds the corners too. */
export function shadowShape(op: ShadowOp, cell: CellMetrics): { box: Rect; radius: number; blur: number } {
  const box = Rect.scale(op.rect, cell.width, cell.height);
  const radius = fitRadius(Math.max(op.radius, op.blur) * cell.width, box);
  return { box, radius, blur: Math.max(0.5, op.blur * cell.width) };
}

/** Each canvas has its own idea of `shadowBlur`, so the fade is worked out here: a smoothstep of the distance to the edge. */
export function drawShadow({ context, metrics, palette, createContext }: Surface, op: ShadowOp): void {
  const { box, radius, blur } = shadowShape(op, metrics);
  const area = Rect.intersect(Rect.roundOut(Rect.outset(box, blur)), pixelRect(op.clip, metrics));
  if (Rect.isEmpty(box) || Rect.isEmpty(area)) return;
  const layer = createContext(area.width, area.height);
  const image = layer.createImageData(area.width, area.height);
  const { data } = image;
  const rgb = rgbOf(op.color, palette, "background");
  const peak = alphaOf(op.color) * 255;
  const center = Rect.center(box);
  for (let y = 0, at = 0; y < area.height; y++) {
    const dy = Math.abs(area.y + y + 0.5 - center.y) - box.height / 2 + radius;
    for (let x = 0; x < area.width; x++, at += 4) {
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
