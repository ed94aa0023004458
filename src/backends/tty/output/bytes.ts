import { WORDS } from "../../cell-words.js";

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
    if (this.length + text.length > this.buffer.length) this.grow(text.length);
    for (let index = 0; index < text.length; index++) this.buffer[this.length++] = text.charCodeAt(index);
  }

  prepend(text: string): void {
    const { length } = this;
    this.ascii(text);
    this.buffer.copyWithin(text.length, 0, length);
    this.buffer.write(text, "latin1");
  }

  /** Some cells of a row, each of which must hold a space or one code point. */
  glyphs(row: Int32Array, from: number, to: number): void {
    // A code point takes at most four bytes.
    if (this.length + (to - from) * 4 > this.buffer.length) this.grow((to - from) * 4);
    for (let x = from; x < to; x++) {
      const code = row[x * WORDS] || 0x20;
      if (code < 0x80) this.buffer[this.length++] = code;
      else this.codePoint(code);
    }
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

  /** A whole number below 100,000, after one byte unless that is 0. */
  number(value: number, before = 0): void {
    if (this.length + 6 > this.buffer.length) this.grow(6);
    const { buffer } = this;
    let at = this.length;
    if (before !== 0) buffer[at++] = before;
    if (value >= 10_000) buffer[at++] = 0x30 + ((value / 10_000) | 0);
    if (value >= 1000) buffer[at++] = 0x30 + (((value / 1000) | 0) % 10);
    if (value >= 100) buffer[at++] = 0x30 + (((value / 100) | 0) % 10);
    if (value >= 10) buffer[at++] = 0x30 + (((value / 10) | 0) % 10);
    buffer[at++] = 0x30 + (value % 10);
    this.length = at;
  }

  /** A control sequence with one parameter, which is left out when it is the default, 1. */
  csi(count: number, final: string): void {
    this.byte(0x1b);
    if (count === 1) this.byte(0x5b);
    else this.number(count, 0x5b);
    this.byte(final.charCodeAt(0));
  }

  /** Empties it into a sink. The buffer is used again, so the sink must copy any bytes that it keeps. */
  send<Result>(sink: (bytes: Buffer, length: number) => Result): Result {
    const { buffer, length } = this;
    if (buffer.length > KEPT) this.buffer = Buffer.allocUnsafeSlow(INITIAL);
    this.length = 0;
    return sink(buffer, length);
  }

  /** Empties it, and returns what it held. The result is valid only until more bytes are added. */
  drain(): Buffer {
    return this.send((bytes, length) => bytes.subarray(0, length));
  }

  private grow(extra: number): void {
    const larger = Buffer.allocUnsafeSlow((this.length + extra) * 2);
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}
