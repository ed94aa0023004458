import { signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { eventually } from "../support/program.js";
import { closeOf, scripted, shellOf, sshServer } from "./support.js";

// The ssh2 client has no options for these, so the tests reach for its protocol object.

test.each([0, 255])("a client that asks for packets of %d bytes is dropped, and the next is served", async (size) => {
  const server = await sshServer();
  const client = await scripted(server);
  const { _protocol: protocol } = client;
  const session = protocol.session.bind(protocol);
  protocol.session = (channel, window) => session(channel, window, size);
  const closed = closeOf(client.sock);
  client.shell(() => {});
  await server.logged(`it asked for packets of ${size} bytes`);
  await closed;
  expect(server.counters().served).toBe(0);
  await (await shellOf(await scripted(server))).shows("size 80x24");
});

test("a connection may hold ten channels that have no app, and its apps do not count", async () => {
  const server = await sshServer();
  const client = await scripted(server);
  const app = await shellOf(client);
  await app.shows("presses 0;");
  const open = () =>
    new Promise((resolve) => {
      const answer = Object.assign((error) => resolve(!error), { type: "session" });
      client._protocol.session(client._chanMgr.add(answer), 2 ** 21, 2 ** 15);
    });
  expect(await Promise.all(Array.from({ length: 12 }, open))).toEqual([...Array(10).fill(true), false, false]);
  app.channel.write(" ");
  await app.shows("presses 1;");
});

test("apps that have ended give their channels back", async () => {
  const server = await sshServer();
  const client = await scripted(server);
  await (await shellOf(client)).shows("presses 0;");
  for (let round = 0; round < 12; round++) {
    const { channel, shows } = await shellOf(client);
    await shows("presses 0;");
    channel.close();
    await server.counts({ connections: 1 });
  }
  expect(server.counters().served).toBe(13);
});

test("frames wait while a client drags out a key exchange, and it resumes on the current one", async () => {
  const tick = signal(0);
  const server = await sshServer({ maxFps: Infinity }, () => (
    <Text>{() => `${String(tick.value % 10).repeat(1500)} tick ${tick.value};`}</Text>
  ));
  const client = await scripted(server);
  const { channel, shows } = await shellOf(client);
  await shows("tick 0;");
  const before = server.counters().bytesSent;
  client.sock.pause();
  client._protocol.rekey();
  await eventually(() => expect(server.counters().bytesSent).toBeGreaterThan(before));
  while (tick.value < 500) {
    tick.value++;
    await new Promise(setImmediate);
  }
  let received = 0;
  channel.on("data", (data) => (received += data.length));
  client.sock.resume();
  await shows("tick 500;");
  // All the frames would come to 750 kB.
  expect(received).toBeLessThan(50_000);
});

test("a client sets only the variables that describe a terminal, and none that is long", async () => {
  const server = await sshServer();
  const client = await scripted(server);
  const { _protocol: protocol } = client;
  const setVariable = (name, value) =>
    new Promise((resolve) => {
      const opened = (_, channel) => {
        channel._callbacks.push((refused) => resolve(!refused));
        protocol.env(channel.outgoing.id, name, value, true);
      };
      protocol.session(client._chanMgr.add(Object.assign(opened, { type: "session" })), 2 ** 21, 2 ** 15);
    });
  expect(await setVariable("LANG", "x".repeat(256))).toBe(true);
  expect(await setVariable("LANG", "x".repeat(257))).toBe(false);
  expect(await setVariable("PATH", "/bin")).toBe(false);
});
