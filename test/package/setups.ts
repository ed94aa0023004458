import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { expectCounter } from "./bare.js";
import { attempt, write } from "./install.js";
import { recipe } from "./recipes.js";

const MANIFEST = '{ "private": true, "type": "module" }';

/** The tests of the manual's other set-ups, in a project that has every runtime and runner. */
export function setupTests(given) {
  const path = () => `PATH=${join(given.tools, "node_modules/.bin")}:${process.env.PATH}`;
  const folderWith = (name, files) => write(join(given.tools, name), { "package.json": MANIFEST, ...files });

  test.each(["Plain JavaScript", "CommonJS", "Deno", "Bun"])("the recipe for %s runs in a terminal", async (name) => {
    const { files, commands } = recipe("setups.md", name);
    const app = name === "Bun" && { "counter.tsx": recipe("setups.md", "Deno").files["counter.tsx"] };
    const offline = [`HOME=${given.tools}`, "DENO_NO_UPDATE_CHECK=1", "DO_NOT_TRACK=1"];
    await expectCounter(
      folderWith(name, { ...app, ...files }),
      "env",
      path(),
      ...offline,
      "sh",
      "-c",
      `exec ${commands[0]}`,
    );
  });

  describe.concurrent.each([
    ["Under Jest", "jest -u", ([run]) => `${run} -u`],
    ["Under `node:test`", "UPDATE_SNAPSHOTS=1 node --test", ([, update]) => update],
  ])("%s", (heading, advice, updateOf) => {
    test("snapshots are refused in CI, and otherwise recorded, compared and updated", async ({ expect }) => {
      const { files, commands } = recipe("testing.md", heading);
      const [[file, source]] = Object.entries(files);
      const folder = folderWith(heading.replace(/\W/g, ""), files);
      const run = async (ci, command = commands[0]) => {
        const { status, stdout, stderr } = await attempt(folder, "env", path(), `CI=${ci}`, "sh", "-c", command);
        return { passed: status === 0, output: stdout + stderr };
      };
      const failure = (text) => ({ passed: false, output: expect.stringContaining(text) });
      const stored = (extension) => readFileSync(join(folder, `snapshots/greeting/it-greets.${extension}`));

      expect(await run(true)).toEqual(failure(`none is written in CI. Run ${advice} and commit it.`));
      expect(existsSync(join(folder, "snapshots"))).toBe(false);
      expect(await run(false)).toEqual({ passed: true, output: expect.any(String) });
      const image = stored("png");

      // The second test forgets its await, and must fail all the same.
      const changed = source.replace("Hello", "Howdy");
      const forgetful = changed.slice(changed.indexOf('test("')).replace("it greets", "it forgets");
      cpSync(join(folder, "snapshots/greeting/it-greets.png"), join(folder, "snapshots/greeting/it-forgets.png"));
      write(folder, { [file]: changed + forgetful.replace(/await (expect|assert)/, "$1") });
      const { passed, output } = await run(false);
      expect([passed, String(stored("screen.txt"))]).toEqual([false, expect.stringContaining("Hello")]);
      expect(output).toContain('"ello" bold is now "owdy" bold');
      expect(output).toContain('cells of Text "Howdy" in the app');
      expect(output).toContain("The test did not await");
      expect(output).toContain("The image does not match snapshots/greeting/it-forgets.png");

      expect(await run(true, updateOf(commands))).toEqual({ passed: true, output: expect.any(String) });
      expect(String(stored("screen.txt"))).toContain("Howdy");
      expect(stored("png").equals(image)).toBe(false);
    });
  });
}
