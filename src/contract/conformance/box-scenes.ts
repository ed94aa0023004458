import { Rect } from "../../geometry/rect.js";
import type { Gradient } from "../../paint/display-list.js";
import { DEFAULT_COLOR } from "../../style/color.js";
import {
  BLACK,
  BLUE,
  border,
  type ConformanceScene,
  color,
  fill,
  frameOf,
  GREEN,
  MX,
  MY,
  PAPER,
  RED,
  text,
  WHITE,
} from "./scene.js";

const stops = (...colors: number[]): Gradient["stops"] =>
  colors.map((it, index) => ({ offset: index / (colors.length - 1), color: it }));

export const boxScenes = (): ConformanceScene[] => [
  {
    name: "fills",
    frame: frameOf(10, 3, [
      text(0, 0, "██████████", { color: color(WHITE) }),
      fill(Rect.of(0, 0, 3, 3), RED),
      fill(Rect.of(2, 1, 20, 5), GREEN, { clip: Rect.of(0, 0, 5, 2) }),
      fill(Rect.of(6, 0, 2, 2), BLUE, { color: color(BLUE, 0.5) }),
      fill(Rect.of(1, 2, 1, 1), 0, { color: DEFAULT_COLOR }),
    ]),
    rows: ["   ███████", "", ""],
    cells: [
      [0, 0, { background: "#ff0000" }],
      [6, 0, { color: "#8080ff" }],
      [1, 2, { background: "default" }],
    ],
    pixels: [
      [0.5, 0.5, RED],
      [4.9, 1.9, GREEN],
      [5.1, 1.5, PAPER],
      [6.5, 0.5, 0x8080ff],
      [6.5, 1.5, 0x0a0b8d],
      [1.5, 2.5, PAPER],
    ],
  },
  {
    name: "rounded-fill",
    frame: frameOf(8, 3, [
      fill(Rect.of(0, 0, 8, 2), RED, { radius: 2 }),
      fill(Rect.of(0, 2, 8, 1), BLUE, { radius: 99 }),
    ]),
    rows: ["", "", ""],
    pixels: [
      [4, 0.05, RED],
      [0.2, 1, RED],
      [4, 2.05, BLUE],
    ],
    richPixels: [
      [0.2, 0.1, PAPER],
      [7.8, 1.9, PAPER],
      [0.05, 2.05, PAPER],
    ],
    terminalPixels: [
      [0.2, 0.1, RED],
      [0.05, 2.05, BLUE],
    ],
  },
  {
    name: "gradients",
    frame: frameOf(14, 4, [
      fill(Rect.of(0, 0, 10, 1), 0, { gradient: { angle: 90, stops: stops(color(BLACK), color(WHITE)) } }),
      fill(Rect.of(0, 1, 10, 1), 0, { gradient: { angle: 270, stops: stops(color(RED), color(GREEN), color(BLUE)) } }),
      fill(Rect.of(0, 2, 10, 2), WHITE),
      fill(Rect.of(0, 2, 10, 1), 0, { gradient: { angle: 90, stops: stops(color(RED), 0) } }),
      fill(Rect.of(10, 0, 4, 4), 0, { gradient: { angle: 180, stops: stops(color(RED), color(BLUE)) } }),
    ]),
    rows: ["", "", "", ""],
    // A colour that fades out keeps its hue, and does not pass through black.
    pixels: [
      [0.5, 0.5, 0x0d0d0d, 6],
      [7.5, 0.5, 0xbfbfbf, 6],
      [7.5, 1.5, 0x808000, 6],
      [4.5, 2.5, 0xff7373, 6],
      [12, 1.5, 0x9f0060, 6],
    ],
    richPixels: [[7.1, 0.5, 0xb5b5b5, 4]],
    terminalPixels: [[7.1, 0.5, 0xbfbfbf]],
  },
  {
    name: "borders",
    frame: frameOf(
      20,
      3,
      (["single", "round", "double", "heavy", "ascii"] as const).map((style, index) =>
        border(Rect.of(index * 4, 0, 4, 3), style),
      ),
    ),
    rows: ["┌──┐╭──╮╔══╗┏━━┓+--+", "│  ││  │║  ║┃  ┃|  |", "└──┘╰──╯╚══╝┗━━┛+--+"],
    pixels: [
      [MX, MY, WHITE],
      [2, 2 + MY, WHITE],
      [3 + MX, 1.5, WHITE],
      [4 + MX, MY, PAPER, 40],
      [6, MY, WHITE],
      [10, MY, PAPER],
      [10, MY - 1 / 18, WHITE],
      [10, MY + 1 / 18, WHITE],
      [14, MY - 1 / 24, WHITE],
    ],
  },
  {
    name: "mixed-borders",
    frame: frameOf(16, 3, [
      border(Rect.of(0, 0, 4, 3), ["heavy", "single", "heavy", "single"]),
      border(Rect.of(4, 0, 4, 3), ["single", "none", "none", "single"]),
      border(Rect.of(9, 0, 3, 3), ["none", "none", "single", "none"]),
      border(Rect.of(13, -1, 6, 3), "single"),
    ]),
    rows: ["┍━━┑┌───     │", "│  ││        └──", "┕━━┙│    ───"],
    pixels: [
      [7.95, MY, WHITE],
      [4 + MX, 2.97, WHITE],
      [9.05, 2 + MY, WHITE],
      [15.95, 1 + MY, WHITE],
      [7 + MX, 1.5, PAPER],
    ],
  },
  {
    name: "titled-panel",
    frame: frameOf(14, 3, [
      fill(Rect.of(0, 0, 14, 3), BLUE, { framed: true, radius: 1 }),
      border(Rect.of(0, 0, 14, 3), "round", { gap: { x: 2, width: 7 } }),
      text(2, 0, " Title "),
      text(8, 2, " ok "),
    ]),
    rows: ["╭─ Title ────╮", "│            │", "╰─────── ok ─╯"],
    // The line stops for the title, and for any other text that lies on it.
    pixels: [
      [1.9, MY, WHITE],
      [2.5, MY, BLUE],
      [9.1, MY, WHITE],
      [8.5, 2 + MY, BLUE],
      [7, 1.5, BLUE],
    ],
    richPixels: [
      [11, 0.2, PAPER],
      [0.2, 1.5, PAPER],
      [4, 2.8, PAPER],
    ],
    terminalPixels: [
      [2.7, 0.2, BLUE],
      [11, 0.2, BLUE],
      [0.2, 1.5, BLUE],
    ],
  },
  {
    name: "shadow",
    frame: frameOf(16, 6, [
      fill(Rect.of(0, 0, 16, 6), WHITE),
      {
        kind: "shadow",
        rect: Rect.of(3, 1, 10, 4),
        color: color(BLACK, 0.5),
        radius: 1,
        blur: 2,
        clip: Rect.of(0, 0, 12, 6),
      },
    ]),
    rows: ["", "", "", "", "", ""],
    cells: [
      [3, 1, { background: "#808080" }],
      [2, 1, { background: "#ffffff" }],
    ],
    pixels: [
      [8, 3, 0x808080],
      [0.5, 3, WHITE],
      [12.1, 3, WHITE],
    ],
    richPixels: [
      [3, 3, 0xbfbfbf, 6],
      [8, 1, 0xbfbfbf, 6],
      [2, 3, 0xebebeb, 6],
    ],
    terminalPixels: [
      [3.1, 3, 0x808080],
      [2.9, 3, WHITE],
    ],
  },
];
