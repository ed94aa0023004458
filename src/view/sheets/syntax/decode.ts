import { decodeText } from "../../../text/decode.js";

/** The text of a sheet, with no byte-order mark, and with plain line ends and spaces. */
export function decode(source: string | Uint8Array | ArrayBuffer, file: string): string {
  const text = (typeof source === "string" ? source : decodeText(new Uint8Array(source as Uint8Array)))
    .replace(/^\ufeff/, "")
    .replace(/\r\n?|\f/g, "\n");
  if (text.includes("\0")) {
    const fix =
      typeof source === "string" ? "It may be UTF-16: pass the file's bytes, not a string." : "Save it as UTF-8.";
    throw new SyntaxError(`${file}:1:1: This is not text. ${fix}`);
  }
  return text;
}
