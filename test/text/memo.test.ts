import { expect, test, vi } from "vitest";
import { memoize } from "../../src/text/memo.js";

test("short keys are remembered, and very long ones are not kept", () => {
  const compute = vi.fn((key) => key.length);
  const lengthOf = memoize(8, compute);
  const long = "a".repeat(2000);
  expect(["👍🏽", "👍🏽", long, long].map((key) => lengthOf(key))).toEqual([4, 4, 2000, 2000]);
  expect(compute).toHaveBeenCalledTimes(3);
});
