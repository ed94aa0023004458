import { expect } from "vitest";
import type { SnapshotMatchers } from "../snapshots/matchers.js";
import { toMatchImage, toMatchScreen } from "./matchers.js";

declare module "vitest" {
  // The type parameters differ between versions of vitest. They all have defaults, so they can be left out here.
  interface Matchers extends SnapshotMatchers {}
}

expect.extend({ toMatchScreen, toMatchImage });
