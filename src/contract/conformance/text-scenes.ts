import { Rect } from "../../geometry/rect.js";
import { TextAttribute } from "../../paint/display-list.js";
import { packPalette } from "../../style/color.js";
import { UNDERLINES } from "../../text/attributes.js";
import {
  BLUE,
  border,
  type ConformanceScene,
  color,
  fill,
  frameOf,
  GREEN,
  INK,
  MX,
  MY,
  PAPER,
  RED,
  text,
  WHITE,
} from "./scene.js";

export const textScenes = (): ConformanceScene[] => {
  const { bold, dim, italic, inverse, strikethrough, underlineShift } = TextAttribute;
  return [
    {
      name: "colours",
      frame: frameOf(12, 2, [
        text(0, 0, "█ own"),
        text(6, 0, "█ red", { color: packPalette(1) }),
        text(0, 1, "█ 208", { color: packPalette(208) }),
        text(6, 1, "█ rgb", { color: color(0x3366cc) }),
      ]),
      rows: ["█ own █ red", "█ 208 █ rgb"],
      cells: [
        [2, 0, { color: "default" }],
        [8, 0, { color: "red" }],
        [2, 1, { color: 208 }],
        [8, 1, { color: "#3366cc" }],
      ],
      pixels: [
        [0.5, 0.5, INK],
        [1.5, 0.5, PAPER],
        [6.5, 0.5, 0xef6b73],
        [0.5, 1.5, 0xff8700],
        [6.5, 1.5, 0x3366cc],
      ],
    },
    {
      name: "attributes",
      frame: frameOf(16, 3, [
        text(0, 0, "bold", { attributes: bold }),
        text(5, 0, "italic", { attributes: italic }),
        text(12, 0, "both", { attributes: bold | italic }),
        text(0, 1, "dim█", { attributes: dim, color: color(WHITE) }),
        text(5, 1, "struck out", { attributes: strikethrough }),
        text(0, 2, " own ", { attributes: inverse }),
        fill(Rect.of(6, 2, 6, 1), BLUE),
        text(6, 2, " █on ", { attributes: inverse, color: color(GREEN) }),
      ]),
      rows: ["bold italic both", "dim█ struck out", " own   █on"],
      cells: [
        [0, 0, { bold: true, italic: false }],
        [5, 0, { bold: false, italic: true }],
        [0, 1, { dim: true }],
        [11, 1, { strikethrough: true }],
        [6, 2, { inverse: true, color: "#00ff00", background: "#0000ff" }],
      ],
      pixels: [
        [3.5, 1.5, 0xa1a2a4],
        [11.5, 1.54, INK],
        [0.5, 2.5, INK],
        [6.5, 2.5, GREEN],
        [7.5, 2.5, BLUE],
        [11.5, 2.5, BLUE],
      ],
    },
    {
      name: "underlines",
      frame: frameOf(14, 3, [
        ...UNDERLINES.map((name, index) =>
          text((index % 2) * 7, index >> 1, name, { attributes: (index + 1) << underlineShift }),
        ),
        text(7, 2, "in red", { attributes: 1 << underlineShift, underlineColor: color(RED) }),
      ]),
      rows: ["single double", "curly  dotted", "dashed in red"],
      cells: [
        ...UNDERLINES.map((underline, index) => [(index % 2) * 7, index >> 1, { underline }] as const),
        [9, 2, { underline: "single", underlineColor: "#ff0000" }],
      ],
      pixels: [
        [0.5, 0.91, INK],
        [6.5, 0.91, PAPER],
        [7.5, 0.91, PAPER],
        [7.5, 0.97, INK],
        [9.5, 2.91, RED],
      ],
    },
    {
      name: "wide-characters",
      frame: frameOf(12, 3, [text(0, 0, "漢字かな한█"), text(0, 1, "e\u0301😀→✓█"), text(0, 2, "Жλñ█")]),
      rows: ["漢字かな한█", "e\u0301😀→✓█", "Жλñ█"],
      pixels: [
        [10.5, 0.5, INK],
        [5.5, 1.5, INK],
        [3.5, 2.5, INK],
      ],
    },
    {
      name: "text-that-looks-like-markup",
      frame: frameOf(14, 2, [text(0, 0, "<b>a</b> &lt;"), text(0, 1, '"x"  $y %d')]),
      rows: ["<b>a</b> &lt;", '"x"  $y %d'],
    },
    {
      name: "clipped-text",
      frame: frameOf(8, 3, [
        text(0, 0, "██abcd██", { clip: Rect.of(2, 0, 4, 1) }),
        text(0, 1, "漢字漢字", { clip: Rect.of(1, 1, 6, 1) }),
        text(-2, 2, "██edge████████"),
        text(0, 2, "████", { clip: Rect.of(0, 0, 8, 2) }),
      ]),
      rows: ["  abcd", "  字漢", "edge████"],
    },
    {
      name: "text-over-text",
      frame: frameOf(8, 2, [text(0, 0, "████████"), text(2, 0, "a  b"), text(0, 1, "漢字漢字"), text(3, 1, "xy")]),
      rows: ["██a  b██", "漢 xy 字"],
    },
    {
      name: "popup-over-wide-characters",
      frame: frameOf(10, 3, [
        ...[0, 1, 2].map((y) => text(0, y, "字字字字字")),
        fill(Rect.of(3, 0, 4, 3), BLUE, { framed: true, radius: 1 }),
        border(Rect.of(3, 0, 4, 3), "round"),
      ]),
      rows: ["字 ╭──╮ 字", "字 │  │ 字", "字 ╰──╯ 字"],
      pixels: [
        [3 + MX, 1.5, WHITE],
        [5, 1.5, BLUE],
      ],
      richPixels: [[3.15, 1.5, PAPER]],
      terminalPixels: [[3.15, 1.5, BLUE]],
    },
    {
      name: "geometry",
      frame: frameOf(13, 3, [text(0, 0, "┌─┬┐╔═╦╗▀▄▌▐▚"), text(0, 1, "├─┼┤╠═╬╣░▒▓▂▊"), text(0, 2, "┗━┻┛╚═╩╝⠁⢀⣿╱╲")]),
      rows: ["┌─┬┐╔═╦╗▀▄▌▐▚", "├─┼┤╠═╬╣░▒▓▂▊", "┗━┻┛╚═╩╝⠁⢀⣿╱╲"],
      pixels: [
        // Lines reach the edges of their cells, and the space inside a double line is open.
        [0.99, MY, INK],
        [1.01, MY, INK],
        [MX, 0.99, INK],
        [MX, 1.01, INK],
        [6 + MX, 1 + MY, PAPER],
        [8.5, 0.25, INK],
        [8.5, 0.75, PAPER],
        [12.25, 0.25, INK],
        [12.75, 0.25, PAPER],
        [12.75, 0.75, INK],
        [9.5, 1.5, 0x767a82],
        [11.5, 1.9, INK],
        [11.5, 1.6, PAPER],
        [12.6, 1.5, INK],
        [12.9, 1.5, PAPER],
        [8.27, 2.13, INK],
        [8.75, 2.87, PAPER],
        [9.72, 2.87, INK],
      ],
    },
    ...(["bar", "block", "underline"] as const).map(
      (shape): ConformanceScene => ({
        name: `caret-${shape}`,
        frame: frameOf(5, 1, [text(0, 0, "abc")], { x: 3, y: 0, shape }),
        rows: ["abc"],
        pixels: [
          [3.05, 0.5, shape === "underline" ? PAPER : INK],
          [3.7, 0.5, shape === "block" ? INK : PAPER],
          [3.7, 0.97, shape === "bar" ? PAPER : INK],
        ],
      }),
    ),
  ];
};
