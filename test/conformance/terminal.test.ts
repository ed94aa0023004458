import { checkCells } from "triptych-ui/backend";
import { expect, test } from "vitest";
import { detectCapabilities } from "../../src/backends/tty/capabilities.js";
import { FullscreenRenderer } from "../../src/backends/tty/output/fullscreen.js";
import { color } from "../../src/contract/conformance/scene.js";
import { conformanceScenes } from "../../src/contract/conformance/scenes.js";
import { packPalette } from "../../src/style/color.js";
import { formatColor } from "../../src/style/parse-color.js";
import { UNDERLINES } from "../../src/text/attributes.js";
import { Emulator } from "../support/emulator.js";

const TERMINAL = { TERM: "xterm-kitty", COLORTERM: "truecolor", LANG: "C.UTF-8" };

/** xterm.js's cell, in the harness's words. */
function described(cell) {
  const colorOf = (part, value) => {
    if (cell[`is${part}RGB`]()) return formatColor(color(value));
    return cell[`is${part}Palette`]() ? formatColor(packPalette(value)) : "default";
  };
  return {
    color: colorOf("Fg", cell.getFgColor()),
    background: colorOf("Bg", cell.getBgColor()),
    bold: Boolean(cell.isBold()),
    dim: Boolean(cell.isDim()),
    italic: Boolean(cell.isItalic()),
    inverse: Boolean(cell.isInverse()),
    strikethrough: Boolean(cell.isStrikethrough()),
    underline: UNDERLINES[cell.getUnderlineStyle() - 1] ?? false,
    underlineColor: colorOf("UnderlineColor", cell.getUnderlineColor()),
  };
}

test.each(conformanceScenes())("$name", async ({ frame, rows, cells = [] }) => {
  const emulator = new Emulator(frame.size.width, frame.size.height);
  await emulator.write("\x1b[?7l");
  await new FullscreenRenderer(
    (bytes, length) => emulator.write(bytes.subarray(0, length)),
    detectCapabilities(TERMINAL, true),
  ).render(frame);

  expect(emulator.lines()).toEqual(rows);
  for (const [x, y, cell] of cells) expect(described(emulator.cell(x, y)), `${x}, ${y}`).toMatchObject(cell);
  const { cursorX, cursorY } = emulator.terminal.buffer.active;
  if (frame.caret) expect([cursorX, cursorY]).toEqual([frame.caret.x, frame.caret.y]);
});

test("the terminal passes through the public check, which also damages and scrolls", async () => {
  const faults = await checkCells(
    async ({ width, height }) => {
      const emulator = new Emulator(width, height);
      await emulator.write("\x1b[?7l\x1b[?25l");
      const write = (bytes, length) => emulator.write(bytes.subarray(0, length));
      const renderer = new FullscreenRenderer(write, detectCapabilities(TERMINAL, true));
      return Object.assign(renderer, { emulator });
    },
    ({ emulator }) => {
      const { cursorX: x, cursorY: y } = emulator.terminal.buffer.active;
      return {
        rows: emulator.lines(),
        cell: (x, y) => described(emulator.cell(x, y)),
        caret: emulator.terminal._core.coreService.isCursorHidden ? undefined : { x, y },
      };
    },
  );
  expect(faults).toEqual([]);
});
