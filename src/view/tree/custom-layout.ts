import type { Size } from "../../geometry/size.js";
import { watch } from "../../state/reactive.js";
import { Scope } from "../../state/scope.js";
import type { ViewNode } from "./node.js";

/** One child of a box with a custom layout. Every size and position includes the child's margins. */
export interface LayoutChild {
  /** The child's `id`, for a layout that treats some children differently. */
  readonly id: string | undefined;
  /** Its size when it is given a width. Without one, its size when nothing in it wraps. Its own size props are obeyed. */
  measure(width?: number): Size;
  /**
   * Puts it at a position in the content box. Under `direction="rtl"`, `x` counts from the right. A size that is left out
   * is measured. A child that is not placed takes no room.
   */
  place(x: number, y: number, width?: number, height?: number): void;
}

/**
 * Places the children of a `Box` in its content box. `height` is undefined while the box is being measured, and the box
 * is then as tall as the lowest child reaches. It may run several times for one frame, so it must change nothing else.
 */
export type CustomLayout = (
  children: readonly LayoutChild[],
  space: { readonly width: number; readonly height: number | undefined },
) => void;

/** This is more runs than layout can have cached for one view, so every cached result is still being followed. */
const FOLLOWED_RUNS = 8;

/** Wraps a view's layout function so that a change to a signal that it read lays the view out again. */
export function followLayout(node: ViewNode, layout: CustomLayout): CustomLayout {
  const { tree, scope } = node;
  const runs: Scope[] = [];
  scope.own(() => {
    for (const run of runs) run.dispose();
  });
  return (children, space) => {
    const run = new Scope(scope);
    if (runs.push(run) > FOLLOWED_RUNS) runs.shift()?.dispose();
    let hasRun = false;
    watch(run, () => {
      if (hasRun) return tree.relayout(node);
      hasRun = true;
      try {
        layout(children, space);
      } catch (error) {
        // An error boundary replaces views, which must not happen while they are being laid out.
        tree.afterLayout(() => node.mounted && scope.fail(error));
      }
    });
  };
}
