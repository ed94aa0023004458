import { type Environment, onCleanup, useApp } from "../../core.js";
import type { Capabilities } from "./capabilities.js";
import { Session } from "./session.js";

export interface TerminalReport {
  capabilities: Capabilities;
  environment: Environment;
  /** What the terminal calls itself: empty if it does not say, and undefined if it answered nothing. */
  name: string | undefined;
}

/** Asks the process's terminal what an app would, waits briefly for the answers, and leaves it as it was. */
export async function probeTerminal(): Promise<TerminalReport> {
  const session = new Session({ mode: "inline" });
  // The app below always mounts, and its clean-up has run by the time that `run` resolves.
  let environment!: Environment;
  await session.run(() => {
    const app = useApp();
    onCleanup(() => {
      environment = app.environment.peek();
    });
    if (session.terminal.fencesDue > 0) void session.terminal.drained().then(() => app.exit());
    else app.exit();
    return undefined;
  });
  return { capabilities: session.capabilities, environment, name: session.probe.name };
}
