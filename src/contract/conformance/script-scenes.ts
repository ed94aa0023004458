import { Rect } from "../../geometry/rect.js";
import { type ConformanceScene, color, frameOf, GREEN, INK, PAPER, RED, text } from "./scene.js";

const rtl = true;

/**
 * Scenes of scripts that run from right to left, that join their letters, or that put marks on them. Some platforms
 * are read back in visual order and some in logical order, so all right-to-left text that shows is a palindrome. Its
 * direction is checked by what a clip leaves of it, and by the way that its brackets face.
 */
export const scriptScenes = (): ConformanceScene[] => [
  {
    name: "right-to-left text",
    frame: frameOf(10, 3, [
      text(0, 0, "ab "),
      text(3, 0, "(אבא)", { rtl }),
      text(0, 1, "██ שמש", { rtl, clip: Rect.of(0, 1, 3, 1) }),
      text(0, 2, "█ שמש", { rtl, clip: Rect.of(4, 2, 6, 1), color: color(GREEN) }),
    ]),
    rows: ["ab (אבא)", "שמש", "    █"],
    cells: [[4, 2, { color: "#00ff00" }]],
    pixels: [
      [4.5, 1.5, PAPER],
      [4.5, 2.5, GREEN],
    ],
  },
  {
    name: "joined letters",
    frame: frameOf(10, 3, [
      text(0, 0, "█ باب █", { rtl }),
      // This is one word, whose middle letter has a colour of its own.
      text(2, 1, "ت", { rtl }),
      text(1, 1, "خ", { rtl, color: color(RED) }),
      text(0, 1, "ت", { rtl }),
      text(0, 2, "कमल कुल █"),
    ]),
    rows: ["█ باب █", "تخت", "कमल कुल █"],
    cells: [
      [0, 1, { color: "default" }],
      [1, 1, { color: "#ff0000" }],
    ],
    pixels: [
      [6.5, 0.5, INK],
      [7.5, 2.5, INK],
    ],
  },
  {
    name: "marks on their bases",
    frame: frameOf(8, 2, [text(0, 0, "กินข้าว █"), text(0, 1, "█ סוּס █", { rtl })]),
    rows: ["กินข้าว █", "█ סוּס █"],
    pixels: [
      [6.5, 0.5, INK],
      [6.5, 1.5, INK],
    ],
  },
];
