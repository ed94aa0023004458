import { defineConfig } from "vitest/config";
import { ENTRIES } from "./scripts/entries.js";
import { styleSheets } from "./src/testing/vite/index.js";

/**
 * These build the package, start a browser, a real terminal, a server, a compiler or a flood, or go through a large set
 * of data. `npm test` leaves them out.
 */
export const SLOW = [
  "test/**/*.slow.test.{ts,tsx}",
  "test/package/*.test.ts",
  "test/backends/webgl/{bundle,chromium,gallery,input,mirror,pixels,run,same-run,screen}.test.ts",
  "test/backends/canvas/svg.test.tsx",
  "test/graphics/platforms.test.ts",
  "test/backends/tty/{inline,input,process,screen}.test.ts",
  "test/testing/vitest.test.ts",
  "test/cli/files.test.ts",
  "test/docs/samples.test.ts",
  "test/serve/{browser,fairness,fleet,limits,parallel-limits,ssh,ssh-auth,status,stopping,text-run,web-socket}.test.tsx",
  "test/text/conformance.test.ts",
  "test/app/memory.test.tsx",
  "test/graphics/video.test.tsx",
];

/** These weigh the heap, watch modules load or share a scratch folder, so each needs a process of its own. */
export const ISOLATED = [
  "test/**/*.isolated.test.{ts,tsx}",
  "test/serve/*.test.{ts,tsx}",
  "test/graphics/image.test.tsx",
  "test/graphics/decode.test.ts",
  "test/widgets/rich-text/loading.test.tsx",
];

export default defineConfig({
  plugins: [styleSheets()],
  esbuild: { jsx: "automatic", jsxImportSource: "triptych-ui", jsxDev: false },
  resolve: {
    alias: ENTRIES.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
  },
  test: {
    // These only stop a hang. No test is about how long something takes.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    execArgv: ["--expose-gc"],
    // The default leaves one core free, which is half of a small machine.
    maxWorkers: "100%",
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: [...SLOW, ...ISOLATED],
          // Importing the source takes longer than most files take to run, so a worker imports it once for all its files.
          isolate: false,
        },
      },
      { extends: true, test: { name: "isolated", include: ISOLATED, exclude: SLOW } },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
  },
});
