import fc from "fast-check";
import { Box, mount, Row, signal, Text } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { detectCapabilities } from "../../../src/backends/tty/capabilities.js";
import { FullscreenRenderer } from "../../../src/backends/tty/output/fullscreen.js";
import { cellsOfFrame } from "../../../src/paint/cells/draw.js";
import { DEFAULT_COLOR, paletteIndex } from "../../../src/style/color.js";
import { Emulator } from "../../support/emulator.js";

const XTERM = { TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" };
const NO_COLOR_ERASE = { ...XTERM, TERM: "eterm-color" };

function onEmulator(App, width, height, env = XTERM) {
  const emulator = new Emulator(width, height);
  let written = "";
  emulator.write("\x1b[?7l");
  // The emulator erases in colour. This makes it erase to the default background, as GNU screen does.
  if (env === NO_COLOR_ERASE) {
    const handler = emulator.terminal._core._inputHandler;
    const plain = handler._eraseAttrData().clone();
    handler._eraseAttrData = () => plain;
  }
  const renderer = new FullscreenRenderer(
    (bytes, length) => {
      written += Buffer.from(bytes.subarray(0, length));
    },
    detectCapabilities(env, true),
  );
  const app = mount(App, { renderer, size: { width, height }, maxFps: Infinity });
  const frame = async () => {
    app.flush();
    const sent = written;
    written = "";
    await emulator.write(sent);
    return sent;
  };
  const expectRight = () => {
    const grid = cellsOfFrame(app.stage.frame(true));
    const picture = (cellAt) =>
      Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => cellAt(x, y)).join());
    const rgb = (color) =>
      color === DEFAULT_COLOR ? -1 : paletteIndex(color) >= 0 ? paletteIndex(color) : color & 0xffffff;
    const look = (text, color, background, underline) =>
      text === " " && !underline ? background : `${text} ${color} ${background} ${underline}`;
    expect(
      picture((x, y) => {
        const cell = emulator.cell(x, y);
        const text = cell.getWidth() === 0 ? "" : cell.getChars() || " ";
        return look(text, cell.getFgColor(), cell.getBgColor(), cell.isUnderline() !== 0);
      }),
    ).toEqual(
      picture((x, y) => {
        const { text, color, background, attributes } = grid.cell(x, y);
        return look(text, rgb(color), rgb(background), attributes !== 0);
      }),
    );
  };
  return { emulator, app, renderer, frame, expectRight };
}

test("rows that shift, scroll and shorten under backgrounds are right, whether or not the terminal erases in colour", async () => {
  const color = fc.constantFrom(undefined, "#102030", "#405060", "#ff000080");
  const looks = fc.record({
    page: color,
    panel: color,
    stripe: color,
    lead: color,
    last: color,
    ink: fc.constantFrom(undefined, "#e0e0e0"),
    border: fc.boolean(),
    margin: fc.nat(2),
    underline: fc.boolean(),
    words: fc.constantFrom(
      "some plain words to move",
      "wide 漢字 and 😀 words 漢字漢字",
      "far             apart words here",
    ),
  });
  const step = fc.record({ top: fc.nat(3), indent: fc.nat(14), cut: fc.nat(30), looks }, { requiredKeys: [] });
  const property = fc.asyncProperty(
    looks,
    fc.array(fc.oneof(step, fc.record({ indent: fc.nat(14) })), { minLength: 2, maxLength: 6 }),
    fc.constantFrom(XTERM, NO_COLOR_ERASE),
    fc.constantFrom(36, 64),
    async (initial, steps, env, width) => {
      const state = signal({ top: 0, indent: 0, cut: 0, looks: initial });
      const App = () => () => {
        const { top, indent, cut, looks } = state.value;
        return (
          <Box height="100%" background={looks.page} color={looks.ink} paddingRight={looks.margin}>
            <Box background={looks.panel} border={looks.border} overflow="hidden">
              {[0, 1, 2, 3, 4].map((y) => (
                <Row background={(top + y) % 2 ? looks.stripe : undefined}>
                  <Text width={2 + ((indent * (top + y + 1)) % 15)} flexShrink={0} background={looks.lead}>
                    {top + y}
                  </Text>
                  <Text wrap={false} flexShrink={0} underline={looks.underline} background={looks.last}>
                    {`${"abcdefghi"[top + y].repeat(4)} ${[...looks.words].slice(cut).join("")}`}
                  </Text>
                </Row>
              ))}
            </Box>
          </Box>
        );
      };
      const { app, frame, expectRight } = onEmulator(App, width, 8, env);
      for (const next of [{}, ...steps]) {
        state.value = { ...state.value, ...next };
        await frame();
        expectRight();
      }
      app.exit();
    },
  );
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 120) });
});

describe("the bytes for a row that shifts", () => {
  test.each([
    ["a theme", { theme: "dark" }, {}, 7],
    ["stripes", { theme: "light" }, { striped: true }, 9],
    ["a border", { theme: "dark" }, { border: true }, 14],
    ["padding in another colour", { background: "#102030", paddingRight: 2 }, { background: "#203040" }, 14],
  ])("under %s", async (_, page, { striped, ...panel }, perRow) => {
    const indent = signal(0);
    const App = () => (
      <Box height="100%" {...page}>
        <Box {...panel}>
          {Array.from({ length: 40 }, (_, y) => (
            <Row background={striped && y % 2 ? "#d0d0d0" : undefined}>
              <Text width={() => 4 + (y % 9) + indent.value}>row</Text>
              <Text>{`${String.fromCharCode(48 + y).repeat(4)}. `.repeat(10 + (y % 4))}</Text>
            </Row>
          ))}
        </Box>
      </Box>
    );
    const { frame, expectRight } = onEmulator(App, 120, 42);
    await frame();
    for (indent.value of [1, 0]) {
      expect((await frame()).length).toBeLessThanOrEqual(40 * perRow + 60);
      expectRight();
    }
  });
});

describe("the pen", () => {
  const counter = async () => {
    const count = signal(0);
    const App = () => (
      <Text color="#ff8000" background="#102030" href="https://example.com">
        {count}
      </Text>
    );
    const terminal = onEmulator(App, 8, 2);
    await terminal.frame();
    return { count, ...terminal };
  };

  test("is kept between frames, and reset on leaving", async () => {
    const { count, frame, renderer, emulator } = await counter();
    count.value++;
    await frame();
    count.value++;
    expect(await frame()).toBe("\b2");
    await emulator.write(`${renderer.leave()}x`);
    expect(emulator.cell(0, 1).isAttributeDefault()).toBe(true);
  });

  test("is set again after something else has reset it", async () => {
    const { count, frame, renderer, emulator, expectRight } = await counter();
    count.value++;
    await frame();
    await emulator.write("\x1b[m");
    renderer.invalidatePen();
    expect(await frame()).toBe("");
    count.value++;
    await frame();
    expectRight();
  });
});

test.each([
  [{ TERM: "xterm-256color" }, true],
  [{ TERM: "tmux-256color" }, true],
  [{ TERM: "screen-256color", TMUX: "1" }, true],
  [{ WT_SESSION: "1" }, true],
  [{ TERM: "screen.xterm-256color" }, false],
  [{ TERM: "xterm-256color", STY: "1.pts-0" }, false],
  [{ TERM: "vt220" }, false],
  [{ TERM: "unheard-of" }, false],
])("with %o, erasing in colour is %s", (env, expected) => {
  expect(detectCapabilities(env, true).backColorErase).toBe(expected);
});
