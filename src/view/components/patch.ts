import { type Reactive, read, watchBranches } from "../../state/reactive.js";
import { requireScope, Scope } from "../../state/scope.js";
import { build, Primitive } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import { type Fingerprint, fingerprintOf, sameFingerprint } from "../mount/fingerprint.js";
import { slot } from "../mount/template.js";

/** The props of `Patch`. */
export interface PatchProps<T> {
  /** The value to show. The views are updated whenever it changes. */
  value: Reactive<T>;
  /** Describes the views for a value. It runs again when the value changes, or a signal that it read. */
  children: (value: T) => Child;
}

/** One call of the child function. Its scope owns whatever the function started, such as a timer. */
interface Run<T> {
  readonly value: T;
  readonly print: Fingerprint;
  readonly description: Child;
  readonly scope: Scope;
}

/**
 * Shows what a function makes of a value, and updates those views in place when the value is replaced. Views of the
 * same type in the same place are kept, with their state and focus, and take the new text, props and handlers. A
 * component runs only once, so it is mounted anew if a plain prop of it has other content than before.
 */
export function Patch<T>({ value: source, children }: PatchProps<T>): Child {
  return new Primitive((site) => {
    const owner = requireScope("Patch");
    /** The scopes of the runs that have not been disposed of. */
    const scopes = new Set<Scope>();
    let shown: Run<T> | undefined;
    const content = slot(undefined, site.parent.inText);

    const run = (): Run<T> => {
      const value = read(source);
      const scope = new Scope(owner);
      scopes.add(scope);
      return { value, print: fingerprintOf(value), description: scope.run(() => children(value)), scope };
    };
    const apply = (next: Run<T>): void => {
      // A copy of the same data is never worth a remount, which would lose what the user was doing.
      const isCopy = shown && shown.value !== next.value && sameFingerprint(shown.print, next.print);
      if (!isCopy || content.fits(next.description, true)) {
        content.update(next.description);
        shown = next;
      }
      for (const scope of scopes) if (scope !== shown?.scope && scopes.delete(scope)) scope.dispose();
    };

    owner.own(() => {
      for (const scope of scopes) scope.dispose();
    });
    const views = new Scope(owner, watchBranches(owner, run, apply));
    owner.own(() => views.dispose());
    views.run(() => build(content.live as Child, site));
  });
}
