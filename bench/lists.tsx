// What List and Table cost to open, and for each key, with few rows and with many.
// Usage: npx tsx bench/lists.tsx [ROWS] [KEYS]

import { type Child, List, Table, type TableColumn } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { median } from "./lib/timing.js";

const [MANY = 1_000_000, KEYS = 2000] = process.argv.slice(2).map(Number);
const FEW = Math.min(1000, MANY);
const ROUNDS = 5;

interface Order {
  id: number;
  customer: string;
  total: number;
}

const orders = (length: number): Order[] =>
  Array.from({ length }, (_, id) => ({ id, customer: `customer ${id % 977}`, total: (id * 7919) % 100_000 }));

const columns: TableColumn<Order>[] = [
  { title: "Order", value: "id" },
  { title: "Customer", value: "customer", grow: 1 },
  { title: "Total", value: "total" },
];

const widgets: Record<string, (items: Order[]) => Child> = {
  List: (items) => <List autoFocus items={items} children={({ id, customer }) => `${id} ${customer}`} />,
  Table: (items) => <Table autoFocus items={items} columns={columns} />,
};

/** Milliseconds to the first frame, and for a key and its frame. Nine keys in ten scroll, half of them near each end. */
async function measure(view: Child): Promise<{ open: number; key: number }> {
  const start = performance.now();
  const ui = await render(() => view, { columns: 120, rows: 40, warnings: false });
  const opened = performance.now();
  for (let key = 0; key < KEYS; key++) {
    const fromTop = key % 800 < 400;
    ui.press(key % 400 === 0 ? (fromTop ? "home" : "end") : fromTop ? "down" : "up");
  }
  const key = (performance.now() - opened) / KEYS;
  ui.dispose();
  return { open: opened - start, key };
}

const [many, few] = [orders(MANY), orders(FEW)];

for (const [name, widget] of Object.entries(widgets)) {
  // The long list goes first, so its first opening is in code that has not been warmed.
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({ many: await measure(widget(many)), few: await measure(widget(few)) });
  }
  const opens = rounds.map(({ many }) => many.open);
  const [manyKey, fewKey] = [median(rounds.map(({ many }) => many.key)), median(rounds.map(({ few }) => few.key))];
  console.log(`${name}
  open, ${MANY} rows: ${opens[0]?.toFixed(1)} ms the first time, ${median(opens).toFixed(1)} ms median (target: under 100)
  key: ${manyKey.toFixed(3)} ms with ${MANY} rows, ${fewKey.toFixed(3)} ms with ${FEW}
  ratio: ${(manyKey / fewKey).toFixed(2)} (target: at most 1.5)`);
}
