import { run } from "triptych-ui/blessed";
import { expect, test } from "vitest";
import { eventually, runInPty } from "../../support/program.js";

const PROGRAM = `
  import blessed from "blessed";
  import { Box, Button, signal, Text, TextInput, useApp, useKeys } from "triptych-ui";
  import { run } from "triptych-ui/blessed";
  const screen = blessed.screen({ fullUnicode: true, terminal: "xterm" });
  const old = blessed.box({ parent: screen, width: 10, content: "old panel" });
  const box = blessed.box({ parent: screen, left: 10, border: "line" });
  screen.key(["q", "C-o"], (_, key) => { old.setContent("got " + key.full); screen.render(); });
  box.focus();
  function Panel() {
    const app = useApp();
    const [count, text, turns] = [signal(0), signal(""), signal(0)];
    useKeys({ escape: () => app.exit("bye") });
    return (
      <Box onWheel={(event) => (turns.value += event.deltaY)}>
        <Text color="red">漢 {() => app.size.value.width} wide</Text>
        <Button onPress={() => count.value++}>count {count}</Button>
        <TextInput value={text} autoFocus onSubmit={() => count.value++} />
        <Text>wheel {turns}</Text>
      </Box>
    );
  }
  old.setContent(await run(Panel, { box }));
  screen.render();
`;

test("a view in a blessed box draws, takes keys and the mouse, follows a resize, and gives the box back", async () => {
  const session = runInPty(PROGRAM, { columns: 40, rows: 8 });
  await session.shows(/old panel .*\n.*漢 28 wide/);
  expect(session.emulator.cell(14, 1).getFgColor()).toBe(1);
  session.send("qA😀\r");
  await session.shows(/count 1[\s\S]*qA😀/);
  expect(session.emulator.text()).toContain("old panel");
  await eventually(() => expect(session.emulator.terminal.buffer.active.cursorY).toBe(3));
  session.send("\x0f");
  await session.shows("got C-o");

  // blessed takes one mouse report from each read.
  session.send("\x1b[<0;14;3M");
  await eventually(() => expect(session.emulator.cell(13, 2).isBold()).toBeTruthy());
  session.send("\x1b[<0;14;3m");
  await session.shows("count 2");
  session.send("\x1b[<65;14;5M");
  await session.shows("wheel 3");
  session.resize(50, 8);
  await session.shows("38 wide");

  session.send("\x1b");
  await session.shows("bye");
  expect(session.emulator.text()).not.toContain("count");
  session.send("q");
  await session.shows("got q");
});

test("anything but a box is refused by name", async () => {
  await expect(run(() => "", { box: {} })).rejects.toThrow("blessed element");
});
