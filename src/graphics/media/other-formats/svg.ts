import type { Size } from "../../../core.js";

declare const TextDecoder: new (encoding?: string) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** The document is rewritten as text on the app's thread, which this keeps brief. */
const MOST_BYTES = 32 * 2 ** 20;
/** The root element must start within this many bytes, and its tag must end there. */
const PROLOG_BYTES = 64 * 1024;
/** What a browser gives a picture that states no size. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };
const PIXELS_PER_UNIT = new Map(
  Object.entries({ "": 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, ex: 8 }),
);

/** White space, a processing instruction, a comment or a document type. */
const PROLOG_PART = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/sy;
const ROOT_TAG = /<svg(?=[\s/>])(?:[^"'>]|"[^"]*"|'[^']*')*>/y;
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

interface Root {
  readonly start: number;
  readonly tag: string;
}

function textOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  const declaration = String.fromCharCode(...bytes.subarray(0, 100));
  const isLatin1 = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(declaration);
  return new TextDecoder(isLatin1 ? "latin1" : "utf-8").decode(bytes);
}

function rootOf(text: string): Root | undefined {
  let start = 0;
  for (PROLOG_PART.lastIndex = 0; PROLOG_PART.test(text); ) start = PROLOG_PART.lastIndex;
  ROOT_TAG.lastIndex = start;
  const tag = ROOT_TAG.exec(text)?.[0];
  return tag === undefined ? undefined : { start, tag };
}

const rootIn = (bytes: Uint8Array): Root | undefined => rootOf(textOf(bytes.subarray(0, PROLOG_BYTES)));

const attributesOf = (tag: string): Map<string | undefined, string | undefined> =>
  new Map(Array.from(tag.matchAll(ATTRIBUTE), ([, name, double, single]) => [name, double ?? single]));

/** A percentage has no length without a page around it. */
function pixelsOf(length = ""): number | undefined {
  const unit = /[a-z%]{0,3}$/.exec(length.trim())?.[0] ?? "";
  const pixels = Number.parseFloat(length) * (PIXELS_PER_UNIT.get(unit) ?? 0);
  return pixels > 0 ? pixels : undefined;
}

function sizeOf(tag: string): Size {
  const attributes = attributesOf(tag);
  const [, , across = 0, down = 0] = (attributes.get("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const shape = across > 0 && down > 0 ? { width: across, height: down } : DEFAULT_SIZE;
  const [width, height] = [pixelsOf(attributes.get("width")), pixelsOf(attributes.get("height"))];
  const scale = width ? width / shape.width : height ? height / shape.height : 1;
  return { width: width ?? shape.width * scale, height: height ?? shape.height * scale };
}

export const isSvg = (bytes: Uint8Array): boolean => rootIn(bytes) !== undefined;

export function svgSize(bytes: Uint8Array): Size {
  if (bytes.length > MOST_BYTES) throw new RangeError(`it is an SVG larger than ${MOST_BYTES / 2 ** 20} MiB`);
  const { width, height } = sizeOf(rootIn(bytes)?.tag ?? "");
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

/** Illustrator names its namespaces by entities, and the decoder in Node refuses a document that declares any. */
function withShortEntities(prolog: string, body: string): string {
  const declared = prolog.matchAll(/<!ENTITY\s+(\w+)\s+"([^"<&]{0,256})"/g);
  const entities = new Map(Array.from(declared, ([, name, value]) => [name, value]));
  return entities.size === 0 ? body : body.replace(/&(\w+);/g, (whole, name) => entities.get(name) ?? whole);
}

/**
 * The document as UTF-8, scaled to `size`. Its prolog is left out, since that could name a style sheet or an entity in
 * another file. Neither decoder follows a reference to anything outside the document.
 */
export function svgAtSize(bytes: Uint8Array, size: Size): { bytes: Uint8Array; text: string } {
  const source = textOf(bytes);
  const { start, tag } = rootOf(source) as Root;
  const own = sizeOf(tag);
  const given = attributesOf(tag);
  const added = [
    `width="${size.width}" height="${size.height}"`,
    given.has("viewBox") ? "" : `viewBox="0 0 ${own.width} ${own.height}"`,
    given.has("xmlns") ? "" : 'xmlns="http://www.w3.org/2000/svg"',
  ];
  const kept = tag
    .slice("<svg".length)
    .replace(ATTRIBUTE, (whole, name) => (/^(width|height)$/.test(name) ? "" : whole));
  const body = `<svg ${added.join(" ")}${kept}${source.slice(start + tag.length)}`;
  const text = withShortEntities(source.slice(0, start), body);
  return { bytes: new TextEncoder().encode(text), text };
}
