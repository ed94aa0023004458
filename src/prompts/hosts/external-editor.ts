import type { App } from "../../core.js";
import { builtin } from "../../platform/builtin.js";

/** Runs the user's editor on a file. Its variable holds a command line, such as `code --wait`, as it does for Git. */
function runEditor(file: string): Promise<void> {
  const { openSync, closeSync } = builtin("fs");
  const isWindows = process.platform === "win32";
  const command = process.env.VISUAL || process.env.EDITOR || (isWindows ? "notepad" : "vi");
  // The standard streams may be pipes, and the editor needs the terminal.
  const isPiped = !isWindows && !(process.stdin.isTTY && process.stdout.isTTY);
  const terminal = isPiped ? openSync("/dev/tty", "r+") : undefined;
  const stdio = terminal === undefined ? "inherit" : [terminal, terminal, terminal];
  const { spawn } = builtin("child_process");
  const child = isWindows
    ? spawn(`${command} "${file}"`, { stdio, shell: true })
    : spawn("/bin/sh", ["-c", `${command} "$1"`, "sh", file], { stdio });
  if (terminal !== undefined) closeSync(terminal);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => {
      if (status === 0) resolve();
      else reject(new Error(`The editor "${command}" ended with ${signal ?? `status ${status}`}.`));
    });
  });
}

/** Gives the terminal to the user's editor, with the text in a file that only they can read. */
export async function editExternally(text: string, extension: string, { suspend }: App): Promise<string> {
  if (!suspend)
    throw new Error("No editor can be started while both standard output and standard error are redirected.");
  const { mkdtemp, readFile, rm, writeFile } = builtin("fs/promises");
  const { join } = builtin("path");
  const folder = await mkdtemp(join(builtin("os").tmpdir(), "triptych-"));
  try {
    const file = join(folder, `answer${extension}`);
    await writeFile(file, text);
    await suspend(() => runEditor(file));
    return (await readFile(file, "utf8")).replace(/^\uFEFF/, "");
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
