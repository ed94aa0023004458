import fc from "fast-check";
import { Box, Show, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { PROPERTIES } from "../../src/style/properties.js";
import { inheritedStyle } from "../../src/view/cascade/cascade.js";
import { shortCuts } from "../../src/view/traits.js";
import { changes, scene, trees } from "../support/scenes.js";

const cellsOf = ({ cells: { grid } }) =>
  grid.rows.map((_, y) => Array.from({ length: grid.width }, (_, x) => Object.values(grid.cell(x, y)).join()).join());

/** A fresh mount shares styles too, so views with none of their own are held to their parents'. */
function expectInherited(node) {
  for (const child of node.children) {
    if (child.kind === "group") expect(child.style === node.style).toBe(true);
    else if (child.layers.length === 0) expect(child.style).toEqual(inheritedStyle(node.style));
    expectInherited(child);
  }
}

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
      expectInherited(live.root());
      fresh.dispose();
    }
    live.dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 200) });
});

test("a view that mounts while the colour around it glides takes that colour, and follows it", async () => {
  const [color, late] = [signal("#000000"), signal(false)];
  const ui = await render(() => (
    <Box color={color} transition="color 100ms linear">
      <Text>early</Text>
      <Show when={late}>
        <Box>late</Box>
      </Show>
    </Box>
  ));
  const colors = () => ui.frame().ops.map((op) => op.color);
  const [start] = colors();
  color.value = "#ffffff";
  ui.advance(50);
  late.value = true;
  const [midway] = colors();
  expect(colors()).toEqual([midway, midway]);
  ui.advance(100);
  const [end] = colors();
  expect(colors()).toEqual([end, end]);
  expect(new Set([start, midway, end]).size).toBe(3);
});

test.each([
  ["a string", "漢字"],
  ["a signal", signal("漢字")],
  ["spans", ["漢", <Text ref={(view) => view.bounds}>字</Text>]],
])("a ref that reads a Text before it holds %s does not leave it empty", async (_, children) => {
  const ui = await render(() => <Text ref={(view) => view.text}>{children}</Text>);
  expect(ui.text()).toBe("漢字");
});

test("a line that outgrows the room inside its padding wraps", async () => {
  const text = signal("one");
  const ui = await render(() => <Text paddingX={1}>{text}</Text>, { columns: 8 });
  text.value = "one two";
  expect(ui.text()).toBe(" one\n two");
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
