import { hexDump, ROW_BYTES } from "./hex-dump.js";

/** Turns the bytes of a stream into text, in pieces that may end anywhere. */
export interface Decoder {
  /** What the bytes have been taken for so far. */
  readonly name: string;
  decode(bytes: Uint8Array, last: boolean): string;
}

export function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const windows = new TextDecoder("windows-1252");
/** As Windows writes it. Without `stream`, some versions of Node read € and curly quotes as control characters. */
const latin1 = (bytes: Uint8Array): string => windows.decode(bytes, { stream: true }).replace(/[\x80-\x9f]/g, "\ufffd");

/** How many bytes at the end begin a UTF-8 character that is not complete. */
function unfinished(bytes: Uint8Array): number {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const byte = bytes[bytes.length - count] as number;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return count < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? count : 0;
  }
  return 0;
}

function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let from = 0, end = 0; from < bytes.length; from = end) {
    end = bytes.indexOf(0x0a, from) + 1 || bytes.length;
    lines.push(bytes.subarray(from, end));
  }
  return lines;
}

/** UTF-8, but Latin-1 for each line that cannot be UTF-8: several programs may have written to one log. */
function mixed(): Decoder {
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  const seen = { utf8: false, latin1: false };
  let held: Uint8Array = new Uint8Array(0);
  let started = false;

  /** Lines are judged one by one only in a piece that has both. */
  const judge = (bytes: Uint8Array): string => {
    const text = utf8.decode(bytes);
    if (!text.includes("\ufffd")) {
      seen.utf8 ||= text.length !== bytes.length;
      return text;
    }
    const other = latin1(bytes);
    // The second test is for a replacement character that is in the bytes themselves.
    if (!/[^\0-\x7f\ufffd]/.test(text) && !other.includes("ï¿½")) {
      seen.latin1 = true;
      return other;
    }
    const lines = linesOf(bytes);
    if (lines.length > 1) return lines.map(judge).join("");
    seen.utf8 = true;
    return text;
  };

  return {
    get name() {
      return !seen.latin1 ? "UTF-8" : seen.utf8 ? "UTF-8 and Latin-1" : "Latin-1";
    },
    decode(piece, last) {
      const all = concat(held, piece);
      const bytes = all.subarray(0, all.length - (last ? 0 : unfinished(all)));
      held = all.slice(bytes.length);
      let text = judge(bytes);
      if (!started && text.startsWith("\ufeff")) text = text.slice(1);
      started ||= bytes.length > 0;
      return text;
    },
  };
}

function dump(): Decoder {
  let held: Uint8Array = new Uint8Array(0);
  let offset = 0;
  return {
    name: "binary",
    decode(piece, last) {
      const all = concat(held, piece);
      const bytes = all.subarray(0, last ? all.length : all.length - (all.length % ROW_BYTES));
      held = all.slice(bytes.length);
      offset += bytes.length;
      return hexDump(bytes, offset - bytes.length);
    },
  };
}

/** The decoder for "binary", or for any label that `TextDecoder` knows. It throws on another. */
export function decoderNamed(label: string): Decoder {
  if (label === "binary") return dump();
  const decoder = new TextDecoder(label);
  if (decoder.encoding === "windows-1252") return { name: "Latin-1", decode: latin1 };
  return { name: decoder.encoding.toUpperCase(), decode: (bytes, last) => decoder.decode(bytes, { stream: !last }) };
}

/** Control characters that no text has. Bell, backspace, white space, shift and escape are left out. */
const NOT_TEXT = /[\0-\x06\x10-\x19\x1c-\x1f]/g;
const oddShare = (text: string): number => (text.match(NOT_TEXT)?.length ?? 0) / Math.max(1, text.length);

/** The decoder for a stream, judged by its first bytes. */
export function decoderFor(start: Uint8Array): Decoder {
  const head = start.subarray(0, 8192);
  if (oddShare(latin1(head)) < 0.01 && head[0] !== 0xff && head[0] !== 0xfe) return mixed();
  // Without a mark, UTF-16 shows in the zero that is half of each space, digit and Latin letter.
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const mark = (head[0] ?? 0) * 256 + (head[1] ?? 0);
  const marked = mark === 0xfffe || mark === 0xfeff;
  const label = (marked ? mark === 0xfffe : zeros(1) > zeros(0)) ? "utf-16le" : "utf-16be";
  const lopsided = Math.abs(zeros(1) - zeros(0)) > head.length / 20;
  const text = new TextDecoder(label).decode(head, { stream: true });
  if ((marked || lopsided) && oddShare(text) < 0.01 && !text.includes("\ufffd")) return decoderNamed(label);
  return oddShare(latin1(head)) < 0.01 ? mixed() : dump();
}
