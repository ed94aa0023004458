import { Rect } from "../geometry/rect.js";
import type { Size } from "../geometry/size.js";

/** The rows that must be painted again. Whole rows, so that a repaint never starts inside a wide character. */
export class Damage {
  private rows = new Uint8Array(0);
  private width = 0;
  private first = 0;
  private end = 0;

  get isEmpty(): boolean {
    return this.first >= this.end;
  }

  /** Takes a new size, all of it damaged. */
  reset(size: Size): void {
    this.rows = new Uint8Array(size.height).fill(1);
    this.width = size.width;
    this.first = 0;
    this.end = size.height;
  }

  add(top: number, bottom: number): void {
    const { rows } = this;
    const first = Math.max(0, top);
    const end = Math.min(rows.length, bottom);
    if (first >= end) return;
    for (let y = first; y < end; y++) rows[y] = 1;
    if (this.first >= this.end) this.first = this.end = first;
    this.first = Math.min(this.first, first);
    this.end = Math.max(this.end, end);
  }

  /** The damaged bands from the top down, after which nothing is damaged. */
  take(): Rect[] {
    const { rows, end } = this;
    const bands: Rect[] = [];
    for (let y = this.first; y < end; y++) {
      const top = y;
      while (rows[y]) rows[y++] = 0;
      if (y > top) bands.push(Rect.of(0, top, this.width, y - top));
    }
    this.first = this.end = 0;
    return bands;
  }
}
