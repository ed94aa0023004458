import { development } from "../../state/development.js";
import { batch, untracked } from "../../state/reactive.js";
import { requireScope, Scope } from "../../state/scope.js";
import { layerLocale, localeIn, provideLocale } from "../locale/locale.js";
import { build } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import type { ViewNode } from "../tree/node.js";
import { ambientTree } from "../tree/tree.js";
import { ACTIVE, ALWAYS } from "./keep.js";
import { LayerNode } from "./layer-node.js";

function nearestLiving(scope: Scope): Scope {
  let living = scope;
  while (living.disposed && living.parent) living = living.parent;
  return living;
}

const takesRoom = (node: ViewNode): boolean =>
  node.style.display !== "none" &&
  (node.isBoxless ? node.children.some(takesRoom) : node.style.position === "relative" && node.isLaidOutInPlace);

/**
 * Gives a function that mounts a view from outside JSX, such as a dialog that a handler opens, and returns the function
 * that removes it. The view should be a `Portal` or fixed. It has the context of the calling component and the styles of
 * the app's outermost box, and stays until it is removed or the app ends.
 */
export function useLayer(): (view: Child) => () => void {
  const owner = requireScope("useLayer");
  const tree = ambientTree.use("useLayer");

  return (view) => {
    const scope = new Scope(owner);
    // A layer can outlive the boundaries around its owner, which then have nowhere to show an error.
    scope.onError = (error) => nearestLiving(owner).fail(error);
    // It shows, and so its keys work, even while its owner is put away in a tab.
    scope.provide(ACTIVE, ALWAYS);
    provideLocale(scope, layerLocale(localeIn(owner), tree));
    const node = new LayerNode(tree, scope);
    const disown = tree.root.scope.ownUntilReleased(() => scope.dispose());
    batch(() => untracked(() => scope.guard(() => build(view, { parent: node, component: node.component }))));
    tree.contentChanged(node);
    development.hooks?.layerMounted(scope, takesRoom(node));
    return () => {
      disown();
      batch(() => scope.dispose());
    };
  };
}
