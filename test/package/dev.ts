import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chromiumTest } from "../support/chromium.js";
import { eventually, spawnInPty } from "../support/program.js";
import { CLI } from "./bare.js";
import { expectCounterPage } from "./commands.js";
import { write } from "./install.js";

const app = (extra = "") => `import { Box, Button, Text, hotSignal, signal } from "triptych-ui";
import { word } from "./parts/word";
import sheet from "./look.css";
export default function App() {
  const [kept, plain] = [hotSignal("n", 0), signal(0)];
  ${extra}
  const press = () => console.log("pressed", ++kept.value, ++plain.value);
  return <Box sheet={sheet}><Text id="line">Count: {kept} plain {plain} {word}</Text><Button autoFocus onPress={press}>Add</Button></Box>;
}`;
const word = (text) => ({ "parts/word.ts": `export const word: string = "${text}";` });

/** The tests of `dev`, in a project that `create` made. */
export function devTests(given) {
  let count = 0;
  const start = (...flags) => {
    const folder = write(join(given.project, "dist", `dev ${count++}`), {
      "app.tsx": app(),
      "look.css": "#line { color: red }",
      ...word("one"),
    });
    const session = spawnInPty(process.execPath, [CLI, "dev", join(folder, "app.tsx"), ...flags], {
      cwd: given.project,
      columns: 110,
      rows: 30,
    });
    return { session, folder, save: (files) => write(folder, files) };
  };
  const clickOn = async (session, text) => {
    await session.shows(text);
    const y = session.emulator.lines().findIndex((line) => line.includes(text));
    const at = `0;${session.emulator.lines()[y].indexOf(text) + 1};${y + 1}`;
    session.send(`\x1b[<${at}M\x1b[<${at}m`);
  };

  test("dev reloads code and sheets, and keeps only marked state", async () => {
    const { session, folder, save } = start();
    await session.shows("Count: 0 plain 0 one");
    session.send("\r");
    await session.shows("Count: 1 plain 1 one");
    save(word("two"));
    await session.shows("Count: 1 plain 0 two");
    save({ "new.tmp": "#line { color: green }" });
    renameSync(join(folder, "new.tmp"), join(folder, "look.css"));
    await eventually(() => expect(session.emulator.cell(0, 0).getFgColor()).toBe(2));
    session.send("\x03");
    expect((await session.exited).exitCode).toBe(0);
  });

  test("dev shows each kind of error at its line, and the next save recovers", async () => {
    const { session, save } = start();
    await session.shows("Count: 0");
    for (const [files, shown] of [
      [{ "app.tsx": app("let = = 1;") }, /SyntaxError[\s\S]*app.tsx:6[\s\S]*▶ 6 │ +let = = 1/],
      [{ "app.tsx": app('throw new RangeError("boom");') }, /RangeError[\s\S]*boom[\s\S]*▶ 6 │ +throw new/],
      [{ "app.tsx": app('setTimeout(() => { throw new Error("late"); });') }, /late[\s\S]*▶ 6 │/],
      [{ "app.tsx": app('return <Box gap="wide" />;') }, /Invalid gap="wide" on <Box> in App[\s\S]*▶ 6 │/],
      [{ "parts/word.ts": '\nimport "./gone";' }, /Cannot find ".\/gone"[\s\S]*word.ts:2[\s\S]*▶ 2 │/],
      [{ "look.css": "\n#line { colr: red }" }, /Did you mean "color"[\s\S]*▶ 2 │ #line/],
    ]) {
      save(files);
      await session.shows(shown);
      save({ "app.tsx": app(), "look.css": "", ...word("one") });
      await eventually(() => expect(session.emulator.text()).toMatch(/^Count: 0 plain 0 one\n Add$/));
    }
  });

  test("dev still watches a folder that was removed and made again", async () => {
    const { session, folder, save } = start();
    await session.shows("one");
    rmSync(join(folder, "parts"), { recursive: true });
    await session.shows("Cannot find");
    save({ ...word("two"), "app.tsx": app() });
    await session.shows("plain 0 two");
    save(word("three"));
    await session.shows("plain 0 three");
  });

  test("F6 takes the keyboard to the inspector and back", async () => {
    const { session } = start();
    await session.shows("Count: 0");
    session.send("\x1b[24~");
    await session.shows("F6 Switch sides");
    session.send("\x1b[17~\x1b[C");
    await session.shows(/resize 66×30/);
    session.send("\x1b[17~\r");
    await session.shows("Count: 1");
  });

  test("the inspector picks views, and shows events, console output and frames", async () => {
    const { session } = start();
    await session.shows("Count: 0");
    session.send("\r\x1b[24~");
    await clickOn(session, "Pick");
    await session.shows("Click a view");
    await clickOn(session, "Count: 1");
    await session.shows(/─ Text#line ─[\s\S]*made by +App[\s\S]*box +66×1 at 0,0[\s\S]*color +red/);
    await clickOn(session, "Events");
    await session.shows("key enter → Button handled");
    await clickOn(session, "Console");
    await session.shows("pressed 1 1");
    await clickOn(session, "Frames");
    await session.shows(/Last frame +\d+\.\d\d ms/);
    session.send("\x1b[24~\r");
    await session.shows(/^Count: 2 plain 2 one\n Add$/);
  });

  chromiumTest("dev --web reloads the page's app", async () => {
    const { session, save } = start("--web", "--port", "0");
    await session.shows("reloads");
    const page = await expectCounterPage(/http\S+/.exec(session.emulator.text())[0]);
    save(word("two"));
    await page.getByText("Count: 1 plain 0 two").waitFor();
  });
}
