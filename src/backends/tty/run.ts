import type { AppRoot } from "../../core.js";
import { checkOptions, type RunOptions } from "./options.js";
import { Session } from "./session.js";

/** Runs an app in a terminal. It resolves with the value given to `exit`, after the terminal is restored. */
export async function run<Result = unknown>(App: AppRoot, options: RunOptions = {}): Promise<Result | undefined> {
  checkOptions(options);
  if (options.signal?.aborted) return undefined;
  return (await new Session(options).run(App)) as Result;
}
