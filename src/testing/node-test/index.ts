import { AssertionError } from "node:assert";
import type { Harness } from "../harness.js";
import type { ImageMatchOptions } from "../snapshots/match-image.js";
import {
  checkImage,
  checkScreen,
  type ImageArguments,
  type MatchResult,
  type RunningTest,
} from "../snapshots/running-test.js";
import type { UpdateMode } from "../snapshots/store.js";

/** The part of the context that `node:test` gives to a test, which a snapshot uses. */
export interface SnapshotContext {
  readonly name: string;
  readonly fullName?: string;
  readonly filePath?: string;
  after(hook: () => void | Promise<void>): void;
}

const isSet = (variable: string): boolean => !/^(|0|false)$/i.test(process.env[variable] ?? "");

function updateMode(): UpdateMode {
  if (isSet("UPDATE_SNAPSHOTS") || process.execArgv.includes("--test-update-snapshots")) return "all";
  return isSet("CI") ? "none" : "new";
}

function runningTest(context: SnapshotContext): RunningTest {
  if (typeof context?.after !== "function") {
    throw new TypeError(
      'The first argument must be the context of the test: test("title", (t) => assertScreen(t, ui)).',
    );
  }
  return {
    // Older versions of Node do not give the file, but they run each one as the main module of a process.
    file: context.filePath ?? process.argv[1],
    title: context.fullName ?? context.name,
    run: process,
    mode: updateMode(),
    updateCommand: "UPDATE_SNAPSHOTS=1 node --test",
    imageMatcher: "assertImage",
    afterTest: (callback) => context.after(callback),
  };
}

function assertPassed({ pass, message }: MatchResult): void {
  if (!pass) throw new AssertionError({ message: message(), stackStartFn: assertPassed });
}

/** Compares a harness's text, styles and caret with `snapshots/<name>.screen.txt`. Without a name, the test's is used. */
export function assertScreen(context: SnapshotContext, ui: Harness, name?: string): void {
  assertPassed(checkScreen(runningTest(context), ui, name));
}

/** Compares a harness's pixels with `snapshots/<name>.png`. Without a name, the test's is used. Await it. */
export function assertImage(
  context: SnapshotContext,
  ui: Harness,
  name?: string,
  options?: ImageMatchOptions,
): Promise<void>;
export function assertImage(context: SnapshotContext, ui: Harness, options: ImageMatchOptions): Promise<void>;
export async function assertImage(context: SnapshotContext, ui: Harness, ...given: ImageArguments): Promise<void> {
  assertPassed(await checkImage(runningTest(context), ui, ...given));
}
