import { existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { chromiumTest, newPage } from "../support/chromium.js";
import { spawnInPty } from "../support/program.js";
import { CLI, expectCounter } from "./bare.js";
import { attempt, must, scratch, write } from "./install.js";

async function listening(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return server.address().port;
}

export async function expectCounterPage(url) {
  const page = await newPage();
  await page.goto(url);
  await page.getByText("Count: 0").waitFor();
  await page.keyboard.press("Enter");
  await page.getByText("Count: 1").waitFor();
  return page;
}

/** The tests of each command but `dev`, in a project that `create` made. */
export function commandTests(given) {
  const triptych = (...args) => attempt(given.project, process.execPath, CLI, ...args);
  const inPty = (...args) =>
    spawnInPty(process.execPath, [CLI, ...args], { cwd: given.project, columns: 120, rows: 30 });
  const read = (file) => readFileSync(join(given.project, file));

  test("a new project passes its test, against the snapshot it came with, and its type check", async () => {
    const before = String(read("snapshots/app.screen.txt"));
    expect(await must(given.project, "env", "CI=true", "npm", "test")).toMatch(/1 passed/);
    expect(String(read("snapshots/app.screen.txt"))).toBe(before);
    await must(given.project, "npm", "run", "typecheck");
  });

  test("a new project has the manual", () => {
    for (const file of ["llms.txt", "README.md", "docs/widgets/data.md"])
      expect(String(read(`node_modules/triptych-ui/${file}`))).toMatch(/^# /);
  });

  test.each(["prompts", "dashboard"])(
    "a project from the %s template passes its test and its type check",
    async (name) => {
      // Inside the first project, it finds the packages that are installed there.
      const folder = join(given.project, name);
      onTestFinished(() => rmSync(folder, { recursive: true }));
      expect(await triptych("create", name, "--template", name)).toMatchObject({ status: 0 });
      expect(await must(folder, "env", "CI=true", "npm", "test")).toMatch(/1 passed/);
      await must(folder, "npm", "run", "typecheck");
    },
  );

  test("create asks for a template on a terminal, and refuses one that it does not have", async () => {
    const cli = join(given.project, CLI);
    const session = spawnInPty("env", ["CI=", process.execPath, cli, "create", "asked"], { cwd: scratch });
    await session.shows("A served dashboard");
    session.send("\x1b[B\r");
    await session.exited;
    expect(existsSync(join(scratch, "asked", "questions.ts"))).toBe(true);
    expect(await triptych("create", "none", "-t", "promts")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/not "promts".*prompts/),
    });
  });

  test("an app that imports a style sheet can be tested", async () => {
    const folder = write(join(given.project, "styled é"), {
      "look.css": "Text { padding-left: 2 }",
      "look.test.tsx": `import { Box, Text } from "triptych-ui"; import { render } from "triptych-ui/testing";
        import { expect, test } from "vitest"; import sheet from "./look.css";
        test("look", async () => expect((await render(() => <Box sheet={sheet}><Text>a</Text></Box>)).text()).toBe("  a"));`,
    });
    onTestFinished(() => rmSync(folder, { recursive: true }));
    expect(await must(given.project, "npm", "test", "look.test")).toMatch(/1 passed/);
  });

  test("wrong props are type errors", async () => {
    const wrong = [
      "<Box flexDirection='sideways' />",
      "<Box colour='red' />",
      "<Text bold='yes' />",
      "<div />",
      "<Box onKey={(event) => event.x} />",
    ];
    const source = `import { Box, Text } from "triptych-ui";\n${wrong.join(";\n")}`;
    const folder = write(join(given.project, "dist", "types"), {
      "wrong.tsx": source,
      "tsconfig.json": '{ "extends": "../../tsconfig.json", "exclude": [] }',
    });
    const { stdout } = await attempt(folder, "npx", "tsc", "-p", folder);
    expect([...new Set(stdout.match(/wrong\.tsx\(\d+/g))]).toEqual(wrong.map((_, index) => `wrong.tsx(${index + 2}`));
  });

  test("create never overwrites", async () => {
    const folder = write(join(scratch, "taken"), { "app.tsx": "mine" });
    expect(await triptych("create", folder)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/already has app.tsx/),
    });
    expect([readFileSync(join(folder, "app.tsx"), "utf8"), existsSync(join(folder, "package.json"))]).toEqual([
      "mine",
      false,
    ]);
  });

  test("run --inline stays on screen, and passes arguments on", async () => {
    write(given.project, { "dist/args é.tsx": "export default () => process.argv.slice(2).join()" });
    const session = inPty("run", "dist/args é.tsx", "--inline", "--", "a", "--help");
    await session.shows("a,--help");
    session.send("\x03");
    await session.exited;
    expect(session.emulator.text()).toBe("a,--help");
  });

  test.each(["await run(App)", "run(App)", "export default App; await run(App)"])(
    "run lets a file run its own app, once: %s",
    async (call) => {
      const app = `import { useApp, useKeys } from "triptych-ui"; import { run } from "triptych-ui/tty";
        function App() { const { exit } = useApp(); useKeys({ q: () => exit() }); return "own app"; } ${call};`;
      write(given.project, { "dist/own.tsx": app });
      const session = inPty("run", "dist/own.tsx");
      await session.shows("own app");
      session.send("q");
      await session.exited;
      expect(session.emulator.text()).toBe("");
    },
  );

  test("snapshot writes each format", async () => {
    for (const kind of ["txt", "svg", "png"])
      await triptych("snapshot", "app.tsx", "--size", "30x9", "--keys", "enter space", "-o", `dist/shots/a.${kind}`);
    expect(String(read("dist/shots/a.txt"))).toMatch(/^│ {2}Count: 2 +│$/m);
    expect(String(read("dist/shots/a.svg"))).toMatch(/<svg/);
    expect(String(read("dist/shots/a.png").subarray(1, 4))).toBe("PNG");
  });

  test("build --node makes one file that needs nothing beside it", async () => {
    await triptych("build", "app.tsx", "--node", "-o", join(scratch, "alone", "app.mjs"));
    await expectCounter(scratch, join(scratch, "alone", "app.mjs"));
  });

  chromiumTest("build makes a static site that works under a path", async () => {
    expect((await triptych("build", "app.tsx")).status).toBe(0);
    const port = await listening(({ url }, response) => {
      const file = url.slice("/site/".length) || "index.html";
      response
        .setHeader("content-type", file.endsWith(".js") ? "text/javascript" : "text/html")
        .end(read(`dist/web/${file}`));
    });
    await expectCounterPage(`http://127.0.0.1:${port}/site/`);
  });

  chromiumTest("serve answers ssh with its password, and a browser with its URL", async () => {
    const server = inPty(
      "serve",
      "app.tsx",
      "--ssh",
      "--web",
      "--ssh-port",
      "0",
      "--web-port",
      "0",
      "--host-key",
      join(scratch, "host_key"),
    );
    await server.shows("http://");
    const [, port, password, url] = /ssh -p (\d+).*password: (\S+)[\s\S]*(http\S+)/.exec(server.emulator.text());
    await expectCounterPage(url);
    const client = spawnInPty("ssh", [
      "-F",
      "/dev/null",
      "-p",
      port,
      "-o",
      "StrictHostKeyChecking=no",
      "-o",
      "UserKnownHostsFile=/dev/null",
      "127.0.0.1",
    ]);
    await client.shows("password:");
    client.send("wrong\r");
    await client.shows(/denied[\s\S]*password:/);
    client.send(`${password}\r`);
    await client.shows("Count: 0");
    server.send("\x03");
    await Promise.all([server.exited, client.exited]);
  });

  test("demo shows the dashboard", async () => {
    const session = inPty("demo");
    await session.shows("cpu0");
    session.send("q");
    expect((await session.exited).exitCode).toBe(0);
  });

  test("doctor tells of the terminal and the packages", async () => {
    const session = inPty("doctor");
    await session.exited;
    expect(session.emulator.text()).toMatch(
      /Colours +24-bit[\s\S]*Synchronized output +yes[\s\S]*blessed +missing[\s\S]*ssh2 +1\./,
    );
  });

  test("--version and --help", async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(await must(given.project, "npx", "triptych", "--version")).toBe(`${version}\n`);
    expect(await triptych("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/create DIR[\s\S]*doctor/),
    });
    expect(await triptych("snapshot", "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("-o, --output FILE"),
    });
  });

  test.each([
    [["rnu", "app.tsx"], 2, /no command "rnu". Did you mean "run"/],
    [["run"], 2, /run needs a FILE/],
    [["run", "app.tsx", "--inlin"], 2, /Did you mean "--inline"/],
    [["serve", "app.tsx"], 2, /--ssh, --web or both/],
    [["serve", "app.tsx", "--web", "--port", "http"], 2, /--port takes a whole number/],
    [["snapshot", "app.tsx", "-o", "a.gif"], 2, /\.png, \.svg or \.txt/],
    [["snapshot", "app.tsx", "--keys", "entr"], 2, /Unknown key "entr"/],
    [["run", "missing.tsx"], 1, /missing.tsx does not exist/],
    [["run", "dist/bad/named.tsx"], 1, /has no default export/],
    [["build", "dist/bad/named.tsx"], 1, /has no default export/],
    [["run", "dist/bad/syntax.tsx"], 1, /syntax.tsx:2: /],
    [["build", "dist/bad/node.tsx"], 1, /node.tsx:1: "fs" needs Node.*serve dist\/bad\/node.tsx --web/],
  ])("%j exits with %i and one line", async (args, status, message) => {
    write(given.project, {
      "dist/bad/named.tsx": "export const App = () => 'a';",
      "dist/bad/syntax.tsx": "\nexport default () => <a",
      "dist/bad/node.tsx": "import fs from 'fs'; export default () => fs.readFileSync('a', 'utf8');",
    });
    const result = await triptych(...args);
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect(result.stderr).toMatch(/^triptych: .*\n$/);
  });

  test("a busy port is one line", async () => {
    const port = await listening();
    const { status, stderr } = await triptych("serve", "app.tsx", "--web", "--port", String(port));
    expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^triptych: .*${port}.*\n$`))]);
  });
}
