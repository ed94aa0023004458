// Runs the quick tests on the sources as the build shortens them. The compiler cannot follow a member through a cast, so
// only running the code shows that a renaming broke nothing.

import { defineConfig } from "vitest/config";
import { shortenedPackage } from "./scripts/shorten/index.js";
import base, { ISOLATED, SLOW } from "./vitest.config.js";

/** These read internal members, which have other names in the package. */
const READ_INTERNALS = [
  "test/app/sliding.test.tsx",
  "test/backends/tty/{backgrounds.test.tsx,output.test.tsx,parser.test.ts}",
  "test/paint/transform.test.tsx",
  "test/text/{inline-views,text}.test.tsx",
  "test/widgets/code-editor/highlighting.test.tsx",
  "test/widgets/controls/live-model.test.tsx",
  "test/widgets/input/model.test.tsx",
];

const sources = shortenedPackage();

export default defineConfig({
  ...base,
  plugins: [{ name: "shortened-sources", enforce: "pre", load: (path) => sources[path] }, ...(base.plugins ?? [])],
  test: {
    ...base.test,
    projects: undefined,
    include: ["test/**/*.test.{ts,tsx}"],
    exclude: [...SLOW, ...ISOLATED, ...READ_INTERNALS],
    isolate: false,
  },
});
