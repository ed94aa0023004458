import fc from "fast-check";
import { signal, Table } from "triptych-ui";
import { expect, test } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines, numbers } from "./support.js";

const shuffled = (length) => numbers(length).map((id) => ({ id, rank: (id * 7919 + 5) % length, note: "" }));
const top = (ui) =>
  lines(ui)
    .slice(2, 4)
    .map((line) => Number.parseInt(line, 10));

test("a change of other columns compares nothing, and an edit only places its row", async () => {
  let compared = 0;
  const compare = (a, b) => ++compared && a.rank - b.rank;
  const rank = { title: "Rank", value: "rank", compare };
  const columns = signal([rank, { title: "Note", value: "note" }]);
  const items = signal(shuffled(2000));
  const ui = await show(<Table items={items} columns={columns} sort={{ column: "rank" }} />, 20, 5);
  compared = 0;
  columns.value = [{ ...rank, width: 9 }];
  ui.flush();
  expect(compared).toBe(0);
  items.value = items.value.with(700, { id: 700, rank: -1, note: "" });
  expect(top(ui)).toEqual([-1, 0]);
  expect(compared).toBeLessThan(30);
  items.value[900].rank = -2;
  items.value = [...items.value];
  expect(top(ui)).toEqual([-2, -1]);
});

test("the order follows the signals that value and compare read", async () => {
  const sign = signal(1);
  for (const column of [
    { value: (n) => sign.value * n, render: String },
    { value: Number, compare: (a, b) => sign.value * (a - b) },
  ]) {
    sign.value = 1;
    const ui = await show(<Table items={[2, 1]} columns={[{ title: "N", ...column }]} sort={{ column: "N" }} />);
    sign.value = -1;
    expect(top(ui)).toEqual([2, 1]);
  }
});

test("a mended order is the one that a new sort gives", async () => {
  const value = fc.constantFrom("", "-5", "-20", "1.5", "3", "3", "2 ms", "n/a", "b", "A", "x9", 7);
  const edit = fc.tuple(fc.nat(6), fc.nat(2), fc.array(value, { maxLength: 2 }));
  const columns = [
    { title: "V", value: "value", width: 5, align: "left" },
    { title: "I", value: "id", width: 3, align: "left" },
  ];
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 4, maxLength: 6 }),
    fc.boolean(),
    async (edits, descending) => {
      let id = 0;
      const items = signal([]);
      const table = <Table items={items} columns={columns} sort={{ column: "value", descending }} />;
      const ui = await show(table, 14, 16);
      for (const [at, gone, values] of edits) {
        items.value = items.value.toSpliced(at, gone, ...values.map((value) => ({ value, id: id++ })));
      }
      expect(lines(ui)).toEqual(await draw(table, 14, 16));
    },
  );
  await fc.assert(property, { seed: 22, numRuns: 30 });
});

test("a long sort leaves keys working, and takes in what changed meanwhile", async () => {
  const items = signal(shuffled(31_000));
  const index = signal(0);
  const ui = await show(
    <Table autoFocus items={items} activeIndex={index} columns={[{ title: "Rank", value: "rank" }]} />,
    20,
    5,
  );
  ui.press("s", "down");
  expect([lines(ui)[0].trim(), index.value, top(ui)]).toEqual(["… Rank", 1, [5, 7924]]);
  ui.advance(2);
  items.value = [...items.value, { id: -1, rank: -1, note: "" }];
  ui.advance(100);
  expect([lines(ui)[0].trim(), index.value]).toEqual(["▲ Rank", 7925]);
  ui.press("home");
  expect(top(ui)).toEqual([-1, 0]);
});
