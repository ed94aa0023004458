import type { Manifest } from "../own-package.js";

const APP = `import { Box, Button, Text, hotSignal, useApp, useKeys } from "triptych-ui";

export default function App() {
  const app = useApp();
  const count = hotSignal("count", 0);
  useKeys({ q: () => app.exit() });
  return (
    <Box border="round" title="Hello" padding="1 2" gap={1}>
      <Text bold>Count: {count}</Text>
      <Button autoFocus onPress={() => count.value++}>
        Add one
      </Button>
      <Text color="muted">Edit app.tsx. Press q to quit.</Text>
    </Box>
  );
}
`;

/** What the test below does, for `create` to store its snapshot. */
export const FIRST_TEST = { columns: 40, rows: 10, key: "enter", snapshot: "snapshots/app.screen.txt" };

const TEST = `import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, test } from "vitest";
import App from "./app.js";

test("the button adds one", async () => {
  const ui = await render(App, { columns: ${FIRST_TEST.columns}, rows: ${FIRST_TEST.rows} });
  ui.press("${FIRST_TEST.key}");
  expect(ui.text()).toContain("Count: 1");
  expect(ui).toMatchScreen("app");
});
`;

const SCRIPTS = {
  start: ["triptych run app.tsx", "run it"],
  dev: ["triptych dev app.tsx", "run it, reload on each save, inspect with F12"],
  web: ["triptych dev app.tsx --web", "the same, in a browser"],
  serve: ["triptych serve app.tsx --ssh --web", "serve it over SSH and to browsers"],
  test: ["vitest run", "test it; add -- -u to accept a new snapshot"],
  typecheck: ["tsc", "check its types"],
  build: ["triptych build app.tsx", "make a static site in dist/web"],
} as const;

export const SCRIPT_HELP = Object.entries(SCRIPTS).map(
  ([name, [, about]]) => [`npm ${name === "start" || name === "test" ? "" : "run "}${name}`, about] as const,
);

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
export function template(name: string, tarball: string, own: Manifest): Record<string, string> {
  const tested = (...names: string[]): object =>
    Object.fromEntries(names.map((tool) => [tool, own.devDependencies[tool]]));
  return {
    "package.json": json({
      name,
      private: true,
      type: "module",
      scripts: Object.fromEntries(Object.entries(SCRIPTS).map(([script, [line]]) => [script, line])),
      dependencies: { ...tested("ssh2"), [own.name]: `file:${tarball}`, ...tested("ws") },
      devDependencies: tested("@napi-rs/canvas", "@types/node", "esbuild", "typescript", "vite", "vitest"),
    }),
    "tsconfig.json": json(TSCONFIG),
    "app.tsx": APP,
    "app.test.tsx": TEST,
    "vitest.config.ts": VITEST_CONFIG,
    "sheets.d.ts": SHEET_TYPES,
    ".gitignore": "node_modules/\ndist/\n*.actual.png\n*.expected.png\n*.diff.png\n",
  };
}
