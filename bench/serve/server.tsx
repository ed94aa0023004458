/** @jsxRuntime automatic @jsxImportSource triptych-ui */
// The server that bench/serve.ts measures: a primary and its workers, as under `triptych serve --workers`.
import cluster from "node:cluster";
import { fileURLToPath } from "node:url";
import { Box, effect, Row, signal, Text, TextInput, useApp, useInterval } from "triptych-ui";
import { useConnection } from "triptych-ui/ssh";
import { serveIn } from "../../src/serve/ssh/serve.js";
import { Primary } from "../../src/serve/workers/primary.js";
import { Worker } from "../../src/serve/workers/worker.js";
import type { Figures, Order } from "./shared.js";

const ROWS = 36;

/** A table that fills the screen and has a new figure in every row at each update, under the last key pressed. */
function Table() {
  const tick = signal(0);
  const key = signal("");
  useInterval(() => tick.value++, Number(process.env.UPDATE_MS));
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

/** Counts the floods that are over. A flood's app would otherwise go on through its backlog into the next phase. */
const floodsOver = signal(0);

/** What the flooding client types into, pastes into, points at and resizes. */
function Flooded() {
  const app = useApp();
  const flood = floodsOver.peek();
  effect(() => floodsOver.value > flood && app.exit());
  return (
    <Box height="100%" border="round" title="Workers">
      <TextInput autoFocus />
    </Box>
  );
}

const App = () => (useConnection().user === "flood" ? <Flooded /> : <Table />);

// Every client comes from loopback. All the other limits are the defaults.
const limits = { connections: Infinity, connectionsPerAddress: Infinity };

async function obey(order: Order, counters = { connections: 0, bytesReceived: 0 }): Promise<Figures> {
  if (order === "end flood") floodsOver.value++;
  // Buffers are freed some time after the collection that finds them dead.
  for (let round = 0; order === "collect" && round < 3; round++) {
    globalThis.gc?.();
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  const { rss, heapUsed, external } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  const { connections, bytesReceived } = counters;
  return { rss, live: heapUsed + external, cpuMs: (user + system) / 1000, connections, bytesReceived };
}

async function runWorker(worker: Worker): Promise<void> {
  const server = await serveIn(worker, App, {
    port: 0,
    auth: { password: ({ password }) => password === process.env.PASSWORD },
    hostKey: process.env.HOST_KEY,
    limits,
  });
  process.on("message", async ({ order }: { order?: Order }) => {
    if (order) process.send?.({ figures: await obey(order, server.counters()) });
  });
  worker.started(server.port);
  await server.closed;
  process.exit();
}

/** Says the port, and then answers each order with the figures of every process. */
async function runPrimary(): Promise<void> {
  const program = fileURLToPath(import.meta.url);
  const primary = new Primary({ workers: Number(process.env.WORKERS), program, args: [], limits, warn: console.warn });
  let answers: ((figures: Figures) => void)[] = [];
  cluster.on("message", (_, { figures }: { figures?: Figures }) => figures && answers.pop()?.(figures));
  process.on("message", async (order: Order) => {
    answers = [];
    const asked = Object.values(cluster.workers ?? {}).map(
      (worker) =>
        new Promise<Figures>((resolve) => {
          answers.push(resolve);
          worker?.send({ order });
        }),
    );
    process.send?.(await Promise.all([obey(order), ...asked]));
  });
  process.on("disconnect", () => primary.close());
  process.send?.((await primary.start()) ?? 0);
}

const worker = Worker.ofProcess();
await (worker ? runWorker(worker) : runPrimary());
