import fc from "fast-check";
import { Box, mount, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { detectCapabilities } from "../../../src/backends/tty/capabilities.js";
import { FullscreenRenderer } from "../../../src/backends/tty/output/fullscreen.js";
import { cellsOfFrame } from "../../../src/paint/cells/draw.js";
import { packPalette, packRgb } from "../../../src/style/color.js";
import { formatColor } from "../../../src/style/parse-color.js";
import { Emulator } from "../../support/emulator.js";
import { changes, scene, trees } from "../../support/scenes.js";
import { SLIDING_SIZE, slides, sliding } from "../../support/sliding.js";

const RGB = { TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" };
const runs = (count) => ({ seed: 2, numRuns: Number(process.env.TRIPTYCH_RUNS ?? count) });

function onEmulator(App, columns, rows, env = RGB) {
  const emulator = new Emulator(columns, rows);
  const writes = [];
  emulator.write("\x1b[?7l");
  const renderer = new FullscreenRenderer(
    (bytes, length) => void writes.push(Buffer.from(bytes.subarray(0, length))),
    detectCapabilities(env, true),
  );
  const app = mount(App, { renderer, size: { width: columns, height: rows }, maxFps: Infinity });
  /** Draws, and gives what was written. */
  const frame = async () => {
    app.flush();
    const sent = writes.splice(0);
    await emulator.write(Buffer.concat(sent));
    return sent.map(String);
  };
  return { emulator, app, frame };
}

const colorOf = (isRgb, isPalette, value) => {
  if (isRgb) return formatColor(packRgb(value >> 16, (value >> 8) & 255, value & 255));
  return isPalette ? formatColor(packPalette(value)) : "default";
};

/** What shows of a cell: the foreground of a plain space does not. */
function looks({ text, color, background, bold, dim, inverse, underline }) {
  const plain = text === " " && !inverse && !underline;
  return plain ? `${background}` : [text, color, background, ...[bold, dim, inverse, underline].map(Boolean)].join();
}

function emulated(emulator, x, y) {
  const cell = emulator.cell(x, y);
  return {
    text: cell.getWidth() === 0 ? "" : cell.getChars() || " ",
    color: colorOf(cell.isFgRGB(), cell.isFgPalette(), cell.getFgColor()),
    background: colorOf(cell.isBgRGB(), cell.isBgPalette(), cell.getBgColor()),
    bold: cell.isBold(),
    dim: cell.isDim(),
    inverse: cell.isInverse(),
    underline: cell.isUnderline(),
  };
}

async function expectFresh(emulator, App) {
  const { cols, rows } = emulator.terminal;
  const fresh = await render(App, { columns: cols, rows, warnings: false });
  const all = (cellAt) =>
    Array.from({ length: cols * rows }, (_, n) => looks(cellAt(n % cols, Math.floor(n / cols)))).join("|");
  // The harness gives text in logical order and cells in visual order, which is the one that the emulator shows.
  if (!fresh.cells.grid.orders?.size) expect(emulator.text()).toBe(fresh.text());
  expect(all((x, y) => emulated(emulator, x, y))).toBe(all((x, y) => fresh.cell(x, y)));
  fresh.dispose();
}

test("after any run of changes, the emulator's screen equals a fresh render", async () => {
  const property = fc.asyncProperty(trees, changes, async (tree, frames) => {
    const { App, apply } = scene(tree);
    const { emulator, app, frame } = onEmulator(App, 31, 13);
    for (const batch of [[], ...frames]) {
      batch.forEach(apply);
      await frame();
      await expectFresh(emulator, App);
    }
    app.exit();
  });
  await fc.assert(property, runs(100));
});

test("text in a few 24-bit colours is written a colour at a time, around wide characters too", async () => {
  const COLORS = ["#f05a5a", "#5ad25f", "#5a8cf5", "default"];
  const cell = fc.tuple(fc.constantFrom("word", "a b", "x", "字", "a😀b", ""), fc.constantFrom(...COLORS));
  const screens = fc.array(fc.array(cell, { minLength: 24, maxLength: 24 }), { minLength: 2, maxLength: 4 });
  const cells = signal([]);
  const App = () => (
    <Box flexDirection="row" flexWrap="wrap">
      {() => cells.value.map(([text, color]) => <Text color={color}>{text}</Text>)}
    </Box>
  );
  const property = fc.asyncProperty(screens, async (all) => {
    const { emulator, app, frame } = onEmulator(App, 17, 8);
    for (cells.value of all) {
      await frame();
      await expectFresh(emulator, App);
    }
    app.exit();
  });
  await fc.assert(property, runs(40));

  cells.value = Array.from({ length: 24 }, (_, n) => ["word", COLORS[n % 3]]);
  expect((await onEmulator(App, 17, 8).frame()).join("").match(/38;2;/g).length).toBeLessThanOrEqual(6);
});

describe("content that moves", () => {
  const FILLERS = [
    "plain words in a long line",
    "漢字 and 😀 in a line of text",
    "\x1b[41mred\x1b[m then \x1b[4mlined text\x1b[m too",
  ];
  const lineOf = (n) => `${n} ${String.fromCharCode(97 + (n % 26)).repeat(12 + (n % 5))} ${FILLERS[n % 3]}`;
  const moving = () => {
    const top = signal(20);
    const indent = signal(0);
    const App = () => (
      <Box>
        <Text>header</Text>
        {Array.from({ length: 12 }, (_, y) => (
          <Text wrap={false}>
            {() => lineOf(top.value + y).replace(" ", " ".repeat(1 + ((indent.value * (y + 1)) % 7)))}
          </Text>
        ))}
        <Text>footer</Text>
      </Box>
    );
    return { top, indent, App };
  };

  test("is right after any scrolls and shifts", async () => {
    const step = fc.record({ top: fc.integer({ min: 12, max: 28 }), indent: fc.nat(3) }, { requiredKeys: [] });
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 8 }),
      fc.constantFrom(44, 70),
      async (steps, columns) => {
        const { top, indent, App } = moving();
        const { emulator, frame } = onEmulator(App, columns, 14);
        for (const next of [{}, ...steps]) {
          top.value = next.top ?? top.value;
          indent.value = next.indent ?? indent.value;
          await frame();
          await expectFresh(emulator, App);
        }
      },
    );
    await fc.assert(property, runs(60));
  });

  test("is right when the app says how it has moved", async () => {
    const property = fc.asyncProperty(slides, fc.constantFrom(RGB, { ...RGB, TERM: "vt100" }), async (batches, env) => {
      const { App, apply } = sliding();
      const { emulator, app, frame } = onEmulator(App, SLIDING_SIZE.columns, SLIDING_SIZE.rows, env);
      for (const batch of batches) {
        for (const step of batch) apply(step, () => app.flush());
        await frame();
        expect(emulator.text()).toBe(cellsOfFrame(app.stage.frame(true)).lines().join("\n").trimEnd());
      }
      app.exit();
    });
    await fc.assert(property, runs(40));
  });

  test("is not sent again", async () => {
    const { top, indent, App } = moving();
    const { frame } = onEmulator(App, 70, 14);
    await frame();
    top.value++;
    expect((await frame()).join("").match(/line/g)).toHaveLength(1);
    indent.value++;
    expect((await frame()).join("")).not.toMatch(/line/);
  });

  test("is written out for a terminal that cannot move it", async () => {
    const { top, App } = moving();
    const { frame } = onEmulator(App, 70, 14, { TERM: "vt100" });
    await frame();
    top.value++;
    expect((await frame()).join("")).not.toMatch(/\x1b\[\d*[LMP@G]/);
  });
});

test("a change is one write of the changed cells, and no change is no write", async () => {
  const count = signal(10);
  const { frame } = onEmulator(
    () => <Text color={() => (count.value > 0 ? "default" : "red")}>Count: {() => Math.min(11, count.value)}</Text>,
    20,
    2,
  );
  await frame();
  count.value = 11;
  const [only, ...rest] = await frame();
  expect(rest).toEqual([]);
  expect(only.replace(/\x1b\[[\d;]*\w|[\b]/g, "")).toBe("1");
  count.value = 12;
  expect(await frame()).toEqual([]);
});

test("a frame as large as the terminal does not scroll it", async () => {
  const { emulator, frame } = onEmulator(() => <Box border="ascii" height="100%" />, 4, 3);
  await frame();
  expect(emulator.lines({ history: true })).toEqual(["+--+", "|  |", "+--+"]);
});

test.each([1, 2])("what follows a heart is in place on a terminal that advances %i for it", async (advance) => {
  const text = signal("abc|");
  const { emulator, frame } = onEmulator(() => <Text>{text}</Text>, 8, 1);
  const widthOf = (code) => (code === 0x2764 ? advance : code === 0xfe0f ? 0 : 1);
  emulator.terminal.unicode.register({
    version: "test",
    wcwidth: widthOf,
    charProperties: (code) => (code === 0xfe0f ? (advance << 1) | 1 : widthOf(code) << 1),
  });
  emulator.terminal.unicode.activeVersion = "test";
  await frame();
  text.value = "\u2764\uFE0Fc|";
  await frame();
  expect([0, 1, 2, 3].map((x) => emulator.cell(x, 0).getChars().trim())).toEqual(["\u2764\uFE0F", "", "c", "|"]);
});

test.each([
  [RGB, "#ff8700", "#ff8700"],
  [{ TERM: "tmux-256color", COLORTERM: "truecolor" }, "#123456", "#123456"],
  [{ TERM: "xterm-256color" }, "#ff8700", 208],
  [{ TERM: "xterm-256color" }, "#808080", 244],
  [{ TERM: "xterm-256color" }, "red", "red"],
  [{ TERM: "xterm" }, "#f01010", "redBright"],
  [{ TERM: "xterm" }, "#808080", "blackBright"],
  [{ TERM: "xterm" }, 21, "blue"],
  [{ TERM: "xterm", FORCE_COLOR: "3" }, "#123456", "#123456"],
  [{ ...RGB, FORCE_COLOR: "0" }, "red", "default"],
  [{ ...RGB, NO_COLOR: "1" }, "red", "default"],
  [{ TERM: "vt100" }, "red", "default"],
])("with %o, %s is shown as %s", async (env, color, shown) => {
  const { emulator, frame } = onEmulator(
    () => (
      <Text color={color} background={color} bold>
        x
      </Text>
    ),
    2,
    1,
    env,
  );
  await frame();
  expect(emulated(emulator, 0, 0)).toMatchObject({ color: shown, background: shown });
  expect(emulator.cell(0, 0).isBold()).toBeTruthy();
});

test.each(["\x1b[2J", "\x1b]52;c;aGk=\x07", "\x1b[6n", "\x9b6n", "\x1b]", "\x1bP$q\x1b\\", "\x1bc", "\x07"])(
  "%j in text, a title or a link never reaches the terminal",
  async (attack) => {
    const view = (extra) => () => (
      <Box border title={`t${extra}`}>
        <Text href={`https://example.com/${extra}`}>a{extra}</Text>
      </Box>
    );
    const written = (extra) => onEmulator(view(extra), 12, 3, { ...RGB, TERM: "xterm-kitty" }).frame();
    expect(await written(attack)).toEqual(await written(""));
  },
);
