import type { diffArrays } from "diff";
import { Lazy } from "../../graphics/lazy.js";

export type DiffArrays = typeof diffArrays;

export const diffLibrary = /* @__PURE__ */ new Lazy<DiffArrays>(
  async () => (await import("diff/lib/diff/array.js")).diffArrays,
);

/** The index of an item in the old sequence, and of the same item in the new one. */
export type Pair = readonly [before: number, after: number];

/**
 * Finds what two sequences have in common, within a budget that all its calls share. The budget counts comparisons and
 * not time, so that the same input gives the same picture on every machine.
 */
export class Aligner {
  constructor(
    private readonly library: DiffArrays,
    private budget: number,
  ) {}

  /** The longest common subsequence, or undefined if the budget does not reach. `accepts` narrows the items to pair. */
  align(before: readonly string[], after: readonly string[], accepts = (_item: string) => true): Pair[] | undefined {
    // An item that only one side has can never pair. Leaving those out makes most large rewrites cheap.
    const [inBefore, inAfter] = [new Set(before), new Set(after)];
    const candidates = (items: readonly string[], other: Set<string>): number[] =>
      [...items.keys()].filter((index) => other.has(items[index] as string) && accepts(items[index] as string));
    const [old, now] = [candidates(before, inAfter), candidates(after, inBefore)];
    // Walking once along the items is free, so equal sequences align however long they are.
    this.budget += Math.min(old.length, now.length);
    const changes = this.library(old, now, {
      comparator: (left, right) => this.budget-- > 0 && before[left] === after[right],
      // Myers's algorithm takes about half the square of the number of edits.
      maxEditLength: Math.floor(Math.sqrt(2 * Math.max(1, this.budget))),
    });
    if (!changes || this.budget < 0) {
      this.budget = 0;
      return undefined;
    }
    const pairs: Pair[] = [];
    let [left, right] = [0, 0];
    for (const { added, removed, count } of changes) {
      if (added) right += count;
      else if (removed) left += count;
      else for (let step = 0; step < count; step++) pairs.push([old[left++] as number, now[right++] as number]);
    }
    return pairs;
  }
}

/** How many items two sequences share at their start, and how many of the rest at their end. */
export function commonEnds(before: readonly string[], after: readonly string[]): { head: number; tail: number } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { head, tail };
}
