import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { eventually, spawnInPty } from "../../support/program.js";
import { command, count, inPty, program, start, TERMINALS } from "./shell.js";

const ENDINGS = command(`await run(() => {
  useApp().setTitle("mine");
  useKeys({
    t: () => { throw new Error("in a handler"); },
    u: () => void setTimeout(() => { throw new Error("in a timer"); }),
    r: () => void Promise.reject(new Error("rejected")),
    e: () => process.exit(7),
    i: () => process.kill(process.pid, "SIGINT"),
    k: () => process.kill(process.pid, "SIGTERM"),
  });
  return <Button>running</Button>;
}, { mode: process.argv[2] });`);

describe.each(["fullscreen", "inline"])("%s", (mode) => {
  test("every way of ending restores the terminal, shows the error, keeps the status and leaks no report", async () => {
    const terminal = await inPty(ENDINGS, { rows: 40 });
    const { session } = terminal;
    // Like a real terminal on a slow link, it goes on reporting until it reads that it should stop.
    session.emulator.terminal.parser.registerCsiHandler({ prefix: "?", final: "l" }, (modes) => {
      if (modes[0] === 1003) session.send("\x1b[<35;7;7M".repeat(20));
      return false;
    });
    terminal.send("stty=$(stty -g)\r");
    for (const [key, status, message] of [
      ["t", 1, "Error: in a handler"],
      ["u", 1, "Error: in a timer"],
      ["r", 1, "Error: rejected"],
      ["e", 7, ""],
      ["i", 130, ""],
      ["k", 143, ""],
      ["\x03", mode === "inline" ? 130 : 0, ""],
    ]) {
      terminal.send(`clear; $APP ${mode}\r`);
      await terminal.shows(/^ running$/);
      terminal.send(key);
      await terminal.shows(/sh>$/);
      terminal.send('echo "status $? $([ $stty = $(stty -g) ] && echo same)"\r');
      await terminal.shows(`status ${status} same`);
      expect(terminal.screen()).toContain(message);
      expect(terminal.screen()).not.toContain("35;7");
      expect(terminal.isClean()).toBe(true);
    }
    expect(count(session.output, "\x1b[23;0t")).toBe(7);
  });

  test("console output and warnings during animation show once each, in order", async () => {
    const session = start(`await run(() => {
      const app = useApp();
      const ticks = signal(0);
      const steps = [
        () => console.log("one"),
        () => process.stdout.write("tw"),
        () => process.stdout.write(Buffer.from("o\\n")),
        () => console.error("three\\x1b[2J"),
        () => app.print("four"),
        () => process.emitWarning("five"),
      ];
      useInterval(() => steps[ticks.value++]?.(), 40);
      useKeys({ q: () => app.exit() });
      return <Text>live {() => Math.min(9, ticks.value)}</Text>;
    }, { mode: "${mode}" }); console.log("after");`);
    const logs = "^one\ntwo\nthree\nfour\n.*Warning: five\n.*\n";
    await session.shows(new RegExp(`${mode === "inline" ? logs : "^"}live 9$`));
    session.send("q");
    await session.exited;
    expect(session.emulator.text()).toMatch(new RegExp(`${logs}${mode === "inline" ? "live 9\n" : ""}after$`));
  });

  const HANDOVER = command(`import { spawn } from "node:child_process";
    await run(() => {
      const app = useApp();
      const [ticks, note] = [signal(0), signal("")];
      useInterval(() => ticks.value++, 20);
      let onStarted;
      new Promise((resolve) => (onStarted = resolve)).then(() => console.log("logged"));
      const edit = () => new Promise((resolve) => {
        spawn("sh", ["-c", "printf 'editor> '; read line; exit $line"], { stdio: "inherit" }).on("exit", resolve);
        onStarted();
      });
      useKeys({
        e: async () => { note.value = "got " + (await app.suspend(edit)); },
        q: () => app.exit(),
      });
      return <Box border><Text>{() => app.size.value.width} wide {note}</Text><Text>tick {ticks}</Text></Box>;
    }, { mode: "${mode}" });`);

  describe.each(TERMINALS)("in %s", (_, open) => {
    test("Ctrl+Z, a resize and fg give the shell a clean terminal and bring the app back whole", async () => {
      const terminal = await open(HANDOVER);
      terminal.send("$APP\r");
      await terminal.shows("80 wide");
      terminal.send("\x1a");
      await terminal.shows(/Stopped[\s\S]*sh>$/);
      expect(terminal.isClean()).toBe(true);
      terminal.resize(50, 24);
      terminal.send("echo $((6 * 7))\r");
      await terminal.shows("42");
      terminal.send("fg\r");
      await terminal.shows(/┌─{48}┐\n│50 wide +│\n│tick \d+ +│\n└─{48}┘$/);
      expect(count(terminal.history(), "wide")).toBe(1);
      terminal.send("q");
      await terminal.shows(/sh>$/);
      expect(terminal.isClean()).toBe(true);
    });

    test("an editor has the terminal and every key to itself while the app ticks and logs", async () => {
      const terminal = await open(HANDOVER);
      terminal.send("$APP\r");
      await terminal.shows("80 wide");
      terminal.send("e");
      await terminal.shows(/^sh> \$APP\neditor>$/);
      expect(terminal.isClean()).toBe(true);
      terminal.send("4");
      await terminal.shows(/^sh> \$APP\neditor> 4$/);
      terminal.send("2\r");
      await terminal.shows(/┌─{78}┐\n│80 wide got 42 +│\n│tick \d+ +│\n└─{78}┘$/);
      terminal.send("q");
      await terminal.shows(/editor> 42\nlogged\n[\s\S]*sh>$/);
    });
  });
});

test("Ctrl+C in a program that has the terminal leaves the app running", async () => {
  const session = start(`import { spawnSync } from "node:child_process";
    await run(() => {
      const app = useApp();
      const note = signal("ready");
      const page = () => spawnSync("sh", ["-c", "echo pager; read line"], { stdio: "inherit" }).signal;
      useKeys({ p: async () => (note.value = await app.suspend(page)), x: () => (note.value = "alive") });
      return <Text>{note}</Text>;
    });`);
  await session.shows("ready");
  session.send("p");
  await session.shows("pager");
  session.send("\x03");
  await session.shows("SIGINT");
  session.send("x");
  await session.shows("alive");
});

const PRINTER = command(`await run(() => {
  const app = useApp();
  const ticks = signal(0);
  const timer = setInterval(() => {
    app.print(<Text color="red" bold>line {++ticks.value}</Text>);
    if (ticks.value === Number(process.argv[3])) clearInterval(timer);
  }, 10);
  return <Box border="ascii" width={9} height={3}><Text bold>tick {ticks}</Text></Box>;
}, { mode: process.argv[2] });`);
const shell = (line, options) => spawnInPty("sh", ["-c", line], options);

test.each(["inline 2 | cat", "fullscreen 2 | cat", "inline 2"])(
  "in a pipe or a dumb terminal there are only printed lines and the last frame, as plain text: %s",
  async (rest) => {
    const session = shell(`${PRINTER} ${rest}`, { env: rest.includes("|") ? {} : { TERM: "dumb" } });
    expect(await session.exited).toMatchObject({ exitCode: 0 });
    expect(session.output.replaceAll("\r", "")).toBe("line 1\nline 2\n+-------+\n|tick 2 |\n+-------+\n");
  },
);

test("when its reader leaves, the process ends quietly", async () => {
  const session = shell(`(${PRINTER} inline; echo "status $?" >&2) | head -1`);
  await session.exited;
  expect(session.output).toBe("line 1\r\nstatus 0\r\n");
});

test.each(["", "setsid -w"])("when the terminal closes, the process ends quietly %s", async (prefix) => {
  const report = `${program("")}.log`;
  // The shell outlives the hang-up, to tell of it. Without a controlling terminal the app gets no signal.
  const session = shell(`trap : HUP; ${prefix} ${PRINTER} inline 2>${report}; echo "status $?" >>${report}`, {
    answers: false,
  });
  await session.shows("tick");
  session.child.destroy();
  await eventually(() => expect(readFileSync(report, "utf8")).toMatch(/^(Hangup\n)?status 129\n$/));
});

test("an app reads piped data and still takes keys from the terminal", async () => {
  const app = command(`const data = signal("");
    process.stdin.on("data", (chunk) => (data.value += chunk));
    console.log(await run(() => { const app = useApp(); useKeys({ q: () => app.exit("quit") }); return <Text>read {data}</Text>; }));`);
  const session = shell(`echo quail | ${app}`);
  await session.shows("read quail");
  session.send("q");
  expect(await session.exited).toMatchObject({ exitCode: 0 });
  expect(session.emulator.text()).toBe("quit");
});

test("apps run one after another, and a second at the same time is refused", async () => {
  const session = start(`const ask = (question) => run(() => {
      const app = useApp();
      useKeys({ "y n": (event) => app.exit(event.key) });
      return question;
    }, { mode: "inline" });
    const first = ask("first?");
    await ask("never").catch((error) => console.log(error.message));
    console.log(await first, await ask("second?"));`);
  await session.shows(/Another app[\s\S]*first\?/);
  session.send("y");
  await session.shows("second?");
  session.send("n");
  await session.exited;
  expect(session.emulator.text()).toMatch(/first\?\nsecond\?\ny n$/);
});

test.each(["SIGTSTP", "SIGSTOP"])("after %s from outside and fg, the app is whole and takes keys", async (signal) => {
  const terminal = await inPty(
    command(`await run(() => {
      const note = signal("ready");
      useKeys({ s: () => process.kill(process.pid, "${signal}"), x: () => (note.value = "typed") });
      return <Text>{note}</Text>;
    });`),
  );
  terminal.send("$APP\r");
  await terminal.shows(/^ready$/);
  terminal.send("s");
  await terminal.shows(/Stopped[\s\S]*sh>$/);
  expect(terminal.isClean()).toBe(signal === "SIGTSTP");
  terminal.send("fg\r");
  await terminal.shows(/^ready$/);
  terminal.send("x");
  await terminal.shows(/^typed$/);
});

test("an app on standard error leaves standard output for its result", async () => {
  const app = command(`console.log(await run(() => {
    const app = useApp();
    return <Button autoFocus onPress={() => app.exit("picked")}>Pick</Button>;
  }, { stdout: process.stderr }));`);
  const session = shell(`echo "[$(${app})]"`);
  await session.shows("Pick");
  session.send("\r");
  await session.exited;
  expect(session.emulator.text()).toBe("[picked]");
});

test("an app that cannot start leaves the terminal clean, with its error", async () => {
  const terminal = await inPty(
    command(`await run(() => "", { maxFps: 0 }).catch((error) => console.log(error.message));`),
  );
  terminal.send("$APP\r");
  await terminal.shows(/^sh> \$APP\nmaxFps must be above 0, not 0.\nsh>$/);
  expect(terminal.isClean()).toBe(true);
});

test("the terminal can be probed without an app, and keeps no trace of it", async () => {
  const session = start(`import { probeTerminal } from "./src/backends/tty/probe-terminal.js";
    const { name, capabilities } = await probeTerminal();
    console.log(name, capabilities.synchronized);`);
  await session.exited;
  expect(session.emulator.text()).toMatch(/^xterm.js\S* true$/);
});
