import fc from "fast-check";
import { Box, Show, signal, styleSheet, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { computeStyle, INITIAL_STYLE } from "../../src/style/compute.js";
import { PROPERTIES } from "../../src/style/properties.js";
import { changes, scene, trees } from "../support/scenes.js";

const cellsOf = ({ cells: { grid } }) =>
  grid.rows.map((_, y) => Array.from({ length: grid.width }, (_, x) => Object.values(grid.cell(x, y)).join()).join());

/** A fresh mount shares styles too, so views with none of their own are held to their parents'. */
function expectInherited(node) {
  for (const child of node.children) {
    if (child.kind === "group") expect(child.style === node.style).toBe(true);
    else if (child.layers.length === 0) {
      for (const { name, inherited, initial } of Object.values(PROPERTIES)) {
        if (child.style[name] !== (inherited ? node.style[name] : initial))
          expect.fail(`${name} is not inherited rightly`);
      }
    }
    expectInherited(child);
  }
}

test("after any run of changes, cached layout and damaged paint give what a fresh mount gives", async () => {
  const property = fc.asyncProperty(trees, changes, async (tree, frames) => {
    const { App, apply } = scene(tree);
    const live = await render(App, { columns: 31, rows: 13, warnings: false });
    for (const frame of frames) {
      frame.forEach(apply);
      live.flush();
      const fresh = await render(App, { columns: 31, rows: 13, warnings: false });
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

/** The whole process shares the cache, which empties itself when it is full. This fills it until it does. */
function emptyStyleCache() {
  const cached = computeStyle(INITIAL_STYLE, [], 0);
  while (computeStyle(INITIAL_STYLE, [], 0) === cached)
    computeStyle(INITIAL_STYLE, [{ rank: 0, when: 0, values: {} }], 0);
}

test("views with the same props and rules share one style, also after a change and back", async () => {
  emptyStyleCache();
  const color = signal("red");
  const views = [];
  const sheet = styleSheet({ ".cell": { flex: 1 } });
  const cell = (own) => <Text class="cell" color={own} ref={(view) => views.push(view)} />;
  const ui = await render(() => <Box sheet={sheet} theme="dark" children={[cell(color), cell("red")]} />);
  expect(views[0].style).toBe(views[1].style);
  color.value = "blue";
  ui.flush();
  expect(views[0].style.color).not.toBe(views[1].style.color);
  color.value = "red";
  expect(views[0].style).toBe(views[1].style);
});

test("a Text that is edited anywhere shows what a new one with the same string shows", async () => {
  const pieces = ["word ", "\n", "\n", "漢字", "\x1b[31m", "\x1b[1m", "\x1b[m", "\t", "\r", "é", "\u0301", "\x1b]8;;"];
  const string = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(""));
  const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(6), string, fc.boolean()), { maxLength: 10 });
  const size = { columns: 9, rows: 30 };
  const property = fc.asyncProperty(edits, async (steps) => {
    const text = signal("");
    const live = await render(() => <Text>{text}</Text>, size);
    for (const [at, removed, added, isDrawn] of steps) {
      text.value = text.value.slice(0, at) + added + text.value.slice(at + removed);
      if (isDrawn) live.flush();
    }
    const fresh = await render(() => <Text>{text.value}</Text>, size);
    expect(live.snapshot()).toBe(fresh.snapshot());
  });
  await fc.assert(property, { seed: 2, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 300) });
});
