import type { Harness } from "../harness.js";
import { checkImage, checkScreen, type ImageArguments, type RunningTest } from "../snapshots/running-test.js";
import type { Outcome, UpdateMode } from "../snapshots/store.js";

/** The part of a matcher's `this` that is used here. */
interface JestState {
  readonly isNot?: boolean;
  readonly testPath?: string;
  readonly currentTestName?: string;
  readonly currentConcurrentTestName?: () => string | undefined;
  readonly snapshotState: Record<Outcome["status"], number> & { readonly _updateSnapshot: UpdateMode };
}

interface JestGlobals {
  readonly expect?: { extend(matchers: object): void; getState(): JestState };
  readonly afterEach?: (hook: () => Promise<void>) => void;
}

const { expect, afterEach } = globalThis as JestGlobals;
if (!expect || !afterEach) {
  throw new Error(
    "triptych-ui/jest needs Jest's globals. Import it in a test or in setupFilesAfterEnv, with injectGlobals on.",
  );
}

const titleOf = (state: JestState): string | undefined => state.currentConcurrentTestName?.() ?? state.currentTestName;

/** Jest lets no hook be added while a test runs, so one hook calls whatever each test has left here under its title. */
const callbacks = new Map<string | undefined, (() => void | Promise<void>)[]>();

afterEach(async () => {
  const title = titleOf(expect.getState());
  const due = callbacks.get(title) ?? [];
  callbacks.delete(title);
  await Promise.all(due.map((callback) => callback()));
});

function runningTest(state: JestState): RunningTest {
  const { snapshotState } = state;
  const title = titleOf(state);
  return {
    file: state.testPath,
    title,
    run: snapshotState,
    mode: snapshotState._updateSnapshot,
    isNegated: state.isNot,
    updateCommand: "jest -u",
    imageMatcher: "toMatchImage",
    afterTest: (callback) => callbacks.set(title, [...(callbacks.get(title) ?? []), callback]),
    count: (status) => snapshotState[status]++,
  };
}

expect.extend({
  toMatchScreen(this: JestState, ui: Harness, name?: string) {
    return checkScreen(runningTest(this), ui, name);
  },
  toMatchImage(this: JestState, ui: Harness, ...given: ImageArguments) {
    return checkImage(runningTest(this), ui, ...given);
  },
});
