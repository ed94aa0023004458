import { expect, test } from "vitest";
import { copyTools } from "../../../src/backends/tty/process/clipboard.js";
import { compile, spawnInPty } from "../../support/program.js";

/** What Node does differently on Windows: there is no /dev, and only some signals can be raised. */
const AS_WINDOWS = `
  Object.defineProperty(process, "platform", { value: "win32" });
  Object.defineProperty(process.versions, "node", { value: process.env.NODE_AS ?? "20.19.0" });
  const fs = (await import("node:fs")).default;
  const { openSync } = fs;
  fs.openSync = (path, ...rest) => openSync(String(path).replace(/^\\/dev\\//, "/no/such/"), ...rest);
  const { kill } = process;
  process.kill = (pid, signal) => {
    if (!/^SIG(TERM|KILL|INT|QUIT)$/.test(signal)) throw new Error("kill ENOSYS");
    return kill(pid, signal);
  };`;

const program = compile(`
  if (process.env.AS_WINDOWS) { ${AS_WINDOWS} }
  const { Text, TextInput, signal, useKeys } = await import("triptych-ui");
  const { run } = await import("triptych-ui/tty");
  const value = signal("");
  await run(() => {
    useKeys({
      f1: () => process.exit(3),
      f2: () => process.emit("SIGBREAK", "SIGBREAK"),
      f4: () => process.stdin.emit("end"),
      f5: () => process.emit("SIGHUP", "SIGHUP"),
    });
    return [<Text>[{value}]</Text>, <TextInput autoFocus value={value} />];
  });`);

/** The shell waits for a line, so that whatever the app left unread is echoed before the last word. */
async function start(env, launcher = "") {
  const line = `${launcher} "${process.execPath}" "${program}"; echo "status $?"; read line; echo end`;
  const shell = spawnInPty("sh", ["-c", line], { env });
  await shell.shows("[]");
  shell.send("one two");
  await shell.shows("[one two]");
  return shell;
}

async function screenAfter(shell, key) {
  shell.send(key);
  await shell.shows("status");
  await shell.emulator.write("");
  shell.send("\r");
  await shell.exited;
  expect(shell.emulator.terminal.buffer.active.type).toBe("normal");
  return shell.emulator.text().trim().replace(/\s+/g, " ");
}

test("with no controlling terminal, process.exit leaves nothing for the shell to read", async () => {
  expect(await screenAfter(await start({}, "setsid -w"), "\x1bOP")).toBe("status 3 end");
});

// A status keeps only its low byte here, which for Windows's 0xC000013A is 58.
test.each([
  ["process.exit", "\x1bOP", 3],
  ["Ctrl+Break", "\x1bOQ", 58],
  ["a keyboard that has gone", "\x1bOS", 58],
  ["a console that closes", "\x1b[15~", 58],
])("as on Windows, %s restores the terminal and leaves nothing behind", async (_, key, status) => {
  expect(await screenAfter(await start({ AS_WINDOWS: "1" }), key)).toBe(`status ${status} end`);
});

test.each([
  ["20.19.0", "\b", "\x7f"],
  ["24.2.0", "\x7f", "\b"],
])("as on Windows with Node %s, Backspace takes a letter and Ctrl+Backspace a word", async (NODE_AS, letter, word) => {
  const shell = await start({ AS_WINDOWS: "1", WT_SESSION: "1", NODE_AS });
  shell.send(letter);
  await shell.shows("[one tw]");
  shell.send(word);
  await shell.shows(/\[one \]/);
  shell.send("\x03");
  await shell.shows("status 0");
});

test("a copy goes to each platform's own tool, and to none over SSH", () => {
  const files = (env, platform) => copyTools(env, platform).map(({ command }) => command[0]);
  expect(copyTools({ LANG: "C" }, "darwin")).toMatchObject([{ command: ["pbcopy"], env: { LC_ALL: "en_US.UTF-8" } }]);
  expect(files({ SystemRoot: "D:\\Win" }, "win32")).toEqual([
    "D:\\Win\\System32\\WindowsPowerShell\\v1.0\\powershell.exe",
  ]);
  expect(files({ WT_SESSION: "1" }, "win32")).toEqual([]);
  expect(files({ DISPLAY: ":0", TMUX: "x" }, "linux")).toEqual(["xclip", "tmux"]);
  for (const platform of ["darwin", "win32", "linux"])
    expect(files({ SSH_TTY: "x", DISPLAY: ":0" }, platform)).toEqual([]);
});
