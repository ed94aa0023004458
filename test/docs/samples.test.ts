import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { render } from "triptych-ui/testing";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((file) => `docs/${file}`),
].filter((file) => file.endsWith(".md"));
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const OUT = join(ROOT, "test", "docs", "samples");

/** A sample whose first line is a comment with a file's name is saved under it, so that later ones can import it. */
const samples = PAGES.flatMap((page) =>
  [...textOf(page).matchAll(/^```(tsx?|css)\n([\s\S]*?)^```/gm)].map(([, language, source], index) => {
    const name = /^\/[/*] ([\w.-]+\.(?:tsx?|css))\b/.exec(source)?.[1] ?? `sample-${index + 1}.${language}`;
    return { page, name, source, path: join(OUT, page, name) };
  }),
);

beforeAll(() => {
  for (const { path, source } of samples) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, source);
  }
  writeFileSync(
    join(OUT, "sheets.d.ts"),
    'declare module "*.css" { const sheet: import("triptych-ui").StyleSheet; export default sheet; }',
  );
  writeFileSync(
    join(OUT, "tsconfig.json"),
    JSON.stringify({
      extends: "../../../tsconfig.json",
      compilerOptions: { moduleDetection: "force" },
      include: ["."],
    }),
  );
});
afterAll(() => rmSync(OUT, { recursive: true, force: true }));

test("every sample type-checks", () => {
  expect(samples.length).toBeGreaterThan(30);
  expect(new Set(samples.map(({ path }) => path)).size).toBe(samples.length);
  const { stdout, status } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", OUT], {
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
});

test.each(samples.filter(({ name, source }) => name.endsWith(".tsx") && /^export default/m.test(source)))(
  "$page $name mounts and shows something",
  async ({ path }) => {
    const ui = await render((await import(path)).default);
    ui.advance(1000);
    expect(ui.snapshot()).not.toBe((await render(() => null)).snapshot());
    ui.dispose();
  },
);

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const targets = [
    ...textOf(page)
      .replace(/^```[\s\S]*?^```/gm, "")
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
  ].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});
