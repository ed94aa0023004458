import { type Child, For, type ReadonlySignal } from "../../core.js";

const byPosition = (_: unknown, index: number): number => index;

/** A row for each place in a list. It stays mounted, and hears only when what is at its place changes. */
export function each<T>(
  items: () => readonly T[],
  row: (item: ReadonlySignal<T>, index: ReadonlySignal<number>) => Child,
): Child {
  return <For each={items} key={byPosition} children={row} />;
}
