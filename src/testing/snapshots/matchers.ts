import type { ImageMatchOptions } from "./match-image.js";

/** The matchers that `triptych-ui/vitest` and `triptych-ui/jest` add to `expect`. */
export interface SnapshotMatchers {
  /** Compares a harness's text, styles and caret with `snapshots/<name>.screen.txt`. Without a name, the test's is used. */
  toMatchScreen(name?: string): void;
  /** Compares a harness's pixels with `snapshots/<name>.png`. Without a name, the test's is used. Await it. */
  toMatchImage(name?: string, options?: ImageMatchOptions): Promise<void>;
  toMatchImage(options: ImageMatchOptions): Promise<void>;
}
