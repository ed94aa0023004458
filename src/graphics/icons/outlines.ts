import type { Painter } from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import type { IconName } from "./icon.js";

/** A line through x, y, x, y and so on, on a square grid with y downwards. */
type Line = readonly number[];

interface Outline {
  readonly lines: readonly Line[];
  readonly isFilled?: boolean;
}

const GRID = 24;
const STROKE = 2.2;

/** Points round a centre. `radius` gets each point's index. Angles are in degrees, clockwise from the top. */
function around(x: number, y: number, steps: number, radius: (index: number) => number, from = 0, to = 360): Line {
  return Array.from({ length: steps + 1 }, (_, index) => {
    const angle = ((from + ((to - from) * index) / steps) * Math.PI) / 180;
    return [x + radius(index) * Math.sin(angle), y - radius(index) * Math.cos(angle)];
  }).flat();
}

const arc = (x: number, y: number, radius: number, from?: number, to?: number): Line =>
  around(x, y, 32, () => radius, from, to);
const dot = (x: number, y: number, radius = 0.3): Line => around(x, y, 8, () => radius);
const stroked = (...lines: Line[]): Outline => ({ lines });
const filled = (...lines: Line[]): Outline => ({ lines, isFilled: true });
/** Lines written as SVG writes a polyline's points, with a semicolon between one line and the next. */
const lines = (points: string): Line[] => points.split(";").map((line) => line.trim().split(/[ ,]/).map(Number));
const drawn = (points: string, ...more: Line[]): Outline => stroked(...lines(points), ...more);

const RING = arc(12, 12, 9.5);
const TRAY = "4,16 4,20 20,20 20,16";

const OUTLINES: Record<IconName, Outline> = {
  "arrow-down": drawn("12,4 12,20; 5,13 12,20 19,13"),
  "arrow-left": drawn("20,12 4,12; 11,5 4,12 11,19"),
  "arrow-right": drawn("4,12 20,12; 13,5 20,12 13,19"),
  "arrow-up": drawn("12,20 12,4; 5,11 12,4 19,11"),
  check: drawn("4,13 9.5,18.5 20,6"),
  "chevron-down": drawn("5,9 12,16 19,9"),
  "chevron-left": drawn("15,5 8,12 15,19"),
  "chevron-right": drawn("9,5 16,12 9,19"),
  "chevron-up": drawn("5,15 12,8 19,15"),
  circle: stroked(arc(12, 12, 7)),
  clock: drawn("12,6.5 12,12 16,14", RING),
  close: drawn("5.5,5.5 18.5,18.5; 18.5,5.5 5.5,18.5"),
  dot: filled(arc(12, 12, 5)),
  download: drawn(`12,3 12,15; 7,10 12,15 17,10; ${TRAY}`),
  edit: drawn("4,20 5,15 16.5,3.5 20.5,7.5 9,19 4,20; 13.5,6.5 17.5,10.5"),
  error: drawn("8.5,8.5 15.5,15.5; 15.5,8.5 8.5,15.5", RING),
  file: drawn("5,3 14,3 19,8 19,21 5,21 5,3; 13,3 13,9 19,9"),
  folder: drawn("3,5 9.5,5 12,8 21,8 21,19 3,19 3,5"),
  heart: stroked([12, 20.5, ...arc(7.6, 9, 4.6, -135, 70), ...arc(16.4, 9, 4.6, -70, 135), 12, 20.5]),
  help: stroked(RING, [...arc(12, 9.6, 2.8, -80, 150), 12, 13.3], dot(12, 17)),
  home: drawn("4,10.5 12,3.5 20,10.5 20,20.5 14.5,20.5 14.5,14 9.5,14 9.5,20.5 4,20.5 4,10.5"),
  info: drawn("12,11.5 12,16.5", RING, dot(12, 7.7)),
  menu: drawn("4,6 20,6; 4,12 20,12; 4,18 20,18"),
  minus: drawn("5,12 19,12"),
  more: stroked(dot(5, 12, 0.8), dot(12, 12, 0.8), dot(19, 12, 0.8)),
  pause: filled(...lines("7,5 9,5 9,19 7,19 7,5; 15,5 17,5 17,19 15,19 15,5")),
  play: filled(...lines("7,5 19,12 7,19 7,5")),
  plus: drawn("5,12 19,12; 12,5 12,19"),
  refresh: drawn("20,3.5 20,9 14.5,9", [...arc(12, 12, 8, 110, 420), 20, 9]),
  search: drawn("15.5,15.5 20.5,20.5", arc(10.5, 10.5, 6.5)),
  settings: stroked(
    around(12, 12, 24, (index) => (index % 4 < 2 ? 9.8 : 7), -7.5, 352.5),
    arc(12, 12, 2.6),
  ),
  star: stroked(around(12, 12.8, 10, (index) => (index % 2 === 0 ? 9.8 : 4.6))),
  stop: filled(...lines("6,6 18,6 18,18 6,18 6,6")),
  upload: drawn(`12,15 12,3; 7,8 12,3 17,8; ${TRAY}`),
  warning: drawn("12,3 22,20.5 2,20.5 12,3; 12,10 12,13.5", dot(12, 17)),
};

/** Draws an icon for renderers of pixels, in the largest square that fits in the middle of the view. */
export function drawOutline(painter: Painter, name: IconName): void {
  const { size, color } = painter;
  const side = Math.min(size.width, size.height * CELL_ASPECT);
  const unit = side / GRID;
  const [left, top] = [(size.width - side) / 2, (size.height * CELL_ASPECT - side) / 2];
  const outline = OUTLINES[name];
  const contours = outline.lines.map((line) =>
    line.map((value, index) => (index % 2 === 0 ? left + value * unit : (top + value * unit) / CELL_ASPECT)),
  );
  const fill = outline.isFilled ? color : undefined;
  painter.path(contours, { fill, stroke: color, strokeWidth: STROKE * unit, only: "pixels" });
}
