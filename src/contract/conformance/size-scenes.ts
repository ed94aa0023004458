import { Rect } from "../../geometry/rect.js";
import { TextAttribute, type TextFont, type TextOp } from "../../paint/display-list.js";
import { BLUE, type ConformanceScene, color, fill, frameOf, GREEN, PAPER, RED, text } from "./scene.js";

/** What makes a run large, with its plain form `down` rows into its box. */
const large = (line: string, scale: number, down: number, rgb: number): Partial<TextOp> => ({
  color: color(rgb),
  attributes: TextAttribute.bold,
  scaled: { scale, dx: 0, dy: -down, bold: false, line },
});

const fontOf = (content: string, size: number, family: string): TextFont => ({
  size,
  align: "left",
  runs: [{ text: content, width: content.length, attributes: 0, family }],
  index: 0,
});

/** Scenes of text with a size or a font of its own. Cells show its plain form. Blocks have the same shape in every font. */
export const sizeScenes = (): ConformanceScene[] => [
  {
    name: "large text",
    frame: frameOf(12, 3, [text(0, 1, "█ █", large("█ █", 3, 1, RED))]),
    rows: ["", "█ █", ""],
    cells: [[0, 1, { color: "#ff0000", bold: true }]],
    pixels: [
      [0.2, 0.1, RED],
      [2.8, 2.9, RED],
      [4.5, 1.5, PAPER],
      [8.8, 0.1, RED],
      [9.5, 1.5, PAPER],
    ],
  },
  {
    name: "large text, clipped and covered",
    frame: frameOf(8, 4, [
      text(0, 1, "██", { ...large("██", 4, 1, GREEN), clip: Rect.of(0, 1, 7, 2) }),
      fill(Rect.of(4, 2, 2, 1), BLUE),
    ]),
    rows: ["", "██", "", ""],
    pixels: [
      [1.5, 0.5, PAPER],
      [6.5, 1.5, GREEN],
      [7.5, 1.5, PAPER],
      [3.5, 2.5, GREEN],
      [4.5, 2.5, BLUE],
      [1.5, 3.5, PAPER],
    ],
  },
  {
    name: "small text and font families",
    frame: frameOf(12, 2, [
      text(0, 0, "████", { color: color(RED), font: fontOf("████", 0.5, "") }),
      text(0, 1, "WWWWWWWW", { font: fontOf("WWWWWWWW", 1, "sans-serif") }),
    ]),
    rows: ["████", "WWWWWWWW"],
    pixels: [[1, 0.5, RED]],
    richPixels: [
      [1, 0.1, PAPER],
      [3, 0.5, PAPER],
      // Wide letters are narrowed to their cells.
      [8.5, 1.6, PAPER],
    ],
    terminalPixels: [[3.5, 0.1, RED]],
  },
];
