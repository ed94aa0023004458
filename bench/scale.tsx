// How the cost of a one-cell change, and of mounting, grows with the number of mounted views.
// Usage: npx tsx --expose-gc bench/scale.tsx

import { Box, type Child, Row, ScrollView, signal, Text, useKeys } from "triptych-ui";
import { startOnStreams } from "./lib/terminal-app.js";
import { liveHeap, median, timed } from "./lib/timing.js";

const SIZES = [1000, 10_000, 100_000];
const WEIGHED = 20_000;
const ROUNDS = 7;
const KEYS = 3000;

const many = (count: number, make: (index: number) => Child): Child[] =>
  Array.from({ length: count }, (_, index) => make(index));

const SHAPES: Record<string, (views: number, cell: (index: number) => Child) => Child> = {
  "one column": (views, cell) => <Box>{many(views, cell)}</Box>,
  "rows of 9": (views, cell) =>
    many(views / 10, (row) => <Row gap={1}>{many(9, (column) => cell(row * 9 + column))}</Row>),
};

async function measure(
  shape: (typeof SHAPES)[string],
  views: number,
): Promise<{ mount: number; memory: number; change: number }> {
  const App = (): Child => {
    const digit = signal(0);
    useKeys({ n: () => (digit.value = (digit.value + 1) % 10) });
    return (
      <ScrollView>
        {shape(views, (index) => (
          <Text>{index === 20 ? digit : "text"}</Text>
        ))}
      </ScrollView>
    );
  };
  const before = liveHeap();
  const start = performance.now();
  const app = await startOnStreams(App);
  const mount = performance.now() - start;
  // The heap is known only to a few hundred kilobytes, so small apps are weighed several at a time.
  const twins = await Promise.all(Array.from({ length: WEIGHED / views - 1 }, () => startOnStreams(App)));
  const memory = (liveHeap() - before) / 2 ** 20 / (twins.length + 1);
  await Promise.all(twins.map((twin) => twin.stop()));
  const writes = app.writes();
  const change = timed(() => many(KEYS, () => void app.press())) / KEYS;
  await new Promise(setImmediate);
  if (app.writes() - writes !== KEYS) throw new Error("A key did not give one frame.");
  await app.stop();
  // An app lets go of its streams a tick later, and must be gone before the next is weighed.
  await new Promise(setImmediate);
  return { mount, memory, change };
}

for (const [name, shape] of Object.entries(SHAPES)) {
  const rounds: Awaited<ReturnType<typeof measure>>[][] = SIZES.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, views] of SIZES.entries()) rounds[index]?.push(await measure(shape, views));
  console.log(`\n${name}: ${SIZES.join(", ")} views`);
  for (const [figure, unit] of [
    ["change", "ms"],
    ["mount", "ms"],
    ["memory", "MB"],
  ] as const) {
    const values = rounds.map((results) => median(results.map((result) => result[figure])));
    const ratios = values.slice(1).map((value, index) => `${(value / (values[index] as number)).toFixed(2)}x`);
    console.log(
      `  ${figure.padEnd(7)} ${values.map((value) => value.toPrecision(3)).join(", ")} ${unit}; each step ${ratios.join(", ")}`,
    );
  }
}
