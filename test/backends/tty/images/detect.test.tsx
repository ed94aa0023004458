import { Image } from "triptych-ui";
import { expect, onTestFinished, test, vi } from "vitest";
import { Detector } from "../../../../src/backends/tty/images/detect.js";
import { ON_BLACK, SchemeTerminal } from "../schemes.js";

function answering(replies, screen = { width: 80, height: 24 }) {
  const asked = [];
  const detector = new Detector(
    {},
    () => screen,
    (query) => asked.push(query),
  );
  for (const reply of replies) detector.reply(`\x1b${reply}`);
  return { detector, asked };
}

test("the largest sixel size is asked only of a terminal with sixel that has told no size", () => {
  expect(answering(["[?63;4c"]).asked).toEqual(["\x1b[?2;1;0S"]);
  expect(answering(["[?63;22c"]).asked).toEqual([]);
  expect(answering(["[6;20;10t", "[?63;4c"]).asked).toEqual([]);
});

test.each([
  ["the text area", 80, 24, "480;312", { width: 6, height: 13 }],
  ["a width at xterm's limit", 200, 24, "1000;408", { width: 8, height: 17 }],
  ["both sides at the limit", 200, 100, "1000;1000", { width: 5, height: 10 }],
  ["a fixed maximum", 80, 24, "16384;16384", undefined],
])("the size of a cell, from %s", (_, width, height, geometry, cell) => {
  expect(answering(["[?63;4c", `[?2;0;${geometry}S`], { width, height }).detector.cell).toEqual(cell);
});

const STARTS = { sixel: "\x1bP0;1q", kitty: "\x1b_Ga=t", iterm2: "\x1b]1337;" };
const HINDRANCES = [{}, { LANG: "C" }, { TERM: "vt340" }, { TERM: "screen" }, { NO_COLOR: "1" }];

test.each(Object.keys(STARTS))(
  "TRIPTYCH_IMAGES=%s wins over all that the terminal says or leaves unsaid",
  async (name) => {
    for (const hindrance of HINDRANCES) {
      const App = () => <Image width={4} src={{ width: 2, height: 2, data: new Uint8Array(16).fill(255) }} />;
      const env = { TERM: "xterm", TRIPTYCH_IMAGES: name, ...hindrance };
      const terminal = new SchemeTerminal(App, ON_BLACK, { env });
      onTestFinished(() => terminal.stop());
      await vi.waitFor(() => expect(terminal.output).toContain(STARTS[name]), { timeout: 30_000, interval: 5 });
    }
  },
);
