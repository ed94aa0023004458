import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import Wizard from "../../examples/wizard/app.js";
import { buildCode } from "../../scripts/build-code.js";
import { optimizeStartup } from "../../scripts/build-startup.js";
import { ROOT } from "../../scripts/entries.js";
import { expectIn, openPage } from "../backends/webgl/page.js";
import { expectRestored, ssh, sshServer } from "../serve/support.js";
import { chromiumTest } from "../support/chromium.js";
import { Emulator } from "../support/emulator.js";
import { installInto } from "../support/installed.js";
import { spawnInPty, TERMINAL_ENV } from "../support/program.js";

const project = mkdtempSync(join(tmpdir(), "triptych-"));
const WIZARD = join(project, "wizard.mjs");
const ANSWERS = "demo\r\x1b[B\r\x1b[B \r8080\ry";
const SUMMARIES = /Project name · demo.*Template · library.*Tools · biome, vitest.*Port · 8080.*Install now\? · Yes/s;
const OUTRO = "demo will listen on port 8080.";

beforeAll(async () => {
  const dist = join(await installInto(project), "dist");
  await optimizeStartup(dist, await buildCode(dist));
  const entryPoints = [`${ROOT}examples/wizard/main.tsx`];
  await build({ entryPoints, outfile: WIZARD, bundle: true, format: "esm", packages: "external", tsconfigRaw: {} });
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

let count = 0;
function program(source) {
  const file = join(project, `program-${count++}.mjs`);
  writeFileSync(file, `import * as p from "triptych-ui/prompts";\n${source}`);
  return file;
}

const inPty = (file, options) => spawnInPty(process.execPath, [file], options);
const inShell = (command, file, options) => spawnInPty("sh", ["-c", command, process.execPath, file], options);

async function piped(file, input, { keepOpen = false } = {}) {
  const child = spawn(process.execPath, [file], { env: TERMINAL_ENV });
  onTestFinished(() => void child.kill());
  const result = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (data) => (result[name] += data));
  child.stdin[keepOpen ? "write" : "end"](input);
  const [status] = await once(child, "close");
  return { ...result, status };
}

describe("in a terminal", () => {
  test("the wizard takes all its answers typed at once, never takes the mouse, and leaves only summaries", async () => {
    const session = inPty(WIZARD);
    await session.shows("Project name");
    session.send(ANSWERS);
    expect((await session.exited).exitCode).toBe(0);
    expect(session.emulator.text()).toMatch(SUMMARIES);
    expect(session.emulator.text()).toContain(OUTRO);
    expect(session.emulator.text()).not.toMatch(/◆|submit/);
    expect(session.output).not.toMatch(/\[\?100[0236]h/);
    expectRestored(session);
  });

  test.each(["\x03", "\x1b"])("an uncaught %j is one line and status 130", async (key) => {
    const session = inPty(WIZARD);
    await session.shows("Project name");
    session.send(key);
    expect((await session.exited).exitCode).toBe(130);
    expect(session.emulator.text()).toBe("│\n■  Project name\n└  Cancelled");
    expectRestored(session);
  });

  test("a program that catches Cancelled goes on, and keeps its own status and other errors", async () => {
    const session = inPty(
      program(`await p.text({ message: "One" }).catch((error) => console.log(error instanceof p.Cancelled));
        throw new Error("Mine: " + (await p.text({ message: "Two" })));`),
    );
    await session.shows("One");
    session.send("\x03");
    await session.shows("Two");
    session.send("b\r");
    expect((await session.exited).exitCode).toBe(1);
    expect(session.emulator.text({ history: true })).toMatch(/true.*Error: Mine: b\n +at /s);
  });

  test.each(['x=$("$0" "$1")', 'x=$("$0" "$1" 2>/dev/null)', 'x=$(echo data | "$0" "$1")'])(
    "%s asks on the terminal, and gets only the result",
    async (command) => {
      const file = program('p.log("Hello"); console.log(await p.text({ message: "Name" }));');
      const session = inShell(`${command}; echo "got <$x>"`, file);
      await session.shows("Name");
      session.send("Ada\r");
      await session.exited;
      expect(session.emulator.text()).toMatch(/Hello\n│\n◇ {2}Name · Ada\ngot <Ada>$/);
    },
  );

  test("the draft of the first question has the cells of its first frame, at the foot of the screen too", async () => {
    const file = program(
      'process.stdout.write("\\n".repeat(30) + "last"); await p.text({ message: "Name", default: "Ada" });',
    );
    const session = inPty(file, { answers: false });
    await session.shows("Name");
    await expect.poll(() => session.output.split("submit").length, { timeout: 30_000 }).toBe(3);
    const cellsAfter = async (bytes) => {
      const emulator = new Emulator();
      await emulator.write(bytes);
      const look = (cell) => cell.getChars().trim() && [cell.getChars(), cell.getFgColor(), cell.isItalic()].join();
      return emulator.lines().map((line, y) => [line, ...[...line].map((_, x) => look(emulator.cell(x, y)))]);
    };
    const draft = await cellsAfter(session.output.slice(0, session.output.indexOf("submit") + "submit".length));
    expect(draft.map(([line]) => line).slice(-5)).toEqual(["last", "", "◆  Name", "│  Ada", "└  Enter submit"]);
    expect(await cellsAfter(session.output)).toEqual(draft.with(-4, ["│", expect.any(String)]));
  });

  test("a password that is typed at the draft is not echoed, and the terminal's modes come back", async () => {
    const file = program(`await p.password({ message: "Token" });
      (await import("node:child_process")).execSync("stty -a", { stdio: "inherit" });`);
    const session = inPty(file);
    const typing = session.child.onData((data) => {
      if (!data.includes("Token")) return;
      typing.dispose();
      session.send("hunter2\r");
    });
    await session.exited;
    expect(session.output).not.toContain("hunter2");
    expect(session.output).toMatch(/••••••••.*\sicanon\s.*\secho\s/s);
  });

  test("in CI the wizard still asks, and nothing spins", async () => {
    const session = inPty(WIZARD, { env: { CI: "true" } });
    await session.shows("Project name");
    session.send(ANSWERS);
    expect((await session.exited).exitCode).toBe(0);
    expect(session.emulator.text({ history: true })).toMatch(SUMMARIES);
    expect(session.output.match(/Create the library/g).length).toBeLessThanOrEqual(2);
  });

  test.each([{ TRIPTYCH_SCREEN_READER: "1" }, { TERM: "dumb" }])("with %j it writes plain lines", async (env) => {
    const file = program(`await p.group(async () => {
      await p.text({ message: "Name" });
      await p.multiselect({ message: "Tools", options: ["a", "b"] });
    });`);
    const session = inPty(file, { env });
    await session.shows("Name, textbox");
    session.send("Ada\r");
    await session.shows("Tools, listbox: a, not checked");
    session.send("\x1b[B ");
    await session.shows("Tools, listbox: b, checked");
    session.send("\r");
    await session.exited;
    expect(session.output.match(/Name · Ada|Tools · b/g)).toEqual(["Name · Ada", "Tools · b"]);
    expect(session.output).not.toMatch(/[◆◇│]|\[\d*[AHJK]/);
  });

  test("a terminal without Unicode gets marks that still differ", async () => {
    const session = inPty(WIZARD, { env: { LANG: "C" } });
    await session.shows("Project name");
    session.send("\r\r");
    await session.shows(/o {2}Template \. app\n\|\n\* {2}Tools\n\| {2}# biome\n\| {2}o vitest/);
  });

  test("setLocale translates the keys, the summaries and the line for a cancel", async () => {
    const session = inPty(
      program(`p.setLocale("de", { promptKeys: { submit: "senden" }, taskStates: { cancelled: "Abgebrochen" } });
        await p.text({ message: "Name" });
        await p.number({ message: "Anteil", default: 0.5 });
        await p.text({ message: "Ort" });`),
    );
    await session.shows("Enter senden");
    session.send("\r\r");
    await session.shows("Ort");
    session.send("\x03");
    await session.exited;
    expect(session.emulator.text()).toMatch(/Anteil · 0,5.*└ {2}Abgebrochen/s);
    expect(session.output).not.toContain("submit");
  });

  test("a screen reader hears a question that follows other output at once, and a wrapped option as one", async () => {
    // With no long timers, nothing that waits for the pause between announcements is ever said. Frames need short ones.
    const file = program(`const after = setTimeout;
      globalThis.setTimeout = (call, ms) => (ms >= 1000 ? { unref() {} } : after(call, ms));
      await p.group(async () => {
        await p.text({ message: "Name" });
        await p.select({ message: "Kind", options: ["long ".repeat(30) + "label"] });
      });`);
    const session = inPty(file, { env: { TRIPTYCH_SCREEN_READER: "1" } });
    await session.shows("Name, textbox");
    session.send("\r");
    await session.shows("Kind, listbox");
    expect(session.output).toContain("long label, option, selected");
  });

  test("the editor gets the terminal although the output is piped, and its file is removed", async () => {
    const file = program('console.log(await p.editor({ message: "Notes", default: "old", extension: ".md" }));');
    const editor = join(project, "my editor.sh");
    writeFileSync(editor, 'test -t 0 && test -t 1 && echo " new $1" >> "$1"');
    const command = 'x=$("$0" "$1"); echo "got <$x>"; test -e "$(echo "$x" | cut -c9-)" || echo removed';
    const session = inShell(command, file, { env: { EDITOR: `sh "${editor}"` } });
    await session.shows("open editor");
    session.send("\r");
    await session.shows(/got <old new .*answer\.md>\nremoved/);
  });
});

describe("with no terminal", () => {
  test("the wizard reads a line for each question, and prints plain lines to standard error", async () => {
    const { stdout, stderr, status } = await piped(WIZARD, "demo\r\nLibrary\nvitest, biome\n8080\nyes");
    expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
    expect(stderr).toMatch(SUMMARIES);
    expect(stderr).toContain(OUTRO);
    expect(stderr).not.toContain("\x1b");
    expect(stderr).not.toMatch(/[◇│]/);
  });

  test("an empty line and the end of the input both take the default", async () => {
    const { stderr } = await piped(WIZARD, "\nlibrary\n");
    expect(stderr).toMatch(/my-app.*library.*biome.*3000.*Yes/s);
  });

  test.each([
    ["", '"Port" needs an answer, but there is no terminal, no piped line and no default.\n'],
    ["99999\n", 'The answer to "Port" was refused: Enter 65535 or below.\n'],
  ])("the input %j fails in one line that names the question", async (input, stderr) => {
    const file = program('await p.number({ message: "Port", max: 65535 });');
    expect(await piped(file, input)).toEqual({ stdout: "", stderr, status: 1 });
  });

  test("a pipe that stays open does not keep the process alive", async () => {
    const file = program('console.log(await p.text({ message: "Name" }));');
    expect(await piped(file, "Ada\n", { keepOpen: true })).toMatchObject({ stdout: "Ada\n", status: 0 });
  });

  test("every other question takes its line, and the rest of the input is left to the program", async () => {
    const file = program(`import { z } from ${JSON.stringify(`${ROOT}node_modules/zod/index.js`)};
      const schema = z.object({ host: z.string(), port: z.number().default(80), tags: z.array(z.string()) });
      const answers = [
        await p.password({ message: "Token" }),
        await p.search({ message: "City", options: async (query) => [{ value: 7, label: query }] }),
        await p.path({ message: "Folder", mode: "folder" }),
        await p.date({ message: "Day" }),
        await p.editor({ message: "Notes" }),
        await p.form({ message: "Server", schema }),
      ];
      for await (const chunk of process.stdin) answers.push(String(chunk));
      console.log(JSON.stringify(answers));`);
    const { stdout, stderr } = await piped(file, `hunter2\nOslo\n${project}/\n2026-3-4\nnote\ndb\n\na, b\nrest`);
    const server = { host: "db", port: 80, tags: ["a", "b"] };
    expect(JSON.parse(stdout)).toEqual(["hunter2", 7, project, "2026-03-04", "note", server, "rest"]);
    expect(stderr).not.toContain("hunter2");
  });
});

test("over SSH, the wizard runs for two clients at once, and its transcript stays after it", async () => {
  const server = await sshServer({}, Wizard);
  const [first, second] = [ssh(server), ssh(server)];
  await Promise.all([first.shows("Project name"), second.shows("Project name")]);
  second.send("other\r\x03");
  first.send(ANSWERS);
  await Promise.all([first.exited, second.exited]);
  expectRestored(first);
  expect(first.emulator.text()).toMatch(SUMMARIES);
  expect(first.emulator.text()).toContain(OUTRO);
  expect(second.emulator.text()).not.toMatch(/demo|will listen/);
});

test("the first question loads no list, and a browser's bundle takes nothing from Node", async () => {
  const bundle = (contents, options) =>
    build({ stdin: { contents, resolveDir: project }, bundle: true, format: "esm", write: false, ...options });
  const split = { platform: "node", splitting: true, outdir: "out", metafile: true };
  const { inputs } = (await bundle('export * from "triptych-ui/prompts";', split)).metafile;
  const loaded = new Set(["<stdin>"]);
  for (const file of loaded) {
    for (const { kind, path, external } of inputs[file].imports) {
      if (kind === "import-statement" && !external) loaded.add(path);
    }
  }
  const files = [...loaded].filter((file) => file.includes("triptych-ui/dist")).map((file) => file.split("/").at(-1));
  expect(files.sort()).toEqual(["chunk-engine.js", "chunk-prompts.js", "chunk-terminal.js", "prompts.js"]);
  expect((await bundle('export { script } from "triptych-ui/prompts";', { platform: "browser" })).errors).toEqual([]);
});

chromiumTest("in a page, a script takes typed keys and ends with its result", async () => {
  const page = await openPage(`
    import { script } from ${JSON.stringify(`${ROOT}src/prompts/portable.ts`)};
    const Ask = script(async ({ text, select }) => {
      log.push("started");
      return [await text({ message: "Name" }), await select({ message: "Kind", options: ["app", "library"] })];
    });
    run(() => <Ask onDone={(result) => log.push(result)} />, { container });`);
  await expectIn(page, "log").toEqual(["started"]);
  await page.mouse.click(200, 5);
  await page.keyboard.type("Ada");
  for (const key of ["Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expectIn(page, "log").toEqual(["started", ["Ada", "library"]]);
});
