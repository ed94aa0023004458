import { PassThrough } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { networkOf } from "../../src/serve/address.js";
import { paceInput } from "../../src/serve/pace-input.js";
import { closeOf, expectRestored, scripted, shellOf, socketTo, ssh, sshPiped, sshServer } from "./support.js";

const from = async (server, localAddress) => scripted(server, { sock: await socketTo(server, { localAddress }) });

test("a server listens on loopback alone unless told otherwise, and says when its port is taken", async () => {
  for (const host of [undefined, ""]) {
    const { port } = await sshServer({ host });
    // Binding another address on that port would fail if the first server held them all.
    await sshServer({ host: "127.0.0.2", port });
    await expect(sshServer({ port })).rejects.toThrow(`Cannot listen on 127.0.0.1 port ${port}: the port is in use.`);
  }
});

test("connections are limited in all and by address, the client is told, and a place is freed on leaving", async () => {
  const server = await sshServer({ limits: { connections: 2, connectionsPerAddress: 1 } });
  const first = ssh(server);
  await first.shows("steady");
  expect(await sshPiped(server)).toMatchObject({ status: 1, stderr: "Too many connections from your address.\n" });
  await (await shellOf(await from(server, "127.0.0.2"))).shows("from 127.0.0.2");
  await (await shellOf(await from(server, "127.0.0.3"))).shows("The server is full.");
  first.send("q");
  await first.exited;
  expect(await sshPiped(server)).toMatchObject({ status: 0 });
  await server.counts({ connections: 1, refused: 2 });
});

test("an IPv6 /64 counts as one address", () => {
  expect(["2001:db8::1", "2001:db8:0:0:1::", "2001:db8:0:1::1", "::1", "10.0.0.1"].map(networkOf)).toEqual([
    "2001:db8:0:0",
    "2001:db8:0:0",
    "2001:db8:0:1",
    "0:0:0:0",
    "10.0.0.1",
  ]);
});

test("sockets that have not logged in are limited, and one address cannot take them all", async () => {
  const server = await sshServer({ limits: { pendingLogins: 4 } });
  await socketTo(server);
  await closeOf(await socketTo(server));
  await server.logged("127.0.0.1: it has too many log-ins under way");
  for (const last of [2, 3, 4]) await socketTo(server, { localAddress: `127.0.0.${last}` });
  await closeOf(await socketTo(server, { localAddress: "127.0.0.5" }));
  await server.counts({ pending: 4, refused: 2 });
});

test("a client that starts no app is dropped after loginMs", async () => {
  const server = await sshServer({ limits: { loginMs: 300 } });
  await closeOf(await socketTo(server));
  await server.logged("limits.loginMs");
  expect(await sshPiped(server, ["-N"])).toMatchObject({ status: 255 });
});

test("an idle client is told so and has its terminal restored", async () => {
  const client = ssh(await sshServer({ limits: { idleMs: 200 } }));
  expect(await client.exited).toMatchObject({ exitCode: 1 });
  expectRestored(client);
  expect(client.emulator.text()).toContain("without input");
});

test("input puts off the idle limit, and an app outlives loginMs", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const server = await sshServer({ limits: { idleMs: 1e7 } });
  const shell = await shellOf(await scripted(server));
  for (const presses of [1, 2, 3]) {
    await shell.shows("steady");
    vi.advanceTimersByTime(6e6);
    shell.channel.write(" ");
    await shell.shows(`presses ${presses};`);
  }
  vi.advanceTimersByTime(1e7);
  await server.logged("it was idle");
});

test("a client that has vanished is dropped by the heartbeat", async () => {
  const server = await sshServer({ limits: { heartbeatMs: 100 } });
  const client = await scripted(server);
  await shellOf(client);
  client.sock.pause();
  await server.logged("Keepalive timeout");
  await server.counts({ connections: 0 });
});

test("a paste of 1 MB arrives whole", async () => {
  const shell = await shellOf(await scripted(await sshServer()));
  shell.channel.write(`\x1b[200~${"q x".repeat(350_000)}\x1b[201~ `);
  await shell.shows("presses 1;");
  await shell.shows("pasted [1050000];");
});

test("a paste over the limit arrives in parts, and none of it is typed", async () => {
  const shell = await shellOf(await scripted(await sshServer({ limits: { pasteBytes: 100 } })));
  shell.channel.write(`\x1b[200~${"q".repeat(250)}\x1b[201~ `);
  await shell.shows("presses 1;");
  await shell.shows("pasted [100][100][50];");
});

test("input over the rate is slowed and not lost", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const socket = new PassThrough({ highWaterMark: 1e6 });
  let received = 0;
  socket.on("data", (chunk) => (received += chunk.length));
  paceInput(socket, 10_000, () => {});
  socket.write(Buffer.alloc(100_000));
  await vi.advanceTimersByTimeAsync(3000);
  // A second's burst and three more, to within a slice.
  expect(received).toBeGreaterThanOrEqual(40_000);
  expect(received).toBeLessThan(45_000);
  await vi.advanceTimersByTimeAsync(7000);
  expect([received, vi.getTimerCount()]).toEqual([100_000, 0]);
});

test("the rate holds back one SSH client while another is answered", async () => {
  const server = await sshServer({ limits: { inputBytesPerSecond: 4000 } });
  const [flooder, other] = [await shellOf(await scripted(server)), await shellOf(await scripted(server))];
  flooder.channel.write(`${"a".repeat(1e6)} `);
  for (const presses of [1, 2, 3]) {
    other.channel.write(" ");
    await other.shows(`presses ${presses};`);
  }
  expect(server.counters().bytesReceived).toBeLessThan(5e5);
  await flooder.shows("presses 0;");
});

test("a hook that throws does not end the server", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  const server = await sshServer({ onEvent: () => Promise.reject(new Error("the disk is full")) });
  expect(await sshPiped(server)).toMatchObject({ status: 0 });
  expect(printed).toHaveBeenCalledWith("onEvent threw:", new Error("the disk is full"));
});
