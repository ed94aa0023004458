import type { Input } from "../../core.js";
import type { Session } from "./session.js";
import { COLOR_QUERIES } from "./terminal-colors.js";

/**
 * Gives the app the input from one read. If the app does not handle Ctrl+Z, this stops the job, as the terminal would
 * have done outside raw mode.
 */
export function sendInput(session: Session, inputs: readonly Input[]): void {
  const { app, display, host } = session;
  let batch: Input[] = [];
  for (const raw of inputs) {
    const input = display.translate ? display.translate(raw) : raw;
    if (input.type === "key") {
      // tmux does not say that it tells these keys apart, so the first of them is the proof.
      if (input.key === "shift+enter") batch.push({ type: "environment", extendedKeys: true });
      else if (input.key === "ctrl+z" && host && session.isTerminal) {
        app.sendAll(batch);
        batch = [];
        if (app.send(input)) continue;
        host.stopJob();
        return;
      }
    } else if (input.type === "environment" && input.focused && session.probe.colors.answers) {
      // Few terminals report a new background, and it is mostly changed from another window.
      session.ask("colors", COLOR_QUERIES);
    }
    batch.push(input);
  }
  if (!app.sendAll(batch) && batch.at(-1)?.type === "wheel") display.wheelUnused?.();
}
