/** @jsxRuntime automatic @jsxImportSource triptych-ui */
// The process that bench/serve.ts measures. It says its port, and answers each message with its figures.
import { Box, Row, signal, Text, useInterval } from "triptych-ui";
import { serve } from "triptych-ui/ssh";

const ROWS = 36;

/** A table that fills the screen and has a new figure in every row each second, under the last key pressed. */
function Table() {
  const tick = signal(0);
  const key = signal("");
  useInterval(() => tick.value++, 1000);
  return (
    <Box
      height="100%"
      border="round"
      title="Workers"
      paddingX={1}
      focusable
      autoFocus
      onKey={({ text }) => (key.value = text)}
    >
      <Text bold>Last key: {key}</Text>
      {Array.from({ length: ROWS }, (_, row) => (
        <Row gap={2}>
          <Text width={12} color="accent">{`worker-${row}`}</Text>
          <Text width={8}>{() => String(((tick.value + 1) * (row + 3) * 7919) % 100_000)}</Text>
          <Text flex={1} color="muted" ellipsis>
            {`/srv/queues/${row}/incoming `.repeat(4)}
          </Text>
        </Row>
      ))}
    </Box>
  );
}

const server = await serve(Table, {
  port: 0,
  auth: { password: ({ password }) => password === process.env.PASSWORD },
  hostKey: process.env.HOST_KEY,
  limits: { connections: Infinity, connectionsPerAddress: Infinity },
});

process.on("message", async (collect) => {
  // Buffers are freed some time after the collection that finds them dead.
  for (let round = 0; collect && round < 3; round++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  const { rss, heapUsed, external } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  process.send?.({ rss, live: heapUsed + external, cpuMs: (user + system) / 1000, ...server.counters() });
});
process.on("disconnect", () => server.close());
process.send?.(server.port);
