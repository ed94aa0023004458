import { describe, expect, test } from "vitest";
import { eventually } from "../../support/program.js";
import { clickOn, command, count, inPty, numbered, TERMINALS } from "./shell.js";

const inline = (body) =>
  command(`await run(() => {
    const app = useApp();
    const ticks = signal(0);
    useKeys({ "ctrl+d": () => app.exit() });
    ${body}
  }, { mode: "inline" });`);
const TICKING = "useInterval(() => ticks.value++, 30);";
const AFTER_HISTORY = "seq -f 'old %g' 100; $APP\r";
const HISTORY = numbered("old", 100);

const TALL = inline(`${TICKING}
  return Array.from({ length: 40 }, (_, y) => <Text>row {y + 1}{y % 39 === 0 && [" tick ", ticks]}</Text>);`);
const framed = (last) =>
  inline(`${TICKING}
    const text = signal("a line that starts out long enough to be wrapped by a resize");
    onMount(() => void setTimeout(() => (text.value = "short"), 50));
    return (
      <Box>
        <Text>{text}</Text>
        <Box border title="live"><Text>{() => app.size.value.width} wide, tick {ticks}</Text></Box>
        ${last}
        <Text wrap={false}>{"=".repeat(200)}</Text>
      </Box>
    );`);

describe.each(TERMINALS)("in %s", (_, open) => {
  test("an app taller than the window leaves all the history, and then all of its last frame", async () => {
    const terminal = await open(TALL, { rows: 20 });
    terminal.send(AFTER_HISTORY);
    await terminal.shows(/^row 21\n[\s\S]*row 40 tick \d\d/);
    terminal.send("\x04");
    await terminal.shows(/sh>$/);
    expect(terminal.history().replace(/ tick \d+/g, "")).toContain(`${HISTORY}\n${numbered("row", 40)}\nsh>`);
    expect(terminal.session?.output ?? "").not.toMatch(/\x1b\[[23]J/);
    expect(terminal.isClean()).toBe(true);
  });

  test.each([
    ["no caret", ""],
    ["a caret", `<TextInput autoFocus value="${"typed ".repeat(11)}" />`],
  ])("with %s, narrowing in steps leaves one live copy and the rows above", async (_, last) => {
    const terminal = await open(framed(last), { rows: 30 });
    terminal.send(AFTER_HISTORY);
    await terminal.shows(/short[\s\S]*80 wide/);
    for (const columns of [70, 55, 24, 60, 40]) {
      terminal.resize(columns, 30);
      await terminal.shows(`${columns} wide`);
      const live = terminal.history().split(`${HISTORY}\n`)[1];
      expect(live).toMatch(new RegExp(`^short\n┌.{${columns - 2}}┐\n│.*│\n└.*┘\n${last && ".*typed.*\n"}=+$`));
    }
  });

  test("after 100 printed lines, a click hits the live button", async () => {
    const terminal = await open(
      inline(`useKeys({ p: () => { for (let n = 1; n <= 100; n++) app.print(<Text>printed {n}</Text>); } });
        return [<Text>hits {ticks}</Text>, <Button onPress={() => ticks.value++}>Press</Button>, <Text>end</Text>];`),
    );
    terminal.send("$APP\r");
    await terminal.shows("Press");
    terminal.send(clickOn(terminal.screen(), "Press"));
    await terminal.shows("hits 1");
    terminal.send("p");
    await terminal.shows("printed 100");
    terminal.send(clickOn(terminal.screen(), "Press"));
    await terminal.shows("hits 2");
    expect(terminal.history()).toContain(`${numbered("printed", 100)}\nhits 2\n Press`);
  });

  test("it grows and shrinks, keeps an unfinished line above it, and its last frame stays", async () => {
    const terminal = await open(
      inline(`useKeys({ g: () => (ticks.value = 5), s: () => (ticks.value = 1) });
        return () => Array.from({ length: ticks.value + 1 }, (_, y) => <Text>row {y + 1}</Text>);`),
      { rows: 8 },
    );
    terminal.send("printf unfinished; $APP\r");
    await terminal.shows(/unfinished\s*\nrow 1$/);
    terminal.send("g");
    await terminal.shows(/row 6$/);
    terminal.send("s");
    await terminal.shows(/row 2$/);
    terminal.send("\x04");
    await terminal.shows(/\nunfinished\s*\nrow 1\nrow 2\nsh>$/);
  });

  test("the tasks example logs, asks, and leaves its summary", async () => {
    const terminal = await open(command(`await import("./examples/tasks/main.tsx");`), { rows: 16 });
    terminal.send(AFTER_HISTORY);
    await terminal.shows("Publish under the tag");
    terminal.resize(50, 16);
    await terminal.shows(/╭.{48}╮/);
    terminal.send("beta");
    await terminal.shows("beta");
    terminal.send(clickOn(terminal.screen(), " Publish"));
    await terminal.shows(/╯\nPublished under the tag beta.\nsh>$/);
    const history = terminal.history();
    expect(history).toMatch(new RegExp(`${HISTORY}\n(\\w+ +.*\n){10}╭`));
    expect([count(history, "Release"), count(history, "✓")]).toEqual([1, 4]);
  });
});

test("the mouse is captured only while there is something to click, and is lent back to scroll the history", async () => {
  const terminal = await inPty(
    inline(`useKeys({ b: () => ticks.value++ }); return () => (ticks.value ? <Button>Press</Button> : "plain");`),
  );
  const captures = (wanted) =>
    eventually(() => expect(terminal.session.emulator.terminal.modes.mouseTrackingMode !== "none").toBe(wanted));
  terminal.send("$APP\r");
  await terminal.shows("plain");
  await captures(false);
  terminal.send("b");
  await captures(true);
  terminal.send("\x1b[<64;1;1M");
  await captures(false);
  terminal.send("x");
  await captures(true);
});

test("a field at the top of a frame that is taller than the window is kept in sight", async () => {
  const terminal = await inPty(inline(`return [<TextInput autoFocus value="field" />, "line\\n".repeat(40)];`));
  terminal.send("$APP\r");
  await terminal.shows(/^.* field/);
  await eventually(() => expect(terminal.cursor().y).toBe(0));
});
