import fc from "fast-check";
import { Box, Drawing, Rect, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

const picture = (paint) => <Drawing height="100%" draw={paint} />;
const box = (left, top, right, bottom) => [left, top, right, top, right, bottom, left, bottom];
const bitmap = (width, ...pixels) => ({ width, height: pixels.length / width, data: Uint8Array.from(pixels.flat()) });
const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

test("a thin stroke is one braille dot wide, and strokes that cross share their cell", async () => {
  const cross = (p) =>
    p.path(
      [
        [0, 0.4, 3, 0.4],
        [1.2, 0, 1.2, 2],
      ],
      { stroke: "red" },
    );
  expect(await draw(picture(cross), 3, 2)).toEqual(["⠒⡗⠒", " ⡇"]);
});

test("a wide stroke covers every dot within half its width", async () => {
  const band = (p) => p.path([[-5, 0.5, 9, 0.5]], { stroke: "red", strokeWidth: 1 });
  expect(await draw(picture(band), 3, 1)).toEqual(["⠶⠶⠶"]);
});

test("a fill ends in eighths of a cell", async () => {
  expect(
    await draw(
      picture((p) => p.path([box(0, 0.625, 2, 2)], { fill: "red" })),
      4,
      2,
    ),
  ).toEqual(["▃▃", "██"]);
  expect(
    await draw(
      picture((p) => p.path([box(0, 0, 2.25, 1)], { fill: "red" })),
      4,
      2,
    ),
  ).toEqual(["██▎"]);
});

test("a contour inside another is a hole", async () => {
  const ring = (p) => p.path([box(0, 0, 4, 3), box(1, 1, 3, 2)], { fill: "red" });
  expect(await draw(picture(ring), 4, 3)).toEqual(["████", "█  █", "████"]);
});

test("fills that meet inside a cell leave no seam, and keep both colours", async () => {
  const ui = await show(
    picture((p) => {
      for (let step = 0; step < 16; step++) p.path([box(step / 16, 0, (step + 1) / 16, 1)], { fill: "green" });
      p.path([box(1, 0, 2, 0.75)], { fill: "red" });
      p.path([box(1, 0.75, 2, 1)], { fill: "blue" });
    }),
  );
  expect(ui.cell(0, 0)).toMatchObject({ text: "█", color: "green" });
  expect(ui.cell(1, 0)).toMatchObject({ text: "▂", color: "blue", background: "red" });
});

test("text on a fill has the fill behind it, and a translucent fill keeps the text under it", async () => {
  const ui = await show(
    picture((p) => {
      p.path([box(0, 0, 2, 1)], { fill: "blue" });
      p.text(0, 0, "a");
      p.fill(Rect.of(0, 1, 2, 1), "#000");
      p.text(0, 1, "b");
      p.path([box(0, 1, 2, 2)], { fill: "#fff", opacity: 0.5 });
    }),
  );
  expect(ui.cell(0, 0)).toMatchObject({ text: "a", background: "blue" });
  expect(ui.cell(0, 1)).toMatchObject({ text: "b", background: "#808080" });
});

test("points that are far off or not numbers cost nothing and draw nothing wrong", async () => {
  const wild = (p) => {
    p.path(
      [
        [-1e12, 0.1, 1e12, 0.1],
        [0, Number.NaN, 2, 1],
        [0, 1, Infinity, 1],
      ],
      { stroke: "red" },
    );
    p.path([box(-1e12, 1, 1e12, 1e12)], { fill: "red" });
  };
  expect(await draw(picture(wild), 3, 2)).toEqual(["⠉⠉⠉", "███"]);
});

test("within clips, and a path for pixels stays out of cells", async () => {
  const paint = (p) => {
    p.within(Rect.of(1, 0, 2, 1), () => p.path([box(0, 0, 9, 9)], { fill: "red" }));
    p.path([box(0, 0, 9, 9)], { fill: "red", only: "pixels" });
  };
  expect(await draw(picture(paint), 4, 2)).toEqual([" ██"]);
});

test("an image is two pixels to a cell, and its clear pixels leave the background", async () => {
  const ui = await show(picture((p) => p.image(Rect.of(0, 0, 3, 1), bitmap(3, RED, CLEAR, CLEAR, BLUE, RED, CLEAR))));
  expect(ui.text()).toBe("▀▄");
  expect(ui.cell(0, 0)).toMatchObject({ color: "#ff0000", background: "#0000ff" });
  expect(ui.cell(1, 0)).toMatchObject({ color: "#ff0000", background: "default" });
});

test("a large image is averaged, not sampled", async () => {
  const ui = await show(picture((p) => p.image(Rect.of(0, 0, 1, 1), bitmap(2, RED, BLUE, RED, BLUE))));
  expect(ui.cell(0, 0).color).toBe("#800080");
});

test("a bitmap of the wrong length is refused", async () => {
  const short = { width: 2, height: 2, data: new Uint8Array(12) };
  await expect(show(picture((p) => p.image(Rect.of(0, 0, 1, 1), short)))).rejects.toThrow("2×2 needs 4 bytes");
});

test("a row that is painted alone is the same as in the whole picture", async () => {
  const step = fc.record({
    points: fc.array(fc.double({ min: -2, max: 10, noNaN: true }), { minLength: 6, maxLength: 10 }),
    fill: fc.constantFrom(undefined, "red", "default", "#0f08"),
    stroke: fc.constantFrom(undefined, "blue"),
    strokeWidth: fc.constantFrom(0.2, 2),
    row: fc.nat(5),
  });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 6 }), fc.nat(5), async (steps, top) => {
    const mark = signal("x");
    const paint = (p) => {
      for (const { points, row, ...style } of steps) {
        p.path([points], style);
        p.text(3, row, "字");
      }
    };
    const ui = await show(
      <Box height="100%">
        {picture(paint)}
        <Text position="absolute" top={top}>
          {mark}
        </Text>
      </Box>,
      8,
      6,
    );
    const cells = () => Array.from({ length: 48 }, (_, at) => ui.cell(at % 8, at >> 3));
    const whole = cells();
    mark.value = "y";
    ui.text();
    mark.value = "x";
    expect(cells()).toEqual(whole);
  });
  await fc.assert(property, { seed: 9, numRuns: 80 });
});
