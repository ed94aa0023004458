export const ROW_BYTES = 16;

const DIGITS = new TextEncoder().encode("0123456789abcdef");
/** The values of a row, with a space between each two, one more in the middle and two on either side. */
const VALUES_WIDTH = ROW_BYTES * 3 + 4;
const LONGEST_ROW = 14 + VALUES_WIDTH + ROW_BYTES + 1;

/**
 * Sixteen bytes to a line: their offset, their values and those of them that are ASCII. It is written as bytes, since a
 * string for each value would take many times as long.
 */
export function hexDump(bytes: Uint8Array, offset: number): string {
  const out = new Uint8Array(Math.ceil(bytes.length / ROW_BYTES) * LONGEST_ROW).fill(0x20);
  let end = 0;
  for (let from = 0; from < bytes.length; from += ROW_BYTES) {
    const address = (offset + from).toString(16).padStart(8, "0");
    for (let at = 0; at < address.length; at++) out[end++] = address.charCodeAt(at);
    const values = end + 2;
    end += VALUES_WIDTH;
    for (let at = 0; at < ROW_BYTES && from + at < bytes.length; at++) {
      const byte = bytes[from + at] as number;
      const column = values + at * 3 + (at >> 3);
      out[column] = DIGITS[byte >> 4] as number;
      out[column + 1] = DIGITS[byte & 15] as number;
      out[end++] = byte >= 0x20 && byte < 0x7f ? byte : 0x2e;
    }
    out[end++] = 0x0a;
  }
  return new TextDecoder().decode(out.subarray(0, end));
}
