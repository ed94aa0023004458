// The time from saving a file to seeing it under `triptych dev`, in a pty. Build the package first.
// Usage: npx tsx bench/reload.ts

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pty from "node-pty";
import { ROOT } from "../scripts/entries.js";
import { median } from "./lib/timing.js";

const folder = mkdtempSync(join(tmpdir(), "triptych-"));
const wordOf = (save: number): string => String.fromCharCode(65 + save).repeat(20);
const save = (word: string): void =>
  writeFileSync(
    join(folder, "app.tsx"),
    `import { Box, Button } from "triptych-ui";\nexport default () => <Box border>${word}<Button>OK</Button></Box>;`,
  );

save(wordOf(0));
const child = pty.spawn(process.execPath, [`${ROOT}dist/cli.js`, "dev", "app.tsx"], {
  name: "xterm-256color",
  cwd: folder,
});
const shown = (word: string): Promise<void> =>
  new Promise((resolve) => {
    child.onData((data) => data.includes(word) && resolve());
  });

await shown(wordOf(0));
const times: number[] = [];
for (let count = 1; count <= 20; count++) {
  await sleep(100);
  const start = performance.now();
  save(wordOf(count));
  await shown(wordOf(count));
  times.push(performance.now() - start);
}
child.kill();
rmSync(folder, { recursive: true });
console.log(`Save to screen: median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`);
