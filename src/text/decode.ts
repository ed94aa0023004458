// Every runtime has this, though the language itself does not.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

/**
 * The text of a file in UTF-8 or UTF-16, which Windows tools write. It goes by a byte-order mark or else, taking the first
 * character to be ASCII, by the side on which its zero byte lies. With `fatal`, bytes that are not valid throw.
 */
export function decodeText(bytes: Uint8Array, fatal = false): string {
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  // Not every build of Node has the big-endian decoder.
  if (bigEndian) return new TextDecoder("utf-16le", { fatal }).decode(bytes.map((_, index) => bytes[index ^ 1] ?? 0));
  return new TextDecoder(littleEndian ? "utf-16le" : "utf-8", { fatal }).decode(bytes);
}
