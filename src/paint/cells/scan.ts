import { clamp } from "../../geometry/clamp.js";
import { Rect } from "../../geometry/rect.js";
import type { PathOp } from "../display-list.js";
import { SIDE } from "./blocks.js";

// What these find in a cell never depends on the clip, so a row that is painted alone matches its neighbours.

type Contours = PathOp["contours"];

/** Braille dots are this many to a cell's width, and as far apart down as across. */
const DOTS = 2;
/** A stroke narrower than this many dots is one dot wide. */
const THIN = 1.5;

function eachSegment(
  contours: Contours,
  closed: boolean,
  scaleX: number,
  scaleY: number,
  visit: (x0: number, y0: number, x1: number, y1: number) => void,
): void {
  for (const points of contours) {
    const count = points.length & ~1;
    for (let at = 0; at < (closed || count === 2 ? count : count - 2); at += 2) {
      const next = (at + 2) % count;
      const x0 = (points[at] as number) * scaleX;
      const y0 = (points[at + 1] as number) * scaleY;
      const x1 = (points[next] as number) * scaleX;
      const y1 = (points[next + 1] as number) * scaleY;
      if (Number.isFinite(x0 + y0 + x1 + y1)) visit(x0, y0, x1, y1);
    }
  }
}

/** Visits each cell that a fill touches. `lines` has a byte for each of its rows of samples, with the left as bit 0. */
export function scanFill({ contours, clip }: PathOp, visit: (x: number, y: number, lines: Uint8Array) => void): void {
  const rows = new Map<number, number[][]>();
  const [left, right] = [clip.x * SIDE, Rect.right(clip) * SIDE];
  eachSegment(contours, true, SIDE, SIDE, (x0, y0, x1, y1) => {
    const end = Math.min(Math.ceil(Math.max(y0, y1) - 0.5), Rect.bottom(clip) * SIDE);
    for (let line = Math.max(Math.ceil(Math.min(y0, y1) - 0.5), clip.y * SIDE); line < end; line++) {
      let crossings = rows.get(line >> 3);
      if (!crossings) {
        crossings = [[], [], [], [], [], [], [], []];
        rows.set(line >> 3, crossings);
      }
      const x = x0 + ((line + 0.5 - y0) / (y1 - y0)) * (x1 - x0);
      crossings[line & 7]?.push(clamp(Math.ceil(x - 0.5), left, right));
    }
  });

  for (const [y, crossings] of rows) {
    let first = right;
    let last = left;
    for (const xs of crossings) {
      xs.sort((a, b) => a - b);
      first = Math.min(first, xs[0] ?? right);
      last = Math.max(last, xs.at(-1) ?? left);
    }
    const origin = first >> 3;
    const bits = new Uint8Array(Math.max(0, ((last + 7) >> 3) - origin) * SIDE);
    crossings.forEach((xs, line) => {
      for (let pair = 0; pair + 1 < xs.length; pair += 2) {
        const to = xs[pair + 1] as number;
        for (let from = xs[pair] as number; from < to; from = (from | 7) + 1) {
          const at = ((from >> 3) - origin) * SIDE + line;
          bits[at] = (bits[at] as number) | (((1 << Math.min(SIDE, to - from)) - 1) << (from & 7));
        }
      }
    });
    for (let at = 0; at < bits.length; at += SIDE) {
      const lines = bits.subarray(at, at + SIDE);
      if (lines.some(Boolean)) visit(origin + at / SIDE, y, lines);
    }
  }
}

/** Visits the braille dots of a stroke, some more than once. A cell has 2 across and 4 down. */
export function scanStroke({ contours, clip, strokeWidth }: PathOp, visit: (x: number, y: number) => void): void {
  const area = Rect.scale(clip, DOTS, DOTS * 2);
  const [right, bottom] = [Rect.right(area) - 1, Rect.bottom(area) - 1];
  const radius = (strokeWidth * DOTS) / 2;
  const { floor, min, max } = Math;

  eachSegment(contours, false, DOTS, DOTS * 2, (x0, y0, x1, y1) => {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const reach = radius * 2 < THIN ? 0 : radius;
    const [fromX, toX] = [max(area.x, floor(min(x0, x1) - reach)), min(right, floor(max(x0, x1) + reach))];
    const [fromY, toY] = [max(area.y, floor(min(y0, y1) - reach)), min(bottom, floor(max(y0, y1) + reach))];
    if (reach > 0) {
      for (let y = fromY; y <= toY; y++) {
        for (let x = fromX; x <= toX; x++) {
          const t = clamp(((x + 0.5 - x0) * dx + (y + 0.5 - y0) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
          if ((x + 0.5 - x0 - t * dx) ** 2 + (y + 0.5 - y0 - t * dy) ** 2 <= reach * reach) visit(x, y);
        }
      }
    } else if (Math.abs(dx) >= Math.abs(dy)) {
      for (let x = fromX; x <= toX; x++) {
        const y = floor(y0 + clamp((x + 0.5 - x0) / dx || 0, 0, 1) * dy);
        if (y >= area.y && y <= bottom) visit(x, y);
      }
    } else {
      for (let y = fromY; y <= toY; y++) {
        const x = floor(x0 + clamp((y + 0.5 - y0) / dy, 0, 1) * dx);
        if (x >= area.x && x <= right) visit(x, y);
      }
    }
  });
}
