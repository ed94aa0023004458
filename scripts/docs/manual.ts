// Reads the manual's pages, and the code samples in them.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { sheetModule } from "../../src/view/sheets/syntax/as-module.js";
import { ROOT } from "../entries.js";

/** What a sample's fence says about its picture, as in `tsx size=40x12 rich keys="tab enter"`. */
export interface PictureOptions {
  size?: { columns: number; rows: number };
  look: "terminal" | "rich";
  /** Chords that are pressed before the picture is taken. */
  keys: string[];
  /** How far the app's clock moves after the keys, in milliseconds. */
  wait: number;
  alt?: string;
}

export interface Sample {
  /** From the root of the repository: `docs/layout.md`. */
  page: string;
  /** The file that it is saved as. A first line such as `// app.tsx` names it, so that later samples can import it. */
  file: string;
  source: string;
  /** The offset in the page just after the closing fence. */
  end: number;
  /** Only a sample with a default export mounts, and so has a picture. */
  picture?: PictureOptions & { component: string; path: string };
}

/** Every page, from the root of the repository. */
export const listPages = (): string[] =>
  [
    "README.md",
    "CONTRIBUTING.md",
    ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
      .map((file) => `docs/${file.replaceAll("\\", "/")}`)
      .sort(),
  ].filter((file) => file.endsWith(".md"));

export const readPage = (page: string): string => readFileSync(join(ROOT, page), "utf8");

/** The relative paths that a page's links and images lead to. */
export const localLinks = (text: string): string[] =>
  [...text.replace(/^```[\s\S]*?^```/gm, "").matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target = ""]) => target);

export const SAMPLE_PICTURES = "docs/images/samples";

function parseFence(words: string, page: string): PictureOptions {
  const options: PictureOptions = { look: "terminal", keys: [], wait: 2000 };
  for (const [word, name, quoted, bare] of words.matchAll(/([^\s=]+)(?:="([^"]*)"|=(\S*))?/g)) {
    const value = quoted ?? bare ?? "";
    const size = /^([1-9]\d*)x([1-9]\d*)$/.exec(value);
    if (word === "rich") options.look = "rich";
    else if (name === "size" && size) options.size = { columns: Number(size[1]), rows: Number(size[2]) };
    else if (name === "keys" && value.trim()) options.keys = value.trim().split(/\s+/);
    else if (name === "wait" && /^\d+$/.test(value)) options.wait = Number(value);
    else if (name === "alt" && value) options.alt = value;
    else {
      throw new Error(
        `${page}: a sample's fence says ${word}. It can say size=40x12, rich, keys="tab enter", wait=500 and alt="…".`,
      );
    }
  }
  return options;
}

const kebabCase = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])|\//g, "-").toLowerCase();

/** A picture is named after its page and its component, so that neither new samples nor new headings rename it. */
export function samplesOf(page: string, text: string = readPage(page)): Sample[] {
  const uses = new Map<string, number>();
  return [...text.matchAll(/^```(tsx?|css)( .*)?\n([\s\S]*?)^```$/gm)].map((match, index) => {
    const [whole, language, words = "", source = ""] = match;
    const file = /^\/[/*] ([\w.-]+\.(?:tsx?|css))\b/.exec(source)?.[1] ?? `sample-${index + 1}.${language}`;
    const sample = { page, file, source, end: match.index + whole.length };
    const options = parseFence(words, page);
    if (language !== "tsx" || !/^export default/m.test(source)) return sample;
    const component = /^export default (?:function |\(\) => <)?([A-Z]\w*)/m.exec(source)?.[1] ?? "App";
    const count = (uses.get(component) ?? 0) + 1;
    uses.set(component, count);
    const name = kebabCase(`${page.replace(/^docs\/|\.md$/g, "")}-${component}${count > 1 ? `-${count}` : ""}`);
    return { ...sample, picture: { ...options, component, path: `${SAMPLE_PICTURES}/${name}.png` } };
  });
}

/** A new folder that git ignores. It is inside the repository, so that what is saved there finds the packages. */
export function scratchFolder(): string {
  mkdirSync(join(ROOT, ".cache"), { recursive: true });
  return mkdtempSync(join(ROOT, ".cache", "docs-"));
}

export const savedPath = (folder: string, { page, file }: Sample): string => join(folder, page.slice(0, -3), file);

/** tsx applies a tsconfig's JSX settings only to the files that it includes. This shares a line, to keep the numbering. */
const JSX_PRAGMA = "/** @jsxRuntime automatic @jsxImportSource triptych-ui */ ";

/** Saves samples as modules. A style sheet becomes `name.css.js`, which an import of `name.css` then finds. */
export function saveSamples(folder: string, samples: readonly Sample[]): void {
  for (const sample of samples) {
    const path = savedPath(folder, sample);
    mkdirSync(dirname(path), { recursive: true });
    if (path.endsWith(".css")) writeFileSync(`${path}.js`, sheetModule(path, Buffer.from(sample.source)));
    else writeFileSync(path, (path.endsWith(".tsx") ? JSX_PRAGMA : "") + sample.source);
  }
}
