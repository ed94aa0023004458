import fc from "fast-check";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { changes, scene, trees } from "../support/scenes.js";

const cellsOf = ({ cells: { grid } }) =>
  grid.rows.map((_, y) => Array.from({ length: grid.width }, (_, x) => Object.values(grid.cell(x, y)).join()).join());

test("after any run of changes, cached layout and damaged paint give what a fresh mount gives", async () => {
  const property = fc.asyncProperty(trees, changes, async (tree, frames) => {
    const { App, apply } = scene(tree);
    const live = await render(App, { columns: 31, rows: 13 });
    for (const frame of frames) {
      frame.forEach(apply);
      const fresh = await render(App, { columns: 31, rows: 13 });
      expect(live.text()).toBe(fresh.text());
      expect(cellsOf(live)).toEqual(cellsOf(fresh));
      fresh.dispose();
    }
    live.dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 200) });
});
