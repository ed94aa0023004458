import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { chromiumTest, newPage } from "../support/chromium.js";
import { eventually, spawnInPty } from "../support/program.js";
import { expectRestored, fileOf, freshPath, keygen, ssh, sshPiped } from "./support.js";

/** Runs the example from source, as `npm run serve` does. */
async function example(...args) {
  const entry = ["--import", "tsx", "scripts/example.ts", "serve", "--ssh-port", "0", "--web-port", "0"];
  const env = { PATH: process.env.PATH, TRIPTYCH_TOKEN: "the-token-of-the-fleet" };
  const child = spawn(process.execPath, [...entry, ...args], { cwd: ROOT, env, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  const server = { child, output: "", exited: once(child, "close") };
  child.stdout.on("data", (data) => (server.output += data));
  await eventually(() => expect(server.output).toContain("Host key"));
  return Object.assign(server, { ssh: /-p (\d+)/.exec(server.output)[1], web: /:(\d+)\/#/.exec(server.output)[1] });
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

test("npm run serve prints an ssh command and a URL that work, and stops on Ctrl+C", async () => {
  const args = ["run", "--silent", "serve", "--", "--ssh-port", "0", "--web-port", "0", "--host-key", freshPath()];
  const npm = spawnInPty("npm", args, { env: { HOME: freshPath(), npm_config_update_notifier: "false" } });
  await npm.shows("Host key SHA256:");
  const [, port, url] = /ssh -p (\d+) 127.0.0.1\s+(http:\S+#token=\S+)/.exec(npm.emulator.text());
  expect(await (await fetch(url)).text()).toContain("<title>Dashboard</title>");
  const client = ssh({ port }, [], { columns: 100, rows: 30 });
  await client.shows(/Memory[\s\S]*1 watching +ada from 127.0.0.1 over ssh/);
  expect((await sshPiped({ port })).stdout).toMatch(/Memory[\s\S]*cpu0/);
  npm.send("\x03");
  await Promise.all([npm.exited, client.exited]);
  expectRestored(client);
});

chromiumTest(
  "behind HAProxy, two servers share a host key, and one can be stopped with no client turned away",
  async () => {
    const [user, hostKey] = [keygen(), keygen()];
    const args = ["--proxy", "127.0.0.1", "--host-key", hostKey.path, "--authorized-keys", `${user.path}.pub`];
    const servers = await Promise.all([example(...args), example(...args)]);
    const [port, webPort] = await freePorts(2);
    const ports = { SSH_BIND: port, WEB_BIND: webPort };
    for (const [index, server] of servers.entries()) {
      Object.assign(ports, { [`SSH_${index + 1}`]: server.ssh, [`WEB_${index + 1}`]: server.web });
    }
    const env = Object.fromEntries(Object.entries(ports).map(([name, number]) => [name, `127.0.0.1:${number}`]));
    const haproxy = spawn("haproxy", ["-db", "-f", `${ROOT}deploy/haproxy.cfg`], {
      env: { PATH: `${process.env.PATH}:/usr/sbin`, ...env },
      stdio: "ignore",
    });
    onTestFinished(() => void haproxy.kill("SIGKILL"));
    await once(haproxy, "spawn");
    await eventually(() => fetch(`http://127.0.0.1:${webPort}/`));

    const known = `UserKnownHostsFile=${fileOf(`* ${hostKey.line}\n`)}`;
    const from = (address) => ["-b", address, "-i", user.path, "-o", "StrictHostKeyChecking=yes", "-o", known];
    const clients = new Map();
    for (const address of ["127.0.0.11", "127.0.0.12"]) {
      const client = ssh({ port }, from(address));
      await client.shows(`1 watching   ada from ${address} over ssh`);
      await eventually(() => expect(servers.some(({ output }) => output.includes(address))).toBe(true));
      clients.set(
        servers.find(({ output }) => output.includes(address)),
        client,
      );
    }
    const page = await newPage();
    await page.goto(`http://127.0.0.1:${webPort}/#token=the-token-of-the-fleet`);
    await page.getByText("2 watching").waitFor();

    const hasPage = ({ output }) => output.includes("connected (token)");
    const [stopped, kept] = [servers.find(hasPage), servers.find((server) => !hasPage(server))];
    stopped.child.kill("SIGTERM");
    await clients.get(stopped).shows("This server is about to stop");
    for (let count = 0; count < 4; count++)
      expect(await sshPiped({ port }, from("127.0.0.13"))).toMatchObject({ status: 0 });
    expect(stopped.output).not.toContain("127.0.0.13");

    stopped.child.kill("SIGTERM");
    expect(await stopped.exited).toEqual([0, null]);
    await clients.get(stopped).exited;
    expectRestored(clients.get(stopped));
    await eventually(() => expect(hasPage(kept)).toBe(true));
    await clients.get(kept).shows("2 watching");
    // Health checks are not worth a line in the log.
    expect(kept.output).not.toMatch(/refuse|error|warning/);
  },
);
