import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

function isRunnable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Gives the command back if it can be run. Outside Windows, node-pty would say only "execvp(3) failed", in the pane. */
export function findProgram(command: string, path = "/usr/bin:/bin", cwd = "."): string {
  const folders = command.includes("/") ? [""] : path.split(delimiter);
  if (process.platform === "win32" || folders.some((folder) => isRunnable(resolve(cwd, folder, command))))
    return command;
  const hint = /\s/.test(command) ? " Give its arguments in args." : "";
  throw new Error(`<Terminal> cannot run "${command}": there is no such program.${hint}`);
}
