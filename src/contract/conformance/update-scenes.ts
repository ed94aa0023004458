import { Rect } from "../../geometry/rect.js";
import type { Frame } from "../../paint/display-list.js";
import { BLUE, type ConformanceScene, fill, frameOf, PAPER, text } from "./scene.js";

const WIDTH = 8;

/** A frame with a line of text on each row. The row that says "blue" has a blue background. */
const frameOfRows = (rows: readonly string[]): Frame =>
  frameOf(
    WIDTH,
    rows.length,
    rows.flatMap((row, y) => [...(row === "blue" ? [fill(Rect.of(0, y, WIDTH, 1), BLUE)] : []), text(0, y, row)]),
  );

/** The part of a frame that lies in the rows from `top` to before `bottom`. */
function damageRows(frame: Frame, top: number, bottom: number): Frame {
  const band = Rect.fromEdges(0, top, WIDTH, bottom);
  const ops = frame.ops.map((op) => ({ ...op, clip: band }));
  return { ...frame, damage: [band], ops };
}

/** The first and last rows stay, and those between them move by one. */
function scrollScene(name: string, rows: readonly string[], by: 1 | -1): ConformanceScene {
  const frame = frameOfRows(rows);
  const newRow = by === 1 ? 3 : 1;
  return {
    name,
    frame,
    update: {
      previous: frameOfRows(["head", "first", "blue", "third", "foot"]),
      damaged: damageRows(frame, 1, 4),
      scrolled: { ...damageRows(frame, newRow, newRow + 1), scroll: { top: 1, bottom: 4, by } },
    },
    rows,
    cells: [
      [6, 2 - by, { background: "#0000ff" }],
      [6, 2, { background: "default" }],
    ],
    pixels: [
      [6.5, 2.5 - by, BLUE],
      [6.5, 2.5, PAPER],
    ],
  };
}

/** Scenes in which one picture follows another. */
export function updateScenes(): ConformanceScene[] {
  const rows = ["kept", "new", "", "kept too"];
  const frame = frameOfRows(rows);
  return [
    {
      name: "damaged-rows",
      frame,
      update: { previous: frameOfRows(["kept", "replaced", "blue", "kept too"]), damaged: damageRows(frame, 1, 3) },
      rows,
      cells: [[6, 2, { background: "default" }]],
      pixels: [[6.5, 2.5, PAPER]],
    },
    scrollScene("scroll-up", ["head", "blue", "third", "new", "foot"], 1),
    scrollScene("scroll-down", ["head", "new", "first", "blue", "foot"], -1),
  ];
}
