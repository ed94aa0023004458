import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { flagOf } from "../../src/cli/serve-flags.js";
import { CLOSE, WORKER_PARAMETER } from "../../src/serve/web/protocol.js";
import { installInto } from "../support/installed.js";
import { eventually } from "../support/program.js";
import { folderOf } from "../testing/folder.js";
import { key, visit } from "./page-client.js";
import { expectRestored, freshPath, HOST_KEY, ssh, TOKEN } from "./support.js";

let cli;
beforeAll(async () => {
  const home = freshPath();
  mkdirSync(home);
  cli = join(await installInto(home), "dist", "cli.js");
});

const APP = `import { signal, Text, useKeys } from "triptych-ui";
import { useConnection } from "triptych-ui/web";
export default function App() {
  const { address, draining } = useConnection();
  const presses = signal(0);
  useKeys({ space: () => presses.value++ });
  return <Text>pid {process.pid}; presses {presses}; {address} {process.argv[2]} {() => String(draining.value)}</Text>;
}`;

const run = (...args) =>
  spawnSync(process.execPath, [cli, "serve", ...args], {
    cwd: folderOf({ "app.tsx": APP }),
    encoding: "utf8",
    timeout: 60_000,
  });

async function command(...args) {
  const child = spawn(process.execPath, [cli, "serve", "app.tsx", ...args], {
    cwd: folderOf({ "app.tsx": APP }),
    env: { PATH: process.env.PATH, TRIPTYCH_TOKEN: TOKEN },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (data) => (output += data));
  const logged = (text) => eventually(() => expect(output).toContain(text));
  await logged("Ctrl+C stops it");
  const [port, sshPort, statusPort] = [/http:.*:(\d+)/, /ssh -p (\d+)/, /port (\d+):/].map(
    (at) => at.exec(output)?.[1],
  );
  return { child, logged, output: () => output, port, sshPort, statusPort, exited: once(child, "exit") };
}

async function pidOf(page) {
  await page.shows(/pid \d+;/);
  return Number(/pid (\d+)/.exec(page.text)[1]);
}

test("every limit that the servers' messages name has a flag", () => {
  const files = readdirSync(`${ROOT}src/serve`, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const source = files.map((name) => readFileSync(`${ROOT}src/serve/${name}`, "utf8")).join("");
  const named = [...source.matchAll(/ limits\.(\w+)"/g)].map(([, name]) => name);
  const { stdout } = run("--help");
  expect(named).toContain("loginAttempts");
  for (const name of [...named, "origins", "proxyProtocol", "forwardedFor"])
    expect(stdout).toContain(`--${flagOf(name)} `);
});

test("the log names flags, and following its advice works", async () => {
  const server = await command(
    ..."--web --port 0 --forwarded-for any --login-failures-per-minute 1 --idle-ms none".split(" "),
    ..."--origins https://a.example,https://b.example --origins https://c.example".split(" "),
  );
  await expect(visit(server, { origin: "https://d.example" })).rejects.toThrow("403");
  await server.logged("add it to --origins.");
  for (const name of "abc") {
    const page = await visit(server, {
      origin: `https://${name}.example`,
      headers: { "x-forwarded-for": "192.0.2.9" },
    });
    await page.shows("192.0.2.9");
  }
  for (const _ of [1, 2]) await (await visit(server, { hello: { token: "wrong" } })).closed;
  await server.logged("it has reached --login-failures-per-minute");
});

test.each([
  ["--web --workers 0", 2, "--workers takes a whole number"],
  ["--web --idle-ms soon", 2, '--idle-ms takes a whole number from 1 to 2147483647, or none, not "soon"'],
  ["--web --origins example.com", 2, '--origins has "example.com"'],
  ["--ssh --metrics", 2, "--metrics needs --status-port"],
  ["--web --workers 3 --proxy-protocol proxy", 1, '--proxy-protocol has "proxy"'],
])("serve %s is refused, once", (flags, status, message) => {
  const result = run("app.tsx", ...flags.split(" "));
  expect([result.status, result.stderr.split(message).length]).toEqual([status, 2]);
});

test("a warning about the options is given once, however many workers there are", async () => {
  const server = await command(..."--web --port 0 --workers 2 --token short".split(" "));
  expect(server.output().match(/short enough to guess/g)).toHaveLength(1);
});

test("workers share a port and their limits, route a page back to its app, and are replaced", async () => {
  const server = await command(
    ..."--web --port 0 --workers 2 --connections 2 --login-failures-per-minute 2".split(" "),
    ..."--status-port 0 --metrics -- given".split(" "),
  );
  const pages = [await visit(server, { hello: { resume: "" } }), await visit(server)];
  const pids = await Promise.all(pages.map(pidOf));
  expect(new Set(pids).size).toBe(2);
  await pages[0].shows("given");
  expect(await (await visit(server)).closed).toEqual([CLOSE.later, "The server is full."]);

  // Connections go to the workers in turn, so half of these arrive at the wrong one.
  const { resumeKey, worker } = pages[0].messages[0];
  for (const presses of [1, 2, 3, 4]) {
    const page = await visit(server, { hello: { resume: resumeKey }, path: `/?${WORKER_PARAMETER}=${worker}` });
    expect(await pidOf(page)).toBe(pids[0]);
    page.send(key("space"));
    await page.shows(`presses ${presses};`);
  }
  const metrics = await (await fetch(`http://127.0.0.1:${server.statusPort}/metrics`)).text();
  for (const number of [1, 2]) expect(metrics).toContain(`triptych_connections{transport="web",worker="${number}"} 1`);

  process.kill(pids[0], "SIGKILL");
  await server.logged(`Worker ${worker} ended with SIGKILL`);
  await eventually(async () => {
    const page = await visit(server, { path: `/?${WORKER_PARAMETER}=${worker}` });
    const [pid] = await Promise.race([Promise.all([pidOf(page)]), page.closed.then(() => pids)]);
    page.socket.close();
    expect(pids).not.toContain(pid);
  });

  const guesses = Array.from(
    { length: 8 },
    async () => (await (await visit(server, { hello: { token: "no" } })).closed)[0],
  );
  expect((await Promise.all(guesses)).filter((code) => code === CLOSE.token)).toHaveLength(2);
});

test.each([
  ["SIGTERM", [0, null]],
  ["SIGKILL", [null, "SIGKILL"]],
])("after %s to the primary, the workers restore their terminals and end", async (signal, ending) => {
  const flags = "--ssh --port 0 --no-auth --workers 2 --drain-ms none --status-port 0".split(" ");
  const server = await command(...flags, "--host-key", HOST_KEY);
  const clients = [1, 2].map(() => ssh({ port: server.sshPort }));
  await Promise.all(clients.map((client) => client.shows("false")));
  const status = async (path) => (await fetch(`http://127.0.0.1:${server.statusPort}${path}`)).status;
  expect(await status("/readyz")).toBe(200);
  server.child.kill(signal);
  if (signal === "SIGTERM") {
    await Promise.all(clients.map((client) => client.shows("true")));
    expect([await status("/healthz"), await status("/readyz")]).toEqual([200, 503]);
    server.child.kill(signal);
  }
  expect(await server.exited).toEqual(ending);
  for (const client of clients) {
    await client.exited;
    expectRestored(client);
  }
});
