import { Canvas, FunctionPlot, Rect, Scene3D, Shape, Solid, signal } from "triptych-ui";
import {
  axes3D,
  billboard,
  curvedArrow,
  extrude,
  imageShape,
  implicitCurve,
  PolarPlot,
  revolve,
  Tagged,
  useBitmap,
  vectorField,
} from "triptych-ui/math";
import { expect, test } from "vitest";
import { contourLines } from "../../src/math/plots/implicit-curve.js";
import { bitmap, png } from "../graphics/pictures.js";
import { show } from "../support/draw.js";

const AREA = Rect.of(-4.1, -3.1, 8, 6);
const RED = bitmap(2, 2, () => [255, 0, 0]);
const colorsAt = (ui, x, y) => [ui.cell(x, y).color, ui.cell(x, y).background];

test("an implicit circle is one closed line on the circle, for each level", () => {
  const lines = contourLines(Math.hypot, AREA, [1, 2]);
  expect(lines).toHaveLength(2);
  for (const [index, line] of lines.entries()) {
    expect(line.slice(-2)).toEqual(line.slice(0, 2));
    for (let at = 0; at < line.length; at += 2) expect(Math.hypot(line[at], line[at + 1])).toBeCloseTo(index + 1, 2);
  }
});

test("a pole, a jump and a region with no value are not curves", () => {
  const count = (field) => contourLines(field, AREA, [0]).length;
  expect([count((x) => 1 / x), count(Math.sign), count((x) => Math.sqrt(x) + 1), count((x, y) => y - 1 / x)]).toEqual([
    0, 0, 0, 2,
  ]);
});

test("a field's arrows point its way, follow a signal, and are read by the pointer", async () => {
  const vector = signal([1, 0]);
  const ui = await show(<FunctionPlot curves={[vectorField(() => vector.value)]} />, 40, 12);
  const arrows = () => [...new Set(ui.text().match(/[←-↙·]/g))].join("");
  for (const [x, y, sign] of [
    [1, 0, "→"],
    [-1, 0, "←"],
    [0, 2, "↑"],
    [3, -3, "↘"],
    [0, 0, "·"],
    [Number.NaN, 0, ""],
  ]) {
    vector.value = [x, y];
    expect(arrows()).toBe(sign);
  }
  vector.value = [1, 2];
  ui.hover({ x: 15, y: 5 });
  expect(ui.text()).toContain("(1, 2)");
});

test("layers and curves share a legend, in their order", async () => {
  const curves = [implicitCurve((x, y) => x - y, { name: "first" }), { name: "second", y: Math.sin }];
  expect((await show(<FunctionPlot curves={curves} />, 40, 12)).text()).toMatch(/● first +● second/);
});

test("a polar plot labels its angles, reads the nearest point, and fits any box", async () => {
  const curves = signal([{ radius: () => 2 }]);
  const ui = await show(<PolarPlot height="100%" angles="radians" curves={curves} />, 50, 15);
  expect(ui.text()).toMatch(/^ +π\/2\n.* π .* 0\n.*3π\/2$/s);
  ui.hover({ x: 25, y: 2 });
  expect(ui.text()).toMatch(/0\.5π[\s\S]*● +2/);
  for (const size of [1, 3, 8]) ui.resize(size, size);
  curves.value = [];
  expect(ui.text()).toContain("No data");
});

test("a curved arrow joins its ends, and bends to the side that it is told", () => {
  const box = (bend) =>
    Object.values(Shape.bounds(curvedArrow([0, 0], [10, 0], { bend }))).map((value) => Math.round(value) + 0);
  expect([box(180), box(-180), box(0)]).toEqual([
    [0, -5, 10, 5],
    [0, 0, 10, 5],
    [0, 0, 10, 0],
  ]);
  expect(() => box(360)).toThrow("less than 360");
});

/** By the divergence theorem, which holds only for a closed solid whose faces all point outwards. */
function volumeOf({ vertices, faces }) {
  const triangles = faces.flatMap((face) => face.slice(2).map((_, at) => [face[0], face[at + 1], face[at + 2]]));
  return triangles.reduce((sum, corners) => {
    const [[a, b, c], [d, e, f], [g, h, i]] = corners.map((index) => vertices[index]);
    return sum + (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6;
  }, 0);
}

test("extruded and revolved solids have the right volume, whichever way their outlines run", () => {
  const square = (from, to) => [
    [from, from],
    [to, from],
    [to, to],
    [from, to],
  ];
  for (const edge of [square(0, 6), square(0, 6).reverse()])
    expect(volumeOf(extrude(Shape.polygon(edge, { holes: [square(1, 5), square(2, 3)] }), 2))).toBeCloseTo(
      (36 - 16 + 1) * 2,
    );
  expect(
    volumeOf(
      revolve(
        [
          [0, 0],
          [1, 0],
          [0, 3],
        ],
        { segments: 128 },
      ),
    ),
  ).toBeCloseTo(Math.PI, 2);
  expect(() => revolve([[1, 1]])).toThrow("2 points or more");
});

test("the titles of 3D axes turn with the camera", async () => {
  const camera = signal({ yaw: 0, pitch: 20 });
  const ui = await show(
    <Scene3D camera={camera} solids={[axes3D({ x: { title: "time", min: -10, max: 10 } })]} />,
    60,
    16,
  );
  const column = () =>
    Math.max(
      ...ui
        .text()
        .split("\n")
        .map((row) => row.indexOf("time")),
    );
  expect(column()).toBeGreaterThan(40);
  expect(ui.text()).toContain("-10");
  camera.value = { yaw: 180, pitch: 20 };
  expect(column()).toBeLessThan(20);
  expect(() => axes3D({ z: { min: 2 } })).toThrow("The z axis");
});

test("a billboard hides a solid behind it, and is hidden from the other side", async () => {
  const camera = signal({ yaw: 0, pitch: 0 });
  const solids = [billboard(RED, 0.5, { at: [0, 0, 1] }), Solid.box(1, 1, 1, { color: "#0000ff" })];
  const ui = await show(<Scene3D camera={camera} solids={solids} />, 40, 16);
  expect(colorsAt(ui, 20, 8)).toContain("#ff0000");
  camera.value = { yaw: 180, pitch: 0 };
  expect(colorsAt(ui, 20, 8)).not.toContain("#ff0000");
});

test("an image on a canvas loads, moves with its group, takes clicks, and reports a bad file", async () => {
  const [src, log] = [signal(png(2, 2, () => [255, 0, 0])), []];
  const Picture = () => {
    const pixels = useBitmap(src, { onError: ({ message }) => log.push(message) });
    const image = () => imageShape(pixels.value, Rect.of(0, 0, 4, 4), { onClick: () => log.push("click") });
    return <Canvas shapes={() => Shape.group(image(), { translate: [10, 0] })} />;
  };
  const ui = await show(<Picture />);
  await ui.idle();
  expect([1, 11].map((x) => colorsAt(ui, x, 1).includes("#ff0000"))).toEqual([false, true]);
  ui.click({ x: 11, y: 1 });
  src.value = new Uint8Array(40);
  await ui.idle();
  expect([log, ui.text()]).toEqual([["click", expect.stringContaining("Cannot load the image")], ""]);
});

test("tags find, measure, restyle and replace shapes at any depth", async () => {
  const box = (x, tags) => Shape.rect(x, 0, 2, 2, { fill: "#0000ff", tags });
  const shapes = [
    Shape.group([box(0, "wheel front"), box(4, ["wheel"])], { tags: "car", translate: [2, 0] }),
    box(10, "wheel"),
  ];
  expect(["wheel", "car wheel", "front", "car", "whee"].map((tags) => Tagged.find(shapes, tags).length)).toEqual([
    3, 2, 1, 1, 0,
  ]);
  expect([Tagged.bounds(shapes, "car wheel"), Tagged.bounds(shapes, "boat")]).toEqual([Rect.of(2, 0, 6, 2), undefined]);
  const changed = Tagged.replace(Tagged.restyle(shapes, "car", { fill: "#ff0000" }), "front", () => false);
  const ui = await show(<Canvas shapes={changed} />);
  expect([ui.text(), ui.cell(6, 0).color, ui.cell(10, 0).color]).toEqual(["      ██  ██", "#ff0000", "#0000ff"]);
  expect(() => Tagged.find(shapes, " ")).toThrow("A tag is a name");
});
