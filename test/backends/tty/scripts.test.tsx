import { Box, graphemes, mount, signal, Text, textWidth } from "triptych-ui";
import { expect, test } from "vitest";
import { detectCapabilities } from "../../../src/backends/tty/capabilities.js";
import { FullscreenRenderer } from "../../../src/backends/tty/output/fullscreen.js";
import { styledLines } from "../../../src/backends/tty/output/lines.js";
import { cellsOfFrame } from "../../../src/paint/cells/draw.js";
import { show } from "../../support/draw.js";
import { Emulator } from "../../support/emulator.js";
import { SCRIPTS, withoutSpaces } from "./scripts.js";

const CAPABILITIES = detectCapabilities({ TERM: "xterm-256color", LANG: "C.UTF-8" }, true);
const WIDTH = 24;

test.each([
  ["น้ำ", 2],
  ["ຄຳ", 2],
  ["क्षि", 3],
  ["स्त्री", 4],
  ["ខ្មែ", 3],
  ["\u06001", 2],
])("%s takes %i cells, as its code points do together", (text, width) => expect(textWidth(text)).toBe(width));

/** xterm.js, made to give each cluster one cell, or two if it has a spacing mark, as terminals do in mode 2027. */
function byClusters() {
  const emulator = new Emulator(WIDTH, 4);
  const seen = [""];
  emulator.terminal.unicode.register({
    version: "clusters",
    wcwidth: () => 1,
    // The result packs a state of ours from bit 3, the cluster's width in bits 1 and 2, and whether it joins in bit 0.
    charProperties(code, preceding) {
      const character = String.fromCodePoint(code);
      const longer = seen[preceding >> 3] + character;
      const joins = preceding !== 0 && [...graphemes(longer)].length === 1;
      const cluster = joins ? longer : character;
      return ((seen.push(cluster) - 1) << 3) | ((/.\p{Mc}/u.test(cluster) ? 2 : 1) << 1) | Number(joins);
    },
  });
  emulator.terminal.unicode.activeVersion = "clusters";
  return emulator;
}

const TERMINALS = [
  ["adds up code points", () => new Emulator(WIDTH, 4)],
  ["goes by clusters", byClusters],
];

const framed = (text) => (
  <Box border>
    <Text>{text}</Text>
  </Box>
);

function expectWhole(emulator, words) {
  expect(withoutSpaces(emulator.lines()[1])).toBe(`│${withoutSpaces(words)}│`);
  expect(emulator.cell(WIDTH - 1, 1).getChars()).toBe("│");
}

test.each(TERMINALS)("a terminal that %s shows every letter as each script replaces each other", async (_, create) => {
  const emulator = create();
  const text = signal("");
  emulator.write("\x1b[?7l");
  const write = (bytes, length) => void emulator.write(Buffer.from(bytes.subarray(0, length)));
  const renderer = new FullscreenRenderer(write, CAPABILITIES);
  const app = mount(() => framed(text), { renderer, size: { width: WIDTH, height: 4 }, maxFps: Infinity });
  const all = Object.values(SCRIPTS);
  for (const words of all.flatMap((first) => all.flatMap((second) => [first, second]))) {
    text.value = words;
    app.flush();
    await emulator.write("");
    expectWhole(emulator, words);
  }
  app.exit();
});

test.each(TERMINALS)("printed lines keep their border on a terminal that %s", async (_, create) => {
  for (const words of Object.values(SCRIPTS)) {
    const emulator = create();
    const ui = await show(framed(words), WIDTH, 3);
    await emulator.write(styledLines(cellsOfFrame(ui.frame()), CAPABILITIES, true).join("\r\n"));
    expectWhole(emulator, words);
  }
});
