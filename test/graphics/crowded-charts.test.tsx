import {
  AreaChart,
  BarChart,
  FunctionPlot,
  Gauge,
  HeatMap,
  Histogram,
  LineChart,
  ScatterChart,
  signal,
} from "triptych-ui";
import { describe, expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

const BARE = { height: "100%", legend: false, xAxis: { hidden: true }, yAxis: { hidden: true } };
const PLACES = [0, 1, 77, 150, 151, 298, 299];
const withPeaks = (peaks, rest = 1) => Array.from({ length: 300 }, (_, index) => peaks[index] ?? rest);
const isInked = (text = "") => text.trim() !== "";

describe.each([
  ["bars", (values) => <BarChart {...BARE} series={[{ values }]} />],
  ["grouped bars", (values) => <BarChart {...BARE} series={[{ values }, { values: withPeaks({}) }]} />],
  ["stacked bars", (values) => <BarChart {...BARE} stacked series={[{ values }, { values: withPeaks({}) }]} />],
  ["a line", (values) => <LineChart {...BARE} series={[{ values }]} />],
  ["an area", (values) => <AreaChart {...BARE} series={[{ values }]} />],
  ["dots", (values) => <ScatterChart {...BARE} series={[{ values }]} />],
])("with more values than cells, %s", (_, chart) => {
  test.each(PLACES)("keep a peak at %i and the trough beside it", async (at) => {
    const rows = await draw(chart(withPeaks({ [at]: 100, [at ^ 1]: -100 })), 20, 10);
    expect([isInked(rows[0]), isInked(rows[9])]).toEqual([true, true]);
  });
});

test.each(PLACES)("lying bars keep a peak at %i", async (at) => {
  const rows = await draw(
    <BarChart {...BARE} direction="horizontal" series={[{ values: withPeaks({ [at]: 100 }) }]} />,
    20,
    10,
  );
  expect(rows.map((row) => row.length === 20).indexOf(true)).toBe(Math.floor(at / 30));
});

test("a shorter series shows in front of a longer one in the same cell", async () => {
  const series = [
    { values: withPeaks({}, 5), color: "#ff0000" },
    { values: withPeaks({}, 10), color: "#0000ff" },
  ];
  const ui = await show(<BarChart {...BARE} series={series} />, 20, 10);
  expect([ui.cell(3, 1).color, ui.cell(3, 8).color]).toEqual(["#0000ff", "#ff0000"]);
});

test("the pointer reads the bar that a cell shows", async () => {
  const ui = await show(<BarChart {...BARE} series={[{ values: withPeaks({ 31: -70 }) }]} />, 20, 10);
  ui.hover({ x: 2, y: 5 });
  expect(ui.text()).toMatch(/32[\s\S]*● [-−]70/);
});

test.each([3.1, 50.2, 99.9])("a histogram of thin bins keeps the fullest, at %d", async (value) => {
  const [top] = await draw(<Histogram {...BARE} bins={500} values={[0, 100, ...Array(40).fill(value)]} />, 20, 10);
  expect(top.length - 1).toBe(Math.floor(value / 5));
});

test("a heat map keeps a hot and a cold value, unless it is asked for means", async () => {
  const values = [withPeaks({ 10: 10, 290: -10 }, 0)];
  expect(await draw(<HeatMap {...BARE} values={values} />, 5, 1)).toEqual(["█▒▒▒·"]);
  expect(await draw(<HeatMap {...BARE} values={values} aggregate="mean" />, 5, 1)).toEqual(["▒▒▒▒▒"]);
});

describe("live limits", () => {
  const series = [{ values: [1, 5, 3] }];
  const charts = [
    (axis) => <LineChart series={series} yAxis={axis} />,
    (axis) => <BarChart series={series} yAxis={axis} />,
    (axis) => <Histogram values={[1, 5, 3]} xAxis={axis} />,
    (axis) => <FunctionPlot curves={[{ y: Math.sin }]} xAxis={axis} />,
  ];

  test.each([
    { min: 3, max: 2 },
    { min: NaN },
    { min: Infinity, max: -Infinity },
    { max: new Date(NaN) },
    { max: null },
  ])("an axis of %o follows the data", async (axis) => {
    for (const chart of charts) expect(await draw(chart(signal(axis)), 40, 10)).toEqual(await draw(chart({}), 40, 10));
  });

  test.each([
    [0, 1],
    [2.4, 2],
    [NaN, undefined],
  ])("%d bins are %d", async (live, plain) => {
    const histogram = (bins) => draw(<Histogram values={[1, 2, 2, 9]} bins={bins} />, 40, 10);
    expect(await histogram(signal(live))).toEqual(await histogram(plain));
  });

  test("data that has not come is no data, and values wait for their x", async () => {
    const live = signal(undefined);
    const ui = await show(<LineChart series={live} />, 40, 10);
    expect(ui.text()).toContain("No data");
    live.value = [{ x: [1, 2], values: [1, 2, 900] }];
    expect(ui.text().split("\n")).toEqual(await draw(<LineChart series={[{ x: [1, 2], values: [1, 2] }]} />, 40, 10));
  });

  test("a gauge with no range is full, not infinite", async () => {
    expect((await draw(<Gauge value={3} min={1} />, 20, 8)).join()).toContain("100%");
  });
});
