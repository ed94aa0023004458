import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { folderOf } from "./folder.js";

/** A user's project with one test file, and a way to run vitest in it. */
function project(tests: string) {
  const folder = folderOf({
    "package.json": '{ "type": "module" }',
    "vitest.config.ts": `export { default } from ${JSON.stringify(`${ROOT}vitest.config.ts`)};`,
    "test/app.test.tsx": `
      import { Text, useInterval, signal } from "triptych-ui";
      import { render } from "triptych-ui/testing";
      import "triptych-ui/vitest";
      import { expect, test } from "vitest";
      const show = (text = process.env.WORD) => render(() => <Text>{text}</Text>, { columns: 12, rows: 1 });
      ${tests}`,
  });
  symlinkSync(`${ROOT}node_modules`, join(folder, "node_modules"));
  const snapshots = join(folder, "snapshots");
  return {
    run(env: object, ...flags: string[]) {
      const cli = [`${ROOT}node_modules/vitest/vitest.mjs`, "run", "--no-cache", "--configLoader=runner", ...flags];
      const options = {
        cwd: folder,
        env: { PATH: process.env.PATH, NO_COLOR: "1", ...env },
        encoding: "utf8",
      } as const;
      const { status, stdout, stderr } = spawnSync(process.execPath, cli, options);
      return { status, output: stdout + stderr };
    },
    files: () =>
      readdirSync(snapshots, { recursive: true })
        .filter((name) => /\.(png|txt)$/.test(name))
        .sort(),
    read: (name: string) => readFileSync(join(snapshots, name), "utf8"),
  };
}

const result = (status: number, pattern: RegExp) => ({ status, output: expect.stringMatching(pattern) });

test("snapshots are missing in CI, written on a first run, compared after that and replaced by -u", () => {
  const { run, files, read } = project(`
    test("says a word", async () => {
      const ui = await show();
      expect(ui).toMatchScreen();
      await expect(ui).toMatchImage();
      expect(await show("second")).toMatchScreen();
      await expect(ui).toMatchImage("words/big", { scale: 2 });
    });
    test.concurrent.for(["a+b", "a-b"])("%s", async (text, { expect }) => expect(await show(text)).toMatchScreen());`);
  expect(run({ WORD: "old", CI: "true" })).toEqual(result(1, /says-a-word.screen.txt is missing/));
  expect(run({ WORD: "old" })).toEqual(result(0, /Snapshots +6 written/));
  expect(files()).toEqual([
    expect.stringMatching(/^test\/app\/a-b-\w{6}.screen.txt$/),
    expect.stringMatching(/^test\/app\/a-b-\w{6}.screen.txt$/),
    "test/app/says-a-word.2.screen.txt",
    "test/app/says-a-word.png",
    "test/app/says-a-word.screen.txt",
    "words/big.png",
  ]);
  expect(run({ WORD: "new" }, "--retry=1")).toEqual(result(1, /"old" is now "new".*- 0 \|old.*\+ 0 \|new/s));
  expect(read("test/app/says-a-word.screen.txt")).toContain("|old");
  expect(run({ WORD: "new" }, "-u")).toEqual(result(0, /Snapshots +3 updated/));
  expect(run({ WORD: "new", CI: "true" }, "--sequence.shuffle").status).toBe(0);
}, 600_000);

test("misuse fails with its cause", () => {
  const { run } = project(`
    test("promise", () => expect(show("a")).toMatchScreen());
    test("not", async () => expect(await show("a")).not.toMatchScreen());
    test("one name", async () => { for (const text of "ab") expect(await show(text)).toMatchScreen("same"); });
    test("no await", async () => {
      await expect(await show("a")).toMatchImage("late");
      expect(await show("b")).toMatchImage("late", { scale: 1.5, look: "terminal" });
    });`);
  const { output } = run({}, "-u");
  expect(output).toMatch(/Tests +4 failed/);
  for (const cause of ["This is a promise", "with .not", '"a" is now "b"', "late.png"]) expect(output).toContain(cause);
});
