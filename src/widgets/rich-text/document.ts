import type { Env, MarkdownIt } from "markdown-it";
import { Lazy } from "../../graphics/lazy.js";
import { type Block, blockOf, type Nested, nest, plainBlock } from "./blocks.js";
import { applyLimits, countMarks, isWithinLimits, LIMITS, type Overflow, partsOf } from "./limits.js";
import { linkBareUrls } from "./links.js";
import { share } from "./share.js";

export const parser = /* @__PURE__ */ new Lazy<MarkdownIt>(async () => {
  const { default: create } = await import("markdown-it");
  return applyLimits(linkBareUrls(create({ html: true })));
});

type References = NonNullable<Env["references"]>;

/** A finished stretch of the source, with the place of its blocks. */
interface Settled {
  readonly source: string;
  readonly first: number;
}

/** Where each line of a text starts. A last carriage return may be half of a line end that is still to come. */
const lineStartsOf = (text: string): number[] => [
  0,
  ...Array.from(text.matchAll(/\r\n|\n|\r(?!$)/g), (end) => end.index + end[0].length),
];

/** The block that a node at the top level opens, or its source as plain text if it is past a limit. */
function limitedBlockOf(node: Nested, text: string, starts: readonly number[]): Block[] {
  const [first = 0, end = 0] = node.token.map ?? [];
  return blockOf(node).map((block) =>
    isWithinLimits(block) ? block : plainBlock(text.slice(starts[first], starts[end])),
  );
}

/** Whether text is a blank line and then something that cannot turn out to be the next item of a list. */
const startsAfresh = (text: string): boolean => /^[ \t]*\r?\n(?![\d.)*+ \t-]*$)/.test(text);

/** Parses a document that grows at its end. What no later text can change is parsed once. */
export class Document {
  /** How many of the first blocks no later text can change, except by defining a link. */
  finishedCount = 0;
  private source = "";
  private blocks: readonly Block[] = [];
  /** The length of the source, and the number of blocks, that are finished. */
  private settledLength = 0;
  private settledCount = 0;
  /** How much of the limits the finished blocks have used. */
  private settledMarks = 0;
  private settledParts = 0;
  /** The finished stretches that a link definition further down could still change. */
  private bracketed: Settled[] = [];
  private settledReferences: References = {};
  private references: References = {};

  constructor(private readonly markdown: Pick<MarkdownIt, "parse">) {}

  /** The blocks of a source. Those that are as they were in the last call are the same objects. */
  parse(source: string): readonly Block[] {
    if (!source.startsWith(this.source)) {
      this.settledLength = this.settledCount = this.settledMarks = this.settledParts = 0;
      this.bracketed = [];
      this.settledReferences = {};
    }
    this.source = source;
    if (this.settledLength === 0 && source.startsWith("\ufeff")) this.settledLength = 1;
    const tailStart = this.settledLength;
    const tail = this.parsableTail();
    const references = { ...this.settledReferences };
    const env: Env & Overflow = { references };
    const nodes = nest(this.markdown.parse(tail, env));

    const blocks = this.blocks.slice(0, this.settledCount);
    if (share(this.references, references) !== this.references) this.relink(blocks, references);
    this.references = references;

    const starts = lineStartsOf(tail);
    const { overflowLine = Infinity } = env;
    let formattedEnd = starts[overflowLine] ?? tail.length;
    this.finishedCount = this.settledCount;
    let [from, parts] = [0, this.settledParts];
    for (const [index, node] of nodes.entries()) {
      const [firstLine = 0, endLine = 0] = node.token.map ?? [];
      if (endLine > overflowLine || parts > LIMITS.documentParts) {
        formattedEnd = starts[firstLine] as number;
        break;
      }
      const first = blocks.length;
      for (const block of limitedBlockOf(node, tail, starts)) {
        blocks.push(share(this.blocks[first], block));
        if (block.type !== "plain") parts += partsOf(block);
      }
      // A block is finished once the next has two whole lines: the second decides whether the first heads a table.
      const next = nodes[index + 1]?.token.map?.[0];
      if (next === undefined) continue;
      const isSettled = next + 2 < starts.length;
      if (isSettled || startsAfresh(tail.slice(starts[next - 1]))) this.finishedCount = blocks.length;
      if (!isSettled) continue;
      const end = starts[endLine] as number;
      this.settle(tail.slice(from, end), first, blocks.length, parts);
      from = end;
    }
    const rest = source.slice(tailStart + formattedEnd).replace(/^[\r\n]+/, "");
    if (/\S/.test(rest)) blocks.push(share(this.blocks[blocks.length], plainBlock(rest)));
    this.blocks = blocks;
    return blocks;
  }

  /** The source after the finished blocks, as far as the last whole line that is within the limits. */
  private parsableTail(): string {
    const tail = this.source.slice(this.settledLength, LIMITS.characters);
    const { end } = countMarks(tail, LIMITS.marks - this.settledMarks);
    const isWhole = this.settledLength + end === this.source.length;
    return isWhole ? tail : tail.slice(0, tail.lastIndexOf("\n", end - 1) + 1);
  }

  private settle(source: string, first: number, count: number, parts: number): void {
    if (source.includes("[")) this.bracketed.push({ source, first });
    if (source.includes("]:")) this.markdown.parse(source, { references: this.settledReferences });
    this.settledLength += source.length;
    this.settledCount = count;
    this.settledMarks += countMarks(source, LIMITS.marks).count;
    this.settledParts = parts;
  }

  private relink(blocks: Block[], references: References): void {
    for (const { source, first } of this.bracketed) {
      const starts = lineStartsOf(source);
      const again = nest(this.markdown.parse(source, { references })).flatMap((node) =>
        limitedBlockOf(node, source, starts),
      );
      for (const [index, block] of again.entries()) blocks[first + index] = share(blocks[first + index], block);
    }
  }
}
