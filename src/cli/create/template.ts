import type { Manifest } from "../own-package.js";

/** What sets one kind of new project apart from the others. */
export interface Template {
  readonly label: string;
  readonly files: Record<string, string>;
  /** For each npm script, its command and what it does. */
  readonly scripts: Record<string, readonly [command: string, about: string]>;
  readonly dependencies: readonly string[];
  /** Its development dependencies, besides those that every project has. */
  readonly tools: readonly string[];
  /** What its test does to `app.tsx` before it matches a snapshot, for `create` to store that. */
  readonly snapshot?: { readonly columns: number; readonly rows: number; readonly key: string; readonly path: string };
}

export const scriptHelp = ({ scripts }: Template): (readonly [string, string])[] =>
  Object.entries(scripts).map(([name, [, about]]) => [
    `npm ${name === "start" || name === "test" ? "" : "run "}${name}`,
    about,
  ]);

const TSCONFIG = {
  compilerOptions: {
    target: "ES2023",
    module: "Preserve",
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: "react-jsx",
    jsxImportSource: "triptych-ui",
  },
  exclude: ["dist"],
};

const VITEST_CONFIG = `import { styleSheets } from "triptych-ui/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [styleSheets()] });
`;

const SHEET_TYPES = `declare module "*.css" {
  const sheet: import("triptych-ui").StyleSheet;
  export default sheet;
}
`;

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** A new project's files by path. Its tools have the versions that this package is tested with. */
export function projectFiles(template: Template, name: string, tarball: string, own: Manifest): Record<string, string> {
  const tested = (...names: string[]): object =>
    Object.fromEntries(names.map((tool) => [tool, own.devDependencies[tool]]));
  return {
    "package.json": json({
      name,
      private: true,
      type: "module",
      scripts: Object.fromEntries(Object.entries(template.scripts).map(([script, [line]]) => [script, line])),
      dependencies: { [own.name]: `file:${tarball}`, ...tested(...template.dependencies) },
      devDependencies: tested(...[...template.tools, "@types/node", "typescript", "vite", "vitest"].sort()),
    }),
    "tsconfig.json": json(TSCONFIG),
    ...template.files,
    "vitest.config.ts": VITEST_CONFIG,
    "sheets.d.ts": SHEET_TYPES,
    ".gitignore": "node_modules/\ndist/\n*.actual.png\n*.expected.png\n*.diff.png\n",
  };
}
