// Capitals stand for Hebrew letters, so that no editor reorders the expected rows.
export const he = (text) => text.replace(/[A-Z]/g, (letter) => String.fromCharCode(0x5d0 + letter.charCodeAt(0) - 65));
export const latin = (text) =>
  text.replace(/[\u05d0-\u05e9]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x5d0 + 65));

/** The rows of a harness's screen as its cells hold them, where `ui.text()` gives logical order. */
export function shownRows(ui) {
  ui.flush();
  const { grid } = ui.cells;
  const rows = grid.rows.map((_, y) => Array.from({ length: grid.width }, (_, x) => grid.cell(x, y).text).join(""));
  return rows
    .map((row) => row.trimEnd())
    .join("\n")
    .trimEnd()
    .split("\n");
}
