// Holds many SSH clients on one server process, on loopback: npx tsx bench/serve.ts [clients] [seconds]
import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import ssh2, { type ClientChannel } from "ssh2";

const [CLIENTS = 500, SECONDS = 20] = process.argv.slice(2).map(Number);
if (!(CLIENTS >= 1 && CLIENTS <= 5000 && SECONDS >= 1 && SECONDS <= 300)) {
  throw new RangeError("Usage: npx tsx bench/serve.ts [clients, 1 to 5000] [seconds, 1 to 300]");
}
const BATCH = 25;
const KEY_EVERY_MS = 2000;
/** These are nowhere else on the screen, so the arrival of one is the answer to its key. */
const KEYS = [..."αβγδεζηθ"];

const folder = mkdtempSync(join(tmpdir(), "bench-serve-"));
const password = randomUUID();
const server = fork(new URL("serve/server.tsx", import.meta.url), {
  execArgv: ["--expose-gc", "--import", "tsx"],
  env: { ...process.env, PASSWORD: password, HOST_KEY: join(folder, "host-key") },
});
process.on("exit", () => {
  server.kill("SIGKILL");
  rmSync(folder, { recursive: true });
});
setTimeout(
  () => {
    throw new Error("The benchmark did not finish in time.");
  },
  (2 * SECONDS + 300) * 1000,
).unref();
const [port] = await once(server, "message");

async function figures(
  collect: boolean,
): Promise<Record<"rss" | "live" | "cpuMs" | "connections" | "bytesSent", number>> {
  server.send(collect);
  return (await once(server, "message"))[0];
}

async function arrive(): Promise<{ client: ssh2.Client; channel: ClientChannel; sees(text: string): Promise<void> }> {
  const client = new ssh2.Client();
  // OpenSSH picks this cipher from those on offer, and it costs the server more than the client's own choice.
  client.connect({ host: "127.0.0.1", port, username: "bench", password, algorithms: { cipher: ["aes128-ctr"] } });
  await once(client, "ready");
  client.setNoDelay(true);
  const channel = await new Promise<ClientChannel>((resolve, reject) =>
    client.shell({ term: "xterm-256color", cols: 120, rows: 40 }, (error, opened) =>
      error ? reject(error) : resolve(opened),
    ),
  );
  channel.on("exit", () => {
    throw new Error("The server ended a client's app.");
  });
  let awaited: { text: string; resolve(): void } | undefined;
  channel.on("data", (data: Buffer) => awaited && data.includes(awaited.text) && awaited.resolve());
  const sees = (text: string): Promise<void> =>
    new Promise((resolve) => {
      awaited = { text, resolve };
    });
  await sees("Workers");
  return { client, channel, sees };
}

/** Connects the clients, has each press keys for a time, and lets them go. */
async function round(count: number, seconds: number) {
  const users: Awaited<ReturnType<typeof arrive>>[] = [];
  while (users.length < count) {
    users.push(...(await Promise.all(Array.from({ length: Math.min(BATCH, count - users.length) }, arrive))));
  }
  const waits: number[] = [];
  const [before, start] = [await figures(false), performance.now()];
  await Promise.all(
    users.map(async ({ channel, sees }, index) => {
      // The golden ratio spreads the keys over every phase of the clients' updates.
      for (
        let press = 0, at = ((index * 0.618034) % 1) * KEY_EVERY_MS;
        at < seconds * 1000;
        press++, at += KEY_EVERY_MS + 37
      ) {
        await sleep(Math.max(0, start + at - performance.now()));
        const [key, sent] = [KEYS[press % KEYS.length] as string, performance.now()];
        channel.write(key);
        await sees(key);
        waits.push(performance.now() - sent);
      }
      await sleep(Math.max(0, start + seconds * 1000 - performance.now()));
    }),
  );
  const [busy, elapsed] = [await figures(false), performance.now() - start];
  const held = await figures(true);
  for (const { client } of users) client.end();
  while ((await figures(false)).connections > 0) await sleep(100);
  await sleep(500);
  return { waits: waits.sort((a, b) => a - b), before, busy, elapsed, held, after: await figures(true) };
}

// The first clients load and compile code that stays, which is not theirs to pay for.
const { after: start } = await round(Math.min(CLIENTS, BATCH), 2);
const { waits, before, busy, elapsed, held, after } = await round(CLIENTS, SECONDS);
const { after: again } = await round(CLIENTS, 1);

const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;
const wait = (share: number): string => `${waits[Math.ceil(share * waits.length) - 1]?.toFixed(1)} ms`;
const core = (busy.cpuMs - before.cpuMs) / elapsed;
console.log(`${held.connections} SSH clients at 120×40 for ${SECONDS} s; ${cpus().length} × ${cpus()[0]?.model}; Node ${process.version}
Memory a client     ${mb((held.live - start.live) / CLIENTS)} live, ${mb((busy.rss - start.rss) / CLIENTS)} resident (target: 1 MB)
Key to screen       p50 ${wait(0.5)}, p99 ${wait(0.99)}, worst ${wait(1)} of ${waits.length} keys (target: p99 under 50 ms)
Processor           ${(core * 100).toFixed(1)}% of a core, ${((core * 1000) / CLIENTS).toFixed(2)} ms a client each second
Sent                ${Math.round((busy.bytesSent - before.bytesSent) / CLIENTS / (elapsed / 1000))} bytes a client each second
Live memory         ${mb(start.live)} at the start, ${mb(after.live)} after they left (×${(after.live / start.live).toFixed(2)}), ${mb(again.live)} after a second round
Resident memory     ${mb(start.rss)} at the start, ${mb(after.rss)} after they left, ${mb(again.rss)} after a second round`);
server.disconnect();
