import { Rect } from "../../geometry/rect.js";
import type { Size } from "../../geometry/size.js";

/** Which cells of a screen have been taken. Every rectangle given to it must be on the screen, or empty. */
export class Cover {
  private readonly width: number;
  private readonly taken: Uint8Array;

  constructor({ width, height }: Size) {
    this.width = width;
    this.taken = new Uint8Array(width * height);
  }

  add({ x, y, width, height }: Rect): void {
    for (let row = y; row < y + height; row++) this.taken.fill(1, row * this.width + x, row * this.width + x + width);
  }

  /** Takes some cells of a row if all of them are free. */
  claim(x: number, y: number, width: number): boolean {
    const { taken } = this;
    const start = y * this.width + x;
    for (let at = start; at < start + width; at++) if (taken[at]) return false;
    for (let at = start; at < start + width; at++) taken[at] = 1;
    return true;
  }

  isOpen(area: Rect): boolean {
    const [first] = this.open(area);
    return Rect.isEmpty(area) || (first !== undefined && Rect.equals(first, area));
  }

  /** The cells of an area that are free, as rectangles that do not overlap. */
  open(area: Rect): Rect[] {
    const found: Rect[] = [];
    const right = Rect.right(area);
    for (let y = area.y; y < Rect.bottom(area); y++) {
      for (let x = area.x; x < right; x++) {
        const start = x;
        while (x < right && !this.taken[y * this.width + x]) x++;
        if (x === start) continue;
        const above = found.findLastIndex((it) => it.x === start && it.width === x - start && Rect.bottom(it) === y);
        if (above < 0) found.push(Rect.of(start, y, x - start, 1));
        else found[above] = Rect.fromEdges(start, (found[above] as Rect).y, x, y + 1);
      }
    }
    return found;
  }
}
