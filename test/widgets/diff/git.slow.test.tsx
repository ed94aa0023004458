import { spawnSync } from "node:child_process";
import { chmodSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Diff } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, onTestFinished, test } from "vitest";
import { parsePatch } from "../../../src/widgets/diff/parse.js";
import { makeRepository, numbered } from "../../support/git.js";

const filesOf = (patch) => parsePatch(patch).filter((section) => typeof section !== "string");
const textOf = (patch) => parsePatch(patch).filter((section) => typeof section === "string");
const versionOf = ({ hunks }, side) =>
  hunks
    .flatMap(({ lines }) => lines.filter((line) => line[side] !== undefined))
    .map(({ text, lacksNewline }) => text + (lacksNewline ? "" : "\n"))
    .join("");

async function screenOf(patch, props = {}) {
  const ui = await render(() => <Diff patch={patch} {...props} />, { columns: 100, rows: 250 });
  onTestFinished(() => ui.dispose());
  return ui.text();
}

/** Each file before and after. */
const EDITS = {
  "crlf.txt": ["one\r\ntwo\r\n", "one\r\n2\r\n"],
  "to-crlf.txt": ["same\n", "same\r\n"],
  "no-newline.txt": ["a\nend", "a\nend\n"],
  "dashes.sql": ["-- a/x\n\n@@ -1 +1 @@\n", "++ b/x\n\ndiff --git a/x b/x\n\\ x\n"],
  "with space b/and more.txt": ["a\n", "b\n"],
  'é字 "quoted"\t\\\n.txt': ["\t字\n", "\t\t👍🏽\n"],
  "a/nested.txt": ["a\n", "b\n"],
  "long.txt": [`${"x".repeat(3000)}\n`, `${"x".repeat(3000)}tail\n`],
};

function busyRepository() {
  const repository = makeRepository();
  const { root, git, write, commit } = repository;
  const side = (index) => Object.fromEntries(Object.entries(EDITS).map(([name, texts]) => [name, texts[index]]));
  const others = { "old name.txt": numbered(20, "moved"), "source.txt": numbered(20, "copied"), "run.sh": "x\n" };
  commit("First", { ...side(0), ...others, "gone.txt": "gone\n", "image.bin": Buffer.of(0, 1), link: "plain\n" });
  write({ ...side(1), "copy.txt": others["source.txt"], "empty file": "", "image.bin": Buffer.of(0, 2) });
  git("mv", "old name.txt", "new é.txt");
  git("rm", "--quiet", "gone.txt");
  chmodSync(join(root, "run.sh"), 0o755);
  rmSync(join(root, "link"));
  symlinkSync("run.sh", join(root, "link"));
  git("add", "--all");
  git("update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},module`);
  git("commit", "--quiet", "--message", "Second\n\n--- not a file\n+++ nor this");
  return repository;
}
const DIFF = ["diff", "-C", "--find-copies-harder", "HEAD~", "HEAD"];

test("names, statuses and contents are Git's own, whatever its settings", () => {
  const { git } = busyRepository();
  const patch = git(...DIFF);
  const files = filesOf(patch);
  expect(textOf(patch)).toEqual([]);
  expect([...new Set(files.map(({ path }) => path))]).toEqual(
    git(...DIFF, "--name-only", "-z")
      .split("\0")
      .slice(0, -1),
  );
  const named = (name) => files.find(({ path }) => path === name);
  for (const [name, texts] of Object.entries(EDITS)) {
    expect([versionOf(named(name), "before"), versionOf(named(name), "after")], name).toEqual(texts);
  }
  expect(named("new é.txt")).toMatchObject({ status: "renamed", oldPath: "old name.txt" });
  expect(named("copy.txt")).toMatchObject({ status: "copied", oldPath: "source.txt" });
  expect(["empty file", "gone.txt"].map((name) => named(name).status)).toEqual(["added", "deleted"]);

  expect(filesOf(git(...DIFF, "--color=always", "--color-moved", "--ws-error-highlight=all"))).toEqual(files);
  expect(filesOf(git(...DIFF, "--no-prefix"))).toEqual(files);
  for (const setting of ["core.quotePath=false", "diff.suppressBlankEmpty=true"]) {
    expect(filesOf(git("-c", setting, ...DIFF)), setting).toEqual(files);
  }
  expect(filesOf(patch.replaceAll("\n", "\r\n"))).toEqual(files);
  const mnemonic = filesOf(git("-c", "diff.mnemonicPrefix=true", "diff", "--cached", "HEAD~", "a"));
  expect(mnemonic).toEqual([named("a/nested.txt")]);
});

test("all that a patch says is on the screen, in both modes", async () => {
  const patch = busyRepository().git(...DIFF);
  for (const mode of ["unified", "split"]) {
    const screen = await screenOf(patch, { mode });
    for (const expected of [
      /old name\.txt → new é\.txt +renamed/,
      /source\.txt → copy\.txt +copied/,
      "similarity index 100%",
      "old mode 100644 · new mode 100755",
      /image\.bin +binary/,
      /empty file +added/,
      /crlf\.txt +CRLF \+1 -1/,
      "+ same␍",
      "\\ No newline at end of file",
      "- -- a/x",
      "+ ++ b/x",
      'é字 "quoted"␉\\␊.txt',
      `Subproject commit ${"1".repeat(40)}`,
      "tail",
    ]) {
      expect(screen).toMatch(expected);
    }
    expect(screen).not.toContain("two␍");
  }
});

test("git show, git log -p and format-patch keep their messages, coloured or not", async () => {
  const { git } = busyRepository();
  const count = (...args) => filesOf(git(...args)).length;
  const [first, second] = [count("show", "--format=", "HEAD~"), count("diff", "HEAD~", "HEAD")];
  expect([count("show"), count("log", "-p")]).toEqual([second, first + second]);
  const log = ["log", "-p", "--stat"];
  expect(parsePatch(git(...log, "--color=always"))).toEqual(parsePatch(git(...log)));
  expect(await screenOf(git(...log, "--color=always"))).toMatch(
    /Author: Sample.*Second.*--- not a file.*files changed/s,
  );
  const mail = git("format-patch", "--stdout", "-1");
  expect(filesOf(mail).length).toBe(second);
  expect(textOf(mail)).toEqual(expect.arrayContaining(["--- not a file", "+++ nor this", "-- ", "literal 2"]));
});

test("a merge shows a sign for each parent, in conflict and once committed", async () => {
  const { git, commit } = makeRepository();
  commit("Base", { "a b.txt": "top\nbase\nend\n" });
  git("switch", "--quiet", "--create", "side");
  commit("Side", { "a b.txt": "top\ntheirs\nend\n" });
  git("switch", "--quiet", "main");
  commit("Main", { "a b.txt": "top\nours\nend\n" });
  expect(() => git("merge", "side")).toThrow();
  expect(await screenOf(git("diff"))).toMatch(/2 \+\+ <<<<<<< HEAD\n +2 3 {2}\+ ours/);
  commit("Merge", { "a b.txt": "top\nboth\nend\n" });
  for (const style of ["--cc", "-c"]) {
    const [file, ...rest] = filesOf(git("log", "-p", style));
    expect([file.path, rest.length, file.hunks[0].flaw]).toEqual(["a b.txt", 3, undefined]);
    expect([versionOf(file, "before"), versionOf(file, "after")]).toEqual(["top\nours\nend\n", "top\nboth\nend\n"]);
    expect(file.hunks[0].lines.map(({ sign }) => sign)).toEqual(["  ", "- ", " -", "++", "  "]);
  }
});

test("a patch that is cut anywhere keeps what it has, and says so", async () => {
  const patch = busyRepository().git(...DIFF, "--", "dashes.sql", "no-newline.txt", "é*");
  for (let length = 1; length < patch.length; length++) {
    const part = patch.slice(0, length);
    const lines = filesOf(part).flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
    const whole = filesOf(patch).flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
    expect(
      whole
        .map(({ text }) => text)
        .join("\n")
        .startsWith(lines.map(({ text }) => text).join("\n")),
    ).toBe(true);
  }
  const screen = await screenOf(patch.slice(0, patch.indexOf("+++ b/x") + 5));
  expect(screen).toMatch(/\+ \+\+ b\n The patch ends before this hunk does\./);
});

test("plain diff -u, of files and of folders", async () => {
  const { root, write } = makeRepository();
  write({ "old/a b": "1\n-- 2\n", "new/a b": "1\n++ 2", "old/only": "", "old/bin": "\0a", "new/bin": "\0b" });
  const diff = (...args) => spawnSync("diff", args, { cwd: root, encoding: "utf8" }).stdout;
  const [file] = filesOf(diff("-u", "old/a b", "new/a b"));
  expect([file.oldPath, file.path, versionOf(file, "after")]).toEqual(["old/a b", "new/a b", "1\n++ 2"]);
  const screen = await screenOf(diff("-ru", "--color=always", "old", "new"));
  expect(screen).toMatch(/old\/a b → new\/a b.*- -- 2.*Binary files old\/bin and new\/bin differ.*Only in old: only/s);
});

test("colour codes in a file are its content, and show", async () => {
  const { git, commit } = makeRepository();
  commit("Codes", { "log.txt": "\x1b[31mred\x1b[0m\x1b]52;c;eA==\x07\n" });
  expect(await screenOf(git("show"))).toContain("+ ␛[31mred␛[0m␛]52;c;eA==␇");
  expect(await screenOf(git("show", "--color=always"))).toContain("+ red␛]52;c;eA==␇");
});
