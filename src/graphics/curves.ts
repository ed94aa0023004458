/** Points as x, y, x, y and so on. */
export type Contour = readonly number[];

/** A cell is this many times as tall as it is wide. */
export const CELL_ASPECT = 2;
/** At this many degrees a segment, a circle as large as a screen is out by less than a pixel. */
const SEGMENT_DEGREES = 3;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Part of an ellipse. Angles are degrees clockwise from the right. */
export function arcPoints(x: number, y: number, radiusX: number, radiusY: number, from: number, to: number): number[] {
  const sweep = Math.max(-360, Math.min(360, to - from));
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / SEGMENT_DEGREES));
  const points: number[] = [];
  for (let step = 0; step <= count; step++) {
    const angle = radians(from + (sweep * step) / count);
    points.push(x + Math.cos(angle) * radiusX, y + Math.sin(angle) * radiusY);
  }
  return points;
}

export function boxPoints(left: number, top: number, right: number, bottom: number): number[] {
  return [left, top, right, top, right, bottom, left, bottom];
}

/** A very short segment, which a stroke with round ends draws as a disc. A 2D context would drop one of zero length. */
export const dotPoints = (x: number, y: number): number[] => [x, y, x + 0.001, y];

export function reversed(points: Contour): number[] {
  return points.map((_, at) => points[points.length - 2 - at + (at % 2) * 2] as number);
}

/** A longer segment runs far off any screen, and is left solid rather than cut into millions of dashes. */
const LONGEST_DASHED = 10_000;
const SHORTEST_PATTERN = 0.1;

/** Cuts a line, in cells, into dashes. The pattern is lengths on and off, in cell widths. */
export function dashed(points: Contour, pattern: readonly number[]): Contour[] {
  if (!pattern.every((length) => length >= 0) || !(pattern.reduce((a, b) => a + b, 0) >= SHORTEST_PATTERN)) {
    throw new RangeError(
      `A dash is lengths of 0 or more that add up to ${SHORTEST_PATTERN} at least, not [${pattern}].`,
    );
  }
  const dashes: number[][] = [points.slice(0, 2)];
  let part = 0;
  let left = pattern[0] as number;
  for (let at = 2; at + 1 < points.length; at += 2) {
    const [x0, y0, x1, y1] = points.slice(at - 2, at + 2) as [number, number, number, number];
    const length = Math.hypot(x1 - x0, (y1 - y0) * CELL_ASPECT);
    let done = 0;
    while (length < LONGEST_DASHED && length - done > left) {
      done += left;
      const [x, y] = [x0 + ((x1 - x0) * done) / length, y0 + ((y1 - y0) * done) / length];
      if (part % 2 === 0) dashes.at(-1)?.push(...dotPoints(x, y).slice(2));
      else dashes.push([x, y]);
      left = pattern[++part % pattern.length] as number;
    }
    if (length < LONGEST_DASHED) left -= length - done;
    if (part % 2 === 0) dashes.at(-1)?.push(x1, y1);
  }
  return dashes;
}
