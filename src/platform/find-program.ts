import { posix, win32 } from "node:path";
import { builtin } from "./builtin.js";

export type Variables = Readonly<Record<string, string | undefined>>;

/** What a search for a program depends on. */
export interface System {
  readonly platform: string;
  isRunnable(path: string): boolean;
}

export const THIS_SYSTEM: System = {
  get platform() {
    return process.platform;
  },
  isRunnable(path) {
    const { accessSync, lstatSync, statSync, constants } = builtin("fs");
    try {
      accessSync(path, constants.X_OK);
      // The aliases of apps from the Microsoft Store, such as pwsh.exe, are links that `stat` cannot follow.
      return process.platform === "win32" ? !lstatSync(path).isDirectory() : statSync(path).isFile();
    } catch {
      return false;
    }
  },
};

/** Reads a variable as Windows does, in any case. A copy of `process.env` no longer does that by itself. */
export const windowsVariable = (env: Variables, name: string): string | undefined =>
  Object.entries(env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];

function windowsCandidates(command: string, env: Variables, cwd: string): string[] {
  const listed = (windowsVariable(env, "PATH") ?? "").replaceAll('"', "").split(";");
  // Unlike Windows's own search, this leaves out the working folder, which may hold anybody's files.
  const folders = /[\\/:]/.test(command) ? [""] : listed.filter((folder) => folder !== "");
  const endings = /\.(com|exe|bat|cmd)$/i.test(command) ? [""] : [".com", ".exe", ".bat", ".cmd"];
  return folders.flatMap((folder) => endings.map((ending) => win32.resolve(cwd, folder, command + ending)));
}

function posixCandidates(command: string, { PATH = "/usr/bin:/bin" }: Variables, cwd: string): string[] {
  return (command.includes("/") ? [""] : PATH.split(":")).map((folder) => posix.resolve(cwd, folder, command));
}

/** The full path of the program that a command names, if there is one. */
export function findProgram(command: string, env: Variables, cwd = ".", system = THIS_SYSTEM): string | undefined {
  const candidates = system.platform === "win32" ? windowsCandidates : posixCandidates;
  return candidates(command, env, cwd).find((path) => system.isRunnable(path));
}
