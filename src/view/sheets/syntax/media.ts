import { itemsOf, wordsOf } from "../../../style/split.js";
import { oneOf } from "../../../style/values.js";
import { didYouMean } from "../../../text/suggest.js";

/** What a media query can ask about. The size is the app's, in cells. */
export interface Surroundings {
  readonly width: number;
  readonly height: number;
  readonly scheme: string;
  readonly reducedMotion: boolean;
}

export type Query = (surroundings: Surroundings) => boolean;

const SIZES = ["width", "min-width", "max-width", "height", "min-height", "max-height"];
const FEATURES = [...SIZES, "prefers-color-scheme", "prefers-reduced-motion"];

function cells(source: string): number {
  if (/^\d+(\.\d+)?(ch)?$/.test(source)) return Number.parseFloat(source);
  throw new Error(`expected a number of cells, not "${source}".`);
}

const compare = (left: number, sign: string, right: number): boolean =>
  left === right ? sign.includes("=") : sign.includes(left < right ? "<" : ">");

/** Such as `width < 60` or `40 <= width < 80`. */
function range(source: string): Query {
  const parts = source.split(/\s*([<>]=?|=)\s*/);
  const side = parts.find((part) => part === "width" || part === "height");
  if (!side) throw new Error(`"(${source})" compares neither width nor height.`);
  const terms = parts.filter((_, index) => index % 2 === 0).map((part) => (part === side ? undefined : cells(part)));
  const signs = parts.filter((_, index) => index % 2 === 1);
  return (around) => signs.every((sign, at) => compare(terms[at] ?? around[side], sign, terms[at + 1] ?? around[side]));
}

function feature(source: string): Query {
  if (/[<>=]/.test(source)) return range(source);
  const [name = "", value] = source.split(/\s*:\s*/);
  if (name === "prefers-color-scheme") {
    const wanted = oneOf("light", "dark")(value);
    return ({ scheme }) => scheme === wanted;
  }
  if (name === "prefers-reduced-motion") {
    const wanted = oneOf("reduce", "no-preference")(value ?? "reduce") === "reduce";
    return ({ reducedMotion }) => reducedMotion === wanted;
  }
  if (!SIZES.includes(name)) throw new Error(`"${name}" is not a media feature here.${didYouMean(name, FEATURES)}`);
  const sign = name.startsWith("min") ? ">=" : name.startsWith("max") ? "<=" : "=";
  return range(`${name.replace(/^m..-/, "")}${sign}${value ?? ""}`);
}

function condition(source: string): Query {
  const words = wordsOf(source).filter((word) => word !== "only");
  if (words[0] === "not") {
    const query = condition(words.slice(1).join(" "));
    return (around) => !query(around);
  }
  const joiner = words[1] ?? "and";
  const joined = words.length % 2 === 1 && words.every((word, index) => index % 2 === 0 || word === joiner);
  if (!joined || (joiner !== "and" && joiner !== "or")) {
    throw new Error('expected features in brackets, joined by "and" or by "or", such as (max-width: 60).');
  }
  const queries = words.filter((_, index) => index % 2 === 0).map(term);
  return (around) => queries[joiner === "and" ? "every" : "some"]((query) => query(around));
}

function term(word: string): Query {
  if (word === "screen" || word === "all") return () => true;
  const inside = /^\((.*)\)$/s.exec(word)?.[1]?.trim();
  if (inside === undefined) throw new Error(`expected a feature in brackets, not "${word}".`);
  return /^(\(|not\s)/.test(inside) ? condition(inside) : feature(inside);
}

/** Takes what follows `@media`. */
export function parseQuery(source: string): Query {
  const options = itemsOf(source.toLowerCase()).map(condition);
  return (around) => options.some((query) => query(around));
}
