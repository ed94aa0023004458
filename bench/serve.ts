// Holds many SSH clients on loopback, alone and beside one that floods: npx tsx bench/serve.ts [clients] [seconds] [workers]
import { type ChildProcess, fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Figures, FLOODS, type Flood, type Order, openShell } from "./serve/shared.js";

const [CLIENTS = 3000, SECONDS = 20, WORKERS = 2] = process.argv.slice(2).map(Number);
if (!(CLIENTS >= 1 && CLIENTS <= 5000 && SECONDS >= 1 && SECONDS <= 120 && WORKERS >= 1 && WORKERS <= 16)) {
  throw new RangeError("Usage: npx tsx bench/serve.ts [clients, 1 to 5000] [seconds, 1 to 120] [workers, 1 to 16]");
}
const BATCH = 25;
// The clients share the machine with the server, so their total load is capped, and more clients each do less.
const UPDATE_MS = Math.max(1000, (CLIENTS * 1000) / 200);
const KEY_EVERY_MS = Math.max(100, (CLIENTS * 1000) / 200);
/** These are nowhere else on the screen, so the arrival of one is the answer to its key. */
const KEYS = [..."αβγδεζηθ"];

const folder = mkdtempSync(join(tmpdir(), "bench-serve-"));
const password = randomUUID();
const settings = {
  PASSWORD: password,
  HOST_KEY: join(folder, "key"),
  UPDATE_MS: `${UPDATE_MS}`,
  WORKERS: `${WORKERS}`,
};
const start = (file: string, ...args: string[]): ChildProcess =>
  fork(new URL(`serve/${file}`, import.meta.url), args, {
    execArgv: ["--expose-gc", "--import", "tsx"],
    env: { ...process.env, ...settings },
  });

// Workers end with their primary, and a flood ends with this process.
const server = start("server.tsx");
process.on("exit", () => {
  server.kill("SIGKILL");
  rmSync(folder, { recursive: true });
});
setTimeout(
  () => {
    throw new Error("The benchmark did not finish in time.");
  },
  (8 * SECONDS + 600) * 1000,
).unref();
const [port] = await once(server, "message");
if (!port) throw new Error("The server did not start.");

/** The sum over the primary and its workers. */
async function figures(order: Order): Promise<Figures> {
  server.send(order);
  const [first, ...others] = (await once(server, "message"))[0] as [Figures, ...Figures[]];
  for (const other of others) for (const name of Object.keys(first) as (keyof Figures)[]) first[name] += other[name];
  return first;
}

interface User {
  /** Presses a key, and resolves when the screen shows it. */
  press(): Promise<void>;
  leave(): void;
}

async function arrive(): Promise<User> {
  const { client, channel } = await openShell(port, "bench", password);
  channel.on("exit", () => {
    throw new Error("The server ended a client's app.");
  });
  let awaited: { text: string; resolve(): void } | undefined;
  channel.on("data", (data: Buffer) => awaited && data.includes(awaited.text) && awaited.resolve());
  const sees = (text: string): Promise<void> =>
    new Promise((resolve) => {
      awaited = { text, resolve };
    });
  let presses = 0;
  const press = (): Promise<void> => {
    const key = KEYS[presses++ % KEYS.length] as string;
    channel.write(key);
    return sees(key);
  };
  await sees("Workers");
  return { press, leave: () => client.end() };
}

async function gather(count: number): Promise<User[]> {
  const users: User[] = [];
  while (users.length < count) {
    users.push(...(await Promise.all(Array.from({ length: Math.min(BATCH, count - users.length) }, arrive))));
  }
  return users;
}

async function dismiss(users: User[]): Promise<Figures> {
  for (const user of users) user.leave();
  while ((await figures("report")).connections > 0) await sleep(100);
  await sleep(500);
  return figures("collect");
}

interface Phase {
  /** Sorted times from key to screen. */
  waits: number[];
  cores: number;
  bytesPerSecond: number;
}

/** Has every user press keys for a time. */
async function measure(users: User[], seconds: number): Promise<Phase> {
  const waits: number[] = [];
  const [before, began] = [await figures("report"), performance.now()];
  const until = (ms: number): Promise<void> => sleep(Math.max(0, began + ms - performance.now()));
  const type = async (user: User, index: number): Promise<void> => {
    // The golden ratio spreads the keys over every phase of the clients' updates.
    for (let at = ((index * 0.618034) % 1) * KEY_EVERY_MS; at < seconds * 1000; at += KEY_EVERY_MS + 7) {
      await until(at);
      const sent = performance.now();
      await user.press();
      waits.push(performance.now() - sent);
    }
  };
  await Promise.all([...users.map(type), until(seconds * 1000)]);
  const [after, elapsed] = [await figures("report"), performance.now() - began];
  return {
    waits: waits.sort((a, b) => a - b),
    cores: (after.cpuMs - before.cpuMs) / elapsed,
    bytesPerSecond: ((after.bytesReceived - before.bytesReceived) * 1000) / elapsed,
  };
}

async function beside(flood: Flood, users: User[]): Promise<Phase> {
  const flooder = start("flood.ts", flood, String(port), String(SECONDS + 60));
  await once(flooder, "message");
  const phase = await measure(users, SECONDS);
  if (flooder.exitCode !== null) throw new Error(`The flood of ${flood} ended early.`);
  flooder.kill();
  while ((await figures("end flood")).connections > users.length) await sleep(100);
  await figures("collect");
  return phase;
}

const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;
const percentile = ({ waits }: Phase, share: number): number => waits[Math.ceil(share * waits.length) - 1] ?? NaN;

function row(name: string, phase: Phase, quiet: Phase): string {
  const times = [0.5, 0.99, 1].map((share) => percentile(phase, share).toFixed(1));
  const ratio = `×${(percentile(phase, 0.99) / percentile(quiet, 0.99)).toFixed(1)}`;
  const cells = [...times, ratio, phase.waits.length, phase.cores.toFixed(2), Math.round(phase.bytesPerSecond / 1000)];
  return name.padEnd(10) + cells.map((cell) => String(cell).padStart(10)).join("");
}

// The first clients load and compile code that stays, which is not theirs to pay for.
const early = await gather(Math.min(CLIENTS, BATCH));
for (let round = 0; round < 40; round++) await Promise.all(early.map((user) => user.press()));
const empty = await dismiss(early);

const users = await gather(CLIENTS);
// This lets the garbage of logging in be collected, which would otherwise slow the quiet phase and flatter the others.
await figures("collect");
await measure(users, Math.min(SECONDS, 5));
const quiet = await measure(users, SECONDS);
const [{ rss }, held] = [await figures("report"), await figures("collect")];
const headings = ["p50 ms", "p99 ms", "worst ms", "p99 ratio", "keys", "cores", "kB/s in"];
console.log(`${held.connections} SSH clients at 120×40 on ${WORKERS} workers; ${cpus().length} × ${cpus()[0]?.model}; Node ${process.version}
Each has its table change every ${UPDATE_MS} ms, and presses a key every ${KEY_EVERY_MS} ms. A phase lasts ${SECONDS} s.

Memory for a client: ${mb((held.live - empty.live) / CLIENTS)} live, ${mb((rss - empty.rss) / CLIENTS)} resident (target: under 1 MB)

Key to screen for those clients, while one more floods the server (target: a p99 ratio of 5 or less)
${"Flood".padEnd(10)}${headings.map((heading) => heading.padStart(10)).join("")}
${row("none", quiet, quiet)}`);
for (const flood of FLOODS) console.log(row(flood, await beside(flood, users), quiet));
console.log(`\nLive memory: ${mb(empty.live)} before they came, ${mb((await dismiss(users)).live)} after they left`);
server.disconnect();
