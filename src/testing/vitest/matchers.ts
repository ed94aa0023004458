import { type MatcherState, onTestFinished } from "vitest";
import type { Harness } from "../harness.js";
import {
  checkImage,
  checkScreen,
  type ImageArguments,
  type MatchResult,
  type RunningTest,
} from "../snapshots/running-test.js";

function runningTest({ snapshotState, testPath, currentTestName, task, isNot }: MatcherState): RunningTest {
  return {
    file: testPath,
    title: currentTestName,
    run: snapshotState,
    mode: snapshotState?.snapshotUpdateState ?? snapshotState?.["_updateSnapshot" as "snapshotUpdateState"],
    isNegated: isNot,
    updateCommand: "vitest -u",
    imageMatcher: "toMatchImage",
    afterTest: (callback) => (task?.context.onTestFinished ?? onTestFinished)(callback),
    count: (status) => snapshotState[status].increment(task?.id ?? currentTestName ?? ""),
  };
}

export function toMatchScreen(this: MatcherState, ui: Harness, name?: string): MatchResult {
  return checkScreen(runningTest(this), ui, name);
}

export function toMatchImage(this: MatcherState, ui: Harness, ...given: ImageArguments): Promise<MatchResult> {
  return checkImage(runningTest(this), ui, ...given);
}
