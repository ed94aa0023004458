import type { Token } from "markdown-it";

/** A stretch of text in one style. Styles are flags and not nested, so no document can nest views too deep. */
export interface Run {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly strikethrough?: boolean;
  readonly kind?: "code" | "html" | "image";
  readonly href?: string;
}

export interface Item {
  /** Undefined unless it is a task. */
  readonly checked: boolean | undefined;
  readonly blocks: readonly Block[];
}

export interface Cell {
  readonly runs: readonly Run[];
  readonly align: "left" | "center" | "right";
}

/** A part of a Markdown document, as plain data. */
export type Block =
  | { readonly type: "paragraph"; readonly runs: readonly Run[] }
  | { readonly type: "heading"; readonly level: number; readonly runs: readonly Run[] }
  | { readonly type: "code"; readonly language: string; readonly text: string }
  | { readonly type: "quote"; readonly blocks: readonly Block[] }
  | { readonly type: "list"; readonly start: number | undefined; readonly tight: boolean; readonly items: Item[] }
  | { readonly type: "table"; readonly rows: readonly (readonly Cell[])[] }
  | { readonly type: "rule" };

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
    else if (type !== "image") add(content);
    else add(`[${altText(token) || "image"}]`, "image", href ?? String(token.attrGet("src")));
  }
  return runs;
}

const altText = ({ children, content, type }: Token): string =>
  type === "softbreak" ? " " : children ? children.map(altText).join("") : content;

const runsIn = ({ inside }: Nested): Run[] => runsOf(inside[0]?.token.children ?? []);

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
  const align = /center|right/.exec(String(cell.token.attrGet("style")))?.[0] as Cell["align"] | undefined;
  return { runs: runsIn(cell), align: align ?? "left" };
}

/** The block that a token opens, or none for one that shows nothing. */
export function blockOf(node: Nested): Block[] {
  const { token, inside } = node;
  switch (token.type) {
    case "heading_open":
      return [{ type: "heading", level: Number(token.tag[1]), runs: runsIn(node) }];
    case "fence":
    case "code_block":
      return [{ type: "code", language: token.info.trim().split(/[\s,{]/)[0] as string, text: token.content }];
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
      return text ? [{ type: "paragraph", runs: [{ text, kind: "html" }] }] : [];
    }
    default: {
      const runs = runsIn(node);
      return runs.length > 0 ? [{ type: "paragraph", runs }] : [];
    }
  }
}
