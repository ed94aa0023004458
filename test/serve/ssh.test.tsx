import { existsSync, readFileSync } from "node:fs";
import { Box, onCleanup, signal, Text, useApp, useInterval, useKeys } from "triptych-ui";
import { useConnection } from "triptych-ui/ssh";
import { renderToString } from "triptych-ui/tty";
import { expect, onTestFinished, test, vi } from "vitest";
import { eventually } from "../support/program.js";
import {
  closeOf,
  expectRestored,
  freshPath,
  HOST_KEY,
  Probe,
  runProgram,
  scripted,
  shellOf,
  socketTo,
  spawnServer,
  ssh,
  sshOptions,
  sshPiped,
  sshServer,
} from "./support.js";

test("an app chooses its exit status, and the value given to exit is not taken for one", async () => {
  const server = await sshServer({}, () => {
    const [app, { setExitStatus }] = [useApp(), useConnection()];
    useKeys({ a: () => setExitStatus(42), b: () => setExitStatus(256), q: () => app.exit(7) });
    return "up";
  });
  for (const [keys, exitCode] of [
    ["aq", 42],
    ["q", 0],
    ["ab", 1],
  ]) {
    const client = ssh(server);
    await client.shows("up");
    client.send(keys);
    expect(await client.exited).toMatchObject({ exitCode });
  }
  await server.logged("setExitStatus takes a whole number from 0 to 255, not 256");
  expect(await sshPiped(await sshServer({}, () => useConnection().setExitStatus(3)))).toMatchObject({ status: 3 });
});

test("a client gets its own size, keys and resizes, and its terminal back on exit", async () => {
  const server = await sshServer();
  const client = ssh(server, [], { columns: 70, rows: 12 });
  await client.shows("size 70x12");
  await client.shows("from 127.0.0.1 by none user ada");
  client.send("  ");
  await client.shows("presses 2;");
  for (let width = 69; width >= 50; width--) client.resize(width, 14);
  await client.shows("size 50x14");
  client.send("q");
  expect(await client.exited).toMatchObject({ exitCode: 0 });
  expectRestored(client);
  await server.counts({ connections: 0, pending: 0, served: 1, refused: 0, errors: 0 });
  expect(server.counters().bytesSent).toBeGreaterThan(1000);
  expect(server.events.map(({ type }) => type)).toEqual(["connect", "disconnect"]);
});

test("a signal at module level is shared, and one in a component is not", async () => {
  const shared = signal(0);
  const server = await sshServer({}, () => {
    const own = signal(0);
    useKeys({ space: () => [shared.value++, own.value++] });
    return <Text>{() => `shared ${shared.value} own ${own.value}`}</Text>;
  });
  const [first, second] = [ssh(server), ssh(server)];
  await Promise.all([first.shows("shared 0"), second.shows("shared 0")]);
  first.send(" ");
  await Promise.all([first.shows("shared 1 own 1"), second.shows("shared 1 own 0")]);
});

test("with no TERM on the server, each client gets its own colours and borders", async () => {
  vi.stubEnv("TERM", undefined);
  vi.stubEnv("NO_COLOR", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const server = await sshServer();
  const indexed = ssh(server, [], { env: { TERM: "xterm-256color" }, answers: false });
  const direct = ssh(server, ["-o", "SendEnv=COLORTERM"]);
  const plain = ssh(server, [], { env: { TERM: "vt100" }, answers: false });
  await Promise.all([indexed, direct, plain].map((client) => client.shows("steady")));
  expect([indexed, direct, plain].map(({ emulator }) => emulator.lines()[0].slice(0, 2))).toEqual(["╭─", "╭─", "+-"]);
  expect(indexed.emulator.cell(1, 1).getFgColor()).toBe(208);
  expect(direct.emulator.cell(1, 1).getFgColor()).toBe(0xff8000);
  expect(plain.emulator.cell(1, 1).isFgDefault()).toBe(true);
});

test("0×0 is 80×24, and 65535×65535 is clamped, at the start and later", async () => {
  const server = await sshServer();
  // OpenSSH asks for 0×0 when its input is a pipe.
  const piped = runProgram("ssh", [...sshOptions(server.port), "-tt", "-o", "SetEnv=TERM=xterm", "127.0.0.1"]);
  await server.counts({ connections: 1 });
  const huge = await shellOf(await scripted(server), { cols: 65535, rows: 65535 });
  let output = "";
  huge.channel.on("data", (data) => (output += data));
  await eventually(() => expect(output).toContain("1000x500"));

  const small = await shellOf(await scripted(await sshServer({ limits: { columns: 90, rows: 30 } })), { cols: 100 });
  await small.shows("size 90x24");
  small.channel.setWindow(0, 0, 0, 0);
  await small.shows("size 80x24");
  small.channel.setWindow(65535, 65535, 0, 0);
  await small.shows("size 90x30");
  await server.close();
  expect((await piped).stdout).toContain("80x24");
});

test("ssh -T and a dumb terminal get one frame of plain text", async () => {
  const server = await sshServer();
  const { status, stdout } = await sshPiped(server);
  expect(status).toBe(0);
  expect(stdout).toContain("│from 127.0.0.1 by none user ada");
  expect(stdout).not.toMatch(/[\x1b\r]/);
  const dumb = ssh(server, [], { env: { TERM: "dumb" } });
  expect(await dumb.exited).toMatchObject({ exitCode: 0 });
  expect(dumb.emulator.lines()[1]).toMatch(/^.size 80x24/);
  expect(dumb.output).not.toContain("\x1b");
});

test("a command, sftp and forwarding are refused, and nothing is run", async () => {
  const App = vi.fn(Probe);
  const server = await sshServer({}, App);
  const path = freshPath();
  const refusal = { status: 1, stdout: "", stderr: expect.stringContaining("runs no commands") };
  expect(await sshPiped(server, [], ["touch", path])).toEqual(refusal);
  expect(existsSync(path)).toBe(false);

  const sftp = await runProgram("sftp", [...sshOptions(server.port), "127.0.0.1"]);
  expect(sftp).toMatchObject({ status: 255, stderr: expect.stringContaining("transfers no files") });

  const target = await sshServer();
  expect(await sshPiped(server, ["-W", `127.0.0.1:${target.port}`])).toMatchObject({ status: 255, stdout: "" });
  expect(target.counters().bytesSent).toBe(0);
  const remote = await sshPiped(server, ["-N", "-o", "ExitOnForwardFailure=yes", "-R", `0:127.0.0.1:${target.port}`]);
  expect(remote).toMatchObject({ status: 255, stderr: expect.stringContaining("forwarding failed") });
  expect(App).not.toHaveBeenCalled();
  await server.counts({ connections: 0, pending: 0 });
});

test.each(["channel", "socket"])(
  "a client that stops reading its %s costs no more, holds nobody up, and resumes on the current frame",
  async (layer) => {
    const tick = signal(0);
    const noise = (n, y) =>
      Array.from({ length: 28 }, (_, x) => (Math.imul(n + y * 977 + x, 2654435761) >>> 0).toString(36)).join("");
    const server = await sshServer({ maxFps: Infinity }, () => (
      <Box>
        <Text>{() => `tick ${tick.value};`}</Text>
        {Array.from({ length: 99 }, (_, y) => (
          <Text>{() => noise(tick.value * 100_003, y)}</Text>
        ))}
      </Box>
    ));
    const client = await scripted(server);
    const stalled = await shellOf(client, { cols: 200, rows: 100 });
    await stalled.shows("tick 0;");
    const stream = layer === "socket" ? client.sock : stalled.channel;
    stream.pause();
    const advance = async (frames) => {
      const before = server.counters().bytesSent;
      for (let frame = 0; frame < frames; frame++) {
        tick.value++;
        await new Promise(setImmediate);
      }
      return server.counters().bytesSent - before;
    };
    // The buffers on the way fill up, and from then on nothing is made for it.
    while ((await advance(20)) > 0) expect(server.counters().bytesSent).toBeLessThan(8e6);
    const memory = () => {
      gc();
      return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    };
    const before = memory();
    // Thirty seconds of frames at the default rate, which would come to 15 MB.
    await advance(900);
    expect(memory() - before).toBeLessThan(3e6);

    const other = ssh(server);
    await other.shows(`tick ${tick.value};`);
    tick.value++;
    await other.shows(`tick ${tick.value};`);
    stream.resume();
    await stalled.shows(`tick ${tick.value};`);
    await stalled.shows(noise(tick.value * 100_003, 98));
  },
);

/** An app that counts its instances and their timers' calls. */
function watched() {
  const state = { live: 0, ticks: new Map() };
  const App = () => {
    const { user } = useConnection();
    state.live++;
    onCleanup(() => state.live--);
    useInterval(() => state.ticks.set(user, (state.ticks.get(user) ?? 0) + 1), 5);
    if (user === "broken") throw new Error("at the start");
    return <Probe />;
  };
  /** The timer of one user stands still while that of another runs on. */
  const expectStopped = async (user) => {
    const [stopped, running] = [state.ticks.get(user), state.ticks.get("ada") ?? 0];
    await eventually(() => expect(state.ticks.get("ada")).toBeGreaterThan(running + 10));
    expect([state.live, state.ticks.get(user)]).toEqual([1, stopped]);
  };
  return { App, expectStopped };
}

test("a reset before, during or after log-in ends only that connection, and its timers", async () => {
  const { App, expectStopped } = watched();
  let answer;
  const password = ({ user }) => user !== "slow" || new Promise((resolve) => (answer = resolve));
  const server = await sshServer({ auth: { password } }, App);
  const steady = await shellOf(await scripted(server, { password: "p" }));

  (await socketTo(server)).resetAndDestroy();
  const greeted = await socketTo(server);
  greeted.write("SSH-2.0-test\r\n", () => greeted.resetAndDestroy());
  const sock = await socketTo(server);
  const during = scripted(server, { sock, username: "slow", password: "p" });
  await eventually(() => expect(answer).toBeDefined());
  sock.resetAndDestroy();
  await expect(during).rejects.toThrow();
  await server.counts({ pending: 0 });
  answer(true);
  const after = await scripted(server, { username: "gone", password: "p" });
  await (await shellOf(after)).shows("steady");
  after.sock.resetAndDestroy();

  await server.counts({ connections: 1, pending: 0, served: 2, errors: 0 });
  await expectStopped("gone");
  steady.channel.write(" ");
  await steady.shows("presses 1;");
});

test("a component that throws ends only its connection, and the error stays on the server", async () => {
  const { App, expectStopped } = watched();
  const server = await sshServer({}, App);
  const steady = ssh(server);
  const [early, late] = [ssh(server, ["-l", "broken"]), ssh(server, ["-l", "late"])];
  await late.shows("steady");
  late.send("x");
  for (const client of [early, late]) {
    expect(await client.exited).toMatchObject({ exitCode: 1 });
    expectRestored(client);
    expect(client.emulator.text()).toContain("stopped because of an error");
    expect(client.output).not.toContain("secret");
  }
  await server.logged(/late@127.0.0.1 threw: .*a secret of the server/);
  await steady.shows("steady");
  await server.counts({ connections: 1, errors: 2 });
  await expectStopped("late");
});

test("bytes that are not SSH close the connection", async () => {
  const server = await sshServer();
  const socket = await socketTo(server);
  socket.write(Buffer.concat([Buffer.from("SSH-2.0-test\r\n"), Buffer.alloc(100, 0xff)]));
  await closeOf(socket);
  await server.counts({ pending: 0, refused: 1 });
});

test("Ctrl+C, Ctrl+Z, Ctrl+\\ and signal requests never signal the server", async () => {
  const server = await spawnServer(`
    import { signal, Text, useKeys } from "triptych-ui";
    import { serve } from "triptych-ui/ssh";
    for (const name of ["SIGINT", "SIGTSTP", "SIGQUIT", "SIGCONT"]) process.on(name, () => console.log(name));
    const { port } = await serve(() => {
      const presses = signal(0);
      useKeys({ space: () => presses.value++ });
      return <Text>presses {presses}</Text>;
    }, { port: 0, auth: "none", hostKey: ${JSON.stringify(HOST_KEY)} });
    console.log(JSON.stringify({ port }));`);
  const client = ssh(server);
  await client.shows("presses 0");
  client.send("\x1a\x1c ");
  await client.shows("presses 1");
  client.send("\x03");
  expect(await client.exited).toMatchObject({ exitCode: 0 });
  expectRestored(client);
  const other = await shellOf(await scripted(server));
  other.channel.signal("INT");
  other.channel.write(" ");
  await other.shows("presses 1");
  expect(server.output).not.toContain("SIG");
});

test("frames go on through new key exchanges", async () => {
  const server = await sshServer({ maxFps: Infinity }, () => {
    const tick = signal(0);
    useInterval(
      () => tick.value++,
      () => (tick.value < 200 ? 1 : undefined),
    );
    return <Text>{() => `${tick.value}; `.repeat(200)}</Text>;
  });
  const log = freshPath();
  await ssh(server, ["-o", "RekeyLimit=1K", "-v", "-E", log]).shows("200; 200;");
  expect(readFileSync(log, "utf8").match(/NEWKEYS received/g).length).toBeGreaterThan(2);
});

test("sessions that share one connection are apps of their own", async () => {
  const server = await sshServer();
  const control = ["-S", freshPath()];
  const master = ssh(server, ["-M", ...control]);
  await master.shows("steady");
  const second = ssh(server, control, { columns: 60 });
  await second.shows("size 60x24");
  second.send("q");
  expect(await second.exited).toMatchObject({ exitCode: 0 });
  master.send(" ");
  await master.shows("presses 1;");
  await server.counts({ connections: 1, served: 2 });
});

test("an app that is not being served has a local connection", async () => {
  expect(await renderToString(Probe)).toContain("by none user undefined");
});
