import { IDENTITY, multiply } from "../../geometry/matrix.js";
import { Rect } from "../../geometry/rect.js";
import type { Frame, Op, Transform } from "../../paint/display-list.js";
import { extentOf, moveOp } from "../../paint/op-geometry.js";
import { isMoved } from "../../paint/transform.js";
import { TRANSPARENT } from "../../style/color.js";

/*
 * Lowering goes by cells: a character hides the one under it, and letters join their neighbours. That holds only among
 * ops that share a map to the screen, so each run of those is lowered as a frame of its own.
 */

type Lower = (frame: Frame) => Op[];

function lowerRun(run: readonly Op[], frame: Frame, lower: Lower): Op[] {
  const transforms = run.map((op) => op.transform as Transform);
  const extents = run.map((op) => extentOf(op, (op.transform as Transform).clip));
  // A frame has no cells above or left of its origin, so a run that reaches there is moved in, and its map moves it back.
  const bounds = extents.reduce(Rect.union);
  const [dx, dy] = [Math.max(0, -bounds.x), Math.max(0, -bounds.y)];
  const matrix = multiply(transforms[0]?.matrix ?? IDENTITY, [1, 0, 0, 1, -dx, -dy]);
  const ops = run.map((op, index) => {
    const transform = transforms[index] as Transform;
    const clip = Rect.translate(transform.clip, dx, dy);
    return { ...moveOp(op, dx, dy, clip), transform: { ...transform, matrix, clip } };
  });
  const size = { width: Rect.right(bounds) + dx, height: Rect.bottom(bounds) + dy };
  return lower({ size, ops, damage: [], caret: undefined, pointer: frame.pointer });
}

/** Lowers a frame in which some ops may be turned or scaled. The clip of each that results is in its own coordinates. */
export function lowerTransformed(frame: Frame, lowerScreen: Lower, lowerInside: Lower): Op[] {
  if (!frame.ops.some(isMoved)) return lowerScreen(frame);
  const clip = Rect.of(0, 0, frame.size.width, frame.size.height);
  /** Each run is replaced by an empty path, which keeps its place in the order and hides nothing. */
  const runs = new Map<Op, Op[]>();
  const ops: Op[] = [];
  for (const op of frame.ops) {
    const { transform } = op;
    if (!transform || !isMoved(op)) ops.push(op);
    else if (!Rect.isEmpty(transform.area)) {
      const run = runs.get(ops.at(-1) as Op);
      if (run?.[0]?.transform?.matrix.every((value, index) => value === transform.matrix[index])) run.push(op);
      else {
        ops.push({ kind: "path", clip, contours: [], fill: TRANSPARENT, stroke: TRANSPARENT, strokeWidth: 0 });
        runs.set(ops.at(-1) as Op, [op]);
      }
    }
  }
  return lowerScreen({ ...frame, ops }).flatMap((op) => {
    const run = runs.get(op);
    return run ? lowerRun(run, frame, lowerInside) : op;
  });
}
