import { guardProcess, listenersOf } from "../backends/tty/process/guard.js";
import type { ServerControls } from "./server.js";

type Stoppable = Pick<ServerControls, "drain" | "close" | "closed">;

// Signals come to the process, so every server in it has to stop before it can exit.
const servers = /* @__PURE__ */ new Set<Stoppable>();
let signalled = false;

function onSignal(signal: NodeJS.Signals): void {
  const patient = signal === "SIGTERM" && !signalled;
  // A program that listens for the signal decides for itself when to end.
  const exits = !signalled && listenersOf(signal) === 1;
  signalled = true;
  // The other listeners run first. One may belong to a launcher, such as tsx, which kills a child that is slow to answer.
  queueMicrotask(async () => {
    await Promise.all([...servers].map((server) => (patient ? server.drain() : server.close())));
    signalled = false;
    if (exits) setImmediate(() => process.exit(signal === "SIGINT" ? 130 : undefined));
  });
}

/** SIGTERM drains the server. SIGINT, or a second signal, closes it. */
export function stopOnSignals(server: Stoppable): void {
  // Ahead of the program's own listeners, since one added with `once` is gone by the time that it runs.
  if (servers.size === 0) process.prependListener("SIGTERM", onSignal).prependListener("SIGINT", onSignal);
  servers.add(server);
  void server.closed.then(() => {
    servers.delete(server);
    if (servers.size === 0) process.off("SIGTERM", onSignal).off("SIGINT", onSignal);
  });
}

/** A socket that is closed with input unread is reset, so clients get this long to read their last bytes first. */
const LINGER_MS = 100;

const farewells = /* @__PURE__ */ new Set<() => void>();
let standDown: (() => void) | undefined;

function sayFarewells(): void {
  for (const farewell of farewells) {
    try {
      farewell();
    } catch {
      // The process is ending, and the other clients still need their turn.
    }
  }
  farewells.clear();
  standDown = undefined;
  // The event loop will not turn again, so this is the only way to wait.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LINGER_MS);
}

/**
 * Calls `farewell`, which must be synchronous, if the process is about to end: by an uncaught error, `process.exit` or
 * a signal that nothing handles. The process then ends as it would have. The returned function cancels the call.
 */
export function beforeProcessEnds(farewell: () => void): () => void {
  standDown ??= guardProcess(sayFarewells, () => false);
  farewells.add(farewell);
  return () => {
    farewells.delete(farewell);
    if (farewells.size > 0) return;
    standDown?.();
    standDown = undefined;
  };
}
