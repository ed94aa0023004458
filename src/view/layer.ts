import { batch, untracked } from "../state/reactive.js";
import { requireScope, Scope } from "../state/scope.js";
import { addNode, build } from "./build.js";
import type { Child } from "./element.js";
import { ambientTree } from "./tree.js";

function nearestLiving(scope: Scope): Scope {
  let living = scope;
  while (living.disposed && living.parent) living = living.parent;
  return living;
}

/**
 * Gives a function that mounts a view from outside JSX, such as a dialog that a handler opens, and returns the function
 * that removes it. The view should be a `Portal` or fixed. It has the context of the calling component and the styles of
 * the app's outermost box, and stays until it is removed or the app ends.
 */
export function useLayer(): (view: Child) => () => void {
  const owner = requireScope("useLayer");
  const { root } = ambientTree.use("useLayer");

  return (view) => {
    const parent = root.box.inFlow.find((node) => node.kind === "box" && node.mounted) ?? root;
    const scope = new Scope(owner);
    // A layer can outlive the boundaries around its owner, which then have nowhere to show an error.
    scope.onError = (error) => nearestLiving(owner).fail(error);
    const node = scope.run(() => addNode("group", { parent, component: "a layer" }));
    const remove = (): void => {
      disown();
      batch(() => scope.dispose());
      parent.children = parent.children.filter((child) => child !== node);
      root.tree.contentChanged(parent);
    };
    const disown = root.scope.ownUntilReleased(() => scope.dispose());
    batch(() => untracked(() => scope.guard(() => build(view, { parent: node, component: node.component }))));
    root.tree.contentChanged(parent);
    return remove;
  };
}
