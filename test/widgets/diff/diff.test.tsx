import { diffArrays } from "diff";
import fc from "fast-check";
import { Diff, LocaleProvider, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { compareTexts } from "../../../src/widgets/diff/compare.js";
import { piecesOf } from "../../../src/widgets/diff/visible-text.js";
import { numbered } from "../../support/git.js";

const open = (props, options = {}) =>
  render(() => <Diff autoFocus flex={1} {...props} />, { columns: 40, rows: 12, ...options });
const rowsOf = (ui) =>
  ui
    .text()
    .replace(/ *[│┃]$/gm, "")
    .trimEnd()
    .split("\n");
const cursorRow = (ui) => rowsOf(ui).find((row) => row.startsWith("▶"));
/** The text of the cells in a row that have an attribute. */
const marked = (ui, y, attribute) =>
  Array.from({ length: 40 }, (_, x) => ui.cell(x, y))
    .map((cell) => (cell[attribute] ? cell.text : ""))
    .join("");

const before = numbered(40);
const after = before.replace("line 10\n", "line ten\n").replace("line 30\n", "");
const file = (name, body = "@@ -1 +1 @@\n-old\n+new\n") => `--- a/${name}\n+++ b/${name}\n${body}`;

test("two texts show as their changes, with the rest folded", async () => {
  const ui = await open({ before, after }, { rows: 20 });
  expect(rowsOf(ui).slice(0, 10)).toEqual([
    "▶⋯ 6 unchanged lines",
    "  7  7   line 7",
    "  8  8   line 8",
    "  9  9   line 9",
    " 10    - line 10",
    "    10 + line ten",
    " 11 11   line 11",
    " 12 12   line 12",
    " 13 13   line 13",
    " ⋯ 13 unchanged lines",
  ]);
  ui.click(ui.getByText(/13 unchanged/));
  expect(cursorRow(ui)).toBe("▶14 14   line 14");
  ui.press("home", "enter");
  expect(cursorRow(ui)).toBe("▶ 1  1   line 1");
});

test("side by side, lines wrap within their half, and auto follows the width", async () => {
  const props = { before: "same\nshort\n", after: "same\na line that is too long\nmore" };
  expect(rowsOf(await open({ ...props, mode: "split" }))).toEqual([
    "▶1   same            │1   same",
    " 2 - short           │2 + a line that is",
    "                     │     too long",
    "                     │3 + more",
    "                     │    \\ No newline",
    "                     │    at end of file",
  ]);
  const ui = await open({ ...props, mode: "auto" }, { columns: 120 });
  expect(rowsOf(ui)[0]).toMatch(/same.*same/);
  ui.resize(119, 12);
  expect(rowsOf(ui)[0]).toBe("▶1 1   same");
});

test("changed words are underlined, with or without colour, unless the whole line was rewritten", async () => {
  for (const color of [true, false]) {
    const ui = await open(
      { before: "let total = 1;\n.\nalpha beta\n", after: "let sum = 1;\n.\ngamma delta\n" },
      { color },
    );
    expect([0, 1, 3, 4].map((y) => marked(ui, y, "underline"))).toEqual(["total", "sum", "", ""]);
  }
});

test("each file is coloured in its own language, and each version by itself", async () => {
  const ui = await open({
    patch: file("a.js", "@@ -1 +1,2 @@\n-/* open\n+const a\n+b\n") + file("a.txt", "@@ -0,0 +1 @@\n+const a\n"),
  });
  const [comment, keyword, plain] = [2, 3, 7].map((y) => ui.cell(7, y).color);
  expect(new Set([comment, keyword, plain]).size).toBe(3);
  expect(plain).toBe("default");
});

test("a highlighter of the app's own is loaded for each language", async () => {
  const loaded = [];
  const highlighter = {
    load: async (language) => loaded.push(language),
    highlightLine: (text) => ({ tokens: [{ text, italic: true }] }),
  };
  const ui = await open({ patch: file("a.zig") + file("b.zig") + file("Justfile"), highlighter });
  await ui.idle();
  expect(loaded).toEqual(["zig", "Justfile"]);
  expect(marked(ui, 3, "italic")).toBe("new");
});

test("keys and the control move by hunk and by file, and the place is reported", async () => {
  let control;
  let position;
  const selected = [];
  const ui = await open({
    patch: file("a", "@@ -1 +1 @@\n-a\n+b\n@@ -9,2 +9,2 @@\n c\n-d\n+e\n") + file("b"),
    controlRef: (given) => (control = given),
    onActiveChange: (given) => (position = given),
    onSelect: (given) => selected.push(given),
  });
  expect(position).toEqual({ path: "a" });
  ui.press("]", "]");
  expect(position).toEqual({ path: "a", hunk: 1, before: 10 });
  ui.press("down", "enter", "}");
  expect([selected, position]).toEqual([[{ path: "a", hunk: 1, after: 10 }], { path: "b" }]);
  expect(control.nextFile()).toBe(false);
  ui.press("{", "enter");
  expect(
    rowsOf(ui)
      .slice(0, 2)
      .map((row) => row.slice(0, 4)),
  ).toEqual(["▶▸ a", " ▾ b"]);
});

test("a search opens folds, marks its matches and goes round", async () => {
  const search = signal("");
  const ui = await open({ before, after, search });
  ui.type("/LINE");
  expect(rowsOf(ui).at(-1)).toMatch(/No matches$/);
  ui.press("escape");
  ui.type("/ne 2");
  ui.press("enter");
  expect([search.value, cursorRow(ui)]).toEqual(["ne 2", "▶ 2  2   line 2"]);
  expect(marked(ui, rowsOf(ui).indexOf(cursorRow(ui)), "inverse")).toBe("ne 2");
  ui.press("n");
  expect([cursorRow(ui), rowsOf(ui).at(-1).slice(-4)]).toEqual(["▶20 20   line 20", "2/11"]);
  ui.press("N", "N");
  expect(cursorRow(ui)).toBe("▶29 29   line 29");
  ui.press("escape");
  expect(search.value).toBe("");
  expect(cursorRow(ui)).toBe("▶29 29   line 29");
});

test("without wrapping, text scrolls sideways under its numbers, and to a match", async () => {
  const ui = await open({ after: `a${"字".repeat(60)} end\n`, wrap: false });
  ui.press("right");
  expect(rowsOf(ui)[0]).toMatch(/^▶ +1 \+ {2}字+ ?…$/);
  ui.scroll({ x: 10, y: 0 }, 0, 500);
  expect(rowsOf(ui)[0]).toMatch(/字 end$/);
  ui.scroll({ x: 10, y: 0 }, 0, -500);
  ui.type("/end");
  expect(marked(ui, 0, "inverse")).toBe("end");
});

test("a very long line is cut into rows between clusters, and a match deep in it comes into sight", async () => {
  const text = "a👨‍👩‍👧e\u0301".repeat(300);
  const pieces = piecesOf(text).map(({ start, end }) => text.slice(start, end));
  expect(pieces.join("")).toBe(text);
  expect(pieces.filter((piece) => !/^[a👨e]/u.test(piece))).toEqual([]);
  const ui = await open({ after: `${"x".repeat(5498)}needle${"x".repeat(1000)}\n` }, { columns: 80 });
  ui.type("/needle");
  expect(cursorRow(ui)).toContain("↪");
  expect(rowsOf(ui).slice(0, -1).join("")).toContain("xne");
});

test("controls and invisible characters show as pictures, and tabs as spaces", async () => {
  const ui = await open({ after: "\x1b]0;t\x07\x1b[2J\x9b\r.\u202e\n字\tb\n", lineNumbers: false });
  expect(rowsOf(ui)).toEqual(["▶+ ␛]0;t␇␛[2J<U+009B>␍.<U+202E>", " + 字  b"]);
});

test("the cursor keeps to its line when the patch or the mode changes, and starts again in another patch", async () => {
  const body = `@@ -0,0 +1,30 @@\n${numbered(30, "+line")}`;
  const [patch, mode] = [signal(file("b", body)), signal("unified")];
  const ui = await open({ patch, mode });
  ui.press("end", "up");
  patch.value = file("a") + file("b", body);
  mode.value = "split";
  await ui.idle();
  expect(cursorRow(ui)).toContain("line 29");
  patch.value = file("c", body);
  await ui.idle();
  expect(rowsOf(ui)[0]).toMatch(/^▶▾ c/);
  patch.value = undefined;
  await ui.idle();
  expect(ui.text().trim()).toBe("No changes");
});

test("only the rows in sight are mounted and coloured", async () => {
  let colored = 0;
  const highlighter = { highlightLine: (text) => ({ tokens: [{ text }], state: ++colored }) };
  const ui = await open({ patch: file("a.js", `@@ -0,0 +1,5000 @@\n${numbered(5000, "+line")}`), highlighter });
  ui.press("end");
  expect(cursorRow(ui)).toContain("5000 + line 5000");
  expect(ui.getAllByRole("option").length).toBeLessThanOrEqual(12);
  expect(colored).toBeLessThan(1500);
});

test("its words come from the locale, and code stays left to right", async () => {
  const words = { unchangedLines: (count) => `${count} Zeilen` };
  const ui = await render(() => (
    <LocaleProvider words={words}>
      <Diff direction="rtl" before={before} after={after} />
    </LocaleProvider>
  ));
  expect(ui.getByText(/6 Zeilen/)).toBeDefined();
  expect(ui.text()).toMatch(/^ ?10 {4}- line 10/m);
});

test("bytes are refused by name", async () => {
  await expect(open({ patch: new Uint8Array(1) })).rejects.toThrow("Invalid patch on <Diff>");
});

const compared = (...texts) => compareTexts(diffArrays, ...texts).hunks[0];
const versionOf = ({ lines }, without) =>
  lines.map(({ kind, text, lacksNewline }) => (kind === without ? "" : text + (lacksNewline ? "" : "\n"))).join("");

test("a comparison holds both texts whole, with as few changes as the library finds", () => {
  const text = fc.string({ unit: fc.constantFrom("a\n", "b\n", "c", "\n", "\r\n"), maxLength: 20 });
  const lines = (source) => source.split(/(?<=\n)/).filter(Boolean);
  const holds = (old, now) => {
    const hunk = compared(old, now);
    expect([versionOf(hunk, "added"), versionOf(hunk, "removed")]).toEqual([old, now]);
    expect(hunk.lines.length).toBe(diffArrays(lines(old), lines(now)).reduce((sum, { count }) => sum + count, 0));
  };
  fc.assert(fc.property(text, text, holds), { seed: 1, numRuns: 200 });
});

test("texts that are too different are still whole, and say so", () => {
  const [old, now] = [
    numbered(700),
    numbered(700)
      .split(/(?<=\n)/)
      .reverse()
      .join(""),
  ];
  const hunk = compared(old, now);
  expect([hunk.flaw, versionOf(hunk, "added"), versionOf(hunk, "removed")]).toEqual(["tooDifferent", old, now]);
});

test("thousands of scattered changes are aligned by the lines that occur once", () => {
  const old = `${numbered(1500)}}\n`.replace(/0\n/g, "0\n}\n");
  const hunk = compared(old, old.replace(/(\d)\n/g, "$1\n}\n"));
  expect([hunk.flaw, hunk.lines.filter(({ kind }) => kind === "removed")]).toEqual([undefined, []]);
});

test("scroll, scrollTo and onScroll cover the sideways position", async () => {
  let view;
  const seen = [];
  const patch = `--- a\n+++ a\n@@ -1 +1 @@\n-a\n+${"x".repeat(80)}END\n`;
  const ui = await open({ patch, wrap: false, ref: (root) => (view = root), onScroll: ({ x }) => seen.push(x) });
  ui.press("right");
  expect([view.scroll.x, seen.at(-1)]).toEqual([8, 8]);
  view.scrollTo({ x: Infinity });
  ui.flush();
  expect(ui.text()).toContain("xEND");
  expect(view.scroll.maxX).toBeGreaterThan(40);
  expect([view.scroll.x, seen.at(-1)]).toEqual([view.scroll.maxX, view.scroll.maxX]);
});
