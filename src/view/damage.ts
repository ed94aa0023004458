import type { Rect } from "../geometry/rect.js";
import type { Size } from "../geometry/size.js";

/** The rows that must be painted again. Whole rows, so that a repaint never starts inside a wide character. */
export class Damage {
  isEmpty = true;
  /** One for each row, and one more that is never set, at which the last band ends. */
  private rows = new Uint8Array(1);
  private width = 0;

  /** Takes a new size, all of it damaged. */
  reset(size: Size): void {
    this.rows = new Uint8Array(size.height + 1);
    this.width = size.width;
    this.add(0, size.height);
  }

  add(top: number, bottom: number): void {
    const { rows } = this;
    const first = Math.max(0, top);
    const end = Math.min(rows.length - 1, bottom);
    if (first >= end) return;
    if (end - first === 1) rows[first] = 1;
    else rows.fill(1, first, end);
    this.isEmpty = false;
  }

  /** How many of some rows of the screen are damaged. */
  count(top: number, bottom: number): number {
    let count = 0;
    for (let y = this.rows.indexOf(1, top); y >= 0 && y < bottom; y = this.rows.indexOf(1, y + 1)) count++;
    return count;
  }

  /** From the top down. */
  bands(): Rect[] {
    const { rows } = this;
    const bands: Rect[] = [];
    for (let top = rows.indexOf(1); top >= 0; ) {
      const bottom = rows.indexOf(0, top);
      bands.push({ x: 0, y: top, width: this.width, height: bottom - top });
      top = rows.indexOf(1, bottom);
    }
    return bands;
  }

  /** The bands, after which nothing is damaged. */
  take(): Rect[] {
    const bands = this.bands();
    this.rows.fill(0);
    this.isEmpty = true;
    return bands;
  }
}
