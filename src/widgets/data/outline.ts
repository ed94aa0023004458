import type { Items } from "./items.js";

/** The children of one open item, or the roots. */
interface Level<T> {
  readonly items: Items<T>;
  /** The open items among them, in order. */
  readonly open: { readonly index: number; readonly level: Level<T> }[];
  /** How many rows it takes, with all that is open inside it. */
  size: number;
}

/** Where a row is in a tree. */
export interface Place<T> {
  readonly item: T;
  readonly depth: number;
  /** The row of its parent, or -1. */
  readonly parent: number;
}

/** The rows of a tree, found by index. Only the open items take memory. */
export class Outline<T> implements Items<T> {
  readonly length: number;
  private readonly root: Level<T>;

  /** `openChildren` gives the children of an open item, and nothing for any other. Leave it out if none is open. */
  constructor(roots: Items<T>, openChildren?: (item: T, ancestors: readonly T[]) => Items<T> | undefined) {
    const levelOf = (items: Items<T>, ancestors: readonly T[]): Level<T> => {
      const { length } = items;
      const level: Level<T> = { items, open: [], size: length };
      for (let index = 0; openChildren && index < length; index++) {
        const item = items.at(index) as T;
        const children = openChildren(item, ancestors);
        if (!children) continue;
        const inner = levelOf(children, [...ancestors, item]);
        level.open.push({ index, level: inner });
        level.size += inner.size;
      }
      return level;
    };
    this.root = levelOf(roots, []);
    this.length = this.root.size;
  }

  at(row: number): T | undefined {
    return this.placeOf(row)?.item;
  }

  placeOf(row: number): Place<T> | undefined {
    if (row < 0 || row >= this.length) return undefined;
    let level = this.root;
    let parent = -1;
    for (let depth = 0; ; depth++) {
      // The row of this level's first item, plus the rows inside the open items that have been passed.
      let base = parent + 1;
      let inside: Level<T> | undefined;
      for (const { index, level: inner } of level.open) {
        if (row <= base + index) break;
        if (row <= base + index + inner.size) {
          inside = inner;
          parent = base + index;
          break;
        }
        base += inner.size;
      }
      if (!inside) return { item: level.items.at(row - base) as T, depth, parent };
      level = inside;
    }
  }
}
