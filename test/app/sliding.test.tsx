import fc from "fast-check";
import { Box, Drawing, For, List, Log, logBuffer, ScrollView, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { cellsOfFrame } from "../../src/paint/cells/draw.js";
import { SLIDING_SIZE, slides, sliding } from "../support/sliding.js";

const cellsOf = (grid) =>
  grid.rows.map((_, y) => Array.from({ length: grid.width }, (_, x) => Object.values(grid.cell(x, y)).join()).join());

function expectWhole(ui) {
  ui.flush();
  expect(cellsOf(ui.cells.grid)).toEqual(cellsOf(cellsOfFrame(ui.frame(), ui.cells.grid.palette)));
}

const numbers = (count) => Array.from({ length: count }, (_, n) => n);

const pointer = (action, x, y) => ({ type: "pointer", action, button: "primary", x, y });
const SELECT = [pointer("down", 1, 5), pointer("move", 6, 7)];

/** What the user does at the end of a frame, after its steps have been laid out. */
const inputs = fc.oneof(
  { weight: 12, arbitrary: fc.constant([]) },
  fc.constantFrom(SELECT, [...SELECT, pointer("up", 6, 7)], [{ type: "key", key: "x" }]),
  fc.constantFrom(4, 20, 20, 26).map((height) => [{ type: "resize", width: 24, height }]),
);

test("rows that are kept and moved give the picture that painting all of them gives", async () => {
  let frames = 0;
  let scrolled = 0;
  const property = fc.asyncProperty(slides, fc.infiniteStream(inputs), async (batches, stream) => {
    const { App, apply } = sliding();
    const ui = await render(App, { ...SLIDING_SIZE, warnings: false });
    const { stage } = ui.app;
    ui.watchers.add(({ scroll }) => scroll && scrolled++);
    for (const batch of batches) {
      for (const step of batch) apply(step, () => stage.settle(stage.tree.root.bounds));
      ui.app.sendAll(stream.next().value);
      frames++;
      expectWhole(ui);
    }
    ui.dispose();
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 200) });
  expect(scrolled).toBeGreaterThan(frames / 10);
});

describe("what stays still does not move with the rows", () => {
  const views = [];
  const Rows = (props) => (
    <Box overflow="scroll" height={20} {...props} ref={(view) => views.push(view)}>
      <For each={numbers(40)}>{(n) => <Text>{`${props.id ?? ""}${n}`}</Text>}</For>
    </Box>
  );
  const slope = (painter) => painter.path([[4, 0, 9, painter.size.height]], { stroke: "green" });

  test.each([
    ["a gradient behind them", () => <Rows background="linear-gradient(180deg, red, blue)" />],
    ["a drawing that holds them", () => <Drawing draw={slope} children={<Rows />} />],
    ["other rows that scroll too", () => <Box flexDirection="row" children={[<Rows id="a" />, <Rows id="b" />]} />],
  ])("%s", async (_, App) => {
    const ui = await render(App, { columns: 12, rows: 20 });
    for (const view of views.splice(0)) view.scrollTo({ y: 1 });
    expectWhole(ui);
  });
});

test("rows that had spilled over a neighbour do not bring its text with them", async () => {
  const items = signal(numbers(12));
  const ui = await render(() => (
    <>
      <Box height={10} overflow="visible">
        <For each={items}>{(n) => <Text>{n}</Text>}</For>
      </Box>
      <Text textAlign="right">footer</Text>
    </>
  ));
  items.value = items.value.slice(2);
  expectWhole(ui);
});

test("a screen can shrink in the frame in which its rows scroll", async () => {
  let view;
  const App = () => (
    <Box overflow="scroll" height={40} ref={(given) => (view = given)}>
      <For each={numbers(100)}>{(n) => <Text>{n}</Text>}</For>
    </Box>
  );
  const ui = await render(App, { columns: 9, rows: 40 });
  view.scrollTo({ y: 2 });
  ui.flush();
  view.scrollTo({ y: 1 });
  ui.app.send({ type: "resize", width: 9, height: 3 });
  expect(ui.text()).toBe("1\n2\n3");
  expectWhole(ui);
});

describe("only the rows that come into sight are painted", () => {
  async function paintedBy(App, act) {
    const ui = await render(App, { columns: 30, rows: 20 });
    const rows = [];
    ui.watchers.add(({ damage }) => rows.push(...damage.flatMap(({ y, height }) => numbers(height).map((n) => y + n))));
    act(ui);
    ui.flush();
    return rows;
  }

  test("in a log with a border and a background", async () => {
    const log = logBuffer();
    for (const n of numbers(100)) log.writeLine(`line ${n}`);
    const App = () => <Log items={log} scrollbar={false} border="round" background="surface" />;
    expect(await paintedBy(App, () => log.writeLine("more"))).toEqual([18]);
  });

  test("in a list, with the row that the cursor leaves", async () => {
    const active = signal(30);
    const App = () => <List items={numbers(1000)} activeIndex={active} scrollbar={false} autoFocus />;
    expect(await paintedBy(App, (ui) => ui.press("down"))).toEqual([18, 19]);
  });

  test("in a view that scrolls", async () => {
    const App = () => (
      <ScrollView scrollbar={false} autoFocus>
        {numbers(100).map((n) => (
          <Text>{n}</Text>
        ))}
      </ScrollView>
    );
    expect(await paintedBy(App, (ui) => ui.press("down"))).toEqual([19]);
  });

  test("beside a scroll bar, with the rows at the ends of its thumb", async () => {
    const App = () => <List items={numbers(1000)} activeIndex={signal(500)} autoFocus />;
    expect(await paintedBy(App, (ui) => ui.press("down"))).toEqual([8, 9, 18, 19]);
  });

  test("in a column that gains a row", async () => {
    const items = signal(numbers(15));
    const App = () => (
      <Box height={17}>
        <For each={items}>{(n) => <Text>{n}</Text>}</For>
      </Box>
    );
    expect(await paintedBy(App, () => (items.value = numbers(16)))).toEqual([15]);
  });
});

describe("a text whose string changes", () => {
  const piece = fc.constantFrom("word ", "a longer phrase ", "\n", "\n\n", "漢字", "\x1b[31m", "\x1b[m", "שלום ");
  const edit = fc.oneof(
    { weight: 6, arbitrary: fc.record({ append: piece }) },
    fc.record({ insert: piece, at: fc.nat(80) }),
    fc.record({ cut: fc.nat(12) }),
    fc.record({ color: fc.constantFrom("red", "blue") }),
    fc.record({ spans: fc.boolean() }),
    fc.record({ padding: fc.nat(1) }),
  );

  test("gives the picture that painting all of it gives", async () => {
    const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 30, maxLength: 40 });
    const property = fc.asyncProperty(batches, fc.constantFrom(undefined, 12), async (steps, height) => {
      const [text, color, spans, padding] = [signal("one\ntwo\n"), signal("red"), signal(false), signal(0)];
      const content = () => (spans.value ? <Text bold>{text.value}</Text> : text.value);
      const App = () => (
        <ScrollView follow height="100%">
          <Text color={color} padding={padding} height={height} children={content} />
        </ScrollView>
      );
      const ui = await render(App, { columns: 16, rows: 10, warnings: false });
      for (const batch of steps) {
        for (const step of batch) {
          const old = text.value;
          if (step.append) text.value = old + step.append;
          if (step.insert) text.value = old.slice(0, step.at) + step.insert + old.slice(step.at);
          if (step.cut) text.value = old.slice(0, -step.cut);
          color.value = step.color ?? color.value;
          spans.value = step.spans ?? spans.value;
          padding.value = step.padding ?? padding.value;
        }
        expectWhole(ui);
      }
      ui.dispose();
    });
    await fc.assert(property, { seed: 2, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 25) });
  });

  test("is painted only from the paragraph that changed", async () => {
    const text = signal("one\ntwo\nthree");
    const { app } = await render(() => <Text>{text}</Text>, { columns: 12, rows: 3 });
    const { stage } = app;
    const dirtyAfter = (added) => {
      stage.frame(false);
      text.value += added;
      stage.settle(stage.tree.root.bounds);
      return stage.damage.dirtyBands;
    };
    dirtyAfter("!");
    expect(dirtyAfter("?")).toEqual([{ x: 0, y: 2, width: 12, height: 1 }]);
  });
});
