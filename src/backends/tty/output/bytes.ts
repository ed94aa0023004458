import { WORDS } from "../../../paint/cells/grid.js";

const INITIAL = 2048;
/** A buffer that one large frame grew past this is not kept. */
const KEPT = 64 * 1024;

/** Collects the bytes of one write, without making a string for each part. */
export class Bytes {
  private buffer = Buffer.allocUnsafeSlow(INITIAL);
  length = 0;

  byte(value: number): void {
    if (this.length === this.buffer.length) this.grow(1);
    this.buffer[this.length++] = value;
  }

  ascii(text: string): void {
    for (let index = 0; index < text.length; index++) this.byte(text.charCodeAt(index));
  }

  /** Some cells of a row, which must be ASCII. */
  glyphs(row: Int32Array, from: number, to: number): void {
    if (this.length + to - from > this.buffer.length) this.grow(to - from);
    const { buffer } = this;
    for (let x = from; x < to; x++) buffer[this.length++] = row[x * WORDS] || 0x20;
  }

  text(text: string): void {
    if (this.length + text.length * 3 > this.buffer.length) this.grow(text.length * 3);
    this.length += this.buffer.write(text, this.length);
  }

  codePoint(code: number): void {
    if (code < 0x80) {
      this.byte(code);
      return;
    }
    const trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    this.byte(((0xff80 >> trailing) & 0xff) | (code >> (6 * trailing)));
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) this.byte(0x80 | ((code >> shift) & 0x3f));
  }

  number(value: number): void {
    if (value >= 10) this.number((value / 10) | 0);
    this.byte(0x30 + (value % 10));
  }

  /** A control sequence with one parameter, which is left out when it is the default, 1. */
  csi(count: number, final: string): void {
    this.byte(0x1b);
    this.byte(0x5b);
    if (count !== 1) this.number(count);
    this.byte(final.charCodeAt(0));
  }

  /** All that was collected, after which it is empty. */
  take(): Buffer {
    const taken = Buffer.allocUnsafe(this.length);
    this.buffer.copy(taken, 0, 0, this.length);
    if (this.buffer.length > KEPT) this.buffer = Buffer.allocUnsafeSlow(INITIAL);
    this.length = 0;
    return taken;
  }

  private grow(extra: number): void {
    const larger = Buffer.allocUnsafeSlow((this.length + extra) * 2);
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}
