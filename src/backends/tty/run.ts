import type { AppRoot } from "../../core.js";
import { checkOptions, type RunOptions } from "./options.js";
import { Session } from "./session.js";

/** How many apps this process has started, by which the command line tells a program from a module that exports an app. */
export const runs = { started: 0 };

/** Runs an app in a terminal. It resolves with the value given to `exit`, after the terminal is restored. */
export async function run<Result = unknown>(App: AppRoot, options: RunOptions = {}): Promise<Result | undefined> {
  checkOptions(options);
  runs.started++;
  if (options.signal?.aborted) return undefined;
  return (await new Session(options).run(App)) as Result;
}
