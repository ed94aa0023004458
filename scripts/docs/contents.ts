// The manual's table of contents. The README's table is its one source.

import { readPage } from "./manual.js";

export interface Topic {
  name: string;
  pages: { path: string; title: string; headings: string[] }[];
}

function outline(path: string): Topic["pages"][number] {
  const prose = readPage(path).replace(/^```[\s\S]*?^```/gm, "");
  const [title = path, ...headings] = [...prose.matchAll(/^##? (.*)/gm)].map(([, heading = ""]) =>
    heading.replaceAll("`", ""),
  );
  return { path, title, headings };
}

export function contents(): Topic[] {
  const table = /^## Manual$([\s\S]*?)(?:^## |$(?![\s\S]))/m.exec(readPage("README.md"))?.[1];
  if (!table) throw new Error('README.md has no section "Manual", whose table lists the pages.');
  return [...table.matchAll(/^\| (.+?) +\|(.*\]\(.*)/gm)].map(([, name = "", links = ""]) => ({
    name,
    pages: [...links.matchAll(/\]\(([^)#]+\.md)\)/g)].map(([, path = ""]) => outline(path)),
  }));
}
