import type { ChildNode, CssSyntaxError } from "postcss";
import { type Block, checkDepth, compile, declarationOf } from "./compile.js";
import { addressOf, at, cssProperty, isVariable, URL_CALL, valuesOfText } from "./declaration.js";
import { decode } from "./decode.js";
import type { Declaration, StyleSheet } from "./sheet.js";

/** Makes each relative `url()` relative to the folder of the sheet's file, which may be a path or a URL. */
function withUrlsFrom(file: string, text: string): string {
  const folder = /^.*[/\\]/s.exec(/^https?:/i.test(file) ? file.replace(/[?#].*/s, "") : file)?.[0] ?? "";
  return text.replace(new RegExp(URL_CALL, "gis"), (...call: string[]) => {
    const address = addressOf(call);
    const isRelative = !/^([a-z][a-z\d+.-]*:|[/\\]|$)/i.test(address);
    return isRelative ? `url("${(folder + address).replace(/["\\]/g, "\\$&")}")` : (call[0] as string);
  });
}

function partsOf(nodes: readonly ChildNode[], file: string, depth: number): (Block | Declaration)[] {
  return nodes.flatMap((node): (Block | Declaration)[] => {
    if (node.type === "comment" || (node.type === "atrule" && /^charset$/i.test(node.name))) return [];
    const place = `${file}:${node.source?.start?.line}:${node.source?.start?.column}`;
    const head =
      node.type === "decl" ? node.prop.trim() : node.type === "rule" ? node.selector : `@${node.name} ${node.params}`;
    const text = node.type === "decl" ? node.value.trim() : "";
    // In a comment such a byte does no harm. Anywhere else, to guess its code page would be to misread it.
    if (`${head}${text}`.includes("\ufffd"))
      throw new SyntaxError(`${place}: This is not UTF-8 or UTF-16. Save the file as UTF-8.`);
    checkDepth(depth, place);
    if (node.type !== "decl") return [{ head, place, inside: partsOf(node.nodes ?? [], file, depth + 1) }];

    // The parser takes one of these before a name for an old browser's hack, and drops it.
    const word = (/[*_]$/.exec(node.raws.before ?? "")?.[0] ?? "") + head;
    const name = isVariable(word) ? word : at(place, "", () => cssProperty(word));
    const important = node.important === true;
    const value = isVariable(name) || name.startsWith("background") ? withUrlsFrom(file, text) : text;
    const declaration = { name, text: value, important, place };
    return [declarationOf(declaration, `${word} "${text}"`, () => valuesOfText(name, value))];
  });
}

/** The public `parseCss`, but for the means to draw a `url()`. */
export async function parseCss(
  source: string | Uint8Array | ArrayBuffer,
  { file = "<css>" }: { file?: string } = {},
): Promise<StyleSheet> {
  if (typeof source !== "string" && typeof source?.byteLength !== "number")
    throw new TypeError("parseCss takes CSS text, or the bytes of a file.");
  const text = decode(source, file);
  const { default: postcss } = await import("postcss");
  let nodes: ChildNode[];
  try {
    // Left to itself, the parser would read any source map that a comment names.
    ({ nodes } = postcss.parse(text, { map: { prev: false } }));
  } catch (error) {
    const { line, column, reason } = error as CssSyntaxError;
    throw reason === undefined ? error : new SyntaxError(`${file}:${line}:${column}: ${reason}.`);
  }
  return compile(partsOf(nodes, file, 0));
}
