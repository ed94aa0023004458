import { Rect } from "../../src/geometry/rect.js";
import type { Frame, Op } from "../../src/paint/display-list.js";
import { DEFAULT_COLOR, PALETTES, packRgb } from "../../src/style/color.js";
import { textWidth } from "../../src/text/width.js";

/** A place in cells, which need not be whole, and the colour there as 0xRRGGBB, within a tolerance of 3 unless given. */
export type Probe = readonly [x: number, y: number, rgb: number, tolerance?: number];

/** A frame, and what every renderer must make of it in the dark palette. Both are written out, not recorded. */
export interface Scene {
  readonly name: string;
  readonly frame: Frame;
  /** The text of a terminal, without trailing spaces. */
  readonly rows: readonly string[];
  /** Parts of some of a terminal's cells, as the harness describes them. */
  readonly cells?: readonly (readonly [x: number, y: number, cell: Record<string, unknown>])[];
  /** Pixels in both looks, in the rich one only, and in the terminal one only. */
  readonly both?: readonly Probe[];
  readonly rich?: readonly Probe[];
  readonly terminal?: readonly Probe[];
}

export const { background: PAPER, foreground: INK } = PALETTES.dark;
export const [RED, GREEN, BLUE, WHITE, BLACK] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0x000000];
/** The middle of a line in its cell, at any scale, near enough to be inside the line. */
export const [MX, MY] = [0.49, 0.49];

export const color = (rgb: number, alpha = 1) => packRgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255, alpha);

/** Steps with no clip are clipped to the screen. */
export function frameOf(width: number, height: number, ops: object[], caret?: Frame["caret"]): Frame {
  const clip = Rect.of(0, 0, width, height);
  const clipped = ops.map((op) => ({ clip, ...op }) as Op);
  return { size: { width, height }, ops: clipped, damage: [clip], caret, pointer: "default" };
}

export const text = (x: number, y: number, content: string, rest = {}) => ({
  kind: "text",
  x,
  y,
  text: content,
  width: textWidth(content),
  color: DEFAULT_COLOR,
  attributes: 0,
  underlineColor: 0,
  href: "",
  ...rest,
});

export const fill = (rect: Rect, rgb: number, rest = {}) => ({ kind: "fill", rect, color: color(rgb), ...rest });

export const border = (rect: Rect, sides: string | string[], rest = {}) => ({
  kind: "border",
  rect,
  color: color(WHITE),
  sides: typeof sides === "string" ? [sides, sides, sides, sides] : sides,
  radius: sides === "round" ? 1 : 0,
  ...rest,
});

export const path = (contours: number[][], rest = {}) => ({
  kind: "path",
  contours,
  fill: 0,
  stroke: 0,
  strokeWidth: 0.5,
  ...rest,
});

/** `pixels` are 0xRRGGBBAA, and each is repeated to make a square of 8, so that smoothing leaves its middle alone. */
export function image(rect: Rect, pixels: number[][], rest = {}) {
  const [width, height] = [(pixels[0]?.length ?? 0) * 8, pixels.length * 8];
  const data = Uint8Array.from({ length: width * height * 4 }, (_, at) => {
    const pixel = pixels[Math.floor(at / 4 / width) >> 3]?.[((at >> 2) % width) >> 3] ?? 0;
    return pixel >>> (24 - (at & 3) * 8);
  });
  return { kind: "image", rect, image: { width, height, data }, ...rest };
}
