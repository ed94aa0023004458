import { wordsOf } from "./split.js";
import { type Length, lengthFrom, text } from "./values.js";

/** Tracks, lines and spans go up to this, as they do in Firefox. */
export const MAX_TRACKS = 10_000;

export type Breadth = Length | "auto" | "min-content" | "max-content";

export interface Track {
  readonly min: Breadth;
  readonly max: Breadth | { readonly fr: number };
  /** The argument of `fit-content()`, past which the track grows only to hold its minimum. */
  readonly cap?: Length;
}

/** The names in one pair of brackets, which belong to the line between the tracks on either side. */
export type LineNames = readonly string[];
export type TrackEntry = Track | LineNames;

export const isTrack = (entry: TrackEntry): entry is Track => !Array.isArray(entry);

/** `repeated` stands between `before` and `after`, as many times as fit. */
export interface TrackList {
  readonly before: readonly TrackEntry[];
  readonly repeated: readonly TrackEntry[];
  readonly after: readonly TrackEntry[];
  /** Whether repeated tracks that stay empty collapse. */
  readonly fits: boolean;
}

/** One end of an item. With a name, only the lines of that name are counted. */
export type GridLine =
  | "auto"
  | number
  | { readonly nth: number; readonly name: string }
  | { readonly span: number; readonly name?: string }
  /** A name alone, which is the edge of an area if there is one, and otherwise the first line of that name. */
  | { readonly area: string };
export type GridPlacement = readonly [start: GridLine, end: GridLine];

/** The first line and the last of each named area, counted from 0, on each axis. */
export interface GridAreas {
  readonly columns: number;
  readonly rows: number;
  readonly named: ReadonlyMap<string, { readonly columns: [number, number]; readonly rows: [number, number] }>;
}

export const AUTO_TRACKS: readonly Track[] = [{ min: "auto", max: "auto" }];
export const NO_TRACKS: TrackList = { before: [], repeated: [], after: [], fits: false };
export const NO_AREAS: GridAreas = { columns: 0, rows: 0, named: new Map() };
export const AUTO_PLACEMENT: GridPlacement = ["auto", "auto"];

function words(source: string): string[] {
  if (source.split("(").length !== source.split(")").length) throw new Error("its parentheses do not match.");
  if (source.split("[").length !== source.split("]").length) throw new Error("its brackets do not match.");
  return wordsOf(
    source.replace(/\[[^\]]*\]|[^[]+/g, (part) => (part.startsWith("[") ? ` ${part} ` : part.toLowerCase())),
  );
}

function breadth(word: string): Breadth {
  try {
    return lengthFrom(0, "auto", "min-content", "max-content")(word);
  } catch {
    throw new Error(
      `"${word}" is no track size. Use cells, a percentage, auto, min-content, max-content, fit-content(), or fr as a maximum.`,
    );
  }
}

function track(word: string): Track {
  const [, cap] = /^fit-content\(\s*(\S+)\s*\)$/.exec(word) ?? [];
  if (cap) return { min: "auto", max: "max-content", cap: lengthFrom(0)(cap) };
  const [, min, max = word] = /^minmax\(\s*([^,\s]+)\s*,\s*([^,\s]+)\s*\)$/.exec(word) ?? [];
  const fr = /^(\d+\.?\d*|\.\d+)fr$/.exec(max);
  const most = fr ? { fr: Number(fr[1]) } : breadth(max);
  return { min: min ? breadth(min) : fr ? "auto" : (most as Breadth), max: most };
}

export function parseTracks(value: unknown): readonly Track[] {
  const tracks = words(text(value)).map(track);
  if (tracks.length === 0) throw new Error("expected at least one track size.");
  return tracks;
}

const isName = (word: string): boolean => /^[\p{L}_][\p{L}\d_-]*$/u.test(word) && !/^(span|auto)$/i.test(word);

function entry(word: string): TrackEntry {
  if (!word.startsWith("[")) return track(word);
  const names = wordsOf(word.slice(1, -1));
  if (!names.every(isName)) throw new Error(`${word} is no list of line names, such as [main-start].`);
  return names;
}

const isFixed = (size: Track["max"]): boolean =>
  typeof size === "number" || (typeof size === "object" && "percent" in size);

export function parseTrackList(value: unknown): TrackList {
  const list = { before: [] as TrackEntry[], repeated: [] as TrackEntry[], after: [] as TrackEntry[], fits: false };
  let total = 0;
  for (const word of value === "none" ? [] : words(text(value))) {
    const [, count = "1", inside = word] = /^repeat\(\s*([^,\s]+)\s*,(.*)\)$/s.exec(word) ?? [];
    const entries = words(inside).map(entry);
    const tracks = entries.filter(isTrack);
    if (tracks.length === 0 && inside !== word) throw new Error("expected at least one track size.");
    const into = list.repeated.length > 0 ? list.after : list.before;
    if (count === "auto-fill" || count === "auto-fit") {
      if (list.repeated.length > 0) throw new Error("only one repeat() may be automatic.");
      if (!tracks.every(({ min, max }) => isFixed(min) || isFixed(max))) {
        throw new Error(`${count} needs a size in cells or percent, as in repeat(${count}, minmax(20, 1fr)).`);
      }
      total = 0;
      Object.assign(list, { repeated: entries, fits: count === "auto-fit" });
    } else if (!/^[1-9]\d*$/.test(count) || total + Number(count) * tracks.length > MAX_TRACKS) {
      throw new Error(`repeat() takes auto-fill, auto-fit, or a count that makes 1 to ${MAX_TRACKS} tracks.`);
    } else {
      for (let copy = 0; copy < Number(count); copy++) into.push(...entries);
      total += Number(count) * tracks.length;
    }
  }
  return list;
}

function line(source: string): GridLine {
  if (source.toLowerCase() === "auto") return "auto";
  if (source !== "span" && /^[\p{L}_][\p{L}\d_-]*$/u.test(source)) return { area: source };
  const all = source.split(/\s+/);
  const spans = all.some((word) => word.toLowerCase() === "span");
  const name = all.find(isName);
  const digits = all.find((word) => /^-?[1-9]\d*$/.test(word));
  const number = Number(digits ?? 1);
  const isWhole = all.length === [spans, name, digits].filter(Boolean).length && (name ?? digits) !== undefined;
  if (isWhole && Math.abs(number) <= MAX_TRACKS && !(spans && number < 0)) {
    if (name === undefined) return spans ? { span: number } : number;
    return spans ? { span: number, name } : { nth: number, name };
  }
  throw new Error(
    `"${source}" is no grid line. Use a number up to ${MAX_TRACKS} other than 0, "span 2", or the name of a line or an area.`,
  );
}

function parts(value: unknown, most: number): string[] {
  const found = text(value).split("/");
  if (found.length > most) throw new Error(`expected at most ${most} lines, with "/" between them.`);
  return found.map((part) => part.trim());
}

/** An end that is left out is the area of the start, if that is a name. */
const otherEnd = (start: string): string => (isName(start) ? start : "auto");

export function parsePlacement(value: unknown): GridPlacement {
  const [start = "", end = otherEnd(start)] = parts(value, 2);
  return [line(start), line(end)];
}

/** The values that a `gridArea` gives to `gridRow` and `gridColumn`. */
export function splitArea(value: unknown): [string, string] {
  const [top = "", left = otherEnd(top), bottom = otherEnd(top), right = otherEnd(left)] = parts(value, 4);
  return [`${top} / ${bottom}`, `${left} / ${right}`];
}

/** Takes a list of rows, or CSS's form: each row in quotes. */
export function parseAreas(value: unknown): GridAreas {
  if (value === "none") return NO_AREAS;
  const rows = Array.isArray(value)
    ? value.map(text)
    : (text(value).match(/"[^"]*"|'[^']*'/g) ?? []).map((row) => row.slice(1, -1));
  const cells = rows.map((row) => row.trim().split(/\s+/));
  const columns = cells[0]?.length;
  if (!columns || cells.some((row) => row.length !== columns)) {
    throw new Error('expected rows of equally many names, such as ["head head", "side main"].');
  }
  const named = new Map<string, { columns: [number, number]; rows: [number, number] }>();
  for (const name of new Set(cells.flat().filter((cell) => !/^\.*$/.test(cell)))) {
    const top = cells.findIndex((row) => row.includes(name));
    const bottom = cells.findLastIndex((row) => row.includes(name)) + 1;
    const [left, right] = [cells[top]?.indexOf(name) ?? 0, (cells[top]?.lastIndexOf(name) ?? 0) + 1];
    const inside = (x: number, y: number): boolean => x >= left && x < right && y >= top && y < bottom;
    if (cells.some((row, y) => row.some((cell, x) => (cell === name) !== inside(x, y)))) {
      throw new Error(`the area "${name}" is not a rectangle.`);
    }
    named.set(name, { columns: [left, right], rows: [top, bottom] });
  }
  return { columns, rows: rows.length, named };
}

export type AutoFlow = "row" | "column" | "row dense" | "column dense";

export function parseAutoFlow(value: unknown): AutoFlow {
  const flow = { dense: "row dense", "dense row": "row dense", "dense column": "column dense" }[String(value)] ?? value;
  if (/^(row|column)( dense)?$/.test(String(flow))) return flow as AutoFlow;
  throw new Error("expected row, column, dense, row dense or column dense.");
}
