import type { ServerEvent } from "./server.js";

const LONGEST = 1000;

/** Anything can be thrown, including a value that has no text form. */
export function messageOf(error: unknown): string {
  try {
    return String(error instanceof Error ? error.message : error);
  } catch {
    return "a value that cannot be shown as text";
  }
}

function printProblems({ type, message, error }: ServerEvent): void {
  if (type === "warning") console.error(`Warning: ${message}`);
  else if (type === "error") console.error(message, error);
}

/** Hands events to the program's hook, and counts them. */
export class Log {
  readonly counts = { connect: 0, disconnect: 0, refuse: 0, error: 0, warning: 0 };

  constructor(private readonly onEvent: (event: ServerEvent) => unknown = printProblems) {}

  report(event: ServerEvent): void {
    this.counts[event.type]++;
    const message = event.message.slice(0, LONGEST).replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, " ");
    // A fault in the hook must not end the server that it is watching.
    const tell = async (): Promise<unknown> => this.onEvent({ ...event, message });
    tell().catch((error) => console.error("onEvent threw:", error));
  }

  warn(message: string): void {
    this.report({ type: "warning", message });
  }
}
