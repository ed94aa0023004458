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
