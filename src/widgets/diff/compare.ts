import { Aligner, commonEnds, type DiffArrays, type Pair } from "./align.js";
import type { DiffFile, DiffLine } from "./model.js";

/** The comparisons that each of the three passes over two texts may make. */
const BUDGET = 500_000;

/** Each line keeps its line feed, so that a last line without one differs from the same line with one. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function countsOf(lines: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}

/** As in patience diff, the lines that occur once in each text are paired first, and then the stretches between them. */
function alignByUniqueLines(
  library: DiffArrays,
  before: string[],
  after: string[],
): { pairs: Pair[]; isExact: boolean } {
  const [oldCounts, newCounts] = [countsOf(before), countsOf(after)];
  const isUnique = (line: string): boolean => oldCounts.get(line) === 1 && newCounts.get(line) === 1;
  const anchors = new Aligner(library, BUDGET).align(before, after, isUnique) ?? [];
  const aligner = new Aligner(library, BUDGET);
  const pairs: Pair[] = [];
  let isExact = true;
  let [left, right] = [0, 0];
  for (const anchor of [...anchors, [before.length, after.length] as const]) {
    if (left < anchor[0] && right < anchor[1]) {
      const between = aligner.align(before.slice(left, anchor[0]), after.slice(right, anchor[1]));
      isExact &&= between !== undefined;
      for (const [old, now] of between ?? []) pairs.push([left + old, right + now]);
    }
    if (anchor[0] < before.length) pairs.push(anchor);
    [left, right] = [anchor[0] + 1, anchor[1] + 1];
  }
  return { pairs, isExact };
}

/** Two texts as a file with one hunk, which holds every line of both. What cannot be aligned in time counts as replaced. */
export function compareTexts(library: DiffArrays, oldText: string, newText: string): DiffFile {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const { head, tail } = commonEnds(before, after);
  const middles = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)] as const;
  const shortest = new Aligner(library, BUDGET).align(...middles);
  const { pairs, isExact } = shortest ? { pairs: shortest, isExact: true } : alignByUniqueLines(library, ...middles);

  const lines: DiffLine[] = [];
  let [left, right] = [0, 0];
  const add = (kind: DiffLine["kind"], sign: string): void => {
    const source = (kind === "added" ? after[right] : before[left]) as string;
    const lacksNewline = !source.endsWith("\n");
    lines.push({
      kind,
      sign,
      text: lacksNewline ? source : source.slice(0, -1),
      before: kind === "added" ? undefined : ++left,
      after: kind === "removed" ? undefined : ++right,
      lacksNewline,
    });
  };
  const replaceUpTo = (old: number, now: number): void => {
    while (left < old) add("removed", "-");
    while (right < now) add("added", "+");
  };
  while (left < head) add("unchanged", " ");
  for (const [old, now] of pairs) {
    replaceUpTo(head + old, head + now);
    add("unchanged", " ");
  }
  replaceUpTo(before.length - tail, after.length - tail);
  while (left < before.length) add("unchanged", " ");
  const hunks = [{ header: undefined, lines, flaw: isExact ? undefined : ("tooDifferent" as const) }];
  return { oldPath: "", path: "", status: "modified", isBinary: false, details: [], hunks };
}
