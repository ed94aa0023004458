import { defineConfig } from "vitest/config";
import { ENTRIES } from "./scripts/entries.js";
import { styleSheets } from "./src/testing/vite/index.js";

export default defineConfig({
  plugins: [styleSheets()],
  esbuild: { jsx: "automatic", jsxImportSource: "triptych-ui", jsxDev: false },
  resolve: {
    alias: ENTRIES.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
  },
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    // These only stop a hang. No test is about how long something takes.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    execArgv: ["--expose-gc"],
  },
});
