// A line of many points, from new data to a drawn frame: npx tsx bench/charts.tsx [points]
import { LineChart, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { median, timed } from "./lib/timing.js";

const POINTS = Number(process.argv[2] ?? 1_000_000);
const RUNS = 15;
const TARGET_MS = 50;
const SPIKES = 7;
const SCREEN = { columns: 200, rows: 50 };

/** A slow wave with noise on it, and spikes that are one point wide. */
function wave(phase: number): Float64Array {
  const values = Float64Array.from(
    { length: POINTS },
    (_, at) => Math.sin((at / POINTS) * 20 + phase) + Math.sin(at) / 5,
  );
  for (let spike = 1; spike <= SPIKES; spike++) values[Math.floor((spike * POINTS) / (SPIKES + 1))] = 10;
  return values;
}

async function measure(name: string, make: (phase: number) => ArrayLike<number>, x?: Float64Array): Promise<void> {
  const values = signal<ArrayLike<number>>([]);
  const axes = { xAxis: { hidden: true }, yAxis: { hidden: true } };
  const ui = await render(
    () => (
      <LineChart height="100%" {...axes} series={() => (values.value.length ? [{ values: values.value, x }] : [])} />
    ),
    { ...SCREEN, warnings: false },
  );
  const times = Array.from({ length: RUNS }, (_, run) => {
    const next = make(run);
    return timed(() => {
      values.value = next;
      ui.text();
    });
  });
  const spikes = ui.text().split("\n")[1]?.match(/\S+/g)?.length ?? 0;
  const hover = median(times.map((_, run) => timed(() => ui.hover({ x: 10 + run * 5, y: 20 }))));
  ui.dispose();
  const figures = `median ${median(times).toFixed(1)} ms, first ${times[0]?.toFixed(1)} ms, hover ${hover.toFixed(1)} ms`;
  console.log(
    `${name.padEnd(20)} ${figures}, ${(median(times) / TARGET_MS).toFixed(2)} of the ${TARGET_MS} ms target, ${spikes} of ${SPIKES} spikes`,
  );
  if (spikes !== SPIKES) process.exitCode = 1;
}

console.log(`${POINTS} points on ${SCREEN.columns}×${SCREEN.rows} cells, ${RUNS} runs`);
await measure("Float64Array", wave);
await measure("Array", (phase) => Array.from(wave(phase)));
await measure(
  "Float64Array with x",
  wave,
  Float64Array.from({ length: POINTS }, (_, at) => at * 0.5),
);
