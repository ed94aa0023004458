import { DEFAULT_ENVIRONMENT, type Environment } from "../../app/backend.js";
import { useApp } from "../../app/use-app.js";
import { onCleanup } from "../../state/scope.js";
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
  let environment = DEFAULT_ENVIRONMENT;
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
