import type { Token } from "markdown-it";
import { LIMITS, sum } from "./limits.js";

/** A stretch of text in one style. Styles are flags and not nested, so no document can nest views too deep. */
export interface Run {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly strikethrough?: boolean;
  readonly kind?: "code" | "html" | "image" | "math" | "badMath";
  readonly href?: string;
  /** The TeX of a formula that is shown as a view, which is as wide as `text`. */
  readonly source?: string;
}

export interface Item {
  /** Undefined unless it is a task. */
  readonly checked: boolean | undefined;
  /** Its start, with its marker, has been shown elsewhere. */
  readonly isContinued?: boolean;
  readonly blocks: readonly Block[];
}

export interface Cell {
  readonly runs: readonly Run[];
  readonly align: "start" | "left" | "center" | "right";
}

/** A part of a Markdown document, as plain data. */
export type Block =
  | { readonly type: "paragraph"; readonly runs: readonly Run[] }
  | { readonly type: "heading"; readonly level: number; readonly runs: readonly Run[] }
  /** The lines before `firstLine` have been shown elsewhere. */
  | { readonly type: "code"; readonly language: string; readonly text: string; readonly firstLine?: number }
  | { readonly type: "math"; readonly source: string }
  | { readonly type: "quote"; readonly blocks: readonly Block[] }
  | {
      readonly type: "list";
      readonly start: number | undefined;
      readonly tight: boolean;
      readonly items: Item[];
      /** The highest number in the whole list, if these items are only a part of it. */
      readonly lastNumber?: number;
    }
  | { readonly type: "table"; readonly rows: readonly (readonly Cell[])[] }
  | { readonly type: "rule" }
  /** Text that is past a limit, in pieces that are each quick to wrap. */
  | { readonly type: "plain"; readonly pieces: readonly string[] };

const PIECE_LENGTH = 16_000;

/** Where a piece that starts at `from` ends: at a line's end, or else after a space, or else between two letters. */
function pieceEnd(text: string, from: number): number {
  const window = text.slice(from, from + PIECE_LENGTH);
  if (window.length < PIECE_LENGTH) return text.length;
  const line = window.lastIndexOf("\n");
  if (line >= 0) return from + line;
  const space = window.lastIndexOf(" ");
  if (space >= 0) return from + space + 1;
  // It does not part the halves of a code point, or a letter from its accent, or the people in a family emoji.
  const letter = /(?<!\u200d)[^\p{M}\p{Emoji_Modifier}\u200d]/gu;
  letter.lastIndex = PIECE_LENGTH;
  return from + (letter.exec(text.slice(from, from + PIECE_LENGTH + 64))?.index ?? PIECE_LENGTH);
}

export function plainBlock(source: string): Block {
  const text = source.trimEnd();
  const pieces: string[] = [];
  for (let from = 0; from < text.length; ) {
    const end = pieceEnd(text, from);
    pieces.push(text.slice(from, text[end - 1] === "\r" ? end - 1 : end));
    from = text[end] === "\n" ? end + 1 : end;
  }
  return { type: "plain", pieces };
}

/** A token, with those between it and its closing token. */
export interface Nested {
  readonly token: Token;
  readonly inside: Nested[];
}

export function nest(tokens: readonly Token[]): Nested[] {
  const levels: Nested[][] = [[]];
  for (const token of tokens) {
    const inside: Nested[] = [];
    if (token.nesting < 0) levels.pop();
    else levels.at(-1)?.push({ token, inside });
    if (token.nesting > 0) levels.push(inside);
  }
  return levels[0] as Nested[];
}

const withoutComments = (html: string): string => html.replace(/<!--[\s\S]*?(?:-->|$)/g, "");

function runsOf(tokens: readonly Token[]): Run[] {
  const runs: Run[] = [];
  const open = { strong: 0, em: 0, s: 0 };
  let href: string | undefined;
  const add = (text: string, kind?: Run["kind"], target = href): void => {
    if (text)
      runs.push({ text, kind, href: target, bold: open.strong > 0, italic: open.em > 0, strikethrough: open.s > 0 });
  };
  for (const token of tokens) {
    const { type, tag, content } = token;
    if (tag === "strong" || tag === "em" || tag === "s") open[tag] += token.nesting;
    else if (tag === "a") href = token.nesting > 0 ? String(token.attrGet("href")) : undefined;
    else if (type === "softbreak") add(" ");
    else if (type === "hardbreak" || (type === "html_inline" && /^<br\s*\/?>$/i.test(content))) add("\n");
    else if (type === "html_inline") add(withoutComments(content), "html");
    else if (type === "code_inline") add(content, "code");
    else if (type === "math_view") runs.push({ text: content, kind: "math", href, source: token.info });
    else if (type === "math_inline") add(content, "math");
    else if (type === "math_error") add(content, "badMath");
    else if (type !== "image") add(content);
    else add(`[${altText(token) || "image"}]`, "image", href ?? String(token.attrGet("src")));
  }
  return runs;
}

const altText = ({ children, content, type }: Token): string =>
  type === "softbreak" ? " " : children ? children.map(altText).join("") : content;

function runsIn({ inside }: Nested): Run[] {
  const token = inside[0]?.token;
  return token?.type === "plain" ? [{ text: token.content }] : runsOf(token?.children ?? []);
}

/** A paragraph or a heading, unless it has too much text to wrap as one. */
function textBlock(block: Block & { runs: readonly Run[] }, source = ""): Block[] {
  return [sum(block.runs, ({ text }) => text.length) > LIMITS.inlineCharacters ? plainBlock(source) : block];
}

function itemOf({ inside }: Nested): Item {
  const blocks = inside.flatMap(blockOf);
  const [first] = blocks;
  const box = /^\[([ xX])\] /.exec(inside[0]?.inside[0]?.token.content ?? "");
  if (!box || first?.type !== "paragraph" || !first.runs[0]?.text.startsWith(box[0]))
    return { checked: undefined, blocks };
  const [run, ...rest] = first.runs as [Run];
  blocks[0] = { type: "paragraph", runs: [{ ...run, text: run.text.slice(box[0].length) }, ...rest] };
  return { checked: box[1] !== " ", blocks };
}

function cellOf(cell: Nested): Cell {
  const align = /left|center|right/.exec(String(cell.token.attrGet("style")))?.[0] as Cell["align"] | undefined;
  return { runs: runsIn(cell), align: align ?? "start" };
}

/** The block that a token opens, or none for one that shows nothing. */
export function blockOf(node: Nested): Block[] {
  const { token, inside } = node;
  switch (token.type) {
    case "heading_open":
      return textBlock({ type: "heading", level: Number(token.tag[1]), runs: runsIn(node) }, inside[0]?.token.content);
    case "plain":
      return [plainBlock(token.content)];
    case "fence":
    case "code_block":
      return [{ type: "code", language: token.info.trim().split(/[\s,{]/)[0] as string, text: token.content }];
    case "math_block":
      return [{ type: "math", source: token.content }];
    case "blockquote_open":
      return [{ type: "quote", blocks: inside.flatMap(blockOf) }];
    case "bullet_list_open":
    case "ordered_list_open": {
      const start = token.tag === "ol" ? Number(token.attrGet("start") ?? 1) : undefined;
      const loose = inside.some((item) => item.inside.some(({ token }) => token.tag === "p" && !token.hidden));
      return [{ type: "list", start, tight: !loose, items: inside.map(itemOf) }];
    }
    case "table_open":
      return [{ type: "table", rows: inside.flatMap((part) => part.inside).map((row) => row.inside.map(cellOf)) }];
    case "hr":
      return [{ type: "rule" }];
    case "html_block": {
      const text = withoutComments(token.content).trim();
      return text ? textBlock({ type: "paragraph", runs: [{ text, kind: "html" }] }, text) : [];
    }
    default: {
      const runs = runsIn(node);
      return runs.length > 0 ? textBlock({ type: "paragraph", runs }, inside[0]?.token.content) : [];
    }
  }
}
