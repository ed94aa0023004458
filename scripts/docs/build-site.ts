// Gathers the manual, the API reference and the live samples in one folder, and has VitePress build it.

import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join, posix } from "node:path";
import { build } from "vitepress";
import type { SiteData } from "../../site/.vitepress/config.js";
import { ROOT } from "../entries.js";
import { contents } from "./contents.js";
import { buildLiveSamples } from "./live-samples.js";
import { listPages, readPage, scratchFolder } from "./manual.js";
import { writeReference } from "./reference.js";
import { saveSampleMedia } from "./sample-media.js";

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** A page that shows a file of the repository, or each file in one of its folders. */
function sourcePage(path: string): string {
  const isFile = (file: string): boolean => statSync(join(ROOT, file)).isFile();
  const files = isFile(path) ? [path] : readdirSync(join(ROOT, path)).map((file) => posix.join(path, file));
  const listings = files.filter(isFile).map((file) => {
    const language = /^\.(tsx?|js|css|json|md)$/.exec(extname(file))?.[1] ?? "text";
    return `## ${posix.basename(file)}\n\n~~~~${language}\n${readPage(file)}~~~~\n`;
  });
  return [`# ${path}\n`, ...listings].join("\n");
}

/** Copies a page with its images. A link to any other file of the repository gets a page that shows the file. */
function copyPage(page: string, folder: string): void {
  const from = posix.dirname(page);
  const text = readPage(page).replace(/^```[\s\S]*?^```|\]\((?!\w+:)([^)#]+)/gm, (whole, target?: string) => {
    const path = target && posix.join(from, target);
    // VitePress reports a dead link.
    if (!path || !existsSync(join(ROOT, path))) return whole;
    if (path === "README.md") return `](${posix.relative(from, "index.md")}`;
    if (listPages().includes(path)) return whole;
    if (/\.(png|gif)$/.test(path)) {
      cpSync(join(ROOT, path), join(folder, path));
      return whole;
    }
    const listing = `source/${path.replace(/\W+/g, "-")}.md`;
    write(join(folder, listing), sourcePage(path));
    return `](${posix.relative(from, listing)}`;
  });
  write(join(folder, page === "README.md" ? "index.md" : page), text);
}

/** Builds the static site into `outDir`, to be served under the path `base`. */
export async function buildSite(outDir: string, base = "/"): Promise<void> {
  const scratch = scratchFolder();
  const root = join(scratch, "site");
  try {
    cpSync(join(ROOT, "site/.vitepress"), join(root, ".vitepress"), { recursive: true });
    for (const page of listPages()) copyPage(page, root);
    // An image's `src` is relative to its page.
    for (const folder of new Set(listPages().map((page) => join(root, "public", dirname(page))))) {
      mkdirSync(folder, { recursive: true });
      saveSampleMedia(folder);
    }
    const live = await buildLiveSamples(join(scratch, "samples"), join(root, "public/live"));
    const reference = await writeReference(join(root, "api"));
    const sidebar = {
      "/": contents().map(({ name, pages }) => ({
        text: name,
        items: pages.map(({ path, title }) => ({ text: title, link: `/${path}` })),
      })),
      "/api/": [
        { text: "API reference", items: reference.map(({ name, file }) => ({ text: name, link: `/api/${file}` })) },
      ],
    };
    write(join(root, ".vitepress/data.json"), JSON.stringify({ sidebar, live } satisfies SiteData));
    await build(root, { outDir, base });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
