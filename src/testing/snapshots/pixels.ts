import type { Point } from "../../geometry/point.js";
import type { Size } from "../../geometry/size.js";
import type { Bitmap } from "../../paint/display-list.js";

const MARK = [255, 32, 128, 255];

const bytesOf = ({ data }: Bitmap): Buffer => Buffer.from(data.buffer, data.byteOffset, data.byteLength);

export const samePixels = (a: Bitmap, b: Bitmap): boolean => a.width === b.width && bytesOf(a).equals(bytesOf(b));

/**
 * The cells where a channel of some pixel is off by more than `tolerance`, and a picture of those pixels over a faint
 * copy of `actual`. Where only one image reaches, every pixel differs.
 */
export function comparePixels(
  expected: Bitmap,
  actual: Bitmap,
  cell: Size,
  tolerance: number,
): { cells: Point[]; picture: Bitmap } {
  const [width, height] = [Math.max(expected.width, actual.width), Math.max(expected.height, actual.height)];
  const data = new Uint8Array(width * height * 4).fill(255);
  const columns = Math.ceil(width / cell.width);
  const changed = new Set<number>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [was, now, at] = [(y * expected.width + x) * 4, (y * actual.width + x) * 4, (y * width + x) * 4];
      let differs = x >= Math.min(expected.width, actual.width) || y >= Math.min(expected.height, actual.height);
      for (let channel = 0; channel < 4 && !differs; channel++) {
        differs =
          Math.abs((expected.data[was + channel] as number) - (actual.data[now + channel] as number)) > tolerance;
      }
      if (differs) {
        data.set(MARK, at);
        changed.add(Math.floor(y / cell.height) * columns + Math.floor(x / cell.width));
      } else data.fill((actual.data[now + 1] as number) * 0.35, at, at + 3);
    }
  }
  const cells = [...changed]
    .sort((a, b) => a - b)
    .map((index) => ({ x: index % columns, y: Math.floor(index / columns) }));
  return { cells, picture: { width, height, data } };
}
