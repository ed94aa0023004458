import { Harness } from "../harness.js";
import { type ImageMatchOptions, matchImage } from "./match-image.js";
import { matchScreen } from "./match-screen.js";
import { namedPath, unnamedPath } from "./paths.js";
import type { Outcome, UpdateMode } from "./store.js";

/** What a snapshot needs to know of the test that takes it. Each test runner has an adapter that makes one. */
export interface RunningTest {
  readonly file: string | undefined;
  readonly title: string | undefined;
  /** Any object that is the same for all the tests in one run of the file. */
  readonly run: object;
  readonly mode: UpdateMode;
  /** Whether the matcher came after `.not`. */
  readonly isNegated?: boolean;
  /** The command that records snapshots, for messages. */
  readonly updateCommand: string;
  /** What the user calls to match an image, for messages. */
  readonly imageMatcher: string;
  /** Calls back when the test ends. A rejection fails the test. */
  afterTest(callback: () => void | Promise<void>): void;
  /** Counts an outcome in the runner's summary of snapshots. */
  count?(status: Outcome["status"]): void;
}

/** The end of a comparison, in the form that the matchers of vitest and Jest return. */
export interface MatchResult {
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

const PASSED: MatchResult = { pass: true, message: () => "" };

const ledgers = new WeakMap<object, Ledger>();

/** Checks a matcher's arguments, and finds its file and whether it may write there. */
function locate(test: RunningTest, ui: unknown, name: string | undefined, extension: string): [string, UpdateMode] {
  const { file, title, run, mode } = test;
  if (test.isNegated) throw new Error("A snapshot cannot be matched with .not.");
  if (!(ui instanceof Harness)) {
    const hint = ui instanceof Promise ? " This is a promise: await it." : "";
    throw new TypeError(`A snapshot is taken of what render() from triptych-ui/testing gives.${hint}`);
  }
  if (!file || !title) throw new Error("A snapshot can be matched only inside a test.");
  const ledger = ledgers.get(run) ?? { paths: new Set(), counts: new Map() };
  ledgers.set(run, ledger);

  let path: string;
  if (name === undefined) {
    const key = `${extension} ${title}`;
    const count = (ledger.counts.get(key) ?? 0) + 1;
    ledger.counts.set(key, count);
    // A test that is tried again starts from its first snapshot.
    test.afterTest(() => void ledger.counts.delete(key));
    path = unnamedPath(file, title, count) + extension;
  } else path = namedPath(file, name) + extension;

  // Two different screens under one name would overwrite each other on every update, and never both pass.
  const repeated = ledger.paths.has(path);
  ledger.paths.add(path);
  return [path, repeated && mode === "all" ? "new" : mode];
}

function conclude(test: RunningTest, outcome: Outcome): MatchResult {
  test.count?.(outcome.status);
  if (outcome.status !== "unmatched") return PASSED;
  const { message, expected, actual, isMissing } = outcome;
  const advice = isMissing ? ` Run ${test.updateCommand} and commit it.` : "";
  return { pass: false, message: () => message + advice, expected, actual };
}

export function checkScreen(test: RunningTest, ui: Harness, name?: string): MatchResult {
  return conclude(test, matchScreen(ui, ...locate(test, ui, name, ".screen.txt")));
}

/** The arguments of an image match: a name, options, both or neither. */
export type ImageArguments = [nameOrOptions?: string | ImageMatchOptions, options?: ImageMatchOptions];

export function checkImage(test: RunningTest, ui: Harness, ...[first, second]: ImageArguments): Promise<MatchResult> {
  const [name, options] = typeof first === "object" ? [undefined, first] : [first, second];
  const [path, mode] = locate(test, ui, name, ".png");
  let settled = false;
  let abandoned = false;
  const result = matchImage(ui, path, mode, options)
    .then((outcome) => conclude(test, outcome))
    .finally(() => {
      settled = true;
    });
  // Where the await was forgotten, the test must not end, and pass, before the comparison does.
  test.afterTest(async () => {
    if (settled) return;
    abandoned = true;
    const { pass, message } = await result;
    if (!pass) throw new Error(`${message()}\nThe test did not await ${test.imageMatcher}.`);
  });
  // The hook has then reported the failure. A second rejection would have no handler, and would end Jest's process.
  return result.then(
    (outcome) => (abandoned ? PASSED : outcome),
    (error) => (abandoned ? PASSED : Promise.reject(error)),
  );
}
