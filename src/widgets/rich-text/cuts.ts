// A document is cut between blocks, list items or lines of code, and never by rows, so a cut holds at any width.

import type { Block, Item, Run } from "./blocks.js";
import { sum } from "./limits.js";

/** A place in a document: the index of a block, then that of an item or a line in it, and so on. Empty is the start. */
export type Cut = readonly number[];

/** The last line may be half written, and can still change the one before it. So this many always stay. */
const UNSETTLED = 2;
/** For guessing how many rows some prose takes. */
const USUAL_WIDTH = 60;

const linesOf = (block: Block & { type: "code" | "plain" }): string[] =>
  (block.type === "code" ? block.text.replace(/\n$/, "") : block.pieces.join("\n")).split("\n");

const rowsOfItem = ({ blocks }: Item): number => Math.max(1, sum(blocks, rowsOf));

function rowsOf(block: Block): number {
  if (block.type === "code") return linesOf(block).length - (block.firstLine ?? 0);
  if (block.type === "plain") return linesOf(block).length;
  if (block.type === "list") return sum(block.items, rowsOfItem);
  if (block.type === "quote") return sum(block.blocks, rowsOf);
  if (block.type === "table") return block.rows.length;
  if (block.type === "math") return block.source.split("\n").length;
  return block.type === "rule" ? 1 : Math.ceil(sum(block.runs, ({ text }) => text.length) / USUAL_WIDTH);
}

/** About how many rows some blocks take. */
export const estimateRows = (blocks: readonly Block[]): number => sum(blocks, rowsOf);

/** The furthest cut in a run of growing blocks or items, given the furthest one inside each. */
function furthestAmong<T>(all: readonly T[], inside: (one: T) => Cut): Cut {
  const last = all.at(-1);
  const within = last === undefined ? [] : inside(last);
  if (within.length > 0) return [all.length - 1, ...within];
  return all.length > UNSETTLED ? [all.length - UNSETTLED] : [];
}

/** The furthest cut inside a block that is still growing. A paragraph or a table has none, since new text can change all of it. */
export function furthestCut(block: Block): Cut {
  if (block.type === "code" || block.type === "plain") return furthestAmong(linesOf(block), () => []);
  if (block.type === "quote") return furthestAmong(block.blocks, furthestCut);
  return block.type === "list" ? furthestAmong(block.items, ({ blocks }) => furthestAmong(blocks, furthestCut)) : [];
}

export function isBefore(a: Cut, b: Cut): boolean {
  const at = b.findIndex((index, depth) => index !== (a[depth] ?? 0));
  return at >= 0 && (a[at] ?? 0) < (b[at] as number);
}

function sliceEach<T>(
  all: readonly T[],
  from: Cut,
  to: Cut | undefined,
  slice: (one: T, from: Cut, to?: Cut) => T,
): T[] {
  const [first = 0, ...fromWithin] = from;
  const [last = to ? 0 : all.length, ...toWithin] = to ?? [];
  return all.slice(first, toWithin.length > 0 ? last + 1 : last).map((one, offset) => {
    const start = offset === 0 ? fromWithin : [];
    const end = first + offset === last ? toWithin : undefined;
    return start.length > 0 || end ? slice(one, start, end) : one;
  });
}

const sliceItem = (item: Item, from: Cut, to?: Cut): Item => ({
  ...item,
  blocks: between(item.blocks, from, to),
  isContinued: from.length > 0,
});

function sliceBlock(block: Block, from: Cut, to?: Cut): Block {
  const [first = 0] = from;
  switch (block.type) {
    case "code":
      // The earlier lines stay in the text, because the colours of the later ones depend on them.
      return { ...block, text: `${linesOf(block).slice(0, to?.[0]).join("\n")}\n`, firstLine: first };
    case "plain":
      return { ...block, pieces: linesOf(block).slice(first, to?.[0]) };
    case "quote":
      return { ...block, blocks: between(block.blocks, from, to) };
    case "list": {
      const start = block.start === undefined ? undefined : block.start + first;
      const lastNumber = block.start === undefined ? undefined : block.start + block.items.length - 1;
      return { ...block, start, lastNumber, items: sliceEach(block.items, from, to, sliceItem) };
    }
    default:
      return block;
  }
}

/** The blocks from one cut to another, or to the end. */
export const between = (blocks: readonly Block[], from: Cut, to?: Cut): Block[] =>
  sliceEach(blocks, from, to, sliceBlock);

/** Whether a blank row lies at a cut, as it does between blocks and between the items of a loose list. */
export function hasGapAt(blocks: readonly Block[], [index = 0, ...within]: Cut, tight = false): boolean {
  const block = blocks[index];
  if (within.length === 0) return index > 0 && !tight;
  if (block?.type === "quote") return hasGapAt(block.blocks, within);
  if (block?.type !== "list") return false;
  const [item = 0, ...inItem] = within;
  return inItem.length === 0 ? !block.tight : hasGapAt(block.items[item]?.blocks ?? [], inItem, block.tight);
}

export function linksIn(blocks: readonly Block[]): Run[] {
  const linked = (runs: readonly Run[]): Run[] => runs.filter(({ href }) => href);
  return blocks.flatMap((block) => {
    if (block.type === "list") return block.items.flatMap((item) => linksIn(item.blocks));
    if (block.type === "quote") return linksIn(block.blocks);
    if (block.type === "table") return block.rows.flat().flatMap(({ runs }) => linked(runs));
    return "runs" in block ? linked(block.runs) : [];
  });
}
