import { expect } from "vitest";
import type { ImageMatchOptions } from "../snapshots/match-image.js";
import { toMatchImage, toMatchScreen } from "./matchers.js";

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: declarations merge only if their parameters are the same as vitest's.
  interface Matchers<T = any> {
    /** Compares a harness's text, styles and caret with `snapshots/<name>.screen.txt`. Without a name, the test's is used. */
    toMatchScreen(name?: string): void;
    /** Compares a harness's pixels with `snapshots/<name>.png`. Without a name, the test's is used. Await it. */
    toMatchImage(name?: string, options?: ImageMatchOptions): Promise<void>;
    toMatchImage(options: ImageMatchOptions): Promise<void>;
  }
}

expect.extend({ toMatchScreen, toMatchImage });
