// How long a passing snapshot of the 80×24 dashboard takes, file read included: npx tsx bench/snapshots.ts [rounds]

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Dashboard from "../examples/dashboard/app.js";
import { render } from "../src/testing/index.js";
import { matchImage } from "../src/testing/snapshots/match-image.js";
import { matchScreen } from "../src/testing/snapshots/match-screen.js";
import type { Outcome } from "../src/testing/snapshots/store.js";

const rounds = Number(process.argv[2] ?? 200);
if (!Number.isInteger(rounds) || rounds < 1) throw new RangeError("The number of rounds must be 1 or more.");
const folder = mkdtempSync(join(tmpdir(), "triptych-bench-"));
const ui = await render(Dashboard);

/** The first call records the snapshot, and pays for loading what it needs. */
async function measure(name: string, targetMs: number, match: () => Outcome | Promise<Outcome>): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round <= rounds; round++) {
    const start = performance.now();
    const { status } = await match();
    times.push(performance.now() - start);
    if (status !== (round === 0 ? "added" : "matched")) throw new Error(`${name}: the snapshot was ${status}.`);
  }
  const [first = 0, ...warm] = times;
  warm.sort((a, b) => a - b);
  const ms = (share: number): string => `${warm[Math.floor(rounds * share)]?.toFixed(2)} ms`;
  console.log(`${name}: median ${ms(0.5)} (target ${targetMs} ms), p95 ${ms(0.95)}, first ${first.toFixed(0)} ms`);
}

try {
  await measure("screen", 2, () => matchScreen(ui, join(folder, "dashboard.screen.txt"), "new"));
  for (const look of ["rich", "terminal"] as const) {
    await measure(`image, ${look} look`, 25, () => matchImage(ui, join(folder, `${look}.png`), "new", { look }));
  }
} finally {
  ui.dispose();
  rmSync(folder, { recursive: true });
}
