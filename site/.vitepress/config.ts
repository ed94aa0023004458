// `scripts/docs/build-site.ts` copies this folder beside the pages, and writes `data.json` into the copy.

import { readFileSync } from "node:fs";
import { type DefaultTheme, defineConfig, type MarkdownRenderer } from "vitepress";
import type { LiveSample } from "./theme/live-sample.js";

export interface SiteData {
  sidebar: DefaultTheme.Sidebar;
  /** The samples that run in a page, by the file name of their picture. */
  live: Record<string, LiveSample>;
}

const { sidebar, live }: SiteData = JSON.parse(readFileSync(new URL("data.json", import.meta.url), "utf8"));

function extendMarkdown(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  const { escapeHtml } = markdown.utils;
  const { image, text } = rules;
  rules.image = (tokens, index, ...rest) => {
    const sample = live[tokens[index]?.attrGet("src")?.split("images/samples/")[1] ?? ""];
    const picture = image?.(tokens, index, ...rest) ?? "";
    return sample ? `<LiveSample :sample="${escapeHtml(JSON.stringify(sample))}">${picture}</LiveSample>` : picture;
  };
  // Vue would take JSX's double braces for an expression of its own.
  const withoutBraces = (html: string): string => html.replaceAll("{{", "&#123;&#123;");
  rules.code_inline = (tokens, index) => `<code>${withoutBraces(escapeHtml(tokens[index]?.content ?? ""))}</code>`;
  rules.text = (...args) => withoutBraces(text?.(...args) ?? "");
}

/** GitHub's rule, so that a link to a heading works both there and here. */
const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

export default defineConfig({
  title: "Triptych",
  description: "A terminal-first UI framework for TypeScript",
  // An empty icon saves the browser a request that would fail.
  head: [["link", { rel: "icon", href: "data:," }]],
  metaChunk: true,
  markdown: { attrs: { disable: true }, anchor: { slugify }, config: extendMarkdown },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/docs/tutorial", activeMatch: "^/docs/" },
      { text: "API reference", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        miniSearch: {
          // The manual explains what the reference only lists, so its pages come first.
          searchOptions: { boostDocument: (id: string) => (id.includes("/api/") ? 0.5 : 1) },
        },
      },
    },
  },
  // The search index and the reference's main page are large, and each loads only when it is wanted.
  vite: { build: { chunkSizeWarningLimit: 4000 } },
});
