import { batch, untracked } from "@preact/signals-core";
import { Ambient, type Scope } from "./scope.js";

/** An error that has yet to be reported, and the part of the app that it belongs to. */
export interface Failure {
  readonly scope: Scope;
  readonly error: unknown;
  /** Set when the code that threw has run again, which makes this error out of date. */
  withdrawn: boolean;
  /** Runs in place of the report, for work that may succeed now that all the writes are done. */
  retry?: () => void;
}

/**
 * The errors that one app's views have met since its last frame.
 *
 * Related signals are often written one after the other, as when a record is deleted and then its id. A view that runs
 * between the two writes may throw over a state that nobody will ever see. So an error counts only if its view is still
 * mounted when the running code has finished, or at the next frame if that comes first.
 */
export class PendingFailures {
  private failures: Failure[] = [];

  constructor(private readonly requestFrame: () => void) {}

  add(failure: Failure): void {
    if (this.failures.push(failure) > 1) return;
    this.requestFrame();
    void Promise.resolve().then(() => this.report());
  }

  report(): void {
    while (this.failures.length > 0) {
      for (const { scope, error, withdrawn, retry } of this.failures.splice(0)) {
        if (withdrawn || scope.disposed) continue;
        if (retry) batch(() => untracked(retry));
        else scope.fail(error);
      }
    }
  }
}

export const ambientFailures = /* @__PURE__ */ new Ambient<PendingFailures>();

/** Reports an error unless its scope is about to end. Outside an app there is no frame to wait for. */
export function failIfItLasts(scope: Scope, error: unknown): Failure {
  const failure = { scope, error, withdrawn: false };
  const pending = scope.lookUp(ambientFailures, undefined) as PendingFailures | undefined;
  if (pending) pending.add(failure);
  else scope.fail(error);
  return failure;
}

/** Mounts a branch in its own scope. Like `Scope.guard`, but the branch is forgiven if it leaves before it is shown. */
export function guardBranch(scope: Scope, mount: () => void, retry?: () => void): void {
  try {
    scope.run(mount);
  } catch (error) {
    failIfItLasts(scope, error).retry = retry;
  }
}
