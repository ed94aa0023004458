import fc from "fast-check";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { PROPERTIES } from "../../src/style/properties.js";
import { inheritedStyle } from "../../src/view/cascade.js";
import { shortCuts } from "../../src/view/traits.js";
import { changes, scene, trees } from "../support/scenes.js";

const cellsOf = ({ cells: { grid } }) =>
  grid.rows.map((_, y) => Array.from({ length: grid.width }, (_, x) => Object.values(grid.cell(x, y)).join()).join());

test("after any run of changes, cached layout and damaged paint give what a fresh mount gives with no short cuts", async () => {
  const property = fc.asyncProperty(trees, changes, async (tree, frames) => {
    const { App, apply } = scene(tree);
    const live = await render(App, { columns: 31, rows: 13 });
    for (const frame of frames) {
      frame.forEach(apply);
      live.flush();
      shortCuts.taken = false;
      const fresh = await render(App, { columns: 31, rows: 13 }).finally(() => (shortCuts.taken = true));
      expect(live.text()).toBe(fresh.text());
      expect(cellsOf(live)).toEqual(cellsOf(fresh));
      fresh.dispose();
    }
    live.dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 200) });
});

test("a new view inherits each property that the table says is inherited, and no other", () => {
  const parent = Object.fromEntries(Object.keys(PROPERTIES).map((name) => [name, "the parent's"]));
  const taken = Object.entries(inheritedStyle(parent)).flatMap(([name, value]) =>
    value === "the parent's" ? name : [],
  );
  expect(taken.sort()).toEqual(
    Object.keys(PROPERTIES)
      .filter((name) => PROPERTIES[name].inherited)
      .sort(),
  );
});
