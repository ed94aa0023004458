import { createCanvas } from "@napi-rs/canvas";
import { Button, CellRenderer, Column, formatColor, mount, Rect, Text } from "triptych-ui";
import * as backend from "triptych-ui/backend";
import { expect, onTestFinished, test, vi } from "vitest";
import { rasterize } from "../../src/backends/canvas/rasterize.js";
import { describeCell } from "../../src/testing/cell.js";

const { cellsOfFrame, checkCells, checkPixels, cssColor, gridToAnsi, PALETTES } = backend;

/** A renderer of cells that passes, unless `change` spoils its frames or `restyle` its cells. */
function check({ change = (frame) => frame, restyle = (cell) => cell, ...flags } = {}) {
  return checkCells(
    () => ({
      retains: true,
      ...flags,
      cells: new CellRenderer(),
      render(frame) {
        this.cells.render(change(frame));
        this.caret = change(frame).caret;
      },
    }),
    ({ cells: { grid }, caret }) => ({
      rows: grid.lines(),
      caret,
      cell: (x, y) => restyle(describeCell(grid.cell(x, y))),
    }),
  );
}

test.each([{ retains: false }, { retains: true }, { scrolls: true }])(
  "a right renderer passes with %o",
  async (flags) => {
    expect(await check(flags)).toEqual([]);
  },
);

test.each([
  [
    "ignores a scroll",
    { scrolls: true, change: (frame) => ({ ...frame, scroll: undefined }) },
    'scroll-up: row 1 is "first", not "blue"',
  ],
  [
    "does not clear damage",
    { change: (frame) => ({ ...frame, damage: [] }) },
    'damaged-rows: row 1 is "newlaced", not "new"',
  ],
  [
    "has no caret",
    { change: (frame) => ({ ...frame, caret: undefined }) },
    "caret-bar: the caret is hidden, not at 3, 0",
  ],
  [
    "loses inverse",
    { restyle: (cell) => ({ ...cell, inverse: false }) },
    "attributes: the cell at 6, 2 has inverse false, not true",
  ],
  [
    "loses colours",
    { restyle: (cell) => ({ ...cell, color: undefined }) },
    "colours: the cell at 8, 1 has color #d8dee9, not #3366cc",
  ],
])("a renderer that %s is told so", async (_, options, fault) => expect(await check(options)).toContain(fault));

test("an error names its scene", async () => {
  const change = () => {
    throw new Error("No.");
  };
  await expect(check({ change })).rejects.toThrow('The scene "colours" could not be checked: Error: No.');
});

test("pixels are checked in the look that is named", async () => {
  const create = () => ({
    render(frame) {
      this.frame = frame;
    },
  });
  const read = ({ frame }) => rasterize(frame, "dark");
  expect(await checkPixels(create, read)).toEqual([]);
  expect(await checkPixels(create, read, "terminal")).toContain("rounded-fill: 0.2, 0.1 is #14161b, not #ff0000");
  const tiny = () => createCanvas(5, 5).getContext("2d").getImageData(0, 0, 5, 5);
  expect((await checkPixels(create, tiny))[0]).toBe("colours: 5×5 pixels do not divide into 12×2 cells");
});

function mounted(App) {
  const frames = [];
  const app = mount(App, { size: { width: 10, height: 2 }, renderer: { render: (frame) => void frames.push(frame) } });
  return { app, grid: cellsOfFrame(frames[0]) };
}

test("a grid becomes ANSI text, and its colours RGB", () => {
  const { app, grid } = mounted(() => <Text color="#ff8700">a→</Text>);
  app.exit();
  expect(gridToAnsi(grid)).toBe("\x1b[38;2;255;135;0ma→\x1b[m\n");
  expect(gridToAnsi(grid, { colors: "256", unicode: false })).toBe("\x1b[38;5;208ma>\x1b[m\n");
  expect(gridToAnsi(grid, { colors: "none" })).toBe("a→\n");
  expect(() => gridToAnsi(grid, { colors: 256 })).toThrow('colors must be "none", "16", "256" or "rgb", not 256.');
  const { color, background } = grid.cell(0, 0);
  expect(cssColor(color, PALETTES.dark, "foreground")).toBe("#ff8700");
  expect(cssColor(background, PALETTES.light, "background")).toBe("#fcfcfd");
  expect([color, background].map((it) => formatColor(backend.quantize(it, "256")))).toEqual([208, "default"]);
});

test("ANSI text is in logical order, or in the order of its cells", () => {
  const { app, grid } = mounted(() => <Text>a אבג b</Text>);
  app.exit();
  expect(gridToAnsi(grid)).toBe("a אבג b\n");
  expect(gridToAnsi(grid, { order: "visual" })).toBe("a גבא b\n");
  expect(() => gridToAnsi(grid, { order: "rtl" })).toThrow('order must be "logical" or "visual", not "rtl".');
});

test("ANSI text needs nothing of Node", () => {
  const { app, grid } = mounted(() => <Text bold>a→</Text>);
  app.exit();
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal("Buffer", undefined);
  const text = gridToAnsi(grid, { unicode: false });
  vi.unstubAllGlobals();
  expect(text).toBe("\x1b[1ma>\x1b[m\n");
});

test("a backend can ask where focus is, and whether anything takes clicks", () => {
  const { app } = mounted(() => (
    <Column>
      <Text>Title</Text>
      <Button autoFocus label="Go" onPress={() => {}} />
    </Column>
  ));
  expect(app.focusedBounds()).toMatchObject({ y: 1, height: 1 });
  expect([0, 1].map((y) => app.hasClickable(Rect.of(0, y, 10, 1)))).toEqual([false, true]);
  app.exit();
});
