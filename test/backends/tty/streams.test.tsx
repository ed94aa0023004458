import { PassThrough, Writable } from "node:stream";
import { Text, useApp, useKeys } from "triptych-ui";
import { renderToString, run } from "triptych-ui/tty";
import { expect, test } from "vitest";
import { Backlog, MAX_BACKLOG } from "../../../src/backends/tty/backlog.js";
import { Bytes } from "../../../src/backends/tty/output/bytes.js";
import { Output } from "../../../src/backends/tty/streams.js";

const env = { TERM: "xterm-256color" };
const terminalLike = (stream) => Object.assign(stream, { isTTY: true, columns: 20, rows: 4 });

test("on streams of its own, an app leaves the process alone", async () => {
  const [stdin, stdout] = [new PassThrough(), terminalLike(new PassThrough().resume())];
  const state = () => [process.stdout.write, process.eventNames().map((name) => process.listenerCount(name))];
  const before = state();
  const App = () => {
    const app = useApp();
    useKeys({ q: () => app.exit([app.suspend, state()]) });
    return "text";
  };
  const running = run(App, { stdin, stdout, env });
  stdin.write("\x1aq");
  expect(await running).toEqual([undefined, before]);
  expect([stdin.listenerCount("data"), stdout.listenerCount("resize")]).toEqual([0, 0]);
});

test("a reader that has stopped is owed one of each service, and does not keep the app from ending", async () => {
  const stdout = terminalLike(new Writable({ highWaterMark: 1, write() {} }));
  const controller = new AbortController();
  let app;
  const App = () => {
    app = useApp();
    return "text";
  };
  const running = run(App, { stdin: new PassThrough(), stdout, env, signal: controller.signal });
  const before = stdout.writableLength;
  for (let n = 0; n < 100; n++) for (const service of [app.bell, app.copy, app.setTitle]) service(`${n}`);
  expect(stdout.writableLength).toBe(before);
  controller.abort();
  expect(await running).toBeUndefined();
});

test("a stream may keep what it is given, though the next frame is collected in the same buffer", () => {
  const kept = [];
  const stream = new Writable({
    write(chunk, _, done) {
      kept.push(chunk);
      done();
    },
  });
  const [bytes, { sink }] = [new Bytes(), new Output(stream)];
  for (const frame of ["first", "second"]) {
    bytes.ascii(frame);
    bytes.send(sink);
  }
  expect(kept.map(String)).toEqual(["first", "second"]);
});

test("output that cannot be shown yet is bounded, and says what it dropped", () => {
  const backlog = new Backlog("\n");
  for (let n = 0; n < 40; n++) backlog.addLines([`${n} `.padEnd(MAX_BACKLOG / 16, "x")]);
  const text = backlog.drainAll();
  expect(text.length).toBeLessThan(MAX_BACKLOG + 100);
  expect(text.replace(/x+/g, "")).toMatch(/^\[\d+ characters of earlier output were dropped\]\n[\d \n]+39 \n$/);
});

test("a wrong option is named", async () => {
  await expect(run(() => "", { mode: "full" })).rejects.toThrow('mode must be "fullscreen" or "inline", not "full"');
  await expect(run(() => "", { maxPaste: 0 })).rejects.toThrow("maxPaste");
});

test("a string is plain unless colours are asked for", async () => {
  const App = () => <Text color="red">red</Text>;
  expect([await renderToString(App), await renderToString(App, { colors: "16" })]).toEqual([
    "red",
    "\x1b[31mred\x1b[m",
  ]);
});
