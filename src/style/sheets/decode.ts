// Every runtime has this, though the language itself does not.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** By a byte-order mark or, since a sheet starts with an ASCII character, by the side on which its zero byte lies. */
function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  // Not every build of Node has the big-endian decoder.
  if (bigEndian) return new TextDecoder("utf-16le").decode(bytes.map((_, index) => bytes[index ^ 1] ?? 0));
  return new TextDecoder(littleEndian ? "utf-16le" : "utf-8").decode(bytes);
}

/** The text of a sheet, with no byte-order mark, and with plain line ends and spaces. */
export function decode(source: string | Uint8Array | ArrayBuffer, file: string): string {
  const text = (typeof source === "string" ? source : decodeBytes(new Uint8Array(source as Uint8Array)))
    .replace(/^\ufeff/, "")
    .replace(/\r\n?|\f/g, "\n");
  if (text.includes("\0")) {
    const fix =
      typeof source === "string" ? "It may be UTF-16: pass the file's bytes, not a string." : "Save it as UTF-8.";
    throw new SyntaxError(`${file}:1:1: This is not text. ${fix}`);
  }
  return text;
}
