import { Box, signal, Text } from "triptych-ui";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { InputQueue } from "../../src/serve/input-queue.js";
import { TimeShare } from "../../src/serve/time-share.js";
import { eventually } from "../support/program.js";
import { visit } from "./page-client.js";
import { scripted, shellOf, sshServer, webServer } from "./support.js";

/** Records all input, and the most that was handled in one turn of the event loop. Each key takes `keyMs`. */
function recorder(keyMs) {
  const record = { heard: [], mostInATurn: 0, App };
  let inThisTurn = 0;
  const hear = (what) => {
    record.heard.push(what);
    if (inThisTurn++ === 0) setImmediate(() => (inThisTurn = 0));
    record.mostInATurn = Math.max(record.mostInATurn, inThisTurn);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, keyMs);
  };
  function App() {
    const last = signal("none");
    const onKey = ({ key }) => {
      last.value = key;
      hear(key);
    };
    return (
      <Box focusable autoFocus onKey={onKey} onPaste={({ text }) => hear(`paste ${text}`)}>
        <Text>last {last};</Text>
      </Box>
    );
  }
  return record;
}

const BYTES = { up: "\x1b[A", "ctrl+left": "\x1b[1;5D" };

const TRANSPORTS = {
  async ssh(App, limits) {
    const server = await sshServer({ limits }, App);
    const connect = async () => {
      const client = await scripted(server);
      const { channel, shows } = await shellOf(client);
      await shows("last none;");
      const bytesOf = (name) =>
        name.startsWith("paste ") ? `\x1b[200~${name.slice(6)}\x1b[201~` : (BYTES[name] ?? name);
      const send = (names) => new Promise((sent) => channel.write(names.map(bytesOf).join(""), sent));
      return { shows, send, leave: () => client.end() };
    };
    return { server, connect };
  },
  async web(App, limits) {
    const server = await webServer({ limits }, App);
    const connect = async () => {
      const page = await visit(server);
      await page.shows("last none;");
      const inputOf = (key) =>
        key.startsWith("paste ") ? { type: "paste", text: key.slice(6) } : { type: "key", key, text: "" };
      return { shows: page.shows, send: (names) => page.send(...names.map(inputOf)), leave: () => page.socket.close() };
    };
    return { server, connect };
  },
};

const MIXED = Array.from({ length: 300 }, (_, at) => ["a", "up", "é", `paste q${at}`, "ctrl+left", "語", "b"][at % 7]);

describe.each(Object.entries(TRANSPORTS))("over %s", (_, start) => {
  test("a flood is handled a slice at a time, whole and in order, while another client is answered", async () => {
    const record = recorder(1);
    const { connect } = await start(record.App);
    const [flooder, other] = [await connect(), await connect()];
    await flooder.send(MIXED);
    await other.send(["z"]);
    await eventually(() => expect(record.heard).toHaveLength(MIXED.length + 1));
    expect(record.heard.filter((key) => key !== "z")).toEqual(MIXED);
    expect(record.heard.indexOf("z")).toBeLessThan(MIXED.length / 2);
    expect(record.mostInATurn).toBeLessThanOrEqual(3);
  });

  test("what a client sent before it left is still handled", async () => {
    const record = recorder(1);
    const { server, connect } = await start(record.App);
    const client = await connect();
    await client.send(MIXED);
    client.leave();
    await server.logged("the client left");
    expect(record.heard).toEqual(MIXED);
  });

  test("a client with a backlog is neither silent nor idle, and closing does not wait for it", async () => {
    const record = recorder(5);
    const { server, connect } = await start(record.App, { heartbeatMs: 150, idleMs: 600 });
    await (await connect()).send(Array(1000).fill("a"));
    await eventually(() => expect(record.heard.length).toBeGreaterThan(100));
    await server.close();
    await server.logged("disconnected: the server is stopping");
    expect(record.heard.length).toBeLessThan(1000);
  });
});

test("an escape sequence that is cut in two by a slow key is not typed", async () => {
  const record = recorder(40);
  const client = await (await TRANSPORTS.ssh(record.App)).connect();
  // The escape of the last key is the 256th byte, and so ends a piece.
  const sent = [`paste ${"x".repeat(241)}`, "a", "b", "up"];
  await client.send(sent);
  await eventually(() => expect(record.heard).toEqual(sent));
});

test("the apps that one SSH connection starts together are mounted in turns", async () => {
  let [mounted, inThisTurn, mostInATurn] = [0, 0, 0];
  const server = await sshServer({}, () => {
    if (inThisTurn++ === 0) setImmediate(() => (inThisTurn = 0));
    mostInATurn = Math.max(mostInATurn, inThisTurn);
    // The client then rests as long, which must outlast any pause of a busy machine.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    return `app ${++mounted}`;
  });
  const client = await scripted(server);
  await Promise.all(Array.from({ length: 8 }, async () => (await shellOf(client)).shows("app")));
  expect([mounted, mostInATurn]).toEqual([8, 1]);
});

test("a page with a long backlog is read no further", async () => {
  const record = recorder(1);
  const { server, connect } = await TRANSPORTS.web(record.App, { inputBytesPerSecond: Infinity });
  const client = await connect();
  for (let count = 0; count < 100; count++) client.send(Array(1000).fill("a"));
  await eventually(() => expect(record.heard.length).toBeGreaterThan(150));
  // All of it would be 3.5 MB.
  expect(server.counters().bytesReceived).toBeLessThan(4e5);
});

test("a page whose paste is read slowly is not taken to be silent", async () => {
  const record = recorder(0);
  const { connect } = await TRANSPORTS.web(record.App, { heartbeatMs: 100, inputBytesPerSecond: 20_000 });
  const paste = `paste ${"x".repeat(40_000)}`;
  await (await connect()).send([paste]);
  await eventually(() => expect(record.heard).toEqual([paste]));
});

test("an SSH client that ignores flow control is dropped", async () => {
  const server = await sshServer({ limits: { inputBytesPerSecond: Infinity } }, recorder(1).App);
  const client = await scripted(server);
  const { channel, shows } = await shellOf(client);
  await shows("last none;");
  for (let count = 0; count < 200; count++)
    client._protocol.channelData(channel.outgoing.id, Buffer.alloc(30_000, "a"));
  await server.logged("ignored SSH's flow control");
});

/** Gives each client three inputs that take `stepMs` on a simulated clock, and returns who ran when. */
async function simulate(unreadOf, stepMs) {
  vi.useFakeTimers();
  const now = performance.now.bind(performance);
  let spent = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now() + spent);
  const cpu = vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user: spent * 1000, system: 0 }));
  onTestFinished(() => {
    for (const spy of [clock, cpu]) spy.mockRestore();
    vi.useRealTimers();
  });
  const steps = [];
  for (const [name, unread] of Object.entries(unreadOf)) {
    const send = () => {
      steps.push({ name, at: performance.now() });
      spent += stepMs;
    };
    const target = { inOneFrame: (work) => work(), send, unread: () => unread, caughtUp() {} };
    new InputQueue(new TimeShare(), target).add(Array(3).fill({}));
  }
  await vi.runAllTimersAsync();
  const gapOf = (name) => {
    const [first, second] = steps.filter((step) => step.name === name);
    return second.at - first.at;
  };
  return { order: steps.map(({ name }) => name).join(""), gapOf };
}

test("clients with a backlog take turns, and each rests for as long as it ran", async () => {
  const { order, gapOf } = await simulate({ a: 3, b: 3 }, 10);
  expect(order).toBe("ababab");
  expect(gapOf("b")).toBeGreaterThanOrEqual(20);
  expect(gapOf("b")).toBeLessThan(50);
});

test("a flood of short steps gets a tenth of the time while another client is active", async () => {
  const { gapOf } = await simulate({ person: 3, flood: 1e6 }, 10);
  expect(gapOf("flood")).toBeGreaterThanOrEqual(100);
  expect(gapOf("flood")).toBeLessThan(200);
});

test("the frame for a new size is drawn inside the client's slice, where its cost is counted", () => {
  const drawsNow = [];
  const target = { inOneFrame: (work) => drawsNow.push(work()), unread: () => 0, caughtUp() {} };
  const queue = new InputQueue(new TimeShare(), target);
  queue.expectResize({ width: 1000, height: 500 });
  expect(queue.isFlood).toBe(true);
  queue.afterwards(() => {});
  expect([drawsNow, queue.isFlood]).toEqual([[true], false]);
});

test("a flood of long steps gets a hundredth of the time, but a person using a slow app does not", async () => {
  const { gapOf } = await simulate({ person: 3, flood: 1e6 }, 30);
  expect(gapOf("flood")).toBeGreaterThanOrEqual(3000);
  expect(gapOf("person")).toBeLessThan(150);
});
