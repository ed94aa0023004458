// The heap over a long run in which text, colours, widths and rows all keep changing.
// Usage: npx tsx --expose-gc bench/soak.tsx [FRAMES]

import { Box, type Child, Log, logBuffer, Row, Show, signal, Text, useKeys } from "triptych-ui";
import { startOnStreams } from "./lib/terminal-app.js";
import { liveHeap } from "./lib/timing.js";

const FRAMES = Number(process.argv[2] ?? 1_000_000);
const BATCH = 1000;

function App(): Child {
  const frame = signal(0);
  const log = logBuffer({ limit: 1000 });
  useKeys({
    n: () => log.writeLine(`line ${++frame.value} ${String.fromCodePoint(0x4e00 + (frame.value % 20_000))}\u0301`),
  });
  return (
    <Box height={12}>
      <Row>
        <Text
          width={() => 10 + (frame.value % 7)}
          color={() => `#${(frame.value % 2 ** 24).toString(16).padStart(6, "0")}`}
        >
          {frame}
        </Text>
        <Show when={() => frame.value % 2}>
          <Text href={() => `https://example.com/${frame}`}>odd</Text>
        </Show>
      </Row>
      <Log items={log} />
    </Box>
  );
}

const app = await startOnStreams(App);
console.log(`NODE_ENV is ${process.env.NODE_ENV ?? "unset"}.`);
for (let frame = BATCH; frame <= FRAMES; frame += BATCH) {
  for (let key = 0; key < BATCH; key++) app.press();
  await new Promise(setImmediate);
  if (frame % (FRAMES / 10) === 0)
    console.log(`${String(app.writes()).padStart(9)} writes  ${(liveHeap() / 2 ** 20).toFixed(1)} MB`);
}
await app.stop();
