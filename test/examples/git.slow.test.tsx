import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Box } from "triptych-ui";
import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, onTestFinished, test } from "vitest";
import { GitClient } from "../../examples/git/client.js";
import { Repository } from "../../examples/git/repository.js";
import { makeRepository, numbered } from "../support/git.js";

async function open(root, { theme, ...options } = {}) {
  const repository = await Repository.open(root);
  const ui = await render(
    () => <Box flex={1} theme={theme} children={<GitClient repository={repository} />} />,
    options,
  );
  onTestFinished(() => ui.dispose());
  const idle = () => ui.idle({ timeout: 60_000 });
  await idle();
  /** Presses each key when the last has had its effect. */
  const press = async (...keys) => {
    for (const key of keys) {
      ui.press(key);
      await idle();
    }
  };
  const shows = (text) => ui.waitFor(() => expect(ui.text()).toMatch(text), { timeout: 60_000 });
  return { ui, press, shows };
}

const CART = `import { price } from "./prices.js";

export interface Line {
  product: string;
  quantity: number;
}

/** The cost of a cart, in cents. */
export function total(lines: Line[]): number {
  let sum = 0;
  for (const line of lines) sum += price(line.product);
  return sum;
}

export function isEmpty(lines: Line[]): boolean {
  return lines.length === 0;
}

export function describe(line: Line): string {
  return line.quantity + " x " + line.product;
}
`;

function shop() {
  const repository = makeRepository();
  const { git, write, commit } = repository;
  commit("Start the shop", { "README.md": "# Shop\n", "src/cart.ts": CART, "src/cost.ts": numbered(9, "// price") });
  git("switch", "--quiet", "--create", "discounts");
  commit("Add a discount for members", { "src/discount.ts": "export const MEMBERS = 0.1;\n" });
  git("switch", "--quiet", "main");
  commit("Say how to run it\n\nThe command was only in the package file.", {
    "README.md": "# Shop\n\nRun `npm start`.\n",
  });
  git("mv", "src/cost.ts", "src/prices.ts");
  const cart = CART.replace("(line.product);", "(line.product) * line.quantity;").replace('" x "', '" × "');
  write({ "src/cart.ts": cart.replace("in cents", "in whole cents"), "notes.txt": "Ask about tax.\n" });
  return repository;
}

test.each([
  [80, 24, "dark"],
  [80, 24, "light"],
  [200, 50, "dark"],
  [200, 50, "light"],
])("it looks as it did at %i by %i, %s", async (columns, rows, scheme) => {
  const { ui, press } = await open(shop().root, { columns, rows, scheme });
  const name = `examples/git-${columns}-${scheme}`;
  await expect.soft(ui).toMatchImage(name);
  if (scheme === "light") return;
  expect.soft(ui).toMatchScreen(name);
  await press("2");
  expect.soft(ui).toMatchScreen(`examples/git-${columns}-log`);
  await press("3");
  expect.soft(ui).toMatchScreen(`examples/git-${columns}-branches`);
});

test("names are never options, patterns or shell, and neither is a message", async () => {
  const { root, git, write } = makeRepository();
  const names = ["$(touch run)", "*", "-", "--all", ":(top)x", "line\nbreak", "z.txt"];
  write(Object.fromEntries(names.map((name, index) => [name, `content ${index}\n`])));
  const { ui, press, shows } = await open(root);
  const staged = () => git("ls-files", "-z").split("\0").slice(0, -1);
  for (const index of names.slice(0, -1).keys()) {
    expect(ui.text()).toContain(`+ content ${index}`);
    await press("space");
    expect(staged()).toEqual(names.slice(0, index + 1));
  }
  await press("down", "down", "space");
  expect(staged()).toEqual(names.slice(0, -1).filter((name) => name !== "*"));
  const message = "--amend `touch run`\n\n# 12 stays";
  ui.press("c");
  ui.paste(message);
  ui.press("ctrl+s");
  await shows("root-commit");
  expect(git("log", "--format=%B").trim()).toBe(message);
  expect(existsSync(join(root, "run"))).toBe(false);
});

test("one hunk is staged and unstaged, in its own place and with its own bytes", async () => {
  const { root, git, write, commit } = makeRepository();
  const text = (...lines) => Buffer.from(`${lines.join("\r\n")}\r\n`, "latin1");
  const same = Array(30).fill("é");
  commit("Base", { "é b.txt": text("top", ...same, "middle", ...same) });
  const edited = ["middle", ...same.slice(0, 5), "new", ...same.slice(5)];
  write({ "é b.txt": text(...Array(12).fill("first"), "top", ...same, ...edited) });
  const { ui, press } = await open(root);
  await press("]", "]");
  expect(ui.text()).toContain("Stage hunk");
  await press("space");
  write({ expected: text("top", ...same, ...edited) });
  expect(git("rev-parse", ":é b.txt")).toBe(git("hash-object", "expected"));
  await press("escape", "end", "]", "space");
  expect(git("diff", "--cached")).toBe("");
});

test("deletions, renames and names that are not UTF-8 are staged and unstaged together", async () => {
  const { root, git, write } = shop();
  rmSync(join(root, "README.md"));
  write({ "src/prices.ts": numbered(10, "// price") });
  writeFileSync(Buffer.concat([Buffer.from(`${root}/caf`), Buffer.of(0xe9)]), "");
  const { press } = await open(root);
  await press("a");
  expect(git("status", "--porcelain").match(/^../gm)).toEqual(["D ", "A ", "A ", "M ", "R "]);
  await press("u");
  expect(git("diff", "--cached")).toBe("");
});

test("a hook's refusal shows, the message is kept, and the commit can be amended", async () => {
  const { root, git, write } = shop();
  write({ ".git/hooks/pre-commit": "#!/bin/sh\necho 'The linter says no.' >&2\nexit 1\n" });
  chmodSync(join(root, ".git/hooks/pre-commit"), 0o755);
  const { ui, shows } = await open(root);
  ui.type("cRename the prices");
  ui.press("ctrl+s");
  await shows("The linter says no.");
  rmSync(join(root, ".git/hooks/pre-commit"));
  ui.press("escape", "c", "ctrl+s");
  await shows(/\[main \w+\] Rename/);
  await ui.idle({ timeout: 60_000 });
  ui.press("A");
  await ui.waitFor(() => ui.focused?.role === "textbox" && ui.text().match(/Rename the prices/g).length > 1);
  ui.press("ctrl+end");
  ui.type(" file");
  ui.press("ctrl+s");
  await ui.waitFor(() => git("log", "--format=%s").startsWith("Rename the prices file\nSay how"), { timeout: 60_000 });
});

test("branches are compared, switched to and made, and Git's errors show", async () => {
  const { root, git } = shop();
  git("stash", "--include-untracked");
  const { ui, press, shows } = await open(root);
  await press("3");
  expect(ui.text()).toContain("MEMBERS");
  await press("L");
  expect(ui.text()).toMatch(/Log of discounts.*Add a discount/s);
  await press("3", "space");
  expect(git("branch", "--show-current")).toBe("discounts\n");
  ui.type("b--force");
  ui.press("enter");
  await shows("not a valid branch name");
  await press("enter");
  ui.type("btopic");
  await press("enter");
  expect(git("branch", "--show-current")).toBe("topic\n");
});

test("keys that come before the diff has loaded act on the file under the cursor", async () => {
  const { root, git } = shop();
  const { ui, press } = await open(root);
  ui.press("j", "enter");
  expect(ui.text()).not.toContain("quantity");
  await press("down");
  expect([ui.focused.label, ui.text()]).toEqual(["Changes", expect.stringContaining("Ask about tax.")]);
  await press("space");
  expect(git("diff", "--cached", "--name-only")).toBe("notes.txt\nsrc/prices.ts\n");
  expect(ui.focused.label).toBe("Files");
});

test("a remote branch is switched to as a local one, and the log goes past its first page", async () => {
  const { root, git } = makeRepository();
  const commit = (index) =>
    `commit refs/remotes/origin/topic\ncommitter S <s@example.com> ${index} +0000\ndata <<E\nNumber ${index}\nE\n`;
  execFileSync("git", ["fast-import"], {
    cwd: root,
    stdio: "pipe",
    input: [...Array(600).keys()].map(commit).join(""),
  });
  git("remote", "add", "origin", root);
  const { ui, press } = await open(root);
  await press("3", "space", "2", "end", "end");
  expect(git("rev-parse", "--abbrev-ref", "HEAD", "@{upstream}")).toBe("topic\norigin/topic\n");
  expect(ui.text()).toMatch(/Number 0\s/);
});

test("a conflict shows, and its commit starts from Git's message", async () => {
  const { root, git, write, commit } = makeRepository();
  commit("Base", { a: "base\n" });
  git("switch", "--quiet", "--create", "side");
  commit("Side", { a: "theirs\n" });
  git("switch", "--quiet", "main");
  commit("Main", { a: "ours\n" });
  expect(() => git("merge", "side")).toThrow();
  const { ui, press, shows } = await open(root);
  expect(ui.text()).toMatch(/Conflicts \(1\).*<<<<<<< HEAD/s);
  write({ a: "both\n" });
  await press("space");
  ui.press("c");
  await shows("Merge branch 'side'");
  await press("ctrl+s");
  expect(git("log", "-1", "--format=%P %B")).toMatch(/^\w+ \w+ Merge branch 'side'\s+$/);
});

test("a diff of 50,000 lines opens, and an empty repository or none says so", async () => {
  const { root, write } = makeRepository();
  const { ui, press } = await open(root);
  expect(ui.text()).toContain("Nothing has changed.");
  await press("2");
  expect(ui.text()).toContain("No commits yet.");
  write({ "big.txt": numbered(50_000) });
  await press("1", "r", "enter", "G");
  expect(ui.text()).toContain("50000 + line 50000");
  await expect(Repository.open(join(root, "missing"))).rejects.toThrow("cannot change to");
});
