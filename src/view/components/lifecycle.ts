import { requireScope } from "../../state/scope.js";
import { ambientTree } from "../tree/tree.js";

/** Runs a function once the calling component is laid out, before it is first shown. It may return a clean-up. */
export function onMount(callback: () => unknown): void {
  const scope = requireScope("onMount");
  ambientTree.use("onMount").afterLayout(() => {
    if (scope.disposed) return;
    scope.guard(() => {
      const result = callback();
      if (typeof result === "function") scope.own(result as () => void);
      return result;
    });
  });
}

/** Runs a function after every layout, before the frame is shown. It is for views that follow the bounds of others. */
export function onLayout(callback: () => void): void {
  const scope = requireScope("onLayout");
  const tree = ambientTree.use("onLayout");
  const observer = (): void => scope.guard(callback);
  tree.observers.add(observer);
  scope.own(() => tree.observers.delete(observer));
}
