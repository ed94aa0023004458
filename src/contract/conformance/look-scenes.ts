import { IDENTITY, type Matrix } from "../../geometry/matrix.js";
import { Rect } from "../../geometry/rect.js";
import type { Mask, Transform } from "../../paint/display-list.js";
import {
  BLACK,
  BLUE,
  border,
  type ConformanceScene,
  color,
  fill,
  frameOf,
  GREEN,
  image,
  MX,
  MY,
  PAPER,
  path,
  RED,
  text,
  WHITE,
} from "./scene.js";

const SCREEN = Rect.of(0, 0, 16, 8);

const through = (matrix: Matrix, masks: Mask[] = [], area = SCREEN): { transform: Transform } => ({
  transform: { matrix, clip: SCREEN, masks, area },
});

/** A quarter turn clockwise about the middle of the screen. */
const QUARTER: Matrix = [0, 0.5, -2, 0, 16, 0];
const DOUBLE: Matrix = [2, 0, 0, 2, 0, 0];

const rows = (...given: string[]): string[] => Array.from({ length: SCREEN.height }, (_, y) => given[y] ?? "");

/** Transforms, masks, and the shapes and colours of boxes that go beyond one radius and a linear gradient. */
export const lookScenes = (): ConformanceScene[] => [
  {
    name: "turned",
    frame: frameOf(16, 8, [
      fill(Rect.of(0, 3, 16, 2), BLUE, through(QUARTER)),
      text(0, 3, "██", { color: color(RED), ...through(QUARTER) }),
      image(Rect.of(12, 3, 4, 2), [[0xffffffff]], through(QUARTER)),
      path([[6, 3, 10, 3, 10, 5, 6, 5]], { fill: color(GREEN), inCells: { fill: 0, stroke: 0 }, ...through(QUARTER) }),
    ]),
    rows: rows("", "", "", "██          ▀▀▀▀", "            ▀▀▀▀"),
    richPixels: [
      [9, 0.5, RED],
      [7, 0.5, BLUE],
      [8, 4, GREEN],
      [8, 7, WHITE],
      [3, 4, PAPER],
      [14, 4, PAPER],
    ],
    terminalPixels: [
      [1, 3.5, RED],
      [3, 4, BLUE],
      [14, 4, WHITE],
      [8, 1, PAPER],
    ],
  },
  {
    name: "scaled-and-clipped",
    frame: frameOf(16, 8, [
      border(Rect.of(0, 0, 4, 3), "heavy", through(DOUBLE)),
      // The later character replaces the earlier, as it does without a transform.
      text(1, 1, "██", { color: color(RED), ...through(DOUBLE) }),
      text(2, 1, " ", through(DOUBLE)),
      fill(Rect.of(5, 0, 3, 3), GREEN, through(DOUBLE, [], Rect.of(0, 0, 14, 8))),
      // Cells clip this one away.
      fill(Rect.of(0, 7, 16, 1), BLUE, { clip: Rect.of(0, 0, 0, 0), ...through([0.5, 0, 0, 1, 0, 0]) }),
    ]),
    rows: rows("┏━━┓", "┃█ ┃", "┗━━┛"),
    richPixels: [
      [3, 3, RED],
      [5, 3, PAPER],
      [4, 5, WHITE],
      [7, 3, WHITE],
      [13, 5, GREEN],
      [15, 5, PAPER],
      [4, 7.5, BLUE],
      [12, 7.5, PAPER],
    ],
    terminalPixels: [
      [6, 1, GREEN],
      [13, 5, PAPER],
      [4, 7.5, PAPER],
    ],
  },
  {
    name: "masked-corners",
    frame: frameOf(16, 8, [
      image(
        SCREEN,
        [[0xff0000ff]],
        through(IDENTITY, [
          { rect: SCREEN, radii: [8, 0, 8, 0], matrix: IDENTITY },
          { rect: Rect.of(0, 0, 8, 3.5), matrix: DOUBLE },
        ]),
      ),
    ]),
    rows: rows(...Array<string>(8).fill("▀".repeat(16))),
    pixels: [
      [8, 4, RED],
      [15.8, 0.1, RED],
      [0.2, 6.8, RED],
    ],
    richPixels: [
      [1, 0.5, PAPER],
      [15.5, 6.8, PAPER],
      [4, 7.5, PAPER],
    ],
    terminalPixels: [[1, 0.5, RED]],
  },
  {
    name: "corner-radii",
    frame: frameOf(16, 8, [
      fill(Rect.of(0, 0, 8, 4), BLUE, { radius: 4, radii: [4, 0, 0, 4] }),
      border(Rect.of(9, 0, 7, 4), "round", { radius: 3, radii: [0, 3, 0, 3] }),
      { kind: "shadow", rect: Rect.of(0, 4, 8, 4), color: color(GREEN), blur: 0, radius: 4, radii: [0, 0, 4, 0] },
    ]),
    rows: rows("         ┌─────╮", "         │     │", "         │     │", "         ╰─────┘"),
    pixels: [
      [7.8, 0.1, BLUE],
      [7.8, 3.9, BLUE],
      [9 + MX, MY, WHITE],
      [15 + MX, 3 + MY, WHITE],
      [0.3, 7.8, GREEN],
      [7.7, 4.2, GREEN],
    ],
    richPixels: [
      [0.5, 0.2, PAPER],
      [0.5, 3.8, PAPER],
      [14.9, MY, PAPER],
      [10, 3 + MY, PAPER],
      [7.6, 7.8, PAPER],
    ],
  },
  {
    name: "stacked-shadows",
    frame: frameOf(16, 8, [
      { kind: "shadow", rect: Rect.of(6, 3, 8, 4), color: color(BLUE), blur: 0, radius: 0 },
      { kind: "shadow", rect: Rect.of(4, 2, 8, 4), color: color(RED, 0.5), blur: 0, radius: 0 },
      fill(Rect.of(2, 1, 8, 4), WHITE),
    ]),
    rows: rows(),
    pixels: [
      [8, 4, WHITE],
      [11, 5.5, 0x800080],
      [13, 6.5, BLUE],
    ],
  },
  {
    name: "radial-gradient",
    frame: frameOf(16, 8, [
      fill(SCREEN, BLACK, {
        gradient: {
          angle: 180,
          radial: { x: 4.5 / 16, y: 3.5 / 8, radiusX: 0.5, radiusY: 0.25 },
          stops: [
            { offset: 0, color: color(WHITE) },
            { offset: 1, color: color(BLACK) },
          ],
        },
      }),
    ]),
    rows: rows(),
    cells: [
      [4, 3, { background: "#ffffff" }],
      [14, 3, { background: "#000000" }],
    ],
    pixels: [
      [4.5, 3.5, WHITE, 8],
      [8.5, 3.5, 0x808080, 8],
      [4.5, 2.5, 0x808080, 8],
      [4.5, 6.5, BLACK],
      [15.5, 0.5, BLACK],
    ],
  },
  {
    name: "caret-color",
    frame: {
      ...frameOf(16, 8, [], { x: 2, y: 1, shape: "block" }),
      caretColor: color(RED),
      caretTransform: through(DOUBLE).transform,
    },
    rows: rows(),
    richPixels: [
      [5, 3, RED],
      [2.5, 1.5, PAPER],
    ],
    terminalPixels: [[2.5, 1.5, RED]],
  },
];
