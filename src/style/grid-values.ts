import { wordsOf } from "./split.js";
import { type Length, lengthFrom, text } from "./values.js";

/** Tracks, lines and spans go up to this, as they do in Firefox. */
export const MAX_TRACKS = 10_000;

export type Breadth = Length | "auto" | "min-content" | "max-content";

export interface Track {
  readonly min: Breadth;
  readonly max: Breadth | { readonly fr: number };
}

/** `repeated` stands between `before` and `after`, as many times as fit. */
export interface TrackList {
  readonly before: readonly Track[];
  readonly repeated: readonly Track[];
  readonly after: readonly Track[];
  /** Whether repeated tracks that stay empty collapse. */
  readonly fits: boolean;
}

/** A numbered line, the edge of a named area, or a distance from the other end. */
export type GridLine = number | { readonly area: string } | { readonly span: number } | "auto";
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
  return wordsOf(source.toLowerCase());
}

function breadth(word: string): Breadth {
  try {
    return lengthFrom(0, "auto", "min-content", "max-content")(word);
  } catch {
    throw new Error(
      `"${word}" is no track size. Use cells, a percentage, auto, min-content, max-content, or fr as a maximum.`,
    );
  }
}

function track(word: string): Track {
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

const isFixed = (size: Track["max"]): boolean =>
  typeof size === "number" || (typeof size === "object" && "percent" in size);

export function parseTrackList(value: unknown): TrackList {
  const list = { before: [] as Track[], repeated: [] as readonly Track[], after: [] as Track[], fits: false };
  for (const word of value === "none" ? [] : words(text(value))) {
    const [, count = "1", inside = word] = /^repeat\(\s*([^,\s]+)\s*,(.*)\)$/s.exec(word) ?? [];
    const tracks = parseTracks(inside);
    const into = list.repeated.length > 0 ? list.after : list.before;
    if (count === "auto-fill" || count === "auto-fit") {
      if (list.repeated.length > 0) throw new Error("only one repeat() may be automatic.");
      if (!tracks.every(({ min, max }) => isFixed(min) || isFixed(max))) {
        throw new Error(`${count} needs a size in cells or percent, as in repeat(${count}, minmax(20, 1fr)).`);
      }
      Object.assign(list, { repeated: tracks, fits: count === "auto-fit" });
    } else if (!/^[1-9]\d*$/.test(count) || into.length + Number(count) * tracks.length > MAX_TRACKS) {
      throw new Error(`repeat() takes auto-fill, auto-fit, or a count that makes 1 to ${MAX_TRACKS} tracks.`);
    } else for (let copy = 0; copy < Number(count); copy++) into.push(...tracks);
  }
  return list;
}

function line(source: string): GridLine {
  const [, span, digits] = /^(span\s+)?(-?[1-9]\d*)$/i.exec(source) ?? [];
  const number = Number(digits);
  if (Math.abs(number) <= MAX_TRACKS && !(span && number < 0)) return span ? { span: number } : number;
  if (source.toLowerCase() === "auto") return "auto";
  if (/^[\p{L}_][\p{L}\d_-]*$/u.test(source) && source !== "span") return { area: source };
  throw new Error(
    `"${source}" is no grid line. Use a number up to ${MAX_TRACKS} other than 0, "span 2", or an area's name.`,
  );
}

function parts(value: unknown, most: number): string[] {
  const found = text(value).split("/");
  if (found.length > most) throw new Error(`expected at most ${most} lines, with "/" between them.`);
  return found.map((part) => part.trim());
}

/** An end that is left out is the area of the start, if that is a name. */
const otherEnd = (start: string): string => (/^(span\s|-?\d)/i.test(start) ? "auto" : start);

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
