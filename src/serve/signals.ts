import type { Server } from "./server.js";

// Signals come to the process, so every server in it has to stop before it can exit.
const servers = /* @__PURE__ */ new Set<Server>();
let signalled = false;

function onSignal(signal: NodeJS.Signals): void {
  const patient = signal === "SIGTERM" && !signalled;
  // A program that listens for the signal decides for itself when to end.
  const exits = !signalled && process.listenerCount(signal) === 1;
  signalled = true;
  void Promise.all([...servers].map((server) => (patient ? server.drain() : server.close()))).then(() => {
    signalled = false;
    if (exits) setImmediate(() => process.exit(signal === "SIGINT" ? 130 : undefined));
  });
}

/** SIGTERM drains the server. SIGINT, or a second signal, closes it. */
export function stopOnSignals(server: Server): void {
  // Ahead of the program's own listeners, since one added with `once` is gone by the time that it runs.
  if (servers.size === 0) process.prependListener("SIGTERM", onSignal).prependListener("SIGINT", onSignal);
  servers.add(server);
  void server.closed.then(() => {
    servers.delete(server);
    if (servers.size === 0) process.off("SIGTERM", onSignal).off("SIGINT", onSignal);
  });
}
