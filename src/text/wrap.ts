import { clusterWidth, graphemes, isSimple, textWidth } from "./width.js";

/** Where lines may end: between words, between any two clusters, or only at line feeds. */
export type WrapMode = "word" | "char" | "none";

const SPACE = 0x20;
const NEVER_STARTS_LINE = "、。，．・：；？！ー々）」』】〕〉》］｝ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;?!)]}";
const NEVER_ENDS_LINE = "（「『【〔〈《［｛([{";

/** Words end at spaces. Scripts with wide characters have no spaces, and break anywhere but next to punctuation. */
function canBreak(before: string, after: string): boolean {
  if (after === " ") return false;
  if (before === " " || before === "\u200b") return true;
  if (clusterWidth(before) < 2 && clusterWidth(after) < 2) return false;
  return !NEVER_STARTS_LINE.includes(after) && !NEVER_ENDS_LINE.includes(before);
}

function wrapSimple(text: string, from: number, to: number, width: number, words: boolean, starts: number[]): void {
  let start = from;
  while (to - start > width) {
    let next = start + width;
    if (words && text.charCodeAt(next) === SPACE) {
      while (next < to && text.charCodeAt(next) === SPACE) next++;
      if (next === to) return;
    } else if (words) {
      let word = next;
      while (word > start && text.charCodeAt(word - 1) !== SPACE) word--;
      if (word > start) next = word;
    }
    starts.push(next);
    start = next;
  }
}

function wrapClusters(text: string, from: number, to: number, width: number, words: boolean, starts: number[]): void {
  let offset = from;
  let column = 0;
  let breakOffset = from;
  let breakColumn = 0;
  let previous = "";
  for (const cluster of graphemes(text.slice(from, to))) {
    const cells = clusterWidth(cluster);
    if (words && column > 0 && canBreak(previous, cluster)) {
      breakOffset = offset;
      breakColumn = column;
    }
    const hangs = cells === 0 || (words && cluster === " ");
    while (!hangs && column > 0 && column + cells > width) {
      starts.push(breakColumn > 0 ? breakOffset : offset);
      column = breakColumn > 0 ? column - breakColumn : 0;
      breakColumn = 0;
    }
    column += cells;
    offset += cluster.length;
    previous = cluster;
  }
}

/**
 * The offset at which each line starts. Every offset belongs to a line: spaces at a break hang off the end of theirs.
 * A word longer than the width is broken, and a line always takes at least one cluster.
 */
export function lineStarts(text: string, width: number, mode: WrapMode = "word"): number[] {
  return addLineStarts([], text, 0, width, mode);
}

/** As `lineStarts`, from the paragraph that starts at `offset`. Each paragraph wraps without regard to the others. */
export function addLineStarts(starts: number[], text: string, offset: number, width: number, mode: WrapMode): number[] {
  for (let from = offset; from <= text.length; ) {
    const feed = text.indexOf("\n", from);
    const to = feed < 0 ? text.length : feed;
    starts.push(from);
    if (mode !== "none") {
      const wrap = isSimple(text.slice(from, to)) ? wrapSimple : wrapClusters;
      wrap(text, from, to, Math.max(1, width), mode === "word", starts);
    }
    from = to + 1;
  }
  return starts;
}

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

/** The least width at which no word is broken. */
export function longestWord(text: string): number {
  let longest = 0;
  let word = 0;
  let previous = " ";
  for (const cluster of isSimple(text) ? text : graphemes(text)) {
    if (cluster === " " || cluster === "\n") word = 0;
    else word = clusterWidth(cluster) + (canBreak(previous, cluster) ? 0 : word);
    longest = Math.max(longest, word);
    previous = cluster;
  }
  return longest;
}
