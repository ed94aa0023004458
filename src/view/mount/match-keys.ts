/** How one list of keys becomes another. Most changes keep one long run of keys, and only the rest need a lookup. */
export interface KeyMatch {
  /** Where the run starts in the old list and in the new one. */
  readonly from: number;
  readonly to: number;
  readonly length: number;
  /** For each new key outside the run, in order, its index in the old list, or -1. */
  readonly sources: number[];
  /** The indices of the old keys that are gone. */
  readonly unused: number[];
}

function runLength(old: readonly unknown[], from: number, next: readonly unknown[], to: number): number {
  const most = Math.min(old.length - from, next.length - to);
  let length = 0;
  while (length < most && old[from + length] === next[to + length]) length++;
  return length;
}

/** Outside the run, keys that repeat are matched in their order. */
export function matchKeys(old: readonly unknown[], next: readonly unknown[]): KeyMatch {
  const dropped = old.indexOf(next[0]);
  const from = Math.max(0, dropped);
  const to = dropped < 0 && old.length > 0 ? Math.max(0, next.indexOf(old[0])) : 0;
  const length = runLength(old, from, next, to);

  const spare = new Map<unknown, number[]>();
  for (let at = old.length - length - 1; at >= 0; at--) {
    const index = at < from ? at : at + length;
    if (!spare.get(old[index])?.push(index)) spare.set(old[index], [index]);
  }
  const sources: number[] = [];
  for (let at = 0; at < next.length - length; at++) {
    const key = next[at < to ? at : at + length];
    sources.push(spare.get(key)?.pop() ?? -1);
  }
  return { from, to, length, sources, unused: [...spare.values()].flat() };
}
