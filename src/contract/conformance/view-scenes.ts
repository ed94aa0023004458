import { Rect } from "../../geometry/rect.js";
import { TextAttribute } from "../../paint/display-list.js";
import { BLUE, border, type ConformanceScene, color, fill, frameOf, GREEN, MX, MY, PAPER, RED, text } from "./scene.js";

/** Features of views that need no op of their own, as the engine paints them. */
export const viewScenes = (): ConformanceScene[] => [
  {
    name: "inline views",
    frame: frameOf(10, 3, [
      text(0, 1, "██ ", { color: color(RED) }),
      text(6, 1, " ██", { color: color(RED) }),
      fill(Rect.of(3, 0, 3, 2), BLUE),
      text(0, 2, "██", { color: color(RED) }),
    ]),
    rows: ["", "██     ██", "██"],
    cells: [
      [3, 0, { background: "#0000ff" }],
      [5, 1, { background: "#0000ff" }],
    ],
    pixels: [
      [1, 0.5, PAPER],
      [2.5, 1.5, PAPER],
      [4.5, 0.5, BLUE],
      [4.5, 1.5, BLUE],
      [8, 1.5, RED],
    ],
  },
  {
    name: "dragging and dragged over",
    frame: frameOf(10, 3, [
      fill(Rect.of(0, 0, 4, 3), BLUE),
      text(0, 0, "a", { attributes: TextAttribute.italic }),
      border(Rect.of(5, 0, 5, 3), "heavy", { color: color(GREEN) }),
    ]),
    rows: ["a    ┏━━━┓", "     ┃   ┃", "     ┗━━━┛"],
    cells: [
      [0, 0, { background: "#0000ff", italic: true }],
      [5, 1, { color: "#00ff00" }],
    ],
    pixels: [
      [2, 1.5, BLUE],
      [5 + MX, 1.5, GREEN],
      [7.5, MY, GREEN],
      [7.5, 1.5, PAPER],
    ],
  },
];
