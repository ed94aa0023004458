import fc from "fast-check";
import { encode } from "fast-png";
import { Box, Button, Drawing, For, Image, mount, onCleanup, signal, Text, useApp, useKeys } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { resolveLimits } from "../../src/serve/limits.js";
import { FrameDecoder } from "../../src/serve/web/client/frame-decoder.js";
import { FrameEncoder } from "../../src/serve/web/frame-encoder.js";
import { readMessage } from "../../src/serve/web/messages.js";
import { CLOSE, VERSION } from "../../src/serve/web/protocol.js";
import { eventually } from "../support/program.js";
import { key, visit } from "./page-client.js";
import { closeOf, fileOf, Probe, socketTo, TOKEN, webServer } from "./support.js";

test("the page is the same under any path, holds no secret, and is cached by its tag", async () => {
  const { port, url } = await webServer({ title: "</title><script>" });
  expect(url).toBe(`http://127.0.0.1:${port}/#token=${encodeURIComponent(TOKEN)}`);
  const response = await fetch(url);
  const html = await response.text();
  expect(response.headers.get("content-security-policy")).toContain("default-src 'none'");
  expect([html.includes(TOKEN), html.match(/<\/?script>/g)]).toEqual([false, ["<script>", "</script>"]]);
  const plain = await fetch(`http://127.0.0.1:${port}/a/b?c`, { headers: { "accept-encoding": "gzip;q=0" } });
  expect([plain.headers.get("content-encoding"), await plain.text()]).toEqual([null, html]);
  expect((await fetch(url, { headers: { "if-none-match": response.headers.get("etag") } })).status).toBe(304);
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
});

test("no app starts without the right token, and an address that keeps guessing is locked out", async () => {
  const App = vi.fn(Probe);
  const server = await webServer({ limits: { loginFailuresPerMinute: 2 } }, App);
  const closing = async (hello, options) => (await visit(server, { hello, ...options })).closed;
  expect(await closing({ token: "" })).toEqual([CLOSE.token, "This app needs a token."]);
  expect((await closing({ version: VERSION + 1 }))[0]).toBe(CLOSE.outdated);
  for (const token of [TOKEN.slice(0, -1), `${TOKEN} `]) expect((await closing({ token }))[0]).toBe(CLOSE.token);
  expect(await closing({})).toEqual([CLOSE.later, "Too many wrong tokens."]);
  expect(App).not.toHaveBeenCalled();
  await (await visit(server, { localAddress: "127.0.0.2" })).shows("from 127.0.0.2 by token");
  expect(JSON.stringify(server.events)).not.toContain("odd#marks");
});

test("a token callback can name the identity, and nothing else that is truthy lets a client in", async () => {
  const answers = { ada: { identity: "Ada" }, plain: true, word: "yes", error: new Error("no"), none: undefined };
  const server = await webServer({ auth: { token: async ({ token }) => answers[token] } });
  await (await visit(server, { hello: { token: "ada" } })).shows("identity Ada");
  await (await visit(server, { hello: { token: "plain" } })).shows("identity undefined");
  for (const token of ["word", "error", "none"]) {
    expect((await (await visit(server, { hello: { token } })).closed)[0]).toBe(CLOSE.token);
  }
});

test.each([
  [{}, "http://app.example", "app.example", true],
  [{}, "https://app.example", "app.example:443", true],
  [{}, "http://other.example", "app.example", false],
  [{}, "http://app.example:81", "app.example", false],
  [{}, "null", "app.example", false],
  [{ auth: "none" }, "http://localhost:1", "localhost:1", true],
  [{ auth: "none" }, "http://[::1]:1", "[::1]:1", true],
  [{ auth: "none" }, "http://rebound.example", "rebound.example", false],
  [{ origins: ["https://App.example/path"] }, "https://app.example", "inner:8080", true],
  [{ origins: ["https://app.example"] }, "http://app.example", "app.example", false],
])("with %j, a page from %s that asks for %s is let in: %s", async (options, origin, host, allowed) => {
  const visiting = visit(await webServer(options), { origin, headers: { host } });
  if (allowed) await (await visiting).shows("steady");
  else await expect(visiting).rejects.toThrow("403");
});

test.each([
  [undefined, "192.0.2.1", "127.0.0.1"],
  [true, "198.51.100.1, 192.0.2.1:4711", "192.0.2.1"],
  [true, "[2001:DB8::1]:4711", "2001:db8::1"],
  [true, "nonsense", "127.0.0.1"],
  [["127.0.0.1", "10.0.0.0/8"], "198.51.100.1, 192.0.2.1, 10.1.1.1", "192.0.2.1"],
  [["10.0.0.0/8"], "192.0.2.1", "127.0.0.1"],
])("with forwardedFor %j, the header %s gives %s", async (forwardedFor, header, address) => {
  const client = await visit(await webServer({ forwardedFor }), { headers: { "x-forwarded-for": header } });
  await client.shows(`from ${address} `);
});

test("sizes of 0×0 and 65535×65535 become 80×24 and the limit", async () => {
  const resize = (side) => ({ type: "resize", width: side, height: side });
  const client = await visit(await webServer({ limits: { columns: 90, rows: 30 } }), {
    hello: { inputs: [resize(65535)] },
  });
  await client.shows("size 90x30");
  client.send(resize(0));
  await client.shows("size 80x24");
});

const inputs = (...list) => JSON.stringify({ type: "input", inputs: list });

test.each([
  ["not JSON", "{", CLOSE.invalid],
  ["null", "null", CLOSE.invalid],
  ["binary", Buffer.from(inputs()), CLOSE.invalid],
  ["a second hello", JSON.stringify({ type: "hello", version: VERSION, token: TOKEN, inputs: [] }), CLOSE.invalid],
  ["a key with a control character", inputs({ type: "key", key: "a", text: "\x1b[2J" }), CLOSE.invalid],
  ["a size in fractions", inputs({ type: "resize", width: 1.5, height: 1 }), CLOSE.invalid],
  ["a paste over the limit", inputs({ type: "paste", text: "é".repeat(51) }), CLOSE.invalid],
  ["too many inputs", inputs(...Array(1001).fill(key("a"))), CLOSE.invalid],
  ["over the size limit", " ".repeat(50_001), 1009],
])("a message that is %s ends only its connection", async (_, message, code) => {
  const server = await webServer({ limits: { pasteBytes: 100, messageBytes: 50_000 } });
  const [bad, good] = [await visit(server), await visit(server)];
  await Promise.all([bad.shows("steady"), good.shows("steady")]);
  bad.socket.send(message);
  expect((await bad.closed)[0]).toBe(code);
  good.send(key("space"), { type: "paste", text: "x".repeat(100) });
  await good.shows(/presses 1;\npasted \[100\]/);
  await server.counts({ connections: 1, refused: 1, errors: 0 });
});

test("before its hello, a client can send neither input nor much else, and cannot stay", async () => {
  const server = await webServer();
  const [eager, wordy] = [await visit(server, { hello: false }), await visit(server, { hello: false })];
  eager.send(key("space"));
  wordy.socket.send(" ".repeat(1e6));
  await Promise.all([eager.closed, wordy.closed, server.logged("out of turn"), server.logged("too much before")]);
  await closeOf(await socketTo(await webServer({ limits: { loginMs: 100 } })));
});

test("whatever passes validation, an app takes without throwing", () => {
  const limits = resolveLimits({ columns: 60, rows: 20 });
  const app = mount(Probe, { renderer: { render() {} }, size: { width: 40, height: 10 }, embedded: true });
  const valid = fc.constantFrom(
    key("tab"),
    { type: "paste", text: "a" },
    { type: "pointer", action: "down", button: "primary", x: 1, y: 1 },
    { type: "wheel", x: 1, y: 1, deltaX: 0, deltaY: 1 },
    { type: "focus", key: 1 },
    { type: "resize", width: 9, height: 9 },
    { type: "environment", scheme: "light" },
  );
  const names = fc.constantFrom(
    ..."type key text x y deltaY width scheme ctrl button interactive __proto__".split(" "),
  );
  let passed = 0;
  fc.assert(
    fc.property(valid, names, fc.oneof(fc.jsonValue(), fc.maxSafeInteger()), (input, name, value) => {
      let message;
      try {
        message = readMessage(inputs({ ...input, [name]: value }), limits);
      } catch (error) {
        return void expect(error.message).toMatch(/^its "\w+" is not valid$/);
      }
      passed++;
      expect(Object.keys(message.inputs[0])).not.toContain("interactive");
      app.send(...message.inputs);
    }),
    { seed: 5, numRuns: 1000 },
  );
  expect(passed).toBeGreaterThan(300);
  app.exit("whole");
  return expect(app.done).resolves.toBe("whole");
});

test("the decoder has each frame and its semantics as the app made them, and gets a bitmap once", () => {
  const bitmaps = [1, 2, 3].map((n) => ({ width: n, height: 1, data: new Uint8ClampedArray(n * 4).fill(n) }));
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.nat(8))), (steps) => {
      const items = signal([]);
      const App = () => (
        <Box role="list" border="round">
          <For each={items}>
            {(item) =>
              item < 6 ? (
                <Button>{String(item % 3)}</Button>
              ) : (
                <Drawing height={1} draw={(p) => p.image({ x: 0, y: 0, width: 1, height: 1 }, bitmaps[item - 6])} />
              )
            }
          </For>
        </Box>
      );
      const render = vi.fn();
      const app = mount(App, { renderer: { render }, size: { width: 20, height: 12 } });
      const [encoder, decoder] = [new FrameEncoder(), new FrameDecoder()];
      let before = [];
      for (const step of steps) {
        items.value = step;
        app.flush();
        const [frame] = render.mock.lastCall;
        const messages = encoder.encode(frame, app.semantics());
        const json = messages.pop();
        expect(messages.length).toBe(step.filter((item) => item >= 6 && !before.includes(item)).length);
        for (const pixels of messages) decoder.addBitmap(pixels.buffer);
        expect(decoder.decode(JSON.parse(json))).toEqual(frame);
        expect(decoder.semantics()).toEqual(app.semantics());
        before = step;
      }
      app.exit();
    }),
    { seed: 5, numRuns: 60 },
  );
});

test("an image is read from the server's files", async () => {
  const src = fileOf(encode({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 255) }));
  const client = await visit(await webServer({}, () => <Image src={src} width={4} height={2} />));
  await eventually(() => expect(client.bitmaps.map((message) => [...message.subarray(-4)])).toEqual([[1, 2, 3, 255]]));
});

test("a change to one line sends only that line", async () => {
  const client = await visit(await webServer());
  await client.shows("steady");
  client.send(key("space"));
  await client.shows("presses 1;");
  const { ops, nodes } = client.messages.at(-1);
  const fresh = [...ops, ...nodes].filter((change) => !Array.isArray(change));
  expect(fresh.map(({ text }) => text)).toEqual(["presses 1;", "presses 1;"]);
});

test.each(["shows no frames", "reads nothing but says that it does"])(
  "a page that %s costs no more, holds nobody up, and resumes on the current frame",
  async (kind) => {
    const tick = signal(0);
    const server = await webServer({ maxFps: Infinity }, () => {
      const app = useApp();
      useKeys({ t: () => app.setTitle(String(tick.value).repeat(9999)) });
      return <Text>{() => `tick ${tick.value}; `.repeat(2000)}</Text>;
    });
    const stalled = await visit(server, { hello: { inputs: [{ type: "resize", width: 200, height: 100 }] } });
    await stalled.shows("tick 0;");
    const lies = kind.startsWith("reads");
    stalled.acknowledges = false;
    if (lies) stalled.socket.pause();
    const advance = async (frames) => {
      const before = server.counters().bytesSent;
      for (let frame = 0; frame < frames; frame++) {
        tick.value++;
        stalled.send(key("t"));
        if (lies) stalled.post({ type: "shown" });
        await new Promise(setImmediate);
      }
      return server.counters().bytesSent - before;
    };
    while ((await advance(20)) > 0) expect(server.counters().bytesSent).toBeLessThan(lies ? 3e7 : 2e6);
    expect(await advance(100)).toBe(0);
    await (await visit(server)).shows(`tick ${tick.value};`);
    stalled.acknowledges = true;
    stalled.socket.resume();
    stalled.post({ type: "shown" });
    await stalled.shows(`tick ${tick.value};`);
  },
);

test("a reset or a throw ends only that app, and Ctrl+C ends none", async () => {
  let live = 0;
  const server = await webServer({}, () => {
    live++;
    onCleanup(() => live--);
    return <Probe />;
  });
  const sock = await socketTo(server);
  const clients = [await visit(server), await visit(server), await visit(server, { createConnection: () => sock })];
  const [steady, thrower] = clients;
  await Promise.all(clients.map((client) => client.shows("steady")));
  sock.resetAndDestroy();
  thrower.send(key("x"));
  expect(await thrower.closed).toEqual([CLOSE.ended, "The app stopped because of an error."]);
  steady.send(key("ctrl+c"), key("ctrl+z"), key("space"));
  await steady.shows("presses 1;");
  await server.counts({ connections: 1, errors: 1 });
  expect(live).toBe(1);
});

test("the limits on connections, idle time and silence apply", async () => {
  const full = await webServer({ limits: { connections: 1 } });
  await (await visit(full)).shows("steady");
  expect(await (await visit(full)).closed).toEqual([CLOSE.later, "The server is full."]);
  const idle = await visit(await webServer({ limits: { idleMs: 100 } }));
  expect(await idle.closed).toEqual([CLOSE.ended, expect.stringContaining("without input")]);
  const strict = await webServer({ limits: { heartbeatMs: 50 } });
  await (await visit(strict, { autoPong: false })).closed;
  await strict.logged("stopped answering");
});

test("close tells each page to come back, and ends though one reads nothing", async () => {
  const server = await webServer({ limits: { closeMs: 500 } });
  const [client, deaf] = [await visit(server), await visit(server)];
  await Promise.all([client.shows("steady"), deaf.shows("steady"), socketTo(server)]);
  deaf.socket.pause();
  await server.close();
  expect(await client.closed).toEqual([CLOSE.later, "The server is stopping."]);
  expect(server.counters()).toMatchObject({ connections: 0, pending: 0 });
});

test.each([
  [{ auth: undefined }, /needs auth/],
  [{ auth: { token: "" } }, /auth.token must be/],
  [{ auth: { token: undefined } }, /auth.token must be/],
  [{ auth: { password: () => true } }, /"password" is not a way to log in from a browser/],
  [{ origins: ["example.com"] }, /not an origin/],
  [{ origin: ["https://example.com"] }, /Did you mean "origins"/],
  [{ look: "plain" }, /look must be/],
])("serve refuses %j", async (options, message) => {
  await expect(webServer(options)).rejects.toThrow(message);
});
