// Compares the emulator's screen with an expected screen.

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const PALETTE_TOLERANCE = 24;

const hex = (rgb) => `#${rgb.toString(16).padStart(6, "0")}`;

/** Whether an entry of the 256-colour cube is close to an RGB colour in every channel. */
function nearInPalette(index, rgb) {
  const n = index - 16;
  if (n < 0 || n >= 216) return false;
  const levels = [Math.floor(n / 36), Math.floor(n / 6) % 6, n % 6].map((k) => CUBE_LEVELS[k]);
  return levels.every((level, k) => Math.abs(level - ((rgb >> (16 - 8 * k)) & 255)) <= PALETTE_TOLERANCE);
}

function describeColor(cell) {
  if (cell.isFgRGB()) return hex(cell.getFgColor());
  return cell.isFgPalette() ? `palette ${cell.getFgColor()}` : "the default colour";
}

/** Describes the first difference, or returns null when the screen is right. */
export function firstDifference(term, { rows, spans }, allowPalette) {
  const buffer = term.buffer.active;
  const line = (y) => buffer.getLine(buffer.baseY + y);

  for (const [y, want] of rows.entries()) {
    const got = line(y).translateToString().trimEnd();
    if (got !== want) return `row ${y} differs\n  want |${want}|\n  got  |${got}|`;
  }

  const cell = buffer.getNullCell();
  for (const { x, y, length, color } of spans) {
    const rgb = parseInt(color.slice(1), 16);
    for (let column = x; column < x + length; column++) {
      line(y).getCell(column, cell);
      if (cell.isFgRGB() && cell.getFgColor() === rgb) continue;
      if (allowPalette && cell.isFgPalette() && nearInPalette(cell.getFgColor(), rgb)) continue;
      return `row ${y} differs in colour at column ${column}\n  want ${color}\n  got  ${describeColor(cell)}`;
    }
  }

  // A terminal shows nothing of a synchronized update until it ends.
  return term.modes.synchronizedOutputMode ? "a synchronized update was never ended" : null;
}
