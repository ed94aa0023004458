import type { Env, MarkdownIt } from "markdown-it";
import { type Block, blockOf, nest } from "./blocks.js";
import { Lazy } from "./lazy.js";
import { share } from "./share.js";

/** A list counts twice. It keeps the deepest document well within the depth to which views may nest. */
const DEEPEST = 64;

export const parser = /* @__PURE__ */ new Lazy<MarkdownIt>(async () => {
  const { default: create } = await import("markdown-it");
  return create({ html: true, maxNesting: DEEPEST });
});

type References = NonNullable<Env["references"]>;

/** A finished stretch of the source, with the place of its blocks. */
interface Settled {
  readonly source: string;
  readonly first: number;
}

/** Parses a document that grows at its end. What no later text can change is parsed once. */
export class Document {
  private source = "";
  private blocks: readonly Block[] = [];
  /** The length of the source, and the number of blocks, that are finished. */
  private settledLength = 0;
  private settledCount = 0;
  /** The finished stretches that a link definition further down could still change. */
  private bracketed: Settled[] = [];
  private settledReferences: References = {};
  private references: References = {};

  constructor(private readonly markdown: Pick<MarkdownIt, "parse">) {}

  /** The blocks of a source. Those that are as they were in the last call are the same objects. */
  parse(source: string): readonly Block[] {
    if (!source.startsWith(this.source)) {
      this.settledLength = this.settledCount = 0;
      this.bracketed = [];
      this.settledReferences = {};
    }
    this.source = source;
    if (this.settledLength === 0 && source.startsWith("\ufeff")) this.settledLength = 1;
    const tail = source.slice(this.settledLength);
    const references = { ...this.settledReferences };
    const nodes = nest(this.markdown.parse(tail, { references }));

    const blocks = this.blocks.slice(0, this.settledCount);
    if (share(this.references, references) !== this.references) this.relink(blocks, references);
    this.references = references;

    // A block is finished once the next has two whole lines: the second decides whether the first heads a table.
    const starts = [0, ...Array.from(tail.matchAll(/\r\n|\n|\r(?!$)/g), (end) => end.index + end[0].length)];
    let from = 0;
    for (const [index, node] of nodes.entries()) {
      const first = blocks.length;
      for (const block of blockOf(node)) blocks.push(share(this.blocks[first], block));
      const next = nodes[index + 1]?.token.map?.[0];
      if (next === undefined || next + 2 >= starts.length) continue;
      const end = starts[node.token.map?.[1] as number] as number;
      this.settle(tail.slice(from, end), first, blocks.length);
      from = end;
    }
    this.blocks = blocks;
    return blocks;
  }

  private settle(source: string, first: number, count: number): void {
    if (source.includes("[")) this.bracketed.push({ source, first });
    if (source.includes("]:")) this.markdown.parse(source, { references: this.settledReferences });
    this.settledLength += source.length;
    this.settledCount = count;
  }

  private relink(blocks: Block[], references: References): void {
    for (const { source, first } of this.bracketed) {
      const again = nest(this.markdown.parse(source, { references })).flatMap(blockOf);
      for (const [index, block] of again.entries()) blocks[first + index] = share(blocks[first + index], block);
    }
  }
}
