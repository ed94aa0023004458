import { describe, expect, test } from "vitest";
import { canRun, openTerminal, until } from "./real-terminals.js";
import { SCRIPTS, withoutSpaces } from "./scripts.js";
import { command } from "./shell.js";

const WORDS = Object.values(SCRIPTS);
const WIDTH = 30;
/** It ends in a mark, and lies against the right edge of the screen. */
const AT_EDGE = "नमस्ते";

/** Each key moves every script up a row, and so writes it over another. The red bar is the right border. */
const APP = `await run(() => {
  const words = ${JSON.stringify(WORDS)};
  const step = signal(0);
  useKeys({ n: () => step.value++ });
  return [
    words.map((_, y) => <Row>
      <Text width={${WIDTH}}>{y}{() => words[(y + step.value) % words.length]}</Text>
      <Text background="#ff0000">|</Text>
    </Row>),
    <Text textAlign="right">${AT_EDGE}</Text>,
  ];
});`;

/** The left and right of the red pixels in a picture. */
function redSpan({ data, width }) {
  let [left, right] = [Infinity, 0];
  for (let at = 0; at < data.length; at += 3) {
    if (data[at] < 200 || data[at + 1] > 30 || data[at + 2] > 30) continue;
    left = Math.min(left, (at / 3) % width);
    right = Math.max(right, ((at / 3) % width) + 1);
  }
  return { left, right };
}

for (const name of ["tmux", "kitty"]) {
  describe.runIf(canRun(name))(`in ${name}`, () => {
    test("nine scripts keep every letter, and a border beside them is straight", async () => {
      const terminal = await openTerminal(name, command(APP), { columns: 40, rows: 12 });
      const shown = name === "tmux" ? WORDS.map((words) => words.replaceAll("\u200d", "")) : WORDS;
      for (let step = 0; step < 4; step++) {
        const rows = WORDS.map((_, y) => `${y}${withoutSpaces(shown[(y + step) % WORDS.length])}|`);
        await until(async () => expect(withoutSpaces(await terminal.text()).split("\n")).toEqual([...rows, AT_EDGE]));
        await until(async () => {
          const { left, right } = redSpan(await terminal.screenshot());
          expect([Math.round(left / terminal.cell.width), right - left]).toEqual([WIDTH, terminal.cell.width]);
        });
        await terminal.press("n");
      }
    });
  });
}
