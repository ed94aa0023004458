import { DECLARABLE, type Declarable, type Declarations } from "../../../style/declarations.js";
import { CSS_NAMES, kebabCase, propertyName } from "../../../style/names.js";
import { INHERIT } from "../../../style/properties.js";
import { wordsOf } from "../../../style/split.js";
import { NUMERIC, oneOf } from "../../../style/values.js";
import { didYouMean } from "../../../text/suggest.js";

/** An error that says where in a sheet another arose, and what was being read. */
export const errorAt = (place: string, subject: string, error: unknown): SyntaxError =>
  new SyntaxError(`${place}: ${subject && `Invalid ${subject}: `}${(error as Error).message}`);

/** Runs a step of reading a sheet, and gives any error its place. */
export function at<T>(place: string, subject: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw errorAt(place, subject, error);
  }
}

export const isVariable = (name: string): boolean => name.startsWith("--");

/** Where the first `var(` outside quotes is, or -1. */
export function nextVariable(text: string): number {
  if (!text.includes("(")) return -1;
  if (text.startsWith("var(")) return 0;
  for (const found of text.matchAll(/"[^"]*"|'[^']*'|(?<![\w-])(var\()/gi)) if (found[1]) return found.index;
  return -1;
}

/** Checks a value as a prop would take it, and gives what it means for each property that it sets. */
export function valuesOf(name: string, value: unknown): Declarations {
  return (DECLARABLE.get(name) as Declarable).declare(value);
}

/** A border or an outline may name its colour too. */
function lineWithColor(name: string, text: string): Declarations {
  const words = wordsOf(text).map((word) => (word === "solid" ? "single" : word === "0" ? "none" : word));
  const isStyle = (word: string): boolean => /^(single|round|double|heavy|ascii|none)$/.test(word);
  const styles = words.filter(isStyle);
  const colors = words.filter((word) => !isStyle(word));
  if (styles.length === 0) return valuesOf(name, plain(text));
  if (colors.length > 1) throw new Error('expected a style and a colour, such as "round accent".');
  return { ...valuesOf(name, styles.join(" ")), ...(colors[0] && valuesOf(`${name}Color`, plain(colors[0]))) };
}

function textDecoration(text: string): Declarations {
  const words = wordsOf(text).map(
    oneOf("none", "underline", "line-through", "solid", "double", "wavy", "dotted", "dashed"),
  );
  const kind = words.find((word) => /^(double|wavy|dotted|dashed)$/.test(word))?.replace("wavy", "curly");
  return {
    underline: words.includes("underline") ? (kind ?? "single") : "none",
    strikethrough: words.includes("line-through"),
  };
}

/** What CSS writes in a way of its own. */
const SPECIAL: Record<string, (text: string) => Declarations> = {
  textDecoration,
  fontWeight: (text) => ({ bold: NUMERIC.test(text) ? Number(text) >= 600 : oneOf("normal", "bold")(text) === "bold" }),
  fontStyle: (text) => ({ italic: oneOf("normal", "italic")(text) === "italic" }),
  whiteSpace: (text) => ({
    wrap: oneOf("normal", "nowrap", "pre", "pre-wrap")(text).match(/^(nowrap|pre)$/) ? "none" : "word",
  }),
  caretColor: (text) => valuesOf("caretColor", text === "auto" ? "transparent" : plain(text)),
  backgroundSize: (text) => valuesOf("backgroundSize", text === "100% 100%" ? "fill" : text),
  textOverflow: (text) => ({ ellipsis: oneOf("clip", "ellipsis")(text) === "clip" ? "none" : "end" }),
  aspectRatio(text) {
    const [, columns, rows] = /^([\d.]+)\s*\/\s*([\d.]+)$/.exec(text) ?? [];
    return valuesOf("aspectRatio", rows ? Number(columns) / Number(rows) : text);
  },
};

/** The properties that stand for those of CSS's own. */
const STANDS_FOR: Record<string, string[]> = {
  textDecoration: ["underline", "strikethrough"],
  fontWeight: ["bold"],
  fontStyle: ["italic"],
  whiteSpace: ["wrap"],
  textOverflow: ["ellipsis"],
};

const plain = (text: string): unknown =>
  text === "true" || text === "false" ? text === "true" : NUMERIC.test(text) ? Number(text) : text;

function keyword(name: string, word: string): Declarations {
  const properties = (STANDS_FOR[name] ?? [name]).flatMap((each) => DECLARABLE.get(each)?.sets ?? []);
  if (word === "inherit" && !properties[0]?.inherited) throw new Error("only text styles, theme and cursor inherit.");
  if (name === "theme" && word === "initial") return valuesOf(name, "terminal");
  return Object.fromEntries(
    properties.map((each) => [each.name, each.inherited && word !== "initial" ? INHERIT : each.initial]),
  );
}

/** Names of the user's own keep their case, and so does all in quotes. */
function normalized(name: string, text: string): string {
  if (/^grid(Area|Row|Column)$/.test(name)) return text.replace(/(?<![\w-])auto(?![\w-])/gi, "auto");
  return text.replace(/"[^"]*"|'[^']*'|\[[^\]]*\]|[^"'[]+/g, (part) =>
    /^["'[]/.test(part)
      ? part
      : part
          .toLowerCase()
          .replace(/(?<=\d)ch\b/g, "")
          .replace(/\s+/g, " "),
  );
}

/** The name by which `valuesOfText` knows a property of CSS text. */
export function cssProperty(word: string): string {
  const names = [...DECLARABLE.keys(), ...Object.keys(STANDS_FOR)];
  const name = /^background-image$/i.test(word) ? "backgroundImage" : propertyName(word, names);
  if (name !== undefined) return name;
  throw new Error(
    `Unknown property "${word}".${didYouMean(word, [...names.map(kebabCase), ...Object.keys(CSS_NAMES)])}`,
  );
}

/** A `url()`, with its address in the first, second or third group according to its quotes. */
export const URL_CALL = /(?<![\w-])url\(\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^\s"'()]*))\s*\)/is;

export const addressOf = ([, double, single, bare]: readonly (string | undefined)[]): string =>
  (double ?? single ?? bare ?? "").replace(/\\(["'\\])/g, "$1");

/** Either property takes a `url()`, a gradient or a colour, or a `url()` with one of the others to lie under it. */
function backgroundLayers(name: string, source: string): Declarations | undefined {
  const url = URL_CALL.exec(source);
  if (!url) {
    if (name === "background") return undefined;
    return { backgroundImage: "none", ...(!/^none$/i.test(source) && valuesOfText("background", source)) };
  }
  const rest = source.replace(url[0], "").replace(/^[\s,]+|[\s,]+$/g, "");
  if (addressOf(url) === "" || URL_CALL.test(rest)) throw new Error("expected one url() with a path or a URL in it.");
  return { backgroundImage: { src: addressOf(url) }, ...(rest && valuesOfText("background", rest)) };
}

/** As `valuesOf`, for a value that is CSS text. */
export function valuesOfText(name: string, source: string): Declarations {
  const layers = /^background(Image)?$/.test(name) && backgroundLayers(name, source.trim());
  if (layers) return layers;
  const text = normalized(name, source.trim());
  if (/^(inherit|initial|unset)$/.test(text)) return keyword(name, text);
  if (name === "title" || name === "href") {
    return valuesOf(name, /^(["'])(.*)\1$/s.exec(source.trim())?.[2]?.replace(/\\(["'\\])/g, "$1") ?? source.trim());
  }
  if (/(?<![\w#"'])[\d.]+(px|r?em|pt|v[wh])\b/.test(text)) throw new Error("sizes are in cells, and take no unit.");
  if (/^(outline|border(Top|Right|Bottom|Left)?)$/.test(name)) return lineWithColor(name, text);
  return SPECIAL[name]?.(text) ?? valuesOf(name, plain(text));
}
