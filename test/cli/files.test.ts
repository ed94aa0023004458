import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installInto } from "../support/installed.js";
import { folderOf } from "../testing/folder.js";

const home = mkdtempSync(join(tmpdir(), "triptych é "));
let cli;
beforeAll(async () => {
  cli = join(await installInto(home), "dist", "cli.js");
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", env: { LANG: "C.UTF-8" } });

const FILES = {
  "app.tsx": `import { Box } from "triptych-ui";
import sheet from "./look.css";
import { Name } from "./name.js";
export default () => <Box sheet={sheet}><Name /></Box>;`,
  "name.js": `import { Text } from "triptych-ui";
import data from "./data.json";
export const Name = () => <Text>é {data.name}</Text>;`,
  "data.json": '{\n  "name": "Zoë"\n}',
  "look.css": "/* à */\nText { padding-left: 1 }",
};

const ENCODINGS = {
  "UTF-8": (text) => text,
  "a byte-order mark and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

const WAYS = {
  run: (folder) => node(folder, cli, "run", "app.tsx"),
  build(folder) {
    const built = node(folder, cli, "build", "app.tsx", "--node");
    return built.status === 0 ? { ...node(folder, "dist/app.mjs"), built: true } : built;
  },
};

describe.each(Object.keys(WAYS))("%s", (way) => {
  test.each(Object.keys(ENCODINGS))("reads code, JSON and CSS in %s", (encoding) => {
    const files = Object.entries(FILES).map(([name, text]) => [name, ENCODINGS[encoding](text)]);
    expect(WAYS[way](folderOf(Object.fromEntries(files)))).toMatchObject({ stderr: "", stdout: " é Zoë\n" });
  });

  test.each([
    ["code in Latin-1", { "name.js": Buffer.from(FILES["name.js"], "latin1") }, /^name.js:3: This is not UTF-8/],
    ["JSON in Latin-1", { "data.json": Buffer.from(FILES["data.json"], "latin1") }, /^data.json:2: This is not UTF-8/],
    ["a mistake in code", { "name.js": "export const Name = 1;\nlet = = 1" }, /^name.js:2: /],
    ["a mistake in JSON", { "data.json": '{\n"a": 1,}' }, /^data.json:2: /],
    ["JSON in a fence", { "data.json": "~~~\n{\n}\n~~~" }, /^data.json:/],
    ["a mistake in CSS", { "look.css": "\nText { colr: red }" }, /^look.css:2: Unknown property "colr"/],
    ["a missing file", { "name.js": '\nexport { Name } from "./gone";' }, /^name.js:2: .*"\.\/gone"/],
    ["a missing package", { "name.js": "\nexport { Name } from 'gone';" }, /^name.js:2: .*"gone"/],
    ["a missing export", { "name.js": "export {};" }, /^app.tsx:3: .*Name/],
    ["an empty app file", { "app.tsx": "" }, /^app.tsx has no default export/],
  ])("tells of %s in one line", (_, changes, message) => {
    const { status, stderr, built } = WAYS[way](folderOf({ ...FILES, ...changes }));
    expect([status, stderr, built]).toEqual([1, expect.stringMatching(/^triptych: .*\n$/), undefined]);
    expect(stderr.slice("triptych: ".length)).toMatch(message);
  });
});

test("a throw shows the app's own calls, by their paths", () => {
  const folder = folderOf({
    "app.tsx": 'import { fail } from "./my pärt";\nexport default function App() {\n  return fail();\n}',
    "my pärt.ts": 'export function fail() {\n  throw new RangeError("boom");\n}',
  });
  expect(WAYS.run(folder).stderr).toBe(
    "triptych: RangeError: boom\n    at fail (my pärt.ts:2)\n    at App (app.tsx:3)\n",
  );
});

test("a .js file may be CommonJS, and a missing import can be caught by its code", () => {
  const folder = folderOf({
    "old.js": 'module.exports = "old";',
    "app.tsx": `import old from "./old.js";
      const code = await import("gone").catch((error) => error.code);
      export default () => old + " " + code;`,
  });
  expect(WAYS.run(folder).stdout).toBe("old ERR_MODULE_NOT_FOUND\n");
});

test.each([
  [["snapshot", "app.tsx", "-o", "look.css/a/b.txt"], 1, "look.css is a file, so nothing was written."],
  [["build", "app.tsx", "-o", "look.css"], 1, "look.css is a file, so nothing was written."],
  [["create", "look.css/a/b"], 1, "look.css is a file, so nothing was written."],
  [["serve", "app.tsx", "--web", "--authorized-keys", "a"], 2, "--authorized-keys goes with --ssh."],
  [["--verson"], 2, 'There is no option "--verson". Did you mean "--version"?'],
])("%j is refused", (args, status, message) => {
  expect(node(folderOf(FILES), cli, ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("a static site may use mathematics, and gets the media that its sources name and no other", () => {
  const folder = folderOf({
    "app.tsx": `import { Image, imageUrl } from "triptych-ui";
import { Tagged } from "triptych-ui/math";
import { Tex } from "triptych-ui/tex";
import sheet from "./look/look.css";
console.log(Tagged, Tex, "gone.png", "notes.txt", "https://example.com/unused.png");
export default () => <Image sheet={sheet} src="./art/a b.webp" backgroundImage={imageUrl('back.png')} />;`,
    "look/look.css": "Image { background-image: url(paper.png) }",
    ...Object.fromEntries(
      ["art/a b.webp", "back.png", "look/paper.png", "unused.png", "notes.txt"].map((name) => [name, name]),
    ),
  });
  expect(node(folder, cli, "build", "app.tsx")).toMatchObject({ status: 0, stderr: "" });
  const site = join(folder, "dist", "web");
  const copies = readdirSync(site, { recursive: true }).filter((name) => /\.(png|webp|txt)$/.test(name));
  expect(copies.sort().map((name) => readFileSync(join(site, name), "utf8"))).toEqual([
    "art/a b.webp",
    "back.png",
    "look/paper.png",
  ]);
});
