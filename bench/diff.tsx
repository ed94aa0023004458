// What a Diff costs to open, and for each key, with a short patch and with a long one.
// Usage: npx tsx bench/diff.tsx [LINES]

import { Diff, type DiffProps, loadDiff } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { median } from "./lib/timing.js";

const [MANY = 50_000] = process.argv.slice(2).map(Number);
const FEW = 500;
const KEYS = 200;
const ROUNDS = 5;

const code = (index: number): string => `const value${index} = compute("item", ${index % 97});`;

/** Hunks of ten lines, each with two that change. */
function patchOf(lines: number): string {
  const hunks = Array.from({ length: lines / 10 }, (_, hunk) => {
    const body = [..."   --++   "].map((sign, line) => `${sign}${code(hunk * 10 + line)}\n`);
    return `@@ -${hunk * 20 + 1},8 +${hunk * 20 + 1},8 @@\n${body.join("")}`;
  });
  return `--- a/values.ts\n+++ b/values.ts\n${hunks.join("")}`;
}

/** Milliseconds to the first frame, and for a key and its frame. */
async function measure(props: DiffProps): Promise<{ open: number; key: number }> {
  const start = performance.now();
  const ui = await render(() => <Diff autoFocus flex={1} {...props} />, { columns: 120, rows: 40, warnings: false });
  const opened = performance.now();
  for (let key = 0; key < KEYS; key++) ui.press("down");
  const key = (performance.now() - opened) / KEYS;
  ui.dispose();
  return { open: opened - start, key };
}

const lines = Array.from({ length: MANY }, (_, index) => code(index));
const cases: Record<string, DiffProps> = {
  [`A patch of ${MANY} lines`]: { patch: patchOf(MANY) },
  [`A patch of ${FEW} lines`]: { patch: patchOf(FEW) },
  [`${MANY} lines against their reverse`]: { before: lines.join("\n"), after: [...lines].reverse().join("\n") },
};

await loadDiff();
const rounds = new Map(Object.keys(cases).map((name) => [name, [] as { open: number; key: number }[]]));
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, props] of Object.entries(cases)) rounds.get(name)?.push(await measure(props));
}
for (const [name, results] of rounds) {
  const [open, key] = [median(results.map((each) => each.open)), median(results.map((each) => each.key))];
  console.log(
    `${name}: opens in ${open.toFixed(0)} ms (${results[0]?.open.toFixed(0)} at first), ${key.toFixed(2)} ms a key`,
  );
}
