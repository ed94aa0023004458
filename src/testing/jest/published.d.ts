// These are the published types of this entry point. They are written by hand because only a declaration file may add
// to a module that might not be installed.
import type { SnapshotMatchers } from "../snapshots/matchers.js";

// This is the `expect` of `@jest/globals`.
declare module "expect" {
  interface Matchers<R> extends SnapshotMatchers {}
}

// This is the global `expect` of `@types/jest`.
declare global {
  namespace jest {
    interface Matchers<R> extends SnapshotMatchers {}
  }
}
