import { expect, test } from "vitest";
import { eventually, runInPty } from "../../support/program.js";

const APP = `
import { Spinner, TextInput } from "triptych-ui";
import { run } from "triptych-ui/tty";
run(() => [<TextInput autoFocus />, <TextInput />, <Spinner interval={20} />]);`;

test("without colour, focus and selection show, and the real cursor stays on the caret while other views move", async () => {
  const session = runInPty(APP, { columns: 20, rows: 4, env: { NO_COLOR: "1" } });
  const { emulator } = session;
  const cursor = () => [emulator.terminal.buffer.active.cursorX, emulator.terminal.buffer.active.cursorY];
  await session.shows("┃");
  // An input method commits its text as plain UTF-8.
  session.send("\t日本語\x1b[1;2D");
  await session.shows("│\n┃ 日本語");
  await eventually(() => expect([2, 6].map((x) => emulator.cell(x, 1).isInverse() !== 0)).toEqual([false, true]));
  for (let frames = 0; frames < 3; frames++) {
    const spinner = emulator.lines()[2];
    await eventually(() => expect([emulator.lines()[2] !== spinner, cursor()]).toEqual([true, [6, 1]]));
  }
  expect(session.output.lastIndexOf("\x1b[?25h")).toBeGreaterThan(0);
});
