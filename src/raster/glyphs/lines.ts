import { armOf } from "../../paint/junctions.js";
import type { CellMetrics } from "../metrics.js";
import { type Context2D, setLineWidth } from "../surface.js";

const HEAVY = 2;
const DOUBLE = 3;
/** The dashed lines, by how many dashes they have to a cell, less two. */
const DASHED = ["╌╍╎╏", "┄┅┆┇", "┈┉┊┋"];

type Arms = (direction: number) => number;

/** Fills part of a line that runs across or down: `from` and `to` are along it, and `shift` is from its middle. */
function bar(context: Context2D, cell: CellMetrics, down: boolean, span: [number, number], thick: number, shift = 0) {
  const [from, to] = [Math.min(...span), Math.max(...span)];
  const side = (down ? cell.middleX : cell.middleY) + shift - thick / 2;
  if (down) context.fillRect(side, from, thick, to - from);
  else context.fillRect(from, side, to - from, thick);
}

function drawArm(context: Context2D, cell: CellMetrics, arms: Arms, direction: number): void {
  const { line, heavy } = cell;
  const down = direction % 2 === 0;
  const inwards = direction === 0 || direction === 3 ? 1 : -1;
  const edge = inwards > 0 ? 0 : down ? cell.height : cell.width;
  /** From the cell's edge to some way past its middle. */
  const reach = (past: number): [number, number] => [edge, (down ? cell.middleY : cell.middleX) + inwards * past];
  const [before, after] = down ? [arms(3), arms(1)] : [arms(0), arms(2)];
  const [nearRail, farRail] = [-line / 2, line * 1.5];

  if (arms(direction) === DOUBLE) {
    const rail = (own: number, other: number): number =>
      own === DOUBLE ? nearRail : other === DOUBLE ? farRail : line / 2;
    bar(context, cell, down, reach(rail(before, after)), line, -line);
    bar(context, cell, down, reach(rail(after, before)), line, line);
    return;
  }
  const crossing = Math.max(before, after);
  let past = (crossing === HEAVY ? heavy : line) / 2;
  if (crossing === DOUBLE && arms(direction + 2) === 0) past = before === after ? nearRail : farRail;
  bar(context, cell, down, reach(past), arms(direction) === HEAVY ? heavy : line);
}

function drawDashes(context: Context2D, cell: CellMetrics, arms: Arms, count: number): void {
  const down = arms(0) !== 0;
  const step = (down ? cell.height : cell.width) / count;
  const gap = Math.max(1, Math.round(step / 3));
  const thick = Math.max(arms(0), arms(1)) === HEAVY ? cell.heavy : cell.line;
  for (let dash = 0; dash < count; dash++) {
    const start = Math.round(dash * step) + (gap >> 1);
    bar(context, cell, down, [start, start + Math.max(1, Math.floor(step) - gap)], thick);
  }
}

function traceArc(context: Context2D, { width, height, middleX, middleY }: CellMetrics, arms: Arms): void {
  const endX = arms(1) ? width : 0;
  context.moveTo(middleX, arms(2) ? height : 0);
  context.arcTo(middleX, middleY, endX, middleY, Math.min(middleX, width - middleX));
  context.lineTo(endX, middleY);
}

/** Draws U+2500 to U+257F in the cell at the origin. */
export function drawLines(context: Context2D, character: string, cell: CellMetrics): void {
  const arms: Arms = (direction) => armOf(character, direction);
  const dashes = DASHED.findIndex((group) => group.includes(character));
  if (dashes >= 0) drawDashes(context, cell, arms, dashes + 2);
  else if ("╭╮╯╰╱╲╳".includes(character)) {
    context.beginPath();
    if ("╭╮╯╰".includes(character)) traceArc(context, cell, arms);
    for (const [diagonals, top] of [["╱╳", cell.width] as const, ["╲╳", 0] as const]) {
      if (!diagonals.includes(character)) continue;
      context.moveTo(top, 0);
      context.lineTo(cell.width - top, cell.height);
    }
    setLineWidth(context, cell.line);
    context.stroke();
  } else for (const direction of [0, 1, 2, 3]) if (arms(direction)) drawArm(context, cell, arms, direction);
}
