import { builtin } from "../../../platform/builtin.js";
import type { Env } from "../capabilities.js";

/** A program that puts its standard input on a clipboard. */
export interface CopyTool {
  readonly command: readonly [file: string, ...args: string[]];
  readonly env?: Env;
}

/** clip.exe guesses the encoding of its input, so PowerShell is told it. The text is never a part of the script. */
const SET_CLIPBOARD =
  "Set-Clipboard -Value (New-Object IO.StreamReader([Console]::OpenStandardInput(), [Text.Encoding]::UTF8)).ReadToEnd()";

function systemTool(env: Env, platform: string): CopyTool | undefined {
  // Over SSH the clipboard that matters is at the other end, where only the terminal can reach.
  if (env.SSH_CONNECTION || env.SSH_TTY) return undefined;
  // pbcopy decodes its input by the locale, and with none would spoil all but ASCII.
  if (platform === "darwin") return { command: ["pbcopy"], env: { LANG: "en_US.UTF-8", LC_ALL: "en_US.UTF-8" } };
  if (platform === "win32") {
    // Windows Terminal copies by itself. The full path keeps Windows from searching the working folder.
    const powershell = `${env.SystemRoot ?? "C:\\Windows"}\\System32\\WindowsPowerShell\\v1.0\\powershell.exe`;
    return env.WT_SESSION ? undefined : { command: [powershell, "-NoProfile", "-Command", SET_CLIPBOARD] };
  }
  if (env.WAYLAND_DISPLAY) return { command: ["wl-copy"] };
  return env.DISPLAY ? { command: ["xclip", "-selection", "clipboard"] } : undefined;
}

export function copyTools(env: Env, platform: string): CopyTool[] {
  const tmux: CopyTool | undefined = env.TMUX ? { command: ["tmux", "load-buffer", "-w", "-"] } : undefined;
  return [systemTool(env, platform), tmux].filter((tool) => tool !== undefined);
}

/** Some terminals, and tmux as it comes, ignore a program's request to copy. So the machine's own tools get the text too. */
export function copyWithTools(text: string, env: Env): void {
  for (const tool of copyTools(env, process.platform)) {
    const [file, ...args] = tool.command;
    const child = builtin("child_process").spawn(file, args, {
      env: { ...env, ...tool.env },
      stdio: ["pipe", "ignore", "ignore"],
      // Without this, PowerShell would share the app's console and change its modes.
      windowsHide: true,
    });
    // A tool that is not installed leaves it to the terminal.
    child.on("error", () => {}).unref();
    child.stdin.on("error", () => {}).end(text);
  }
}
