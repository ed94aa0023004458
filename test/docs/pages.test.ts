import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pngShows, smallPng } from "../../scripts/docs/bitmaps.js";
import { listPages, localLinks, readPage, samplesOf } from "../../scripts/docs/manual.js";
import { ROOT } from "../../scripts/entries.js";

const PAGES = listPages();

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const targets = localLinks(readPage(page));
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !readPage("README.md").includes(`(${page})`))).toEqual([]);
});

const fence = (words) => `\`\`\`tsx${words}\nexport default function SignUp() {}\n\`\`\`\n`;

test("a fence says how its picture is drawn, and a picture is named after its page and component", () => {
  const text = fence(' size=40x9 rich keys="tab enter" wait=5 alt="A form"') + fence("");
  expect(samplesOf("docs/widgets/forms.md", text).map(({ picture }) => picture)).toMatchObject([
    {
      size: { columns: 40, rows: 9 },
      look: "rich",
      keys: ["tab", "enter"],
      wait: 5,
      alt: "A form",
      path: "docs/images/samples/widgets-forms-sign-up.png",
    },
    { look: "terminal", keys: [], path: "docs/images/samples/widgets-forms-sign-up-2.png" },
  ]);
});

test.each(["size=40", "size=0x4", "ritch", "wait=soon", "keys"])("a fence that says %s is refused", (word) => {
  expect(() => samplesOf("docs/a.md", fence(` ${word}`))).toThrow(`docs/a.md: a sample's fence says ${word}.`);
});

test.each([2, 400])("a stored picture of %i colours matches through rounding, but not through a change", (colors) => {
  const data = Uint8Array.from({ length: 1600 }, (_, at) => {
    const color = (at >> 2) % colors;
    return [color & 255, color >> 8, 0, 255][at % 4];
  });
  const bitmap = { width: 20, height: 20, data };
  const file = smallPng(bitmap);
  data[1598] += 2;
  expect(pngShows(file, bitmap)).toBe(true);
  expect(pngShows(file, { ...bitmap, width: 10, height: 40 })).toBe(false);
  expect(pngShows(file.subarray(0, 40), bitmap)).toBe(false);
  data[1598] += 30;
  expect(pngShows(file, bitmap)).toBe(false);
});
