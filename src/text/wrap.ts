import { Break, Breaks, SOFT_HYPHEN } from "./breaks.js";
import { clusterWidth, graphemes, isSimple, textWidth } from "./width.js";

/**
 * Where lines may end: between words, wherever Unicode's line breaking algorithm allows, between any two clusters, or
 * only at line feeds.
 */
export type WrapMode = "word" | "prose" | "char" | "none";

const SPACE = 0x20;
const LINE_FEED = 0x0a;

/** Adds the offsets at which a paragraph's later lines start, each plus `base`. With no `breaks`, any place will do. */
type Wrap = (paragraph: string, width: number, breaks: Breaks | undefined, starts: number[], base: number) => void;

/** Where the next line should start in simple text, after `start` and no later than `limit`. */
function bestSimpleBreak(paragraph: string, breaks: Breaks, start: number, limit: number): number {
  // Words in simple text end only at spaces, so the last space nearly always settles it.
  let word = limit;
  while (!breaks.isProse && word > start && paragraph.charCodeAt(word - 1) !== SPACE) word--;
  if (word > start && breaks.at(word) === Break.betweenWords) return word;

  let found = limit;
  let best: number = Break.none;
  for (let offset = limit; offset > start && best < Break.betweenWords; offset--) {
    const kind = breaks.at(offset);
    if (kind <= best) continue;
    best = kind;
    found = offset;
  }
  return found;
}

/** For text in which offsets are columns, so that only the end of each line needs to be read. */
const wrapSimple: Wrap = (paragraph, width, breaks, starts, base) => {
  for (let start = 0; paragraph.length - start > width; ) {
    let next = start + width;
    if (breaks) {
      while (paragraph.charCodeAt(next) === SPACE) next++;
      if (next === paragraph.length) return;
      next = bestSimpleBreak(paragraph, breaks, start, next);
    }
    starts.push(base + next);
    start = next;
  }
};

/** The clusters of a paragraph, except that a space is parted from a visible mark after it, as UAX 14 allows. */
function* piecesOf(paragraph: string): Iterable<string> {
  for (const cluster of graphemes(paragraph)) {
    if (cluster.length > 1 && cluster[0] === " " && clusterWidth(cluster) > 1) yield* [" ", cluster.slice(1)];
    else yield cluster;
  }
}

const wrapClusters: Wrap = (paragraph, width, breaks, starts, base) => {
  // The offset and the column of each cluster on the line so far. Both count from the start of the paragraph.
  const offsets: number[] = [];
  const columns: number[] = [];

  /** The index of the cluster that should start the next line, when the last one does not fit. */
  const bestBreak = (places: Breaks): number => {
    const left = columns[0] as number;
    let found = offsets.length - 1;
    let best: number = Break.none;
    for (let index = found; (columns[index] as number) > left && best < Break.betweenWords; index--) {
      const offset = offsets[index] as number;
      let kind = places.at(offset);
      // A soft hyphen shows at the end of a line, and so needs a cell there.
      const isFull = (columns[index] as number) - left >= width;
      if (isFull && paragraph.charCodeAt(offset - 1) === SOFT_HYPHEN) kind = Math.min(kind, Break.forced);
      if (kind <= best) continue;
      best = kind;
      found = index;
    }
    return found;
  };

  let offset = 0;
  let column = 0;
  for (const cluster of piecesOf(paragraph)) {
    const cells = clusterWidth(cluster);
    offsets.push(offset);
    columns.push(column);
    const hangs = cells === 0 || (breaks !== undefined && cluster === " ");
    while (!hangs && column > (columns[0] as number) && column + cells - (columns[0] as number) > width) {
      const index = breaks ? bestBreak(breaks) : offsets.length - 1;
      starts.push(base + (offsets[index] as number));
      offsets.splice(0, index);
      columns.splice(0, index);
    }
    column += cells;
    offset += cluster.length;
  }
};

/**
 * The offset at which each line starts. Every offset belongs to a line: spaces at a break hang off the end of theirs.
 * A word longer than the width is broken, at its hyphens and slashes first, and a line always takes at least one
 * cluster. The mode `"prose"` takes every break that Unicode allows, even in a word that would fit on the next line.
 */
export function lineStarts(text: string, width: number, mode: WrapMode = "word"): number[] {
  return addLineStarts([], text, 0, width, mode);
}

/**
 * As `lineStarts`, from the paragraph that starts at `offset`. Each paragraph wraps without regard to the others.
 * `simple` says that `isSimple` is known to hold for the text.
 */
export function addLineStarts(
  starts: number[],
  text: string,
  offset: number,
  width: number,
  mode: WrapMode,
  simple = false,
): number[] {
  // A fraction of a cell holds nothing.
  const columns = Math.max(1, Math.floor(width));
  for (let from = offset; from <= text.length; ) {
    const feed = text.indexOf("\n", from);
    const to = feed < 0 ? text.length : feed;
    starts.push(from);
    if (mode !== "none") {
      const paragraph = text.slice(from, to);
      const wrap = simple || isSimple(paragraph) ? wrapSimple : wrapClusters;
      if (wrap === wrapClusters || paragraph.length > columns) {
        wrap(paragraph, columns, mode === "char" ? undefined : new Breaks(paragraph, mode === "prose"), starts, from);
      }
    }
    from = to + 1;
  }
  return starts;
}

/** Whether a line was wrapped at a soft hyphen, which then shows. */
export const endsInSoftHyphen = (text: string, starts: readonly number[], line: number): boolean =>
  line + 1 < starts.length && text.charCodeAt((starts[line + 1] as number) - 1) === SOFT_HYPHEN;

/** Where the visible part of a line ends: before its line feed, or before the spaces at which it was wrapped. */
export function lineEnd(text: string, starts: readonly number[], line: number): number {
  let end = starts[line + 1];
  if (end === undefined) return text.length;
  if (text[end - 1] === "\n") return end - 1;
  while (end > (starts[line] as number) && text.charCodeAt(end - 1) === SPACE) end--;
  return end;
}

/** The width that text takes when nothing is wrapped. */
export function longestLine(text: string): number {
  let longest = 0;
  for (const line of text.split("\n")) longest = Math.max(longest, textWidth(line));
  return longest;
}

/** `longestWord` for simple text, where words end only at spaces. Layout asks this of most texts. */
function longestSimpleWord(text: string): number {
  const breaks = new Breaks(text, false);
  let longest = 0;
  // Where the word that is being read starts, or -1 before the first one in a paragraph.
  let start = -1;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === LINE_FEED) start = -1;
    else if (code !== SPACE) {
      if (start < 0 || (text.charCodeAt(offset - 1) === SPACE && breaks.at(offset) === Break.betweenWords)) {
        start = offset;
      }
      longest = Math.max(longest, offset + 1 - start);
    }
  }
  return longest;
}

/** The least width at which no word is broken. In prose, a word ends wherever a line may. */
export function longestWord(text: string, mode: WrapMode = "word"): number {
  if (mode !== "prose" && isSimple(text)) return longestSimpleWord(text);
  let longest = 0;
  for (const paragraph of text.split("\n")) {
    const breaks = new Breaks(paragraph, mode === "prose");
    let offset = 0;
    let word = 0;
    for (const cluster of piecesOf(paragraph)) {
      if (word > 0 && breaks.at(offset) === Break.betweenWords) {
        if (paragraph.charCodeAt(offset - 1) === SOFT_HYPHEN) longest = Math.max(longest, word + 1);
        word = 0;
      }
      // Spaces count only inside what must stay together, such as a word and the bracket that closes after it.
      if (cluster !== " " || word > 0) word += clusterWidth(cluster);
      if (cluster !== " ") longest = Math.max(longest, word);
      offset += cluster.length;
    }
  }
  return longest;
}
