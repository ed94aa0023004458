// Draws each sample's picture, and puts its image line under the sample.
//   npm run pictures                       every page
//   npm run pictures -- docs/layout.md     the named pages
//   npm run pictures -- --check            changes nothing, and fails if anything would change

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, resolve } from "node:path";
import { mock } from "node:test";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type { Bitmap } from "triptych-ui";
import { ROOT } from "../entries.js";
import { pngShows, smallPng } from "./bitmaps.js";
import { draw } from "./draw.js";
import { listPages, readPage, SAMPLE_PICTURES, samplesOf, savedPath, saveSamples, scratchFolder } from "./manual.js";
import { saveSampleMedia, standInForFfmpeg } from "./sample-media.js";

const { values: flags, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
const allPages = listPages();
const named = positionals.map((path) => relative(ROOT, resolve(path)).replaceAll("\\", "/"));
const unknown = named.filter((page) => !allPages.includes(page));
if (unknown.length > 0) {
  console.error(`The manual has no page ${unknown.join(" or ")}. Name a page by its path, such as docs/layout.md.`);
  process.exit(2);
}

/** An image line that this script wrote, with the blank line before it. */
const IMAGE_LINE = /\n+!\[.*\]\([./\w]*images\/samples\/[^)]+\)$/gm;

let changes = 0;
let failures = 0;

function change(path: string, problem: string, mend: (file: string) => void): void {
  changes++;
  console.log(`${path} ${flags.check ? "is" : "was"} ${problem}.`);
  if (flags.check) return;
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  mend(join(ROOT, path));
}

/** A file that already shows the picture is left alone, so that another machine's rounding makes no change. */
function storePicture(path: string, bitmap: Bitmap): void {
  const exists = existsSync(join(ROOT, path));
  if (exists && pngShows(readFileSync(join(ROOT, path)), bitmap)) return;
  change(path, exists ? "stale" : "missing", (file) => writeFileSync(file, smallPng(bitmap)));
}

async function updatePage(page: string, folder: string): Promise<void> {
  const before = readPage(page);
  const text = before.replace(IMAGE_LINE, "");
  const samples = samplesOf(page, text);
  saveSamples(folder, samples);
  let [after, copied] = ["", 0];
  const failuresBefore = failures;
  for (const sample of samples) {
    const { picture } = sample;
    if (!picture) continue;
    try {
      const { bitmap, words } = await draw(
        (await import(pathToFileURL(savedPath(folder, sample)).href)).default,
        picture,
      );
      storePicture(picture.path, bitmap);
      const alt = picture.alt ?? `The ${picture.component} sample${words && `, which reads: ${words}`}`;
      after += `${text.slice(copied, sample.end)}\n\n![${alt}](${posix.relative(posix.dirname(page), picture.path)})`;
      copied = sample.end;
    } catch (error) {
      failures++;
      console.error(`${page}: the ${picture.component} sample cannot be drawn.`, error);
    }
  }
  after += text.slice(copied);
  if (after === before || failures > failuresBefore) return;
  change(page, "out of date in its image lines", (file) => writeFileSync(file, after));
}

function removeOrphans(): void {
  const wanted = new Set(allPages.flatMap((page) => samplesOf(page).map(({ picture }) => picture?.path)));
  for (const file of readdirSync(join(ROOT, SAMPLE_PICTURES))) {
    const path = `${SAMPLE_PICTURES}/${file}`;
    if (!wanted.has(path)) change(path, "the picture of no sample", rmSync);
  }
}

// A calendar marks today, so every picture is drawn on the same day, in the same place.
process.env.TZ = "UTC";
mock.timers.enable({ apis: ["Date"], now: Date.UTC(2026, 2, 10, 12) });

const folder = scratchFolder();
try {
  saveSampleMedia(folder);
  standInForFfmpeg();
  process.chdir(folder);
  for (const page of named.length > 0 ? named : allPages) await updatePage(page, folder);
  removeOrphans();
} finally {
  process.chdir(ROOT);
  rmSync(folder, { recursive: true });
}

if (flags.check && changes > 0) console.log("To mend this, run: npm run pictures");
else if (changes + failures === 0) console.log("The pictures are up to date.");
process.exit(failures > 0 || (flags.check && changes > 0) ? 1 : 0);
