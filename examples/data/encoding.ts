import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import type { CsvSource, Replacement } from "./csv.js";

const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ["UTF-32LE", [0xff, 0xfe, 0, 0]],
  ["UTF-32BE", [0, 0, 0xfe, 0xff]],
  ["UTF-8", [0xef, 0xbb, 0xbf]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
];
const SAMPLE_BYTES = 64 * 1024;

function guess(bytes: Buffer): string {
  const head = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) > head.length / 20) return odd > even ? "UTF-16LE" : "UTF-16BE";
  if (isUtf8(bytes)) return "UTF-8";
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, first - 200), first + SAMPLE_BYTES);
  // A stray byte does not make a file of UTF-8 into something else.
  const asUtf8 = sample.toString().replace(/\p{ASCII}/gu, "");
  if (asUtf8.replaceAll("\ufffd", "").length > asUtf8.length * 0.7) return "UTF-8";
  // The statistics of a few accents among Latin letters are too weak to tell one code page from another.
  const latin = sample.toString("latin1");
  const isMostlyLatin = (latin.match(/[\x80-\xff]{3}/g)?.length ?? 0) * 20 < (latin.match(/[\x80-\xff]/g)?.length ?? 0);
  const best = analyse(sample).find(({ name }) => !name.startsWith("UTF") && iconv.encodingExists(name));
  if (!best || best.name === "ISO-8859-1" || (isMostlyLatin && best.confidence < 50)) return "windows-1252";
  return best.name;
}

/** A file's bytes and their text, which can be changed without touching any other byte. */
export class EncodedText implements CsvSource {
  readonly encoding: string;
  readonly isGuess: boolean;
  readonly text: string;
  private readonly markLength: number;

  constructor(
    private readonly bytes: Buffer,
    given?: string,
  ) {
    if (bytes.subarray(0, 4).equals(Buffer.from("PK\x03\x04"))) {
      throw new Error("This is a workbook or a ZIP archive. Save its sheet as CSV first.");
    }
    if (given !== undefined && !iconv.encodingExists(given)) throw new Error(`There is no encoding "${given}".`);
    if (/^(utf-?(7|16|32)|ucs-?4)$/i.test(given ?? "") && !MARKS.some(([, mark]) => mark[0] === bytes[0])) {
      throw new Error(`Name an encoding with a byte order, such as UTF-16LE, and not "${given}".`);
    }
    const [marked, mark = []] = MARKS.find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ?? [];
    this.encoding = marked ?? given ?? guess(bytes);
    this.isGuess = given === undefined && !this.encoding.startsWith("UTF");
    // A file that has passed through two programs may have its mark twice.
    let length = 0;
    while (mark.length > 0 && mark.every((byte, at) => bytes[length + at] === byte)) length += mark.length;
    this.markLength = length;
    this.text = this.decode(bytes.subarray(length));
  }

  unwritable(text: string): string | undefined {
    return [...text].find((character) => this.decode(this.encode(character)) !== character);
  }

  bytesWith(replacements: readonly Replacement[]): Buffer {
    const pieces = [this.bytes.subarray(0, this.markLength)];
    let [offset, byte] = [0, this.markLength];
    for (const { start, end, text } of replacements) {
      const from = this.skip(byte, this.text.slice(offset, start));
      pieces.push(this.bytes.subarray(byte, from), this.encode(text));
      byte = this.skip(from, this.text.slice(start, end));
      offset = end;
    }
    return Buffer.concat([...pieces, this.bytes.subarray(byte)]);
  }

  /** Where the bytes of some text end, given where they start. */
  private skip(start: number, text: string): number {
    const expected = this.encode(text);
    if (expected.equals(this.bytes.subarray(start, start + expected.length))) return start + expected.length;
    // Bytes that are invalid, or one of two codes for a character, do not come back from their text.
    let [low, high] = [start, Math.min(this.bytes.length, start + 4 * text.length)];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.decode(this.bytes.subarray(start, middle)).length <= text.length) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private decode(bytes: Buffer): string {
    return iconv.decode(bytes, this.encoding, { stripBOM: false });
  }

  private encode(text: string): Buffer {
    return iconv.encode(text, this.encoding, { addBOM: false });
  }
}
