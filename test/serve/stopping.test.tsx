import { useApp } from "triptych-ui";
import { expect, test } from "vitest";
import { eventually } from "../support/program.js";
import {
  closeOf,
  expectRestored,
  HOST_KEY,
  scripted,
  shellOf,
  socketTo,
  spawnServer,
  ssh,
  sshPiped,
  sshServer,
} from "./support.js";

test("close restores each terminal and ends, though one client reads nothing and another says nothing", async () => {
  const listeners = process.listenerCount("SIGTERM");
  const server = await sshServer();
  const clients = [ssh(server), ssh(server)];
  await Promise.all(clients.map((client) => client.shows("steady")));
  const deaf = await scripted(server);
  await (await shellOf(deaf)).shows("steady");
  deaf.sock.pause();
  const mute = closeOf(await socketTo(server));
  await Promise.all([server.close(), server.close(), mute]);
  expect(server.counters()).toMatchObject({ connections: 0, pending: 0 });
  for (const client of clients) {
    expect(await client.exited).toMatchObject({ exitCode: 1 });
    expectRestored(client);
    expect(client.emulator.lines()[0]).toBe("The server is stopping.");
  }
  expect(process.listenerCount("SIGTERM")).toBe(listeners);
});

test("close does not wait for what a plain-text frame is loading", async () => {
  const server = await sshServer({}, () => void useApp().waitFor(new Promise(() => {})));
  const client = sshPiped(server);
  await server.counts({ connections: 1 });
  await server.close();
  expect(await client).toMatchObject({ status: 1, stderr: "The server is stopping.\n" });
});

test("a draining server takes nobody new, tells its apps, and closes when the last has left", async () => {
  const server = await sshServer({ limits: { drainMs: Infinity } });
  const client = ssh(server);
  await client.shows("steady");
  const late = await scripted(server);
  const drained = server.drain();
  await client.shows("draining");
  await expect(socketTo(server)).rejects.toThrow("ECONNREFUSED");
  await (await shellOf(late)).shows("The server is stopping.");
  client.send(" ");
  await client.shows("presses 1;");
  client.send("q");
  await drained;
  expect(await client.exited).toMatchObject({ exitCode: 0 });
});

const program = (options, more = "") =>
  spawnServer(`
    import { Text } from "triptych-ui";
    import { serve, useConnection } from "triptych-ui/ssh";
    const App = () => {
      const { draining } = useConnection();
      return <Text>{() => (draining.value ? "draining" : "steady")}</Text>;
    };
    const options = { port: 0, auth: "none", hostKey: ${JSON.stringify(HOST_KEY)}, ...${JSON.stringify(options)} };
    const [server, other] = [await serve(App, options), await serve(App, options)];
    // As a pool of database connections would, this keeps the process alive.
    setInterval(() => {}, 1000);
    ${more}
    console.log(JSON.stringify({ port: server.port }));`);

test.each([
  ["SIGTERM", 100, 0],
  ["SIGTERM SIGTERM", 1e9, 0],
  ["SIGINT", 1e9, 130],
])(
  "after %s with drainMs %i, terminals are restored and the process exits with %i",
  async (signals, drainMs, status) => {
    const server = await program({ limits: { drainMs } });
    const client = ssh(server);
    await client.shows("steady");
    for (const [index, name] of signals.split(" ").entries()) {
      if (index > 0) await client.shows("draining");
      server.child.kill(name);
    }
    expect(await server.exited).toEqual([status, null]);
    await client.exited;
    expectRestored(client);
  },
);

test.each([
  ["SIGHUP", "", [null, "SIGHUP"]],
  ["SIGUSR2", "", [null, "SIGUSR2"]],
  ["SIGTERM", "", [null, "SIGTERM"]],
  ["SIGWINCH", "process.exit(5)", [5, null]],
  ["SIGWINCH", "throw 'expected'", [1, null]],
  ["SIGWINCH", "Promise.reject('expected')", [1, null]],
])("a process that ends by %s %s restores its terminals, and keeps its status", async (signal, action, ending) => {
  const server = await program(
    { handleSignals: false },
    `const { closeSync } = await import("node:fs");
    // With standard error closed, the expected crashes stay out of the test's output.
    process.on("SIGWINCH", () => { closeSync(2); ${action} });`,
  );
  const clients = [ssh(server), ssh(server)];
  await Promise.all(clients.map((client) => client.shows("steady")));
  server.child.kill(signal);
  expect(await server.exited).toEqual(ending);
  for (const client of clients) {
    expect(await client.exited).toMatchObject({ exitCode: 1 });
    expectRestored(client);
    expect(client.emulator.lines()[0]).toBe("The server has stopped.");
  }
});

test("a program that listens for SIGTERM decides when to end", async () => {
  const server = await program(
    {},
    `process.once("SIGTERM", () => server.closed.then(() => setTimeout(() => process.exit(7), 100)));`,
  );
  server.child.kill("SIGTERM");
  expect(await server.exited).toEqual([7, null]);
});

test("with handleSignals false, signals are left alone", async () => {
  const server = await program({ handleSignals: false });
  server.child.kill("SIGTERM");
  expect(await server.exited).toEqual([null, "SIGTERM"]);
});

test("a closed server leaves nothing that keeps the process alive", async () => {
  const server = await spawnServer(`
    import { Text, useInterval } from "triptych-ui";
    import { serve } from "triptych-ui/ssh";
    const limits = { idleMs: 1e9, loginMs: 1e9, closeMs: 1e9, heartbeatMs: 1e9 };
    const server = await serve(() => {
      useInterval(() => void server.close(), 50);
      return <Text>up</Text>;
    }, { port: 0, auth: "none", hostKey: ${JSON.stringify(HOST_KEY)}, limits });
    console.log(JSON.stringify({ port: server.port }));`);
  await socketTo(server);
  await ssh(server).exited;
  await eventually(() => expect(server.child.exitCode).toBe(0));
});
