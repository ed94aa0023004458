import { type PackedColor, type Palette, TRANSPARENT } from "../style/color.js";
import { type Ground, mixColors } from "../style/mix.js";
import type { Bitmap, Op } from "./display-list.js";

/** The last faded copy of each bitmap, so that a renderer can keep what it makes of one at a steady opacity. */
const copies = /* @__PURE__ */ new WeakMap<Bitmap, { opacity: number; image: Bitmap }>();

function fadeBitmap(source: Bitmap, opacity: number): Bitmap {
  const last = copies.get(source);
  if (last?.opacity === opacity) return last.image;
  const data = new Uint8ClampedArray(source.data);
  for (let at = 3; at < data.length; at += 4) data[at] = (data[at] as number) * opacity;
  const image = { width: source.width, height: source.height, data };
  copies.set(source, { opacity, image });
  return image;
}

function fadeOp(op: Op, opacity: number, palette: Palette): Op {
  const fade = (color: PackedColor, ground: Ground = "foreground"): PackedColor =>
    mixColors(TRANSPARENT, color, opacity, palette, ground);
  switch (op.kind) {
    case "image":
      return { ...op, image: fadeBitmap(op.image, opacity) };
    case "path": {
      const inCells = op.inCells && { fill: fade(op.inCells.fill), stroke: fade(op.inCells.stroke) };
      return { ...op, fill: fade(op.fill), stroke: fade(op.stroke), inCells };
    }
    case "text":
      return { ...op, color: fade(op.color), underlineColor: fade(op.underlineColor) };
    case "fill": {
      if (!op.gradient) return { ...op, color: fade(op.color, "background") };
      const stops = op.gradient.stops.map(({ offset, color }) => ({ offset, color: fade(color, "background") }));
      return { ...op, gradient: { ...op.gradient, stops } };
    }
    default:
      return { ...op, color: fade(op.color) };
  }
}

/** Makes the ops from `first` on translucent. Each fades by itself, so renderers need no layers. */
export function fadeOps(ops: Op[], first: number, opacity: number, palette: Palette): void {
  for (let index = first; index < ops.length; index++) ops[index] = fadeOp(ops[index] as Op, opacity, palette);
}
