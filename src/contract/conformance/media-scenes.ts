import { Rect } from "../../geometry/rect.js";
import { filtered } from "../../graphics/media/filters.js";
import { cropped } from "../../graphics/media/retouch.js";
import type { Bitmap } from "../../paint/display-list.js";
import { TRANSPARENT } from "../../style/color.js";
import { BLUE, type ConformanceScene, color, frameOf, GREEN, image, PAPER, path, RED, text } from "./scene.js";

/** Four frames of 8×8 pixels: red and green over blue and white. */
const sheet = (): Bitmap =>
  image(Rect.of(0, 0, 1, 1), [
    [0xff0000ff, 0x00ff00ff],
    [0x0000ffff, 0xffffffff],
  ]).image;

const placed = (x: number, bitmap: Bitmap): ReturnType<typeof image> => ({
  kind: "image",
  rect: Rect.of(x, 0, 4, 1),
  image: bitmap,
});

const frameAt = (x: number, y: number): Bitmap => cropped(sheet(), { width: 16, height: 16 }, Rect.of(x, y, 8, 8));

export const mediaScenes = (): ConformanceScene[] => [
  {
    // No frame shows any of its neighbours, even at its edges.
    name: "sprite-frames",
    frame: frameOf(9, 1, [placed(0, frameAt(8, 0)), placed(5, frameAt(0, 8))]),
    rows: ["▀▀▀▀ ▀▀▀▀"],
    cells: [[0, 0, { color: "#00ff00", background: "#00ff00" }]],
    pixels: [
      [0.2, 0.9, GREEN],
      [8.8, 0.1, BLUE],
    ],
  },
  {
    name: "filtered-images",
    frame: frameOf(14, 1, [
      placed(0, filtered(frameAt(0, 0), { brightness: 0.4 }, 1)),
      placed(5, filtered(frameAt(8, 0), { grayscale: 1 }, 1)),
      placed(10, filtered(sheet(), { blur: 200 }, 1)),
    ]),
    rows: ["▀▀▀▀ ▀▀▀▀ ▀▀▀▀"],
    cells: [[5, 0, { color: "#b6b6b6" }]],
    pixels: [
      [2, 0.3, 0x660000],
      [7, 0.3, 0xb6b6b6],
      [10.5, 0.3, 0x808080],
    ],
  },
  {
    // An icon is a character in cells, and in the rich look a stroke, which leaves no braille beside the character.
    name: "icon",
    frame: frameOf(3, 1, [
      { ...text(0, 0, "▀", { color: color(RED) }), only: "cells" },
      path([[0.3, 0.75, 1.7, 0.75]], { stroke: color(RED), inCells: { fill: TRANSPARENT, stroke: TRANSPARENT } }),
    ]),
    rows: ["▀"],
    terminalPixels: [
      [0.5, 0.2, RED],
      [1.5, 0.75, PAPER],
    ],
    richPixels: [
      [0.5, 0.2, PAPER],
      [1.5, 0.75, RED],
    ],
  },
];
