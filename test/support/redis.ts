import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";

const skips = spawnSync("redis-server", ["--version"]).status !== 0 && !process.env.CI;
if (skips) console.warn("Skipping the Redis tests, which need redis-server.");

/** `test`, skipped where there is no redis-server. In CI it runs all the same, and fails. */
export const redisTest = test.skipIf(skips);

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A Redis on loopback that keeps its data over a restart, and ends with the test. `args` come before its address. */
export async function startRedis(args = ["--appendonly", "yes", "--appendfsync", "always"]) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), "redis-"))];
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    cli: (...command) => execFileSync("redis-cli", ["-p", `${port}`, ...command], { encoding: "utf8" }).trim(),
    async start() {
      const place = ["--bind", "127.0.0.1", "--port", `${port}`, "--dir", folder];
      redis.child = spawn("redis-server", [...args, ...place], { stdio: ["ignore", "pipe", "inherit"] });
      let output = "";
      redis.child.stdout.on("data", (data) => (output += data));
      await vi.waitFor(() => expect(output).toContain("Ready to accept"), { timeout: 30_000, interval: 10 });
    },
    async kill() {
      if (redis.child.kill("SIGKILL")) await once(redis.child, "close");
    },
  };
  onTestFinished(async () => {
    await redis.kill();
    rmSync(folder, { recursive: true, force: true });
  });
  await redis.start();
  return redis;
}
