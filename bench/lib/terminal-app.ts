import { PassThrough, Writable } from "node:stream";
import type { Component } from "triptych-ui";
import { run } from "triptych-ui/tty";

/** An app on the terminal backend at 200×50, whose bytes are counted and dropped. */
export async function startOnStreams(
  App: Component,
): Promise<{ press(): void; writes(): number; stop(): Promise<unknown> }> {
  let writes = 0;
  const write = (_bytes: unknown, _encoding: unknown, done: () => void): void => {
    writes++;
    done();
  };
  const stdout = Object.assign(new Writable({ write }), { isTTY: true, columns: 200, rows: 50 });
  const stdin = new PassThrough();
  const ending = new AbortController();
  const env = { TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" };
  const done = run(App, { stdin, stdout, env, maxFps: Infinity, signal: ending.signal });
  await new Promise(setImmediate);
  return {
    press: () => void stdin.emit("data", "n"),
    writes: () => writes,
    stop() {
      ending.abort();
      return done;
    },
  };
}
