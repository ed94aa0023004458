import { expect, test } from "vitest";
import { knownReflow, measureReflow, rowsAboveCursor } from "../../../src/backends/tty/inline/reflow.js";
import { BACKGROUND, CellGrid, WORDS } from "../../../src/paint/cells/grid.js";
import { packPalette } from "../../../src/style/color.js";

/** Rows in a window of 20×10. An underscore is a coloured space. */
function drawn(rows, x, y) {
  const shown = new CellGrid({ width: 20, height: 10 });
  rows.forEach((text, row) => {
    shown.tails[row] = text.length;
    [...text].forEach((letter, column) => {
      if (letter === "_") shown.rows[row][column * WORDS + BACKGROUND] = packPalette(4);
      else shown.rows[row][column * WORDS] = letter.charCodeAt(0);
    });
  });
  return { shown, cursor: { x, y }, tail: undefined };
}

const WIDE = "=".repeat(20);
const BOX = drawn([WIDE, WIDE, WIDE], 3, 1);
const NARROW = { width: 15, height: 10 };

test.each([
  ["moved up", "", NARROW, 8, { x: 3, y: 6 }, "wrap"],
  ["moved down by what the app's rows add", "", NARROW, 3, { x: 3, y: 4 }, "wrap"],
  ["moved left", "", NARROW, 8, { x: 1, y: 8 }, "wrap"],
  ["moved down by more", "", NARROW, 3, { x: 3, y: 6 }, undefined],
  ["moved up with the bottom edge", "", { width: 15, height: 7 }, 8, { x: 3, y: 5 }, undefined],
  ["moved down with the bottom edge", "", { width: 15, height: 11 }, 3, { x: 3, y: 4 }, undefined],
  ["stayed, with room to move", "Konsole 22", NARROW, 3, { x: 3, y: 3 }, "cut"],
  ["stayed on the bottom row", "Konsole 22", NARROW, 9, { x: 3, y: 9 }, undefined],
])("a cursor that %s", (_, name, size, fromRow, to, verdict) => {
  expect(measureReflow(BOX, size, knownReflow(name), { fromRow, to })).toBe(verdict);
});

test.each(["", "mlterm(3.9.3)", "Unheard Of 1.0", "[>24;279;0c"])(
  "%j is not taken to wrap without evidence",
  (name) => {
    expect(rowsAboveCursor(BOX, NARROW, knownReflow(name))).toBe(1);
  },
);

test("coloured spaces at the end of a row count only where they are known to wrap", () => {
  const bar = drawn([`bar${"_".repeat(17)}`, ">"], 1, 1);
  expect(["screen", "tmux 3.3a"].map((name) => rowsAboveCursor(bar, NARROW, knownReflow(name)))).toEqual([1, 2]);
});
