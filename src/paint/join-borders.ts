import { Rect } from "../geometry/rect.js";
import { type PackedColor, TRANSPARENT } from "../style/color.js";
import type { BorderStyle } from "../style/computed.js";
import { mapRadii } from "../style/radius.js";
import type { PackedTheme } from "../style/theme.js";
import type { BorderOp, Op, TextOp } from "./display-list.js";
import { junction, weightOf } from "./junctions.js";
import { isMoved } from "./transform.js";

/*
 * Borders that share cells are drawn as usual, and the shared cells are then drawn again: with the border that should win,
 * or with a junction. What a cell shows depends only on the ops in that cell, so it is right for any band of rows.
 */

/** A wider curve would leave its cell, and show as a hook beside a junction. */
const LARGEST_RADIUS = 0.5;

/** The lines that leave a cell going up, right, down and left. */
type Arms = readonly (BorderStyle | undefined)[];

/** A border op, the ops of its title, and the index of the last of those. */
interface Border {
  readonly op: BorderOp;
  readonly index: number;
  readonly title: readonly Op[];
}

/** A cell that lies on two or more borders. */
interface SharedCell {
  readonly x: number;
  readonly y: number;
  readonly borders: Set<Border>;
}

/** The visible cells of each side of a border. */
function stripsOf({ rect, clip, sides }: BorderOp): Rect[] {
  const { x, y, width, height } = rect;
  return [
    Rect.of(x, y, width, 1),
    Rect.of(x + width - 1, y, 1, height),
    Rect.of(x, y + height - 1, width, 1),
    Rect.of(x, y, 1, height),
  ]
    .map((strip) => Rect.intersect(strip, clip))
    .filter((strip, side) => sides[side] !== "none" && !Rect.isEmpty(strip));
}

/** A side ends in the middle of its last cell, so that a divider meets a line in a tee and not in a cross. */
function armsOf({ rect, sides }: BorderOp, x: number, y: number): Arms {
  const [top, right, bottom, left] = sides.map((side) => (side === "none" ? undefined : side));
  const [lastX, lastY] = [Rect.right(rect) - 1, Rect.bottom(rect) - 1];
  const across = (y === rect.y ? top : undefined) ?? (y === lastY ? bottom : undefined);
  const down = (x === rect.x ? left : undefined) ?? (x === lastX ? right : undefined);
  return [
    y > rect.y ? down : undefined,
    x < lastX ? across : undefined,
    y < lastY ? down : undefined,
    x > rect.x ? across : undefined,
  ];
}

function bordersAmong(ops: readonly Op[], first: number): Border[] {
  const borders: Border[] = [];
  for (let index = first; index < ops.length; index++) {
    const op = ops[index] as Op;
    if (op.kind !== "border" || isMoved(op)) continue;
    const { gap, rect } = op;
    const isTitle = (next: Op | undefined): boolean =>
      gap !== undefined && next?.kind === "text" && next.y === rect.y && next.x >= gap.x && next.x < gap.x + gap.width;
    // A border with sides of several colours is several ops, and its title follows the last.
    let start = index + 1;
    while (gap && (ops[start] as Partial<BorderOp> | undefined)?.gap === gap) start++;
    let end = start;
    while (isTitle(ops[end])) end++;
    borders.push({ op, index: end - 1, title: ops.slice(start, end) });
  }
  return borders;
}

function sharedCells(borders: readonly Border[]): SharedCell[] {
  const cells = new Map<string, SharedCell>();
  const strips = borders.map(({ op }) => stripsOf(op));
  for (const [later, border] of borders.entries()) {
    for (const [earlier, other] of borders.slice(0, later).entries()) {
      if (!Rect.intersects(border.op.rect, other.op.rect)) continue;
      for (const area of strips[later]?.flatMap((a) => strips[earlier]?.map((b) => Rect.intersect(a, b)) ?? []) ?? []) {
        for (let y = area.y; y < Rect.bottom(area); y++) {
          for (let x = area.x; x < Rect.right(area); x++) {
            const cell = cells.get(`${x} ${y}`) ?? { x, y, borders: new Set() };
            cell.borders.add(other).add(border);
            cells.set(`${x} ${y}`, cell);
          }
        }
      }
    }
  }
  return [...cells.values()];
}

/** The accent marks focus, so it wins a shared line. Any other colour wins over the two of a line at rest. */
const colorRank = (color: PackedColor, theme: PackedTheme): number =>
  color === theme.accent ? 2 : color === theme.border || color === theme.muted ? 0 : 1;

const junctionOp = (x: number, y: number, arms: Arms, { color, clip }: BorderOp): TextOp => ({
  kind: "text",
  clip,
  x,
  y,
  text: junction(arms),
  width: 1,
  color,
  attributes: 0,
  underlineColor: TRANSPARENT,
  href: "",
});

const hasTitleAt = ({ gap, rect }: BorderOp, { x, y }: SharedCell): boolean =>
  gap !== undefined && y === rect.y && x >= gap.x && x < gap.x + gap.width;

/** The op that draws a shared cell again, or undefined if the last border to be drawn there is already right. */
function patchFor({ x, y }: SharedCell, borders: readonly Border[], theme: PackedTheme): Op | undefined {
  const clip = Rect.of(x, y, 1, 1);
  const lines = borders.map(({ op }) => {
    const arms = armsOf(op, x, y);
    return { op, arms, weight: Math.max(...arms.map((style) => (style ? weightOf(style) : 0))) };
  });
  const last = lines.at(-1);
  // The sort is stable, so of equal lines the one that is painted last comes first.
  lines.reverse().sort((a, b) => colorRank(b.op.color, theme) - colorRank(a.op.color, theme) || b.weight - a.weight);
  const winner = lines[0] as (typeof lines)[number];
  const arms = winner.arms.map((_, direction) => lines.find((line) => line.arms[direction])?.arms[direction]);
  if (arms.some((style, direction) => style !== winner.arms[direction]))
    return junctionOp(x, y, arms, { ...winner.op, clip });
  return winner === last ? undefined : { ...winner.op, clip, gap: undefined };
}

/** Adds a patch to a list, as part of the last one if it continues the same line. */
function addPatch(patches: Op[], patch: Op): void {
  const last = patches.at(-1);
  if (last?.kind === "border" && patch.kind === "border" && last.rect === patch.rect && last.color === patch.color) {
    const clip = Rect.union(last.clip, patch.clip);
    if (clip.width * clip.height === last.clip.width * last.clip.height + 1) {
      patches[patches.length - 1] = { ...last, clip };
      return;
    }
  }
  patches.push(patch);
}

/** Joins the borders among the ops from `first` on, wherever they share cells. */
export function joinBorders(ops: Op[], first: number, theme: PackedTheme): void {
  for (let index = first; index < ops.length; index++) {
    const op = ops[index] as Op;
    const isFrame = op.kind === "border" || (op.kind === "fill" && op.framed);
    if (!isFrame || (op.radius ?? 0) <= LARGEST_RADIUS) continue;
    const radii = op.radii && mapRadii(op.radii, (radius) => Math.min(radius, LARGEST_RADIUS));
    ops[index] = { ...op, radius: LARGEST_RADIUS, ...(radii && { radii }) };
  }
  // A cell is patched straight after the last of its borders, so that what covers those also covers the patch.
  const patches = new Map<number, Op[]>();
  for (const cell of sharedCells(bordersAmong(ops, first))) {
    const borders = [...cell.borders].sort((a, b) => a.index - b.index);
    const last = borders.at(-1) as Border;
    const after = patches.get(last.index) ?? [];
    patches.set(last.index, after);
    const titled = borders.findLast(({ op }) => hasTitleAt(op, cell));
    const patch = titled ? undefined : patchFor(cell, borders, theme);
    if (patch) addPatch(after, patch);
    else if (titled && titled !== last) after.push(...titled.title.filter((op) => !after.includes(op)));
  }
  const painted = ops.splice(first);
  for (const [offset, op] of painted.entries()) ops.push(op, ...(patches.get(first + offset) ?? []));
}
