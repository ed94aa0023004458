import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { compile, spawnInPty, TERMINAL_ENV } from "../support/program.js";

const PROGRAM = compile(`import { execSync } from "node:child_process";
  import { setTimeout as sleep } from "node:timers/promises";
  import { log, note, spinner, table, tasks } from "triptych-ui/prompts";
  const programs = {
    waits: () => spinner("Install", (task) => sleep(600_000, 0, { signal: task.signal }).finally(() => console.log("tidied"))),
    blocks: () => tasks([{ title: "First", run() {} }, { title: "Second", run: () => execSync("sleep 20") }]),
    prints() {
      log("x".repeat(200) + "\\x1b[2J");
      note("cd app", "Next");
      table([{ name: "y".repeat(90), size: 5 }, { name: "a\\nb", size: 12345 }]);
    },
    async mixed() {
      await tasks([
        { title: "Copy", total: 2, run: (task) => task.advance() },
        { title: "Build", run: (task) => task.tasks([
          { title: "Lint", skip: "no config", run() {} },
          { title: "Types", retries: 1, run(task) { task.write("a.ts:1\\n"); throw new Error("bad type"); } },
        ]) },
      ]).catch(log.error);
      console.log("result");
    },
  };
  await programs[process.argv[2]]();`);

const LINES = `Copy: running
Copy: 50% · 1/2
Copy: done
Build: running
Build > Lint: skipped · no config
Build > Types: running
Build > Types: retrying · bad type
Build > Types: running · attempt 2 of 2
Build > Types: failed · attempt 2 of 2 · bad type
  a.ts:1
Build: failed
Error: bad type
`;
const untimed = (text) => text.replace(/ · [\d.]+(s|\/s|s left)(?= ·|$)/gm, "");
const wordsOf = (text) => untimed(text).match(/\w+/g);

test("with no terminal, tasks are plain lines on standard error", () => {
  const { stdout, stderr } = spawnSync(process.execPath, [PROGRAM, "mixed"], { env: TERMINAL_ENV, encoding: "utf8" });
  expect([stdout, untimed(stderr)]).toEqual(["result\n", LINES]);
});

test("with no terminal, nothing is wrapped", () => {
  const { stderr } = spawnSync(process.execPath, [PROGRAM, "prints"], { env: TERMINAL_ENV, encoding: "utf8" });
  const rows = [`${"name".padEnd(93)}size`, `${"y".repeat(90)}      5`, `${"a b".padEnd(92)}12345`];
  expect(stderr.split("\n")).toEqual(["x".repeat(200), "Next", "  cd app", ...rows, ""]);
});

test.each(["CI", "TRIPTYCH_SCREEN_READER"])("with %s set, a terminal gets the same words", async (name) => {
  const session = spawnInPty(process.execPath, [PROGRAM, "mixed"], { env: { [name]: "1" } });
  await session.exited;
  expect(wordsOf(session.emulator.text())).toEqual(wordsOf(`${LINES}result`));
});

test("Ctrl+C lets the task tidy up, and gives status 130 with no stack", async () => {
  const session = spawnInPty(process.execPath, [PROGRAM, "waits"]);
  await session.shows("Install");
  session.send("\x03");
  expect(await session.exited).toMatchObject({ exitCode: 130 });
  expect(session.emulator.text()).toMatch(/^│\n■ {2}Install · cancelled.*\ntidied\n└ {2}Cancelled$/);
});

test("a task that blocks the thread is shown as running first", async () => {
  await spawnInPty(process.execPath, [PROGRAM, "blocks"]).shows(/✓ {2}First\n[⠀-⣿] {2}Second/);
});
