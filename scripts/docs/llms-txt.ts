import { relative } from "node:path";
import { ENTRIES, ROOT } from "../entries.js";
import { contents } from "./contents.js";

/** The package's `llms.txt`: an index of the manual for editors and coding agents, with links relative to the package. */
export function llmsTxt(): string {
  const topics = contents().flatMap(({ name, pages }) => [
    `## ${name}`,
    pages
      .map(
        ({ path, title, headings }) => `- [${title}](${path})${headings.length > 0 ? `: ${headings.join("; ")}` : ""}`,
      )
      .join("\n"),
  ]);
  const declarations = ENTRIES.filter(({ specifier }) => !specifier.includes("jsx")).map(({ specifier, source }) => {
    const path = relative(`${ROOT}src`, source).replaceAll("\\", "/").replace(/\.ts$/, ".d.ts");
    return `- [${specifier}](dist/types/${path})`;
  });
  return `${[
    "# Triptych",
    "> A terminal-first UI framework for TypeScript. One app runs in a terminal, in snapshot tests, in a browser and over SSH.",
    "The package is `triptych-ui`. It uses JSX but is not React: a component runs once, and whatever changes is a signal, " +
      "or a function that reads signals. Every link below is to a file in the package. Pictures are left out. Start with the [README](README.md).",
    ...topics,
    "## Type declarations, with the doc comment of every export",
    declarations.join("\n"),
    "## Optional",
    "- [Examples](examples): the source of whole apps",
  ].join("\n\n")}\n`;
}
