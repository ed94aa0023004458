import { Rect } from "../../geometry/rect.js";
import { DEFAULT_COLOR, TRANSPARENT } from "../../style/color.js";
import {
  BLUE,
  type ConformanceScene,
  color,
  fill,
  frameOf,
  GREEN,
  INK,
  image,
  PAPER,
  path,
  RED,
  text,
  WHITE,
} from "./scene.js";

const box = (left: number, top: number, right: number, bottom: number): number[] => [
  left,
  top,
  right,
  top,
  right,
  bottom,
  left,
  bottom,
];

export const pictureScenes = (): ConformanceScene[] => [
  {
    name: "path-fill",
    frame: frameOf(12, 3, [
      path([box(0, 0, 5, 3), box(2, 1, 3, 2)], { fill: color(RED) }),
      path([box(6, 0.5, 8, 2)], { fill: DEFAULT_COLOR }),
      path([box(9, -4, 40, 9)], { fill: color(GREEN), clip: Rect.of(9, 1, 2, 1) }),
    ]),
    rows: ["█████ ▄▄", "██ ██ ██ ██", "█████"],
    pixels: [
      [0.5, 0.5, RED],
      [2.5, 1.5, PAPER],
      [7, 0.75, INK],
      [7, 0.25, PAPER],
      [10, 1.5, GREEN],
      [11.2, 1.5, PAPER],
    ],
  },
  {
    name: "translucent-path",
    frame: frameOf(6, 2, [fill(Rect.of(0, 0, 6, 2), WHITE), path([box(0, 0, 4, 1)], { fill: color(BLUE, 0.5) })]),
    rows: ["", ""],
    pixels: [
      [2, 0.5, 0x8080ff],
      [2, 1.5, WHITE],
    ],
  },
  {
    name: "path-stroke",
    frame: frameOf(10, 3, [
      path([[0.25, 0.125, 3.75, 0.125, 3.75, 1.875]], { stroke: color(GREEN) }),
      path([[5.25, 0.125, 5.251, 0.125]], { stroke: color(RED) }),
      path([[0.25, 2.875, 1.75, 2.875, Number.NaN, Number.NaN, 4.25, 2.875, 5.75, 2.875]], { stroke: color(WHITE) }),
    ]),
    rows: ["⠉⠉⠉⢹ ⠁", "   ⢸", "⣀⣀  ⣀⣀"],
    cells: [
      [0, 0, { color: "#00ff00" }],
      [5, 0, { color: "#ff0000" }],
    ],
    // A stroke is not closed, a short one is a dot, and a point that is not a number breaks the line.
    pixels: [
      [1.27, 0.13, GREEN],
      [2, 1, PAPER],
      [5.27, 0.13, RED],
      [3, 2.875, PAPER],
    ],
    richPixels: [
      [2, 0.125, GREEN],
      [3.75, 1, GREEN],
      [5, 2.875, WHITE],
    ],
  },
  {
    // This is how a formula is drawn: as characters in cells, and as outlines with holes in the rich look.
    name: "text-in-place-of-paths",
    frame: frameOf(8, 2, [
      { ...text(0, 0, "██"), only: "cells" },
      path([box(3, 0, 8, 2), box(5, 0.5, 6, 1.5)], {
        fill: color(RED),
        inCells: { fill: TRANSPARENT, stroke: TRANSPARENT },
      }),
    ]),
    rows: ["██", ""],
    pixels: [[5.5, 1, PAPER]],
    terminalPixels: [
      [1, 0.5, INK],
      [4, 1, PAPER],
    ],
    richPixels: [
      [1, 0.5, PAPER],
      [4, 1, RED],
    ],
  },
  {
    name: "images",
    frame: frameOf(12, 3, [
      image(Rect.of(0, 0, 4, 1), [
        [0xff0000ff, 0x00ff00ff],
        [0x0000ffff, 0xffffffff],
      ]),
      fill(Rect.of(5, 0, 3, 1), WHITE),
      image(Rect.of(5, 0, 3, 1), [[0x0000ff80], [0x00000000]]),
      image(Rect.of(0, 1.5, 12, 1), [[0xff0000ff]], { clip: Rect.of(0, 0, 3, 3) }),
      text(9, 0, "top"),
    ]),
    rows: ["▀▀▀▀ ▀▀▀ top", "▄▄▄", "▀▀▀"],
    cells: [
      [0, 0, { color: "#ff0000", background: "#0000ff" }],
      [3, 0, { color: "#00ff00", background: "#ffffff" }],
    ],
    pixels: [
      [1, 0.2, RED],
      [3, 0.2, GREEN],
      [1, 0.8, BLUE],
      [3, 0.8, WHITE],
      [6.5, 0.2, 0x7f7fff],
      [6.5, 0.8, WHITE],
      [1, 1.3, PAPER],
      [1, 1.7, RED],
      [1, 2.3, RED],
      [3.2, 2, PAPER],
    ],
  },
];
