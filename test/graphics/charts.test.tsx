import "triptych-ui/vitest";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import fc from "fast-check";
import {
  AreaChart,
  BarChart,
  Box,
  FunctionPlot,
  Gauge,
  HeatMap,
  Histogram,
  LineChart,
  Row,
  ScatterChart,
  ScrollView,
  signal,
} from "triptych-ui";
import { renderToPng } from "triptych-ui/canvas";
import { renderToString } from "triptych-ui/tty";
import { describe, expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

const BARE = { height: "100%", xAxis: { hidden: true }, yAxis: { hidden: true } };
const { NaN: GAP } = Number;
const inked = (line = "") => [...line].flatMap((cell, x) => (cell === " " ? [] : [x]));
const columnsOf = (lines) => [...new Set(lines.flatMap(inked))].sort((a, b) => a - b);

describe("lines", () => {
  test("each of a million points counts: no spike is lost, up or down", async () => {
    const values = new Float64Array(1_000_000);
    for (const at of [110_001, 612_345]) values[at] = 1;
    values[887_777] = -1;
    const lines = await draw(<LineChart {...BARE} series={[{ values }]} />, 40, 9);
    expect(inked(lines[0])).toEqual([4, 24]);
    expect(inked(lines[8])).toEqual([35]);
  });

  test("the reading finds a spike among the points of its column", async () => {
    const values = new Float64Array(100_000);
    values[51_234] = 777;
    const ui = await show(<LineChart {...BARE} series={[{ values }]} />, 40, 9);
    ui.hover({ x: 20, y: 4 });
    expect(ui.text()).toMatch(/51,234[\s\S]*777/);
  });

  test("a line breaks at a gap, and a value between gaps is a dot", async () => {
    const lines = await draw(<LineChart {...BARE} series={[{ values: [1, 1, GAP, 2, null, 1, 1] }]} />, 13, 3);
    expect(columnsOf(lines)).toEqual([0, 1, 2, 6, 10, 11, 12]);
  });

  test("in pixels, a dot at either end is as wide as one between them", async () => {
    const chart = <LineChart {...BARE} series={[{ values: [1, null, 1, null, 1], color: "#ff0000" }]} />;
    const image = await loadImage(await renderToPng(chart, { columns: 12, rows: 3 }));
    const context = createCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const hasInk = (x) => context.getImageData(x, 0, 1, image.height).data.some((red, at) => at % 4 === 0 && red > 128);
    const strip = Array.from({ length: image.width }, (_, x) => (hasInk(x) ? "#" : " ")).join("");
    expect(strip.trim().split(/ +/)).toEqual(["######", "######", "######"]);
  });

  test("one point is a dot in the middle", async () => {
    expect(columnsOf(await draw(<LineChart {...BARE} series={[{ values: [5] }]} />, 11, 3))).toEqual([5]);
  });

  test("a line runs in from points beyond a fixed range", async () => {
    const chart = (
      <LineChart {...BARE} xAxis={{ hidden: true, min: 4, max: 6 }} series={[{ x: [0, 10], values: [1, 1] }]} />
    );
    expect(columnsOf(await draw(chart, 5, 3))).toEqual([0, 1, 2, 3, 4]);
  });

  test("dates make a time axis", async () => {
    const x = [1, 2, 3].map((day) => new Date(2024, 4, day));
    expect((await draw(<LineChart height="100%" series={[{ x, values: [1, 3, 2] }]} />, 30, 7)).at(-1)).toMatch(
      /May 1 +May 2 +May 3/,
    );
  });

  test("new data redraws it, and the pointer reads no data again but its own", async () => {
    const values = signal([1, 2]);
    let builds = 0;
    const series = () => {
      builds++;
      return [{ name: "load", values: values.value }];
    };
    const ui = await show(<LineChart height="100%" series={series} />, 30, 8);
    ui.hover({ x: 28, y: 3 });
    expect(ui.text()).toContain("● load  2");
    values.value = [1, 42];
    expect(ui.text()).toContain("● load  42");
    ui.hover({ x: 0, y: 0 });
    expect(ui.text()).not.toContain("load  42");
    expect(builds).toBe(2);
  });

  test("with focus, the arrow keys step through the values", async () => {
    const ui = await show(<LineChart autoFocus height="100%" series={[{ name: "n", values: [11, 22, 33] }]} />, 30, 8);
    const said = () => ui.app.semantics()[0].valueText;
    ui.press("left", "left", "left", "left");
    expect(said()).toBe("0: n 11");
    ui.press("right");
    expect(said()).toBe("1: n 22");
    ui.press("escape");
    expect(said()).toBeUndefined();
  });
});

describe("bars", () => {
  test("they end in eighths, and a tiny value is told from none", async () => {
    const chart = <BarChart height="100%" categories={["a", "b", "c", "d"]} series={[{ values: [40, 15, 0.1, 0] }]} />;
    expect(await draw(chart, 16, 6)).toEqual([
      "40 ┤▄▄",
      "   │██",
      "20 ┤██",
      "   │██ ██ ▁▁",
      " 0 ┴────────────",
      "     a  b  c  d",
    ]);
  });

  test("stacked bars lie end to end, and negative ones the other way", async () => {
    const series = [{ values: [4] }, { values: [2] }, { values: [-2] }];
    const ui = await show(<BarChart {...BARE} direction="horizontal" stacked series={series} />, 8, 1);
    expect([0, 1, 2, 5, 6, 7].map((x) => ui.cell(x, 0).color).join(" ")).toBe(
      "yellow yellow cyan cyan magenta magenta",
    );
  });

  test("a histogram counts every value once, the greatest included", async () => {
    const ui = await show(<Histogram height="100%" bins={2} values={[0, 1, 4.9, 5, 10, GAP]} />, 40, 8);
    ui.hover({ x: 8, y: 3 });
    expect(ui.text()).toMatch(/0 to 5[\s\S]*● +3/);
    ui.hover({ x: 38, y: 3 });
    expect(ui.text()).toMatch(/5 to 10[\s\S]*● +2/);
  });
});

test("a heat map colours by value, leaves gaps, and shades for screens without colour", async () => {
  const map = (
    <HeatMap {...BARE} legend={false} colors={["#000", "#fff"]} rowNames={["top"]} values={[[0, 5, GAP, 10]]} />
  );
  const ui = await show(map, 4, 1);
  expect([0, 1, 2, 3].map((x) => ui.cell(x, 0).background)).toEqual(["#000000", "#808080", "default", "#ffffff"]);
  expect(ui.text()).toBe("·▒ █");
});

test("a scatter chart reads the nearest point", async () => {
  const ui = await show(<ScatterChart {...BARE} series={[{ x: [10, 70], values: [3, 8] }]} />, 30, 6);
  ui.hover({ x: 28, y: 0 });
  expect(ui.text()).toMatch(/70[\s\S]*● 8/);
});

describe("functions", () => {
  test("a jump is not joined, and a pole does not flatten the rest", async () => {
    const step = await draw(<FunctionPlot {...BARE} curves={[{ y: (x) => (x < 0.1 ? 0 : 1) }]} />, 20, 5);
    expect(step.slice(1, 4)).toEqual(["", "", ""]);
    const pole = await draw(<FunctionPlot height="100%" curves={[{ y: Math.tan }]} />, 40, 12);
    expect(Math.max(...pole.slice(0, -1).map((line) => Math.abs(Number.parseFloat(line)) || 0))).toBeLessThan(20);
  });

  test("a narrow peak keeps its top", async () => {
    const lines = await draw(
      <FunctionPlot height="100%" curves={[{ y: (x) => 100 * Math.exp(-x * x * 20) }]} />,
      40,
      12,
    );
    expect(lines[0]).toMatch(/^100/);
  });

  test("a polar circle is round", async () => {
    const lines = await draw(<FunctionPlot {...BARE} curves={[{ radius: () => 1 }]} />, 61, 10);
    expect(lines).toHaveLength(10);
    expect(Math.abs(columnsOf(lines).length - 20)).toBeLessThanOrEqual(1);
  });

  test("a signal that a function reads redraws it", async () => {
    const height = signal(5);
    const ui = await show(<FunctionPlot height="100%" curves={[{ y: (x) => height.value * Math.sin(x) }]} />, 30, 12);
    height.value = 500;
    expect(ui.text()).toContain("-500");
  });
});

test("a gauge says its value, and fills by its share", async () => {
  const value = signal(0.5);
  const ui = await show(<Gauge height="100%" value={value} caption="CPU" />, 20, 8);
  const sides = () => [ui.cell(2, 4).color, ui.cell(17, 4).color];
  expect(ui.getByRole("meter", { name: "CPU" })).toBeDefined();
  expect(ui.text()).toContain("50%");
  expect(sides()).toEqual(["cyan", expect.not.stringMatching("cyan")]);
  value.value = 1.5;
  expect(ui.text()).toContain("150%");
  expect(sides()).toEqual(["cyan", "cyan"]);
  value.value = GAP;
  expect(ui.text()).toContain("–");
});

const everyChart = (values, props = {}) => [
  <LineChart {...props} series={[{ name: "a", values }]} />,
  <AreaChart {...props} stacked series={[{ values }, { values: values.toReversed() }]} />,
  <BarChart {...props} series={[{ values }]} />,
  <BarChart {...props} direction="horizontal" stacked series={[{ values }, { values }]} />,
  <ScatterChart {...props} series={[{ values, x: values.toReversed() }]} />,
  <Histogram {...props} values={values} />,
  <HeatMap {...props} values={[values, values]} />,
  <FunctionPlot {...props} curves={[{ y: (x) => values[Math.floor(Math.abs(x))] }]} />,
];

test.each([[[]], [[GAP, null, Infinity]]])("with %j, every chart says that it has no data", async (values) => {
  for (const chart of everyChart(values, { height: "100%" })) expect((await draw(chart, 11, 1))[0]).toBe("  No data");
});

test("any data at any size draws, and reads, without a word of NaN", async () => {
  const value = fc.oneof(fc.integer({ min: -5, max: 50 }), fc.double(), fc.constantFrom(null, GAP, 0));
  const axis = fc.record(
    { scale: fc.constantFrom("linear", "log", "utc"), hidden: fc.boolean(), title: fc.constant("t") },
    { requiredKeys: [] },
  );
  const size = fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 14 }));
  const property = fc.asyncProperty(
    fc.array(value, { maxLength: 8 }),
    axis,
    axis,
    size,
    async (values, xAxis, yAxis, [columns, rows]) => {
      for (const chart of everyChart(values, { height: "100%", xAxis, yAxis })) {
        const ui = await show(chart, columns, rows);
        ui.hover({ x: columns >> 1, y: rows >> 1 });
        expect(ui.text()).not.toMatch(/NaN|undefined|Infinity/);
        ui.dispose();
      }
    },
  );
  await fc.assert(property, { seed: 9, numRuns: 150 });
});

test.each([
  [
    <LineChart series={[{ name: "cost", values: [1, "2"] }]} />,
    'Value 1 of series "cost" of <LineChart> is the string 2',
  ],
  [<LineChart series={[1, 2]} />, "must be an array of numbers"],
  [<ScatterChart series={[{ values: [1, 2], x: [1] }]} />, "2 values and 1 of x"],
  [<LineChart series={[{ values: [1] }]} yAxis={{ scale: "log", min: 0 }} />, "finite and above 0"],
  [<LineChart series={[{ values: [1] }]} yAxis={{ min: 3, max: 2 }} />, "min of 3, which is above its max of 2"],
  [<Histogram values={[1]} bins={0} />, "from 1 to 10000, not 0"],
  [<FunctionPlot curves={[{ y: 3 }]} />, "needs the function y"],
])("bad input names its cause: %#", async (chart, message) => {
  await expect(show(chart, 40, 12)).rejects.toThrow(message);
});

test("a chart has a size of its own, and gives way to its box", async () => {
  const chart = (props) => <LineChart id="chart" {...props} series={[{ values: [1, 2] }]} />;
  expect((await renderToString(() => chart())).split("\n")).toHaveLength(12);
  const bounds = async (view) => (await show(view, 60, 20)).getById("chart").bounds;
  expect(await bounds(<Row height={5}>{chart()}</Row>)).toMatchObject({ width: 48, height: 5 });
  expect(await bounds(<ScrollView height={6}>{chart()}</ScrollView>)).toMatchObject({ height: 12 });
  expect(await bounds(<Row width={30}>{chart()}</Row>)).toMatchObject({ width: 30 });
  expect(await bounds(<Box height={6}>{chart()}</Box>)).toMatchObject({ width: 60, height: 6 });
  expect(await bounds(<Box height="100%">{chart({ flex: 1 })}</Box>)).toMatchObject({ height: 20 });
});

test("the look of a chart with a reading", async () => {
  const wave = (phase) => Array.from({ length: 30 }, (_, at) => 50 + 35 * Math.sin(at / 4 + phase));
  const series = [
    { name: "In", values: wave(0) },
    { name: "Out", values: wave(2) },
  ];
  const ui = await show(
    <AreaChart height="100%" series={series} yAxis={{ title: "MB/s" }} xAxis={{ title: "seconds" }} />,
    44,
    12,
  );
  ui.hover({ x: 20, y: 4 });
  expect(ui).toMatchScreen("graphics/area-chart");
  await expect(ui).toMatchImage("graphics/area-chart");
});
