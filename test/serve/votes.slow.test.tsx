import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { chromiumTest, newPage } from "../support/chromium.js";
import { eventually } from "../support/program.js";
import { freePort, startRedis } from "../support/redis.js";
import { keygen, ssh } from "./support.js";

const TOKEN = "the-token-of-the-poll";

function start(file, args, env) {
  const child = spawn(file, args, { cwd: ROOT, env: { PATH: `${process.env.PATH}:/usr/sbin`, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const program = { child, output: "" };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (program.output += data));
  return program;
}

chromiumTest(
  "as deploy/ sets them up, an SSH client and a browser on two servers count every vote, over restarts too",
  { timeout: 300_000 },
  async () => {
    const redis = await startRedis([`${ROOT}deploy/redis.conf`]);
    const [user, hostKey] = [keygen(), keygen()];
    const ports = {};
    for (const name of ["SSH_BIND", "WEB_BIND", "SSH_1", "WEB_1", "SSH_2", "WEB_2"]) ports[name] = await freePort();
    const startServer = async (name) => {
      const flags = `--name ${name} --ssh-port ${ports[`SSH_${name}`]} --web-port ${ports[`WEB_${name}`]} --proxy 127.0.0.1`;
      const files = ["--host-key", hostKey.path, "--authorized-keys", `${user.path}.pub`];
      const args = ["--import", "tsx", "examples/votes/main.tsx", ...flags.split(" "), ...files];
      const server = start(process.execPath, args, { REDIS_URL: redis.url, TRIPTYCH_TOKEN: TOKEN });
      await expect.poll(() => server.output, { timeout: 90_000 }).toContain("is counting votes");
      return server;
    };
    const servers = { 1: await startServer(1), 2: await startServer(2) };
    const addresses = Object.entries(ports).map(([name, port]) => [name, `127.0.0.1:${port}`]);
    start("haproxy", ["-db", "-f", "deploy/haproxy.cfg"], Object.fromEntries(addresses));
    const url = `http://127.0.0.1:${ports.WEB_BIND}/`;
    await eventually(() => fetch(url));

    const page = await newPage();
    await page.goto(`${url}#token=${TOKEN}`);
    const pageServer = /server (\d)/.exec(await page.getByText("You are on server").textContent())[1];
    const otherServer = pageServer === "1" ? "2" : "1";
    /** Logs in until the balancer picks the server that the page is not on. */
    const logIn = async () => {
      for (let attempt = 0; attempt < 60; attempt++) {
        const client = ssh({ port: ports.SSH_BIND }, ["-i", user.path]);
        await client.shows("You are on server");
        if (client.emulator.text().includes(`server ${otherServer}`)) return client;
        await new Promise((resolve) => setTimeout(resolve, 300));
      }
      throw new Error(`HAProxy sent nobody to server ${otherServer}.`);
    };
    const bothShow = (client, text) =>
      Promise.all([client.shows(text), page.getByText(text).waitFor({ state: "attached" })]);
    const voteTogether = async (client, total) => {
      for (let round = 0; round < 25; round++) {
        const pressed = page.keyboard.press("1");
        client.send("111");
        await pressed;
      }
      await bothShow(client, `Tabs: ${total}`);
      expect(redis.cli("GET", "triptych:votes")).toBe(`{"Tabs":${total}}`);
    };

    const first = await logIn();
    await voteTogether(first, 100);

    await redis.kill();
    await bothShow(first, "Votes cannot be counted");
    await bothShow(first, "Tabs: 100");
    servers[otherServer].child.kill("SIGKILL");
    await once(servers[otherServer].child, "close");
    await redis.start();
    await startServer(otherServer);

    const second = await logIn();
    await bothShow(second, "Tabs: 100");
    await voteTogether(second, 200);
    expect(await page.getByText("You are on server").textContent()).toContain(`server ${pageServer}`);
    expect(await page.getByText("Votes cannot be counted").count()).toBe(0);
  },
);
