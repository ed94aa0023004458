import fc from "fast-check";
import { Log, logBuffer, plainText } from "triptych-ui";
import { expect, test } from "vitest";
import { Backlog } from "../../src/backends/tty/backlog.js";
import { show } from "../support/draw.js";
import { Emulator } from "../support/emulator.js";

const linesOf = (log) => Array.from({ length: log.length }, (_, index) => log.at(index));

test.each([
  ["\x1b[2K\x1b[1G10%\x1b[2K\x1b[1G100%\n", ["100%"]],
  ["at 10%\x1b[3D99%\n", ["at 99%"]],
  ["Building -\b|\bdone\n", ["Building done"]],
  ["working 99%\r\x1b[K\n", [""]],
  ["a long line\rshort", ["short"]],
  ["漢字\b\b\bx", [" x字"]],
  ["a\nb\nc\n\x1b[2K\x1b[1A\x1b[2K\x1b[1A\x1b[2K\x1b[Gd", ["a", "d"]],
  ["a\n\x1b[99Ab", ["b"]],
  ["\x1b[31mred\x1b[m 1\b2", ["\x1b[31mred\x1b[m 2"]],
  ["\x1b]8;;http://a\x07link\x1b]8;;\x07 1\b2", ["\x1b]8;;http://a\x07link\x1b]8;;\x1b\\ 2"]],
])("a log follows %j, wherever the pieces end", (text, lines) => {
  const [whole, parts] = [logBuffer(), logBuffer()];
  whole.write(text);
  for (const unit of text.split("")) parts.write(unit);
  expect([linesOf(whole), linesOf(parts)]).toEqual([lines, lines]);
});

test("a line that is on screen changes when the cursor goes back up to it", async () => {
  const log = logBuffer();
  log.write("a 1%\nb 1%\n");
  const ui = await show(<Log items={log} />);
  log.write("\x1b[2Aa 99%\x1b[2E");
  expect(ui.text().trim()).toBe("a 99%\nb 1%");
});

test("captured output ends as a terminal would show it, whenever it is drained", async () => {
  const codes = ["A", "2A", "B", "C", "2D", "E", "F", "G", "3G", "K", "1K", "2K", "J", "31m", "m"];
  const piece = fc.constantFrom("ab", "c", "\n", "\r", "\b", "drain", ...codes.map((code) => `\x1b[${code}`));
  const emulator = new Emulator(120, 50);
  const cases = fc.sample(fc.array(piece, { maxLength: 40, size: "max" }), { seed: 3, numRuns: 60 });
  for (const pieces of cases) {
    const backlog = new Backlog("\n");
    const shown: string[] = [];
    const drain = (take) => {
      shown.length -= backlog.takeWithdrawn().length;
      shown.push(...take().split("\n").slice(0, -1));
    };
    for (const each of pieces) each === "drain" ? drain(() => backlog.drainLines()) : backlog.add(each);
    drain(() => backlog.drainAll());
    await emulator.write(`\x1bc${pieces.join("").replaceAll("drain", "").replaceAll("\n", "\r\n")}`);
    expect(plainText(shown.join("\n")).replace(/ +$/gm, "").trimEnd(), JSON.stringify(pieces)).toBe(emulator.text());
  }
});
