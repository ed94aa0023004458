// What a key costs in a Table of 200 columns beside one of 10, and how long a key waits while 200,000 rows are sorted.
// Usage: npx tsx bench/table.ts [--cpu]
// With --cpu, times are the process's CPU time, which other work on the machine disturbs less.

import { CellRenderer, characterKey, createElement, mount, signal, Table, type TableColumn } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { median } from "./lib/timing.js";

const ROUNDS = 5;
const KEYS = 360;
const SORTED_ROWS = 200_000;

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
const now = process.argv.includes("--cpu") ? cpuTime : (): number => performance.now();

interface Scene {
  cellCursor: boolean;
  keyAt: (press: number) => string;
  screenWidth?: number;
  /** How many columns the smaller table has, if not 10. */
  fewer?: number;
}

/** Milliseconds for a key and its frame. Ten columns fill the screen, so both tables show the same. */
async function keyCost(count: number, { cellCursor, keyAt, screenWidth = 120 }: Scene): Promise<number> {
  const items = Array.from({ length: 5000 }, (_, row) => row);
  const columns = Array.from(
    { length: count },
    (_, at): TableColumn<number> => ({
      title: `Column ${at}`,
      value: (row) => row * 31 + at,
      width: 11,
      frozen: cellCursor && at === 0,
    }),
  );
  const ui = await render(() => createElement(Table<number>, { autoFocus: true, items, columns, cellCursor }), {
    columns: screenWidth,
    rows: 40,
    warnings: false,
  });
  const start = now();
  for (let press = 0; press < KEYS; press++) ui.press(keyAt(press));
  const cost = (now() - start) / KEYS;
  ui.dispose();
  return cost;
}

async function compareColumns(name: string, scene: Scene): Promise<void> {
  const rounds: [number, number][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push([await keyCost(200, scene), await keyCost(scene.fewer ?? 10, scene)]);
  }
  const [many, few] = [median(rounds.map(([cost]) => cost)), median(rounds.map(([, cost]) => cost))];
  console.log(
    `${name}: ${many.toFixed(3)} ms with 200 columns, ${few.toFixed(3)} ms with ${scene.fewer ?? 10}, ratio ${(many / few).toFixed(2)} (target: at most 1.3)`,
  );
}

interface Person {
  id: number;
  name: string;
}

/** Presses a key at every turn of the event loop, on the real clock, from the start of a sort to its end. */
async function sortWait(name: string, nameOf: (scrambled: number) => string): Promise<void> {
  const people = Array.from({ length: SORTED_ROWS }, (_, id) => ({ id, name: nameOf((id * 7919) % 200_003) }));
  const items = signal(people);
  const hidden = signal(false);
  const columns: TableColumn<Person>[] = [
    { title: "Name", value: "name" },
    { title: "Id", value: "id", hidden },
  ];
  const renderer = new CellRenderer();
  const app = mount(
    () => createElement(Table<Person>, { autoFocus: true, items, columns, key: ({ id }: Person) => id }),
    {
      size: { width: 120, height: 40 },
      renderer,
    },
  );
  const timed = (change: () => unknown): number => {
    const start = now();
    change();
    app.flush();
    return now() - start;
  };
  app.flush();
  const start = now();
  let longest = timed(() => app.send(characterKey("s")));
  for (let last = now(); !renderer.grid.lines()[0]?.includes("▲"); last = now()) {
    await new Promise((resolve) => setTimeout(resolve));
    timed(() => app.send({ type: "key", key: "down", text: "" }));
    longest = Math.max(longest, now() - last);
  }
  const whole = now() - start;
  const hide = timed(() => (hidden.value = true));
  const edit = timed(() => (items.value = people.map((old) => (old.id === 5 ? { id: 5, name: nameOf(77) } : old))));
  app.exit();
  const blocking = now();
  const sort = { column: "name" };
  (await render(() => createElement(Table<Person>, { items: people, columns, sort }))).dispose();
  const atOnce = now() - blocking;
  console.log(`Sorting ${SORTED_ROWS} rows of ${name}
  longest wait of a key: ${longest.toFixed(0)} ms, or ${(longest / atOnce).toFixed(2)} of the same sort in one piece (${atOnce.toFixed(0)} ms)
  until the order shows: ${whole.toFixed(0)} ms
  then, hiding a column: ${hide.toFixed(0)} ms; editing a sorted cell: ${edit.toFixed(0)} ms`);
}

await compareColumns("Down", { cellCursor: false, keyAt: () => "down" });
await compareColumns("Down, with a cell cursor", { cellCursor: true, keyAt: () => "down" });
const across =
  (steps: number) =>
  (press: number): string =>
    press % (2 * steps) < steps ? "right" : "left";
await compareColumns("Left and Right", { cellCursor: true, keyAt: across(9) });
await compareColumns("Left and Right, where most keys scroll", { cellCursor: true, keyAt: across(9), screenWidth: 60 });
// A table of 10 has all its columns mounted, so a key that mounts one has no counterpart there.
await compareColumns("Left and Right, where most keys mount a column", {
  cellCursor: true,
  keyAt: across(39),
  fewer: 40,
});
await sortWait("text", (scrambled) => `customer ${scrambled.toString(36)}`);
await sortWait("numbers as text", (scrambled) => (scrambled / 100).toFixed(2));
