import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ssh2 from "ssh2";
import { Box, signal, Text, useApp, useKeys } from "triptych-ui";
import { serve, useConnection } from "triptych-ui/ssh";
import { serve as serveWeb } from "triptych-ui/web";
import { afterAll, expect, onTestFinished } from "vitest";
import { Emulator } from "../support/emulator.js";
import { compile, eventually, spawnInPty } from "../support/program.js";

export const folder = mkdtempSync(join(tmpdir(), "serve-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
let count = 0;

export const freshPath = () => join(folder, `file-${count++}`);

export function fileOf(content) {
  const path = freshPath();
  writeFileSync(path, content, { mode: 0o600 });
  return path;
}

export const fingerprintOf = (path) => execFileSync("ssh-keygen", ["-lf", path], { encoding: "utf8" }).split(" ")[1];

export function keygen(type = "ed25519", ...args) {
  const path = freshPath();
  execFileSync("ssh-keygen", ["-q", "-t", type, "-N", "", "-C", `${type} key`, "-f", path, ...args]);
  return { path, line: readFileSync(`${path}.pub`, "utf8").trim(), fingerprint: fingerprintOf(`${path}.pub`) };
}

export const HOST_KEY = join(folder, "host-key");

/** Shows all that a server tells an app. */
export function Probe() {
  const app = useApp();
  const { address, method, identity, user, key, draining } = useConnection();
  const presses = signal(0);
  const pasted = signal("");
  useKeys({
    space: () => presses.value++,
    q: () => app.exit(),
    x: () => {
      throw new Error("a secret of the server");
    },
  });
  return (
    <Box border="round" focusable autoFocus onPaste={({ text }) => (pasted.value += `[${text.length}]`)}>
      <Text color="#ff8000">{() => `size ${app.size.value.width}x${app.size.value.height}`}</Text>
      <Text>{`from ${address} by ${method} user ${user}`}</Text>
      <Text>{`identity ${identity}`}</Text>
      <Text>{`comment ${key?.comment}`}</Text>
      <Text>{() => `presses ${presses.value};`}</Text>
      <Text>{() => `pasted ${pasted.value};`}</Text>
      <Text>{() => (draining.value ? "draining" : "steady")}</Text>
    </Box>
  );
}

/** Starts a server that ends with the test, and records its events. */
export async function started(serveFunction, App, options) {
  const events = [];
  const server = await serveFunction(App, { port: 0, onEvent: (event) => events.push(event), ...options });
  onTestFinished(() => server.close());
  const logged = (pattern) =>
    eventually(() => expect(events.map(({ message }) => message).join("\n")).toMatch(pattern));
  const counts = (figures) => eventually(() => expect(server.counters()).toMatchObject(figures));
  return { ...server, events, logged, counts };
}

export const sshServer = (options = {}, App = Probe) =>
  started(serve, App, { auth: "none", hostKey: HOST_KEY, ...options });

export const TOKEN = "a token/with+odd#marks%";

export const webServer = (options = {}, App = Probe) => started(serveWeb, App, { auth: { token: TOKEN }, ...options });

/** OpenSSH takes the first value given for an option, and nothing here comes from the user's own files. */
export const sshOptions = (port, options = []) => [
  ...options,
  ...["-F", "/dev/null"],
  ...[
    `Port=${port}`,
    "StrictHostKeyChecking=no",
    "UserKnownHostsFile=/dev/null",
    "GlobalKnownHostsFile=/dev/null",
    "IdentityAgent=none",
    "IdentitiesOnly=yes",
    `IdentityFile=${join(folder, "no-key")}`,
    "LogLevel=ERROR",
  ].flatMap((option) => ["-o", option]),
];

/** The OpenSSH client in a pty. */
export const ssh = ({ port }, options = [], terminal = {}) =>
  spawnInPty("ssh", [...sshOptions(port, options), "ada@127.0.0.1"], terminal);

export const runProgram = (file, args) =>
  new Promise((resolve) => {
    const child = execFile(file, args, { env: { PATH: process.env.PATH } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end();
    onTestFinished(() => void child.kill());
  });

/** The OpenSSH client with no terminal. */
export const sshPiped = ({ port }, options = [], command = []) =>
  runProgram("ssh", [...sshOptions(port, options), "-T", "-o", "BatchMode=yes", "ada@127.0.0.1", ...command]);

export function expectRestored({ emulator }) {
  const { buffer, modes } = emulator.terminal;
  expect(buffer.active.type).toBe("normal");
  expect(modes).toMatchObject({ bracketedPasteMode: false, mouseTrackingMode: "none", wraparoundMode: true });
}

export async function socketTo({ port }, options = {}) {
  const socket = connect({ host: "127.0.0.1", port, ...options }).on("error", () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  return socket;
}

export const closeOf = (socket) => new Promise((resolve) => socket.resume().once("close", resolve));

/** The ssh2 client, for what OpenSSH cannot be made to do. */
export async function scripted(server, config = {}) {
  const sock = config.sock ?? (await socketTo(server));
  const client = new ssh2.Client();
  await new Promise((resolve, reject) =>
    client
      .on("ready", resolve)
      .on("error", reject)
      .on("close", () => reject(new Error("closed")))
      .connect({ username: "ada", ...config, sock }),
  );
  return Object.assign(client, { sock });
}

export async function shellOf(client, { cols = 80, rows = 24 } = {}) {
  const channel = await new Promise((resolve, reject) =>
    client.shell({ term: "xterm-256color", cols, rows }, (error, opened) => (error ? reject(error) : resolve(opened))),
  );
  const emulator = new Emulator(Math.min(cols, 200), Math.min(rows, 100));
  channel.on("data", (data) => emulator.write(data));
  return { channel, emulator, shows: (text) => eventually(() => expect(emulator.text()).toMatch(text)) };
}

/** Runs a server in a process of its own. Its first line of output is JSON, which is returned with it. */
export async function spawnServer(source, args = []) {
  const child = spawn(process.execPath, [compile(source), ...args], {
    env: { PATH: process.env.PATH },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const program = { child, output: "", exited: once(child, "close") };
  child.stdout.on("data", (data) => (program.output += data));
  await eventually(() => expect(program.output).toContain("\n"));
  return Object.assign(program, JSON.parse(program.output.split("\n")[0]));
}
