import type { Block, Run } from "./blocks.js";
import { between, type Cut, estimateRows, furthestCut, hasGapAt, isBefore, linksIn } from "./cuts.js";
import type { Document } from "./document.js";
import { share } from "./share.js";

/** A stretch of a document that is shown by itself. */
export interface Stretch {
  readonly blocks: readonly Block[];
  readonly first: boolean;
  /** Whether a blank row parts it from the stretch before. */
  readonly hasGap: boolean;
}

/** A growing document, and how much of it has been taken for printing. Nothing is taken twice. */
export class StreamedDocument {
  private source = "";
  private blocks: readonly Block[] = [];
  private cut: Cut = [];
  private readonly takenLinks = new Set<string | undefined>();

  constructor(private readonly document: Document) {}

  /** What has not been taken. */
  get rest(): Stretch {
    return this.stretchTo(undefined);
  }

  /** Moves on to a new source. It returns false, and changes nothing, if that contradicts what has been taken. */
  update(source: string): boolean {
    const blocks = this.document.parse(source);
    const [index = 0, line] = this.cut;
    if (!source.startsWith(this.source)) {
      const taken = between(this.blocks, [], this.cut);
      if (share(taken, between(blocks, [], this.cut)) !== taken) return false;
    } else if (line !== undefined && blocks[index]?.type !== this.blocks[index]?.type) {
      // It has passed a limit, and is now its own source. Only code has the same lines then, after that of its fence.
      const block = blocks[index];
      const isCode = this.blocks[index]?.type === "code" && block?.type === "plain";
      this.cut = isCode ? [index, line + Number(/^\s*(```|~~~)/.test(block.pieces[0] ?? ""))] : [index];
    }
    this.source = source;
    this.blocks = blocks;
    return true;
  }

  /** Takes the finished blocks. If more than about `rows` would be left, it also takes the finished part of the next. */
  takeFinished(rows: number): Stretch | undefined {
    const index = Math.min(this.document.finishedCount, this.blocks.length - 1);
    const block = this.blocks[index];
    if (!block) return undefined;
    const from = isBefore(this.cut, [index]) ? [index] : this.cut;
    const to = estimateRows(between(this.blocks, from)) > rows ? [index, ...furthestCut(block)] : from;
    if (!isBefore(this.cut, to)) return undefined;
    const stretch = this.stretchTo(to);
    for (const { href } of linksIn(stretch.blocks)) this.takenLinks.add(href);
    this.cut = to;
    return stretch;
  }

  /** The rest, and then the targets of links that were defined only after their text had been taken. */
  ending(): Stretch {
    const { rest } = this;
    const late = linksIn(between(this.blocks, [], this.cut)).filter(({ href }) => !this.takenLinks.has(href));
    const runs = [...new Map(late.map(({ href = "", text }) => [href, text]))].flatMap(([href, text], index): Run[] => [
      { text: `${index > 0 ? "\n" : ""}${text}: ` },
      { text: href, href },
    ]);
    return runs.length === 0 ? rest : { ...rest, blocks: [...rest.blocks, { type: "paragraph", runs }] };
  }

  private stretchTo(to: Cut | undefined): Stretch {
    const { blocks, cut } = this;
    return { blocks: between(blocks, cut, to), first: cut.length === 0, hasGap: hasGapAt(blocks, cut) };
  }
}
