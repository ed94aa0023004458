import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { listPages, localLinks } from "../../scripts/docs/manual.js";
import { ROOT } from "../../scripts/entries.js";
import { spawnInPty } from "../support/program.js";
import { attempt, copyOfCheckout, must, npmInstall, projectWith, scratch, write } from "./install.js";

const COUNTER = {
  "app.tsx": readFileSync(join(ROOT, "examples/counter/app.tsx")),
  "main.tsx": readFileSync(join(ROOT, "examples/counter/main.tsx")),
  "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "triptych-ui" } }',
};

export const CLI = "node_modules/triptych-ui/dist/cli.js";

export async function expectCounter(cwd, file, ...args) {
  const session = spawnInPty(file, args, { cwd });
  await session.shows("Count: 0");
  session.send("\r");
  await session.shows("Count: 1");
  session.send("\x03");
  expect((await session.exited).exitCode).toBe(0);
  expect(session.output).not.toMatch(/Warning/);
}

/** The tests of a project that has installed nothing but the package. */
export function bareInstallTests(given) {
  const project = () => write(given.bare, COUNTER);

  test("a terminal-only install has no native code and is under 10 MB", () => {
    const modules = join(given.bare, "node_modules");
    const files = readdirSync(modules, { recursive: true }).map((file) => join(modules, file));
    expect(files.filter((file) => /\.(node|wasm)$|binding\.gyp$/.test(file))).toEqual([]);
    expect(files.reduce((bytes, file) => bytes + statSync(file).size, 0)).toBeLessThan(10_000_000);
  });

  test("the package carries the manual as text, with an index, and every link in them works offline", () => {
    const installed = join(given.bare, "node_modules/triptych-ui");
    const linksOf = (page) =>
      localLinks(readFileSync(join(installed, page), "utf8")).map((target) => posix.join(posix.dirname(page), target));
    expect(linksOf("llms.txt")).toEqual(expect.arrayContaining(listPages()));
    const links = ["llms.txt", ...listPages()].flatMap(linksOf).filter((path) => !/\.(png|gif)$/.test(path));
    expect(links.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
  });

  test("publint and attw pass", async () => {
    expect((await attempt(ROOT, "npx", "publint", "run", "--strict", given.tarball)).status).toBe(0);
    expect((await attempt(ROOT, "npx", "attw", given.tarball, "--profile", "esm-only")).status).toBe(0);
  });

  test("the counter runs by the command", () => expectCounter(project(), process.execPath, CLI, "run", "app.tsx"));

  test.each([
    ["esm", "out.mjs"],
    ["cjs", "out.cjs"],
  ])("the counter runs from a bundle in %s", async (format, outfile) => {
    const { warnings } = buildSync({
      absWorkingDir: project(),
      entryPoints: ["main.tsx"],
      bundle: true,
      platform: "node",
      format,
      outfile: join(scratch, outfile),
    });
    expect(warnings).toEqual([]);
    await expectCounter(scratch, process.execPath, outfile);
  });

  test("the counter runs on the Node that the race uses", async () => {
    const runtimes = write(join(scratch, "runtimes"), { "package.json": "{}" });
    const { node } = JSON.parse(readFileSync(join(ROOT, "bench/package.json"), "utf8")).dependencies;
    await npmInstall(runtimes, `node@${node}`);
    await expectCounter(project(), join(runtimes, "node_modules/.bin/node"), CLI, "run", "app.tsx");
  }, 600_000);

  test("the package installs from a git URL", async () => {
    const repository = await copyOfCheckout("repository");
    await must(repository, "git", "init");
    await must(repository, "git", "add", ".");
    await must(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "test");
    const folder = await projectWith("from-git", `git+${pathToFileURL(repository)}`);
    await expectCounter(write(folder, COUNTER), process.execPath, CLI, "run", "app.tsx");
  }, 600_000);

  test.each([
    [["serve", "app.tsx", "--ssh"], "ssh2"],
    [["serve", "app.tsx", "--web"], "ws"],
    [["build", "app.tsx"], "esbuild"],
    [["snapshot", "app.tsx", "-o", "a.png"], "@napi-rs/canvas"],
  ])("%j names the package that it lacks, in one line", async (args, name) => {
    const { status, stderr } = await attempt(project(), process.execPath, CLI, ...args);
    expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^triptych: .*npm install.* ${name}.*\n$`))]);
  });

  test("the tarball has no script that npm would warn of as it installs", () => {
    const { scripts } = JSON.parse(readFileSync(join(given.bare, "node_modules/triptych-ui/package.json"), "utf8"));
    expect(Object.keys(scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name))).toEqual([]);
  });

  test("the libraries that load on use are in the package", async () => {
    write(given.bare, {
      "look.css": "Text { padding-left: 2 }",
      "rich.tsx": `import { Box, Markdown } from "triptych-ui"; import sheet from "./look.css";
        export default () => <Box sheet={sheet}><Markdown>{"**bold**\\n\\n~~~js\\nlet a\\n~~~"}</Markdown></Box>;`,
    });
    expect(await must(given.bare, process.execPath, CLI, "snapshot", "rich.tsx")).toMatch(/^ {2}bold\n[\s\S]* let a/);
  });
}
