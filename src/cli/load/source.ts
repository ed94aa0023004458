import { isUtf8 } from "node:buffer";
import { decode } from "../../view/sheets/syntax/decode.js";

/** A mistake at an offset into a file's text. Like every mistake in a file, its message starts `path:line:column: `. */
export function mistakeAt(path: string, text: string, offset: number, message: string): SyntaxError {
  const lines = text.slice(0, offset).split("\n");
  return new SyntaxError(`${path}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}: ${message}`);
}

/** The text of a code or JSON file in UTF-8 or UTF-16. To guess any other encoding would be to misread it. */
export function sourceText(path: string, bytes: Uint8Array): string {
  const text = decode(bytes, path);
  const unread = text.indexOf("\ufffd");
  if (unread < 0 || isUtf8(bytes) || bytes.includes(0)) return text;
  throw mistakeAt(path, text, unread, "This is not UTF-8 or UTF-16. Save the file as UTF-8.");
}
