import { accessSync, chmodSync, constants, existsSync, statSync } from "node:fs";
import { join, win32 } from "node:path";
import { findProgram, type System, THIS_SYSTEM, type Variables, windowsVariable } from "../platform/find-program.js";

/** Quotes a word so that cmd.exe reads it as text, and a program that the batch file passes it to gets it unchanged. */
function quote(word: string): string {
  // A doubled quote leaves cmd.exe inside the quotes, where `\"` would not. Backslashes are special only before a quote.
  const text = word.replace(/(?<!\\)\\+(?="|$)/g, "$&$&");
  // Variables expand even inside quotes. An empty slice of `%cd%` after each percent sign keeps it from starting a name.
  return `"${text.replaceAll('"', '""').replaceAll("%", "%%cd:~,%")}"`;
}

function argumentOf(given: string, path: string): string {
  const text = given.replace(/\r\n|[\r\n\0]/g, " ");
  if (text !== given) console.warn(`<Terminal> gave ${path} a space for each line break or NUL in an argument.`);
  // A batch file sees the quotes in `%1`, so a plain word gets none.
  return text === "" || /[\s"%!^&|<>()]/.test(text) ? quote(text) : text;
}

/**
 * The command line with which cmd.exe runs a batch file and reads none of its arguments as code. The switches turn off
 * AutoRun commands and `!name!`, turn on the slices that `quote` needs, and have only the outer quotes removed.
 */
function batchCommandLine(path: string, args: readonly string[]): string {
  const words = [quote(path), ...args.map((each) => argumentOf(each, path))];
  return `/d /v:off /e:on /s /c "${words.join(" ")}"`;
}

/** What to run. */
export interface Program {
  /** A file or a name on the PATH, which no shell reads. Defaults to the user's shell. */
  command?: string;
  /** The arguments of the command. None by default. */
  args?: readonly string[];
  /** The folder that the program starts in. Defaults to that of this process. */
  cwd?: string;
  /** Added to the variables that the program inherits. One that is undefined is taken away. None by default. */
  env?: Readonly<Record<string, string | undefined>>;
  /**
   * Whether the program gets all of this process's variables, or only those that it needs to start, such as `PATH`.
   * Defaults to false in a served app, since a server's variables hold its secrets, and true otherwise.
   */
  inheritEnv?: boolean;
  /** How many lines are kept above the screen. Defaults to 5,000. */
  scrollback?: number;
}

/** These describe the terminal that the app is in, which is not the one that the program is in. */
const OUTER_TERMINAL =
  /^(TERM_PROGRAM(_VERSION)?|LC_TERMINAL.*|TMUX(_PANE)?|STY|KITTY_.*|ITERM_.*|WEZTERM_.*|KONSOLE_.*|WT_SESSION|(VTE|XTERM)_VERSION|COLUMNS|LINES|TERMCAP)$/;

/** Who the user is, where programs and files are, and the locale. Each is listed, since a secret can have any name. */
const ESSENTIAL = {
  posix:
    "PATH HOME USER LOGNAME SHELL TMPDIR TZ LANG LANGUAGE LC_ALL LC_COLLATE LC_CTYPE LC_MESSAGES LC_MONETARY LC_NUMERIC LC_TIME",
  windows:
    "PATH PATHEXT COMSPEC OS SYSTEMROOT SYSTEMDRIVE WINDIR TEMP TMP USERNAME USERDOMAIN USERPROFILE HOMEDRIVE HOMEPATH " +
    "APPDATA LOCALAPPDATA PROGRAMDATA PROGRAMFILES PROGRAMFILES(X86) PROCESSOR_ARCHITECTURE PSMODULEPATH",
};

function environmentOf({ env, inheritEnv = true }: Program, own: Variables, onWindows: boolean): Variables {
  // Windows has one variable for `Path` and `PATH`, so the later must replace the earlier.
  const keyOf = (name: string): string => (onWindows ? name.toUpperCase() : name);
  const essential = new Set(ESSENTIAL[onWindows ? "windows" : "posix"].split(" "));
  const inherited = Object.entries(own).filter(([name]) =>
    inheritEnv ? !OUTER_TERMINAL.test(name) : essential.has(keyOf(name)),
  );
  const added = Object.entries({ TERM: "xterm-256color", COLORTERM: "truecolor", ...env });
  const merged = new Map([...inherited, ...added].map((entry) => [keyOf(entry[0]), entry]));
  return Object.fromEntries([...merged.values()].filter(([, value]) => value !== undefined));
}

/** What to give node-pty, whose own failures come too late or say too little. It takes a string of `args` as it is. */
export function launchOf(
  program: Program,
  own: Variables = process.env,
  system: System = THIS_SYSTEM,
): { file: string; args: string[] | string; env: Variables } {
  const { command, args = [], cwd } = program;
  if (cwd !== undefined && !statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`<Terminal> cannot start in "${cwd}": there is no such folder.`);
  }
  const onWindows = system.platform === "win32";
  const env = environmentOf(program, own, onWindows);
  const name = command ?? (onWindows ? windowsVariable(env, "ComSpec") || "cmd.exe" : env.SHELL || "/bin/sh");
  const path = findProgram(name, env, cwd, system);
  if (path === undefined) {
    const hint = /\s/.test(name) ? " Give its arguments in args." : "";
    throw new Error(`<Terminal> cannot run "${name}": there is no such program.${hint}`);
  }
  if (onWindows && /\.(bat|cmd)$/i.test(path)) {
    // The quoting is for cmd.exe alone, and ComSpec may name another shell.
    const file = win32.join(windowsVariable(own, "SystemRoot") || "C:\\Windows", "System32", "cmd.exe");
    return { file, args: batchCommandLine(path, args), env };
  }
  // On Windows, node-pty adds no extension and does not search the program's own PATH. Elsewhere a program sees its name.
  return { file: onWindows ? path : name, args: [...args], env };
}

/** node-pty starts every program on macOS through a helper, which version 1.1.0 ships without permission to run. */
export function allowSpawnHelper(packageFolder: string, arch: string): void {
  const helper = ["build/Release", `prebuilds/darwin-${arch}`]
    .map((folder) => join(packageFolder, folder, "spawn-helper"))
    .find((path) => existsSync(path));
  if (helper === undefined) return;
  try {
    accessSync(helper, constants.X_OK);
  } catch {
    try {
      chmodSync(helper, statSync(helper).mode | 0o111);
    } catch (cause) {
      throw new Error(`<Terminal> cannot run node-pty's helper. Allow it with: chmod +x "${helper}"`, { cause });
    }
  }
}
