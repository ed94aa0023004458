import { expect, test } from "vitest";
import { spawnInPty } from "../../support/program.js";
import { command } from "./shell.js";

const APP = command(`import { spawn } from "node:child_process";
  import { Spinner } from "triptych-ui";
  const ask = (placeholder, options) => run(() => {
    const app = useApp();
    return <TextInput autoFocus placeholder={placeholder} onSubmit={app.exit} />;
  }, { mode: "inline", ...options });
  const programs = {
    two: async (options) => console.log("got " + [await ask("User", options), await ask("Host", options)]),
    gap: async () => {
      const user = await ask("User");
      console.log("working");
      await new Promise((resolve) => setTimeout(resolve, 300));
      console.log("got " + [user, await ask("Host")]);
    },
    piped: () => programs.two({ stdin: process.stdin }),
    own: async () => { await ask("User"); process.exitCode = 0; },
    signal: async () => { await ask("User", { ctrlC: "signal" }); console.log("went on"); },
    listens: async () => {
      process.on("SIGINT", () => console.log("heard"));
      console.log("got " + await ask("User", { ctrlC: "signal" }));
    },
    child: () => run(() => {
      spawn("sleep", ["600"], { signal: useApp().signal }).on("error", () => {});
      return "User";
    }, { mode: "inline" }),
    bars: () => run(() => {
      const app = useApp();
      const steps = [
        "kept\\n", "a 1%\\nb 1%" + ".".repeat(90) + "\\n", "\\x1b[2A\\x1b[2Ka 50%\\n\\x1b[2Kb 50%\\n",
        "\\x1b[2Aa 100%\\x1b[2E", "wait -", "\\b|", "\\x1b[2K\\x1b[1Gdone\\n",
      ];
      useInterval(() => (steps.length > 0 ? process.stdout.write(steps.shift()) : app.exit()), 25);
      return "live";
    }, { mode: process.argv[3] }),
    busy: () => run(() => {
      const [app, ticks] = [useApp(), signal(0)];
      useInterval(() => ++ticks.value === 30 && app.exit(), 10);
      return <Spinner>tick {ticks}</Spinner>;
    }, { mode: "inline" }),
  };
  await programs[process.argv[2]]();`);

const shell = (line, options?) => spawnInPty("sh", ["-c", line], options);

async function typed(line, keys) {
  const session = shell(line);
  await session.shows("User");
  session.send(keys);
  return session;
}

test.each([
  ["child", 130],
  ["own", 0],
])("Ctrl+C stops child processes, and gives status 130 unless the program sets one: %s", async (name, exitCode) => {
  expect(await (await typed(`${APP} ${name}`, "\x03")).exited).toMatchObject({ exitCode });
});

test("as a signal, Ctrl+C ends the script that called the app too", async () => {
  const session = await typed(`${APP} signal; echo went on`, "\x03");
  expect(await session.exited).toMatchObject({ signal: 2 });
  expect(session.output).not.toContain("went on");
});

test("a program that listens for the signal keeps its app", async () => {
  const session = await typed(`exec ${APP} listens`, "\x03");
  await session.shows("heard");
  session.send("me\r");
  await session.shows("got me");
});

test.each(["", "true |"])("keys behind Enter, and during the last round trip, reach the next run %s", async (pipe) => {
  const session = shell(`${pipe} ${APP} two`);
  await session.shows("User");
  let rest = "\x1b[I\x1b[<35;7;7Mmple.org\r";
  session.emulator.terminal.parser.registerCsiHandler({ prefix: "?", final: "l" }, ([mode]) => {
    if (mode === 2004) {
      session.send(rest);
      rest = "";
    }
    return false;
  });
  session.send("me\rexa");
  await session.shows("got me,example.org");
});

test.each([
  ["me\\rhost\\r", "me,host"],
  ["me\\nhost\\n", "me,host"],
  ["me\\r\\nhost\\r\\n", "me,host"],
  ["me\\n", "me,"],
])("piped keys are read when asked for, and the terminal is asked nothing: %s", async (keys, answers) => {
  const session = shell(`printf '${keys}' | ${APP} piped`);
  expect(await session.exited).toMatchObject({ exitCode: 0 });
  expect(session.emulator.text()).toMatch(new RegExp(`got ${answers}$`));
  expect(session.output).not.toMatch(/\x1b\[(c|6n|\?1004h)/);
});

test("a line typed while no app runs is submitted in the next", async () => {
  const session = await typed(`${APP} gap`, "me\r");
  await session.shows("working");
  session.send("host\r");
  await session.shows("got me,host");
});

test.each(["inline", "fullscreen"])("captured progress bars are redrawn in place: %s", async (mode) => {
  const session = shell(`echo history; ${APP} bars ${mode}`);
  await session.exited;
  expect(session.emulator.text()).toBe(`history\nkept\na 100%\nb 50%\ndone${mode === "inline" ? "\nlive" : ""}`);
});

test("in CI a spinner stands still", async () => {
  const session = shell(`${APP} busy`, { env: { CI: "true" } });
  await session.exited;
  expect(session.emulator.text()).toBe("⠋ tick 30");
  expect(session.output).not.toContain("⠙");
});
