import { graphemes } from "../../core.js";
import { Aligner, commonEnds, type DiffArrays } from "./align.js";
import type { Range } from "./model.js";

const BUDGET = 20_000;
/** Longer text is not split into words. */
const MOST_CHARACTERS = 100_000;
/** A line of which more than this share differs was rewritten, and marks all over it would say nothing. */
const MOST_CHANGED = 0.7;

/** Words, runs of space and single other clusters. Chinese and Japanese have no spaces, so they go by the character. */
function wordsOf(line: string): string[] {
  const words: string[] = [];
  let lastKind: string | undefined;
  for (const cluster of graphemes(line)) {
    const isLetter = /^[\p{L}\p{N}_]/u.test(cluster) && !/^[\u3040-\u30ff\u3400-\u9fff]/.test(cluster);
    const kind = isLetter ? "word" : cluster === " " ? "space" : undefined;
    if (kind && kind === lastKind) words[words.length - 1] += cluster;
    else words.push(cluster);
    lastKind = kind;
  }
  return words;
}

/** For each line, the stretches of its words that are not kept. The words of all the lines are counted in one series. */
function rangesOf(lines: readonly string[][], kept: ReadonlySet<number>): Range[][] {
  let index = 0;
  return lines.map((words) => {
    const ranges: Range[] = [];
    let [offset, changed, total] = [0, 0, 0];
    for (const [place, word] of words.entries()) {
      const weight = word.trim().length;
      total += weight;
      if (!kept.has(index++)) {
        changed += weight;
        const last = ranges.at(-1);
        // Two changed words with a space between them read as one change.
        const joins = last && (last.end === offset || (last.end === offset - 1 && words[place - 1] === " "));
        if (joins) ranges.pop();
        ranges.push({ start: joins ? last.start : offset, end: offset + word.length });
      }
      offset += word.length;
    }
    return changed > total * MOST_CHANGED ? [] : ranges;
  });
}

/** The changed words of some lines and of those that replace them: a list for each old line, and then for each new one. */
export function changedWords(library: DiffArrays, removed: readonly string[], added: readonly string[]): Range[][] {
  if ([...removed, ...added].reduce((sum, { length }) => sum + length, 0) > MOST_CHARACTERS) return [];
  const [oldLines, newLines] = [removed.map(wordsOf), added.map(wordsOf)];
  const [before, after] = [oldLines.flat(), newLines.flat()];
  const { head, tail } = commonEnds(before, after);
  const middle = (words: string[]): string[] => words.slice(head, words.length - tail);
  const pairs = new Aligner(library, BUDGET).align(middle(before), middle(after)) ?? [];
  const kept = (words: string[], side: 0 | 1): Set<number> =>
    new Set([
      ...[...words.keys()].filter((index) => index < head || index >= words.length - tail),
      ...pairs.map((pair) => head + pair[side]),
    ]);
  return [...rangesOf(oldLines, kept(before, 0)), ...rangesOf(newLines, kept(after, 1))];
}
