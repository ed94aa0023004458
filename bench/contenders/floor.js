// No framework: each scene knows exactly what changed and writes close to the fewest bytes that show it.

import { writeSync } from "node:fs";
import * as S from "../scenes.js";

const scene = process.argv[2];
const BOTTOM = S.BODY_ROWS;
const to = (y, x = 0) => (x ? `\x1b[${y + 1};${x + 1}H` : `\x1b[${y + 1}H`);
const append = (line) => `\r\n${line}`;
const PENS = S.COLORS.map((hex) => `\x1b[38;2;${S.channels(hex).join(";")}m`);

// Each returns the bytes that turn the body of frame i - 1 into that of frame i.
const changes = {
  counter: () => "",

  // Grouped by colour, since moving the cursor takes fewer bytes than changing the pen.
  table(i) {
    const groups = [...PENS];
    for (let r = 0; r < S.BODY_ROWS; r++) {
      for (let c = 0; c < S.TABLE_COLS; c++) {
        groups[S.cellColor(i, r, c)] += to(r + 1, c * S.CELL_WIDTH) + S.cellText(i, r, c);
      }
    }
    return `${groups.join("")}\x1b[m`;
  },

  log: (i) => to(BOTTOM) + append(S.logLine(i + S.BODY_ROWS - 1)),

  list(i) {
    const top = S.listTop(i - 1);
    const selected = S.listSelected(i);
    const unmark = `${to(S.listSelected(i - 1) - top + 1)} `;
    if (S.listTop(i) === top) return `${unmark}${to(selected - top + 1)}>`;
    let out = unmark + to(BOTTOM);
    for (let n = top + S.BODY_ROWS; n <= selected; n++) out += append(S.listRow(n, n === selected));
    return out;
  },

  // Inserting or deleting blanks after the first label shifts the rest of the row.
  reflow(i) {
    let out = to(0, S.boxLabel(0, 0).length);
    for (let r = 0; r < S.BODY_ROWS; r++) {
      const growth = S.firstWidth(i, r) - S.firstWidth(i - 1, r);
      out += `\x1b[B\x1b[${growth === 1 ? "" : Math.abs(growth)}${growth > 0 ? "@" : "P"}`;
    }
    return out;
  },

  stream(i) {
    const n = S.wordCount(i) - 1;
    const x = ((n % S.PARAGRAPH_WORDS) % S.LINE_WORDS) * (S.word(n).length + 1);
    return to(BOTTOM, x) + (x ? S.word(n) : append(S.word(n)));
  },
};

let frame = 0;
process.stdin.setRawMode(true).on("data", (keys) => {
  for (const key of keys.toString()) {
    if (key === "n") writeSync(1, to(0, "frame ".length) + ++frame + changes[scene](frame));
    if (key === "q") {
      writeSync(1, "\x1b[r\x1b[?25h\x1b[?1049l");
      process.exit(0);
    }
  }
});

const scrollRegion = `\x1b[2;${BOTTOM + 1}r`;
const firstScreen = S.expected(scene, 0)
  .rows.map((row, y) => to(y) + row)
  .join("");
writeSync(1, `\x1b[?1049h\x1b[?25l${scrollRegion}${firstScreen}${scene === "table" ? changes.table(0) : ""}`);
