import type { Bitmap, Size } from "../../core.js";

/** Takes the rows of a picture as RGBA, in the order that they are stored. It keeps no reference to a row. */
export interface RowSink {
  add(row: Uint8Array | Uint8ClampedArray): void;
  finish(): Bitmap;
}

/** The size of a picture once it is turned, or before. Exif orientations from 5 up swap rows and columns. */
export const turned = ({ width, height }: Size, orientation = 1): Size =>
  orientation >= 5 && orientation <= 8 ? { width: height, height: width } : { width, height };

/** For each of `from` stored pixels along one side, the one of `to` pixels that it counts towards. */
function targets(from: number, to: number, isReversed: boolean): Int32Array {
  const map = new Int32Array(from);
  const ratio = from / to;
  for (let index = 0; index < to; index++) map.fill(index, Math.round(index * ratio), Math.round((index + 1) * ratio));
  return isReversed ? map.reverse() : map;
}

/**
 * Turns a picture upright and shrinks it to `size` as its rows arrive, so that it is never in memory whole. Each pixel
 * is the mean of those that it covers, weighted by alpha, which is how the painter shrinks a bitmap too.
 */
export function shrinker(stored: Size, size: Size, orientation = 1): RowSink {
  const swaps = orientation >= 5 && orientation <= 8;
  const { width: across, height: down } = turned(size, orientation);
  const columnOf = targets(stored.width, across, [2, 3, 7, 8].includes(orientation));
  const lineOf = targets(stored.height, down, [3, 4, 6, 7].includes(orientation));
  const [columnStep, lineStep] = swaps ? [size.width * 4, 4] : [4, size.width * 4];
  const data = new Uint8ClampedArray(size.width * size.height * 4);
  const finish = (): Bitmap => ({ width: size.width, height: size.height, data });
  let y = 0;

  if (across === stored.width && down === stored.height) {
    const copy: RowSink["add"] = (row) => {
      const start = (lineOf[y++] as number) * lineStep;
      for (let x = 0; x < across; x++) {
        const to = start + (columnOf[x] as number) * columnStep;
        for (let channel = 0; channel < 4; channel++) data[to + channel] = row[x * 4 + channel] as number;
      }
    };
    return { add: copy, finish };
  }

  /** Five numbers for each pixel of the current output row: the sums of red, green, blue and alpha, and a count. */
  const sums = new Float64Array(across * 5);
  const writeLine = (line: number): void => {
    for (let x = 0, to = line * lineStep; x < across; x++, to += columnStep) {
      const alpha = sums[x * 5 + 3] as number;
      for (let channel = 0; channel < 3; channel++) data[to + channel] = (sums[x * 5 + channel] as number) / alpha;
      data[to + 3] = alpha / (sums[x * 5 + 4] as number);
    }
    sums.fill(0);
  };
  const add: RowSink["add"] = (row) => {
    for (let x = 0; x < columnOf.length; x++) {
      const at = (columnOf[x] as number) * 5;
      const alpha = row[x * 4 + 3] as number;
      (sums[at] as number) += (row[x * 4] as number) * alpha;
      (sums[at + 1] as number) += (row[x * 4 + 1] as number) * alpha;
      (sums[at + 2] as number) += (row[x * 4 + 2] as number) * alpha;
      (sums[at + 3] as number) += alpha;
      (sums[at + 4] as number) += 1;
    }
    const line = lineOf[y++] as number;
    if (lineOf[y] !== line) writeLine(line);
  };
  return { add, finish };
}

/** Gives a sink all the rows of a picture that is already in memory. */
export function addRows(sink: RowSink, { width, height, data }: Bitmap): Bitmap {
  for (let y = 0; y < height; y++) sink.add(data.subarray(y * width * 4, (y + 1) * width * 4));
  return sink.finish();
}
