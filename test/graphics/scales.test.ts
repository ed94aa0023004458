import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { formatNumber } from "../../src/graphics/charts/format.js";
import { rowScale, shareOf, tightScale } from "../../src/graphics/charts/scale.js";

const labels = (axis, min, max, count) =>
  tightScale(axis, { min, max }, count)
    .ticks.map(({ label }) => label)
    .join(" ");
const time = (from, to, count, scale = "utc") => labels({ scale }, Date.parse(from), Date.parse(to), count);
afterEach(() => vi.unstubAllEnvs());

test.each([
  [0, 97, "0 20 40 60 80"],
  [0.1, 0.35, "0.10 0.15 0.20 0.25 0.30 0.35"],
  [-1, 1, "-1.0 -0.5 0 0.5 1.0"],
  [0, 2_400_000, "0 0.5M 1.0M 1.5M 2.0M"],
  [100_001, 100_005, "100001 100002 100003 100004 100005"],
  [0, 4e-7, "0 1e-7 2e-7 3e-7 4e-7"],
])("ticks from %d to %d are round", (min, max, expected) => {
  expect(labels({}, min, max, 5)).toBe(expected);
});

test("a log scale has powers of ten, and more where it spans few", () => {
  expect(labels({ scale: "log" }, 0.1, 1e5, 8)).toBe("0.1 1 10 100 1k 10k 100k");
  expect(labels({ scale: "log" }, 1, 100, 8)).toBe("1 2 5 10 20 50 100");
});

test("time ticks fall on the clock and the calendar", () => {
  expect(time("2024-03-01T17:10Z", "2024-03-02T13:00Z", 4)).toBe("18:00 Mar 2 06:00 12:00");
  expect(time("2023-10-15", "2024-03-20", 6)).toBe("Nov Dec 2024 Feb Mar");
  expect(time("2024-01-03", "2024-01-31", 5)).toBe("Jan 8 Jan 15 Jan 22 Jan 29");
  expect(time("1955-06-01", "1991-01-01", 4)).toBe("1960 1970 1980 1990");
});

test("local ticks stay on midnight across a change of the clocks", () => {
  vi.stubEnv("TZ", "America/New_York");
  const extent = { min: Date.parse("2024-03-09T00:00Z"), max: Date.parse("2024-03-11T12:00Z") };
  const { ticks } = tightScale({ scale: "time" }, extent, 3);
  expect(ticks.map(({ value }) => new Date(value).toISOString().slice(5, 13))).toEqual([
    "03-09T05",
    "03-10T05",
    "03-11T04",
  ]);
});

test("a y scale holds its data, and its ticks differ and lie on whole rows", () => {
  const value = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -9, max: 12 }))
    .map(([m, e]) => m * 10 ** e);
  const property = fc.property(value, value, fc.integer({ min: 3, max: 80 }), (a, b, rows) => {
    const scale = rowScale({}, { min: Math.min(a, b), max: Math.max(a, b) }, rows);
    for (const end of [a, b]) expect(Math.abs(shareOf(scale, end) - 0.5)).toBeLessThan(0.500_001);
    expect(new Set(scale.ticks.map(({ label }) => label)).size).toBe(Math.max(2, scale.ticks.length));
    for (const tick of scale.ticks) {
      const row = shareOf(scale, tick.value) * scale.rows;
      expect(row).toBeCloseTo(Math.round(row), 4);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 500 });
});

test("a reading has no binary dust", () => {
  expect([0.1 + 0.2, 1234567, 1234.5678, -0, 3e-9].map(formatNumber)).toEqual([
    "0.3",
    "1,234,567",
    "1234.57",
    "0",
    "3e-9",
  ]);
});
