import { type MatcherState, onTestFinished } from "vitest";
import { Harness } from "../harness.js";
import { type ImageMatchOptions, matchImage } from "../snapshots/match-image.js";
import { matchScreen } from "../snapshots/match-screen.js";
import type { Outcome, UpdateMode } from "../snapshots/store.js";
import { namedPath, unnamedPath } from "./paths.js";

interface Result {
  pass: boolean;
  message: () => string;
  expected?: string;
  actual?: string;
}

/** What has been matched so far in one run of one test file. */
interface Ledger {
  readonly paths: Set<string>;
  /** How many snapshots without a name each running test has taken, by extension and title. */
  readonly counts: Map<string, number>;
}

const ledgers = new WeakMap<object, Ledger>();

function afterTest({ task }: MatcherState, callback: () => void | Promise<void>): void {
  (task?.context.onTestFinished ?? onTestFinished)(callback);
}

/** Checks a matcher's arguments, and finds its file and whether it may write there. */
function locate(state: MatcherState, ui: unknown, name: string | undefined, extension: string): [string, UpdateMode] {
  const { snapshotState, testPath, currentTestName: title } = state;
  if (state.isNot) throw new Error("A snapshot cannot be matched with .not.");
  if (!(ui instanceof Harness)) {
    const hint = ui instanceof Promise ? " This is a promise: await it." : "";
    throw new TypeError(`A snapshot is taken of what render() from triptych-ui/testing gives.${hint}`);
  }
  if (!testPath || !title) throw new Error("A snapshot can be matched only inside a test.");
  const ledger = ledgers.get(snapshotState) ?? { paths: new Set(), counts: new Map() };
  ledgers.set(snapshotState, ledger);

  let path: string;
  if (name === undefined) {
    const key = `${extension} ${title}`;
    const count = (ledger.counts.get(key) ?? 0) + 1;
    ledger.counts.set(key, count);
    // A test that is tried again starts from its first snapshot.
    afterTest(state, () => void ledger.counts.delete(key));
    path = unnamedPath(testPath, title, count) + extension;
  } else path = namedPath(testPath, name) + extension;

  const mode = snapshotState.snapshotUpdateState ?? snapshotState["_updateSnapshot" as "snapshotUpdateState"];
  // Two different screens under one name would overwrite each other on every update, and never both pass.
  const repeated = ledger.paths.has(path);
  ledger.paths.add(path);
  return [path, repeated && mode === "all" ? "new" : mode];
}

/** Counts an outcome in vitest's summary of snapshots, and gives it as a matcher's result. */
function conclude({ snapshotState, task, currentTestName }: MatcherState, outcome: Outcome): Result {
  snapshotState[outcome.status].increment(task?.id ?? currentTestName ?? "");
  if (outcome.status !== "unmatched") return { pass: true, message: () => "" };
  return { ...outcome, pass: false, message: () => outcome.message };
}

export function toMatchScreen(this: MatcherState, ui: Harness, name?: string): Result {
  return conclude(this, matchScreen(ui, ...locate(this, ui, name, ".screen.txt")));
}

export function toMatchImage(
  this: MatcherState,
  ui: Harness,
  first?: string | ImageMatchOptions,
  second?: ImageMatchOptions,
): Promise<Result> {
  const [name, options] = typeof first === "object" ? [undefined, first] : [first, second];
  const [path, mode] = locate(this, ui, name, ".png");
  let settled = false;
  const result = matchImage(ui, path, mode, options)
    .then((outcome) => conclude(this, outcome))
    .finally(() => {
      settled = true;
    });
  // Where the await was forgotten, the test must not end, and pass, before the comparison does.
  afterTest(this, async () => {
    if (settled) return;
    const { pass, message } = await result;
    if (!pass) throw new Error(`${message()}\nThe test did not await toMatchImage.`);
  });
  return result;
}
