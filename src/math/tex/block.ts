import { graphemes, textWidth } from "../../core.js";
import type { Marks } from "./parse.js";

/** One character of a formula. `y` counts rows down from the baseline. */
export interface Sign extends Marks {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

/** A part of a formula, laid out in cells. `above` and `below` count the rows to each side of its baseline. */
export interface Block {
  readonly width: number;
  readonly above: number;
  readonly below: number;
  readonly signs: readonly Sign[];
}

type Placed = readonly [block: Block, x: number, y: number];

export const heightOf = ({ above, below }: Block): number => above + 1 + below;

export const space = (width: number): Block => ({ width, above: 0, below: 0, signs: [] });

export function word(text: string, marks: Marks): Block {
  const signs: Sign[] = [];
  let x = 0;
  for (const cluster of graphemes(text)) {
    const width = textWidth(cluster);
    if (cluster !== " " && width > 0) signs.push({ ...marks, x, y: 0, text: cluster });
    x += width;
  }
  return { ...space(x), signs };
}

/** Joins blocks, each with its left end and its baseline at a given place. */
export function combine(parts: readonly Placed[]): Block {
  const most = (measure: (part: Placed) => number): number =>
    parts.reduce((best, part) => Math.max(best, measure(part)), 0);
  return {
    width: most(([{ width }, x]) => x + width),
    above: most(([{ above }, , y]) => above - y),
    below: most(([{ below }, , y]) => below + y),
    signs: parts.flatMap(([{ signs }, x, y]) => signs.map((sign) => ({ ...sign, x: sign.x + x, y: sign.y + y }))),
  };
}

/** Puts blocks side by side on one baseline. */
export function beside(...blocks: Block[]): Block {
  let x = 0;
  return combine(
    blocks.map((block) => {
      x += block.width;
      return [block, x - block.width, 0];
    }),
  );
}

/** Puts blocks one under another. The baseline is that of the block at `main`, or else the middle row. */
export function stack(blocks: readonly Block[], main?: number, align: "left" | "center" = "center"): Block {
  const width = blocks.reduce((most, block) => Math.max(most, block.width), 0);
  let rows = 0;
  const baselines = blocks.map((block) => {
    rows += heightOf(block);
    return rows - 1 - block.below;
  });
  const baseline = baselines[main ?? -1] ?? (rows - 1) >> 1;
  return combine(
    blocks.map((block, index) => [
      block,
      align === "left" ? 0 : (width - block.width) >> 1,
      (baselines[index] as number) - baseline,
    ]),
  );
}

/** The text of each row. */
export function rowsOf(block: Block): string[] {
  const rows = Array.from({ length: heightOf(block) }, () => Array<string>(block.width).fill(" "));
  for (const { x, y, text } of block.signs) {
    const row = rows[y + block.above] as string[];
    row[x] = text;
    row.fill("", x + 1, x + textWidth(text));
  }
  return rows.map((row) => row.join("").trimEnd());
}
