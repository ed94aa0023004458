import { setState } from "../view/cascade/cascade.js";
import type { ViewNode } from "../view/tree/node.js";

/** Moves a state from one path of views to another. Views on both are not touched, and so are not restyled. */
export function moveState(
  bit: number,
  from: readonly ViewNode[],
  to: readonly ViewNode[],
): { left: ViewNode[]; entered: ViewNode[] } {
  const left = from.filter((node) => !to.includes(node));
  const entered = to.filter((node) => !from.includes(node)).reverse();
  for (const node of left) setState(node, bit, false);
  for (const node of entered) setState(node, bit, true);
  return { left, entered };
}
