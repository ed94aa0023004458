import { Ambient, type Scope } from "./scope.js";

/** Takes the errors that no view is left to show. A server provides one, so that they go to its log. */
export const ambientLateErrors = /* @__PURE__ */ new Ambient<(error: unknown) => void>();

/** Every runtime has a console, and all but a page have a process. */
interface Runtime {
  readonly console: { error(error: unknown): void };
  readonly process?: { exitCode?: number | string };
}

function printAndFail(error: unknown): void {
  const { console, process } = globalThis as unknown as Runtime;
  console.error(error);
  if (process) process.exitCode ||= 1;
}

/** Reports the failure of work that outlived its view or its app. Work that was aborted on the way out has not failed. */
export function reportLateError(scope: Scope, error: unknown): void {
  if ((error as Error | undefined)?.name === "AbortError") return;
  (scope.lookUp(ambientLateErrors, printAndFail) as typeof printAndFail)(error);
}

const unawaited = /* @__PURE__ */ new WeakSet<Promise<unknown>>();

/**
 * Reports the rejection of a promise that a reactive prop gave, which no view awaits and which would otherwise end the
 * process. It does not fail the app, because a component that called `read` itself may be handling the rejection.
 */
export function reportUnawaited(scope: Scope | undefined, promise: Promise<unknown>): void {
  if (unawaited.has(promise)) return;
  unawaited.add(promise);
  const print = (cause: unknown): void => {
    const message = "A prop gave a promise, which was rejected. Props cannot be async: use createResource.";
    (globalThis as unknown as Runtime).console.error(new Error(message, { cause }));
  };
  const report = (scope?.lookUp(ambientLateErrors, undefined) ?? print) as typeof print;
  promise.catch((error) => (error as Error | undefined)?.name === "AbortError" || report(error));
}
