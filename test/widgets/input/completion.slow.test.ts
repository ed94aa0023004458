import { expect, test } from "vitest";
import { eventually, runInPty } from "../../support/program.js";

const program = (mode) => `
import { signal, TextArea } from "triptych-ui";
import { run } from "triptych-ui/tty";
const [draft, items] = [signal(""), async () => ["alan", "grace"]];
const send = () => (draft.value = "");
run(() => <TextArea autoFocus rows={1} value={draft} onSubmit={send} history completions={[{ trigger: "@", items }]} />, {
  mode: "${mode}",
});`;

test.each(["inline", "fullscreen"])(
  "in %s mode, the list opens under the caret and leaves nothing behind",
  async (mode) => {
    const session = runInPty(program(mode), { columns: 30, rows: 8 });
    const screen = () => session.emulator.lines().join("\n").replace(/ +$/gm, "").trimEnd();
    await session.shows("┃");
    session.send("hi @");
    await eventually(() => expect(screen()).toBe("┃ hi @\n    ╭───────╮\n    │ alan  │\n    │ grace │\n    ╰───────╯"));
    session.send("\x1b[B\t");
    await eventually(() => expect(screen()).toBe("┃ hi @grace"));
    session.send("\r");
    await eventually(() => expect(screen()).toBe("┃"));
    session.send("\x1b[A");
    await eventually(() => expect(screen()).toBe("┃ hi @grace"));
  },
);
