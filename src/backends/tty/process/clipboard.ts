import { builtin } from "../../node/builtin.js";
import type { Env } from "../capabilities.js";

function commandOf(env: Env): string[] | undefined {
  // Over SSH the clipboard that matters is at the other end, where only the terminal can reach.
  if (env.SSH_CONNECTION || env.SSH_TTY) return undefined;
  if (process.platform === "darwin") return ["pbcopy"];
  if (env.WAYLAND_DISPLAY) return ["wl-copy"];
  return env.DISPLAY ? ["xclip", "-selection", "clipboard"] : undefined;
}

/** Some terminals, and tmux as it comes, ignore a program's request to copy. So the machine's own tools get the text too. */
export function copyWithTools(text: string, env: Env): void {
  for (const [file, ...args] of [commandOf(env) ?? [], env.TMUX ? ["tmux", "load-buffer", "-w", "-"] : []]) {
    if (file === undefined) continue;
    const child = builtin("child_process").spawn(file, args, { env, stdio: ["pipe", "ignore", "ignore"] });
    // A tool that is not installed leaves it to the terminal.
    child.on("error", () => {}).unref();
    child.stdin.on("error", () => {}).end(text);
  }
}
