import { Rect } from "../../geometry/rect.js";
import type { BorderOp, FillOp, Frame, ImageOp, Op, PathOp, TextOp } from "../../paint/display-list.js";
import { DEFAULT_COLOR, type PackedColor, packRgb, TRANSPARENT } from "../../style/color.js";
import type { BorderStyle } from "../../style/computed.js";
import { textWidth } from "../../text/width.js";
import type { ShownCell } from "./cell-faults.js";

/** A position in cells, which need not be whole, and the colour there as 0xRRGGBB. Each channel may be off by 3 unless a tolerance is given. */
export type PixelSample = readonly [x: number, y: number, rgb: number, tolerance?: number];

/** A frame, and what every renderer must make of it with `PALETTES.dark`. It is plain data. */
export interface ConformanceScene {
  readonly name: string;
  /** The whole picture. */
  readonly frame: Frame;
  /** Present where the scene checks a change from an earlier picture. */
  readonly update?: {
    /** What is drawn first. */
    readonly previous: Frame;
    /** What follows it, in place of `frame`, for a renderer that `retains`. */
    readonly damaged: Frame;
    /** What follows it for a renderer that also `scrolls`. */
    readonly scrolled?: Frame;
  };
  /** The text of each row of cells, without trailing spaces. */
  readonly rows: readonly string[];
  /** The styles of some cells. */
  readonly cells?: readonly (readonly [x: number, y: number, style: ShownCell])[];
  /** The colours of some pixels, in either look. */
  readonly pixels?: readonly PixelSample[];
  readonly richPixels?: readonly PixelSample[];
  readonly terminalPixels?: readonly PixelSample[];
}

/** The default background and text colour of the dark palette. */
export const PAPER = 0x14161b;
export const INK = 0xd8dee9;
export const RED = 0xff0000;
export const GREEN = 0x00ff00;
export const BLUE = 0x0000ff;
export const WHITE = 0xffffff;
export const BLACK = 0x000000;
/** A position in a cell that lies on a line through the cell's middle, at any scale. */
export const MX = 0.49;
export const MY = 0.49;

/** An op whose clip may be left out. */
type Draft<Kind extends Op> = Kind extends Op ? Omit<Kind, "clip"> & { readonly clip?: Rect } : never;

export const color = (rgb: number, alpha = 1): PackedColor => packRgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255, alpha);

/** A frame that is damaged all over. Ops with no clip are clipped to the screen. */
export function frameOf(width: number, height: number, ops: readonly Draft<Op>[], caret?: Frame["caret"]): Frame {
  const clip = Rect.of(0, 0, width, height);
  return {
    size: { width, height },
    ops: ops.map((op) => ({ clip, ...op })),
    damage: [clip],
    caret,
    pointer: "default",
  };
}

export const text = (x: number, y: number, content: string, rest?: Partial<TextOp>): Draft<TextOp> => ({
  kind: "text",
  x,
  y,
  text: content,
  width: textWidth(content),
  color: DEFAULT_COLOR,
  attributes: 0,
  underlineColor: TRANSPARENT,
  href: "",
  ...rest,
});

export const fill = (rect: Rect, rgb: number, rest?: Partial<FillOp>): Draft<FillOp> => ({
  kind: "fill",
  rect,
  color: color(rgb),
  ...rest,
});

export const border = (
  rect: Rect,
  sides: BorderStyle | BorderOp["sides"],
  rest?: Partial<BorderOp>,
): Draft<BorderOp> => ({
  kind: "border",
  rect,
  color: color(WHITE),
  sides: typeof sides === "string" ? [sides, sides, sides, sides] : sides,
  radius: sides === "round" ? 1 : 0,
  ...rest,
});

export const path = (contours: number[][], rest?: Partial<PathOp>): Draft<PathOp> => ({
  kind: "path",
  contours,
  fill: TRANSPARENT,
  stroke: TRANSPARENT,
  strokeWidth: 0.5,
  ...rest,
});

/** `pixels` are 0xRRGGBBAA, and each is repeated to make a square of 8, so that smoothing leaves its middle alone. */
export function image(rect: Rect, pixels: number[][], rest?: Partial<ImageOp>): Draft<ImageOp> {
  const [width, height] = [(pixels[0]?.length ?? 0) * 8, pixels.length * 8];
  const data = Uint8Array.from({ length: width * height * 4 }, (_, at) => {
    const pixel = pixels[Math.floor(at / 4 / width) >> 3]?.[((at >> 2) % width) >> 3] ?? 0;
    return pixel >>> (24 - (at & 3) * 8);
  });
  return { kind: "image", rect, image: { width, height, data }, ...rest };
}
