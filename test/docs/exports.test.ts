import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ENTRIES, ROOT } from "../../scripts/entries.js";

const pages = readdirSync(`${ROOT}docs`, { recursive: true }).filter((file) => file.endsWith(".md"));
const manual = pages.map((file) => readFileSync(`${ROOT}docs/${file}`, "utf8")).join("\n");
const named = new Set(manual.match(/```.*?```|`[^`]+`/gs).flatMap((code) => code.match(/\w+/g)));

// Only compilers import the JSX runtimes, and the entry for Jest loads only under Jest.
test.each(ENTRIES.filter(({ specifier }) => !/jsx|jest/.test(specifier)))(
  "the manual names every value that $specifier exports",
  async ({ source }) => {
    expect(Object.keys(await import(source)).filter((name) => !named.has(name))).toEqual([]);
  },
);
