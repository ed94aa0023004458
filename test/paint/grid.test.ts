import { CellGrid } from "triptych-ui/backend";
import { expect, test } from "vitest";

const memoryOf = (grid) => grid.rows[0].buffer;
const resized = (grid, width, height) => new CellGrid({ width, height }, undefined, grid);

test("a grid whose size keeps changing a little stays in the same memory, and starts blank each time", () => {
  let grid = resized(new CellGrid({ width: 80, height: 24 }), 200, 100);
  const memory = memoryOf(grid);
  for (let step = 0; step < 30; step++) {
    for (let y = 0; y < grid.height; y++) grid.fill(y, 0, grid.width, -1);
    grid = resized(grid, 205 - (step % 11), 103 - (step % 7));
    expect(memoryOf(grid)).toBe(memory);
    expect(grid.rows.every((row) => row.every((word) => word === 0))).toBe(true);
  }
});

test("a grid that has become much smaller lets the memory go", () => {
  const large = new CellGrid({ width: 200, height: 100 });
  expect(memoryOf(resized(large, 80, 24)).byteLength).toBeLessThan(memoryOf(large).byteLength / 8);
});
