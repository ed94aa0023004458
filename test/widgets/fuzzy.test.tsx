import { expect, test } from "vitest";
import { CommandPalette, Text, useCommands } from "../../src/index.js";
import { render } from "../../src/testing/index.js";
import { type FuzzyMatcher, useFuzzy } from "../../src/widgets/fuzzy.js";

async function matcher() {
  let fuzzy!: FuzzyMatcher;
  await render(() => {
    fuzzy = useFuzzy();
    return <Text />;
  });
  return {
    find: (items: string[], query: string) => fuzzy.filter(items, query, String),
    parts: (text: string, query: string) => fuzzy.ranges(text, query).map(({ start, end }) => text.slice(start, end)),
  };
}

test("whole words come first, and then scattered letters by score", async () => {
  const { find } = await matcher();
  const items = ["a massive wave", "Autosave", "Quit", "Sa ve", "Save all", "Save"];
  expect(find(items, "save")).toEqual(["Save", "Save all", "Autosave", "Sa ve", "a massive wave"]);
  expect(find(items, " ")).toBe(items);
});

test("case and accents are ignored, and ranges are whole clusters", async () => {
  const { find, parts } = await matcher();
  expect(find(["Éléphant", "Zebra"], "ELPH")).toEqual(["Éléphant"]);
  expect(parts("👩‍👩‍👧 Cafe\u0301 crème", "fecrè")).toEqual(["fe\u0301", "crè"]);
  expect(parts("a 👩‍👩‍👧 b", "👧")).toEqual(["👩‍👩‍👧"]);
  expect(parts("İstanbul 한국어", "ist 국")).toEqual(["İst", "국"]);
  expect(parts("Quit", "x")).toEqual([]);
  expect(find(["😁🐀🨀"], "😀")).toEqual([]);
});

test("the palette finds a command by some of its letters, and marks them", async () => {
  const ran: string[] = [];
  const ui = await render(
    () => {
      useCommands(["Commit", "Checkout branch"].map((label) => ({ label, run: () => ran.push(label) })));
      return <CommandPalette highlightMatches />;
    },
    { columns: 60, rows: 14 },
  );
  ui.press("ctrl+p");
  ui.type("chkout");
  const lines = ui.text().split("\n");
  const y = lines.findIndex((line) => line.includes("Checkout"));
  const underlined = [...(lines[y] as string)].filter((_, x) => ui.cell(x, y).underline);
  expect(underlined.join("")).toBe("Chkout");
  ui.press("enter");
  expect(ran).toEqual(["Checkout branch"]);
});
