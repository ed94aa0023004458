import { computed, type Reactive, type ReadonlySignal, read } from "../../state/reactive.js";
import { requireScope } from "../../state/scope.js";
import { build, Primitive } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import { Box } from "./primitives.js";

/** The key under which a scope holds whether its views are showing. */
export const ACTIVE = {};

export const ALWAYS = /* @__PURE__ */ computed(() => true);

/** Whether the calling component is showing, and not put away by a `Keep`, a tab or a screen above it. */
export const useActive = (): ReadonlySignal<boolean> =>
  requireScope("useActive").lookUp(ACTIVE, ALWAYS) as ReadonlySignal<boolean>;

/** The props of `Keep`. */
export interface KeepProps {
  /** Whether the children show. */
  when: Reactive<boolean>;
  /** The views that keep their state while they are hidden. */
  children?: Child;
}

/**
 * Like `Show`, but it keeps its children's state. They are mounted when `when` is first true. After that they are only
 * hidden, and their key bindings wait.
 */
export function Keep({ when, children }: KeepProps): Child {
  const outer = useActive();
  let seen = false;
  const once = (): Child => {
    seen ||= read(when);
    return seen && children;
  };
  return new Primitive((site) => {
    const scope = requireScope("Keep").child();
    scope.provide(
      ACTIVE,
      computed(() => outer.value && read(when)),
    );
    scope.run(() => build(Box({ display: () => (read(when) ? "contents" : "none"), children: once }), site));
  });
}
