// Lays a formula out as characters: over several rows, or on one line to stand in a sentence.

import { textWidth } from "../../core.js";
import { spelled } from "./ascii.js";
import { type Block, beside, combine, heightOf, rowsOf, space, stack, word } from "./block.js";
import type { Marks, MathNode } from "./parse.js";
import { ACCENTS, LARGE_OPERATOR, SUBSCRIPTS, SUPERSCRIPTS, stretched, TALL, TIGHT_OPERATOR, WIDE } from "./signs.js";

interface Style {
  readonly oneLine: boolean;
  /** Operators have no space around them, as in an exponent. */
  readonly tight: boolean;
}

const SCRIPT: Style = { oneLine: true, tight: true };
const SCRIPTED = /^m(sub|sup|subsup|under|over|underover)$/;
const COLUMNS_PER_EM = 2;
const WIDEST_SPACE = 40;

/** The elements of a row, with those of the rows inside it. Brackets stay a row of their own, to know their height. */
function itemsOf(node: MathNode): MathNode[] {
  const isOpen = (child: MathNode): boolean =>
    /^m(row|style|padded)$/.test(child.type) && !child.isBoxed && !isFenced(child);
  return node.children.flatMap((child) => (isOpen(child) ? itemsOf(child) : child));
}

const isFence = (node: MathNode | undefined): boolean =>
  node?.type === "mo" && String(node.attributes.fence) === "true";
const isFenced = ({ children }: MathNode): boolean => isFence(children[0]) && isFence(children.at(-1));

/** What carries the scripts of an element, or the element itself. */
function nucleusOf(node: MathNode): MathNode {
  const isWrapper = SCRIPTED.test(node.type) || (node.type === "mrow" && node.children.length === 1);
  return isWrapper && node.children[0] ? nucleusOf(node.children[0]) : node;
}

/** Whether an element has a space before it, and after it. */
function spacingOf(node: MathNode, block: Block, { tight }: Style): readonly [before: boolean, after: boolean] {
  const nucleus = nucleusOf(node);
  const { type, text, attributes } = nucleus;
  if (node.type === "mfrac" && !tight) return [true, true];
  if (isFenced(nucleus) && heightOf(block) > 1) return [true, true];
  // Without a space, what follows would seem to be under the root, or a part of the script.
  const isOpenEnded = block.signs.some((sign) => /^[√^_]$/.test(sign.text) && sign.y === 0) && !isFenced(node);
  if (isOpenEnded && type !== "mo") return [false, true];
  if (type !== "mo" || tight || textWidth(text) === 0) return [false, false];
  if (LARGE_OPERATOR.test(text)) return [true, true];
  if (/^[,;]$/.test(text)) return [false, true];
  const isTight =
    TIGHT_OPERATOR.test(text) || isFence(nucleus) || /fix$/.test(String(attributes.form).replace("infix", ""));
  return [!isTight, !isTight];
}

const hasSpelling = (node: MathNode): boolean =>
  /^m(sqrt|root)$/.test(node.type) ||
  /\w/.test(spelled(node.text.replace(/[ -~]/g, ""))) ||
  node.children.some(hasSpelling);

/** Whether a symbol that is spelled as a word would run into the letters beside it, as in `2pir`. */
function runTogether([left, before]: readonly [MathNode, Block], [right, after]: readonly [MathNode, Block]): boolean {
  const isLetterAt = ({ signs }: Block, column: number): boolean =>
    signs.some(({ x, y, text }) => x === column && y === 0 && /\w/.test(text));
  return isLetterAt(before, before.width - 1) && isLetterAt(after, 0) && [left, right].some(hasSpelling);
}

/** The terms of a row, for each of its lines. A term starts at an operator, with the space before that. */
function termsOf(items: readonly MathNode[], style: Style): Block[][] {
  const lines: Block[][][] = [[[]]];
  let [gap, isFirst, followsSign] = [0, true, false];
  let previous: readonly [MathNode, Block] | undefined;
  for (const item of items) {
    const line = lines.at(-1) as Block[][];
    if (item.attributes.linebreak === "newline") {
      if (style.oneLine) gap = 2;
      else [gap, isFirst] = [0, lines.push([[]]) > 0];
    } else if (item.type === "mspace") {
      const ems = /em$/.test(String(item.attributes.width)) ? Number.parseFloat(String(item.attributes.width)) : 0;
      if (ems > 0.1) gap = Math.min(WIDEST_SPACE, Math.max(gap, Math.ceil(ems * COLUMNS_PER_EM)));
    } else {
      const block = blockOf(item, style);
      if (block.width === 0) continue;
      const [before, after] = spacingOf(item, block, style);
      const isOperator = nucleusOf(item).type === "mo";
      if (before && !isFirst && !followsSign) gap = Math.max(gap, 1);
      if (item.isAscii && previous && !isFirst && runTogether(previous, [item, block])) gap = Math.max(gap, 1);
      previous = [item, block];
      if (before && !isFirst && isOperator) line.push([]);
      const isClosing = isOperator && !before && /^[,;.)\]}|]$/.test(item.text);
      line.at(-1)?.push(space(isClosing && gap === 1 ? 0 : gap), block);
      [gap, isFirst, followsSign] = [Number(after), false, isOperator && item.attributes.form === "prefix"];
    }
  }
  return lines.map((line) => line.map((term) => beside(...term)));
}

const rowOf = (items: readonly MathNode[], style: Style): Block =>
  stack(
    termsOf(items, style).map((terms) => beside(...terms)),
    0,
  );

function fence(sign: string, { above, below }: Block, marks: Marks, isAscii = false): Block {
  const pieces = TALL[sign];
  if (!pieces || above + below === 0) return word(isAscii ? spelled(sign) : sign, marks);
  return combine(stretched(pieces, above + 1 + below).map((piece, row) => [word(piece, marks), 0, row - above]));
}

function fenced(node: MathNode, style: Style): Block {
  const [open, close] = [node.children[0], node.children.at(-1)] as [MathNode, MathNode];
  let inside = rowOf(itemsOf({ ...node, children: node.children.slice(1, -1) }), style);
  // A brace needs a middle row for its point.
  if (heightOf(inside) === 2 && /[{}]/.test(open.text + close.text)) {
    const signs = inside.signs.map((sign) => ({ ...sign, y: sign.y + inside.above === 0 ? -1 : 1 }));
    inside = { ...inside, above: 1, below: 1, signs };
  }
  const padding = space(Number(heightOf(inside) > 1));
  const [left, right] = [open, close].map(({ text, marks }) => fence(text, inside, marks, node.isAscii)) as [
    Block,
    Block,
  ];
  return beside(left, left.width ? padding : space(0), inside, right.width ? padding : space(0), right);
}

/** Puts brackets around all but a single number, symbol or bracket, so that one line keeps the formula's meaning. */
function grouped(node: MathNode, style: Style): Block {
  const block = blockOf(node, style);
  const isRow = /^m(row|style|padded)$/.test(node.type) && !isFenced(node);
  const items = (isRow ? itemsOf(node) : [node]).filter(({ type }) => type !== "mspace");
  const isSingle = items.length <= 1 && items[0]?.type !== "mfrac";
  return isSingle ? block : beside(word("(", node.marks), block, word(")", node.marks));
}

/** A script in small characters, if there is one for each of its own. */
function shrunk(node: MathNode, forms: ReadonlyMap<string, string>): Block | undefined {
  const block = blockOf(node, SCRIPT);
  // Of the small forms, only a prime has a stand-in that means the same.
  if (node.isAscii) return block.signs.every(({ text }) => /^[′']$/.test(text)) ? block : undefined;
  if (!block.signs.every(({ text }) => forms.has(text))) return undefined;
  return { ...block, signs: block.signs.map((sign) => ({ ...sign, text: forms.get(sign.text) as string })) };
}

function scripts(base: Block, sub: MathNode | undefined, sup: MathNode | undefined, style: Style): Block {
  const [low, high] = [sub ? shrunk(sub, SUBSCRIPTS) : space(0), sup ? shrunk(sup, SUPERSCRIPTS) : space(0)];
  if (style.oneLine) {
    const written = (sign: string, node: MathNode): Block => beside(word(sign, node.marks), grouped(node, SCRIPT));
    return beside(base, low ?? written("_", sub as MathNode), high ?? written("^", sup as MathNode));
  }
  if (low && high && heightOf(base) === 1) return beside(base, low, high);
  const parts: [Block, number, number][] = [[base, 0, 0]];
  const small = { oneLine: false, tight: true };
  if (sup) {
    const block = blockOf(sup, base.above > 0 ? small : SCRIPT);
    parts.push([block, base.width, -Math.max(1, base.above) - block.below]);
  }
  if (sub) parts.push([blockOf(sub, SCRIPT), base.width, Math.max(1, base.below)]);
  return combine(parts);
}

/** Scripts on both sides. After the base come a subscript and a superscript, then a marker and those that go before. */
function multiscripts(base: MathNode, rest: readonly MathNode[], style: Style): Block {
  const marker = rest.findIndex(({ type }) => type === "mprescripts");
  const pair = (block: Block, nodes: readonly MathNode[]): Block => {
    const [sub, sup] = nodes.map((node) => (node.type === "none" ? undefined : node));
    return scripts(block, sub, sup, style);
  };
  if (marker < 0) return pair(blockOf(base, style), rest);
  return beside(pair(space(0), rest.slice(marker + 1)), pair(blockOf(base, style), rest.slice(0, marker)));
}

const accented = (block: Block, mark: string): Block => ({
  ...block,
  signs: block.signs.map((sign) => ({ ...sign, text: sign.text + mark })),
});

/** Limits, accents and braces. */
function underOver(base: MathNode, under: MathNode | undefined, over: MathNode | undefined, style: Style): Block {
  const block = blockOf(base, style);
  const mark = !under && over?.type === "mo" && ACCENTS.get(over.text);
  if (mark && block.signs.length === 1 && !base.isAscii) return accented(block, mark);
  if (style.oneLine) {
    if (mark) return beside(grouped(base, style), blockOf(over, style));
    return WIDE[(under ?? over)?.text ?? ""] ? block : scripts(block, under, over, style);
  }
  const widened = (node: MathNode, usual: Block, width: number): Block => {
    const pieces = WIDE[node.text];
    return pieces && width > 1 ? word(stretched(pieces, width).join(""), node.marks) : usual;
  };
  const [top, bottom] = [over, under].map((node) =>
    node ? [widened(node, blockOf(node, SCRIPT), block.width)] : [],
  ) as [Block[], Block[]];
  const reach = Math.max(...[...top, ...bottom].map(({ width }) => width));
  const rows = [...top, widened(base, block, reach), ...bottom].filter(({ signs }) => signs.length > 0);
  return stack(rows, top[0]?.signs.length ? 1 : 0);
}

function fraction({ attributes, marks }: MathNode, top: MathNode, bottom: MathNode, style: Style): Block {
  const hasBar = Number.parseFloat(String(attributes.linethickness)) !== 0;
  if (style.oneLine) return beside(grouped(top, style), word(hasBar ? "/" : "¦", marks), grouped(bottom, style));
  const [over, under] = [blockOf(top, style), blockOf(bottom, style)];
  // The main bar of nested fractions is the longest.
  const width = Math.max(over.width, under.width) + (hasBar && heightOf(over) + heightOf(under) > 2 ? 2 : 0);
  return stack([over, word((hasBar ? "─" : " ").repeat(Math.max(1, width)), marks), under], 1);
}

function root({ marks, isAscii }: MathNode, body: MathNode, index: MathNode | undefined, style: Style): Block {
  const degree = index
    ? (shrunk(index, SUPERSCRIPTS) ?? beside(word("[", marks), blockOf(index, SCRIPT), word("]", marks)))
    : space(0);
  const block = blockOf(body, style);
  if (isAscii && (style.oneLine || heightOf(block) === 1))
    return beside(word(index ? "root" : "sqrt", marks), degree, word("(", marks), block, word(")", marks));
  if (style.oneLine || block.signs.length <= 1) return beside(degree, word("√", marks), grouped(body, style));
  const bar = word("_".repeat(block.width), marks);
  if (heightOf(block) === 1) return beside(degree, word("√", marks), stack([bar, block], 1));
  const stem = Array.from({ length: heightOf(block) }, (_, row) => [word("│", marks), 1, row - block.above] as const);
  return beside(degree, combine([[word("╲", marks), 0, block.below], ...stem]), stack([bar, block], 1));
}

function table(node: MathNode, style: Style): Block {
  const rows = node.children.map((row) => row.children.map((cell) => ({ cell, block: blockOf(cell, style) })));
  const joined = (blocks: Block[], separator: string): Block =>
    beside(...blocks.flatMap((block, index) => (index > 0 ? [word(separator, node.marks), block] : block)));
  // In `aligned` and its kin, each pair of columns is the two sides of one equation.
  const isAligned = node.classes.includes("tml-jot");
  if (style.oneLine) {
    const filled = rows.map((row) => row.map(({ block }) => block).filter(({ width }) => width > 0));
    return joined(
      filled.map((blocks) => joined(blocks, isAligned ? " " : ", ")),
      "; ",
    );
  }
  const widths: number[] = [];
  for (const row of rows)
    for (const [at, { block }] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, block.width);
  const lines = rows.map((row) => {
    let x = 0;
    return combine(
      row.map(({ cell: { classes }, block }, column) => {
        const [width, isLeft] = [widths[column] as number, classes.includes("tml-left")];
        if (x > 0 && width > 0) x += isAligned && isLeft ? 1 : 2;
        const spare = width - block.width;
        const left = x + (isLeft ? 0 : classes.includes("tml-right") ? spare : spare >> 1);
        x += width;
        return [block, left, 0];
      }),
    );
  });
  const isAiry = lines.some((line) => heightOf(line) > 1);
  return stack(
    lines.flatMap((line, index) => (isAiry && index > 0 ? [space(0), line] : line)),
    undefined,
    "left",
  );
}

function enclosed({ attributes: { notation }, marks, isAscii }: MathNode, block: Block, { oneLine }: Style): Block {
  if (String(notation).includes("strike")) return accented(block, "\u0338");
  if (notation !== "top" && notation !== "bottom") return block;
  if (oneLine || (block.signs.length === 1 && !isAscii))
    return accented(block, notation === "top" ? "\u0305" : "\u0332");
  if (notation === "top") return stack([word("_".repeat(block.width), marks), block], 1);
  return stack([block, word("─".repeat(block.width), marks)], 0);
}

function boxed(block: Block, marks: Marks, { oneLine }: Style): Block {
  if (oneLine) return beside(word("[", marks), block, word("]", marks));
  const side = beside(fence(heightOf(block) > 1 ? "|" : "│", block, marks));
  const edge = (pieces: string): Block => word(stretched(pieces, block.width + 4).join(""), marks);
  return stack([edge("┌─┐"), beside(side, space(1), block, space(1), side), edge("└─┘")], 1);
}

function blockOf(node: MathNode, style: Style): Block {
  if (node.isBoxed) return boxed(blockOf({ ...node, isBoxed: false }, style), node.marks, style);
  const [first = { ...node, type: "mrow" }, second = first, third = second] = node.children;
  switch (node.type) {
    case "mfrac":
      return fraction(node, first, second, style);
    case "msqrt":
      return root(node, { ...node, type: "mrow" }, undefined, style);
    case "mroot":
      return root(node, first, second, style);
    case "msub":
      return scripts(blockOf(first, style), second, undefined, style);
    case "msup":
      return scripts(blockOf(first, style), undefined, second, style);
    case "msubsup":
      return scripts(blockOf(first, style), second, third, style);
    case "mmultiscripts":
      return multiscripts(first, node.children.slice(1), style);
    case "munder":
      return underOver(first, second, undefined, style);
    case "mover":
      return underOver(first, undefined, second, style);
    case "munderover":
      return underOver(first, second, third, style);
    case "mn":
      // The parser takes the pair in (0,1) for one number.
      return word(node.text.replace(/,(?!\d{3})/g, ", "), node.marks);
    case "mtable":
      return table(node, style);
    case "menclose":
      return enclosed(node, rowOf(itemsOf(node), style), style);
    case "mphantom":
      return { ...rowOf(itemsOf(node), style), signs: [] };
    default:
      if (node.text === "∫" && !style.oneLine && !style.tight)
        return stack([..."⌠⎮⌡"].map((piece) => word(piece, node.marks)));
      if (node.children.length === 0) return word(node.isAscii ? spelled(node.text) : node.text, node.marks);
      return node.children.length > 1 && isFenced(node) ? fenced(node, style) : rowOf(itemsOf(node), style);
  }
}

/** Puts terms on as few lines of some width as they need. It gives nothing if one term is too wide by itself. */
function wrapped(terms: readonly Block[], width: number): Block[] | undefined {
  const lines: Block[][] = [];
  let used = Infinity;
  for (const term of terms) {
    if (term.width > width) return undefined;
    if (lines.length === 0 || used + term.width > width) [used] = [0, lines.push([])];
    lines.at(-1)?.push(term);
    used += term.width;
  }
  return lines.map((line) => beside(...line));
}

/** Cuts one line wherever it reaches a width. */
function chopped({ signs }: Block, width: number): Block {
  let [start, y] = [0, 0];
  const moved = signs.map((sign) => {
    if (sign.x > start && sign.x + textWidth(sign.text) - start > width) [start, y] = [sign.x, y + 1];
    return { ...sign, x: sign.x - start, y };
  });
  return { width, above: 0, below: y, signs: moved };
}

/**
 * A formula in cells. One that is wider than `width` breaks before its operators. If that is not enough it takes its
 * one-line form, which can break anywhere.
 */
export function layOutCells(tree: MathNode, display: boolean, width = Infinity): Block {
  for (const oneLine of display ? [false, true] : [true]) {
    const lines = termsOf(itemsOf(tree), { oneLine, tight: false }).map((terms) => wrapped(terms, width));
    if (lines.every((line) => line !== undefined))
      return stack(lines.flat(), 0, lines.flat().length > lines.length ? "left" : "center");
  }
  return chopped(layOutCells(tree, false), width);
}

/** A formula on one line, as in a sentence or for a screen reader. */
export const lineOf = (tree: MathNode): string => rowsOf(layOutCells(tree, false)).join(" ");
