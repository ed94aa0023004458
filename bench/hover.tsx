// What a hover and its frame cost among few views that a sheet styles, and among many.
// Usage: npx tsx bench/hover.tsx [VIEWS] [MOVES]

import { Box, Row, styleSheet, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";

const [MANY = 10_000, MOVES = 2000] = process.argv.slice(2).map(Number);
const FEW = MANY / 10;
const ROUNDS = 7;
const VIEWS_IN_ROW = 4;
/** Both lists fill the screen, so the pointer crosses the same rows in each. */
const ROWS = Math.max(2, Math.min(40, Math.floor(FEW / VIEWS_IN_ROW)));

const sheet = styleSheet({
  ":root": { "--mark": "accent" },
  ".row": { gap: 2, "&:nth-child(even)": { background: "field" }, "&:hover": { background: "selection" } },
  ".row > .name": { width: 20 },
  ".note": { color: "muted" },
  ".row:hover .name": { bold: true, color: "var(--mark)" },
  ".row:hover + .row .note": { italic: true },
  "Text:hover": { underline: true },
});

/** Milliseconds for a move of the pointer to another row, with its frame. */
async function measure(views: number): Promise<number> {
  const rows = Array.from({ length: Math.max(ROWS, Math.round(views / VIEWS_IN_ROW)) }, (_, index) => (
    <Row class="row">
      <Text class="name">Item {index}</Text>
      <Text class="note">a note</Text>
      <Text>{index * 7}</Text>
    </Row>
  ));
  const ui = await render(() => <Box sheet={sheet}>{rows}</Box>, { columns: 120, rows: ROWS, warnings: false });
  ui.hover({ x: 1, y: ROWS - 1 });
  if (!ui.cell(1, ROWS - 1).bold) throw new Error("The hover restyled nothing.");
  const start = performance.now();
  for (let move = 0; move < MOVES; move++) ui.hover({ x: 1, y: move % ROWS });
  const elapsed = performance.now() - start;
  ui.dispose();
  return elapsed / MOVES;
}

const times: [few: number[], many: number[]] = [[], []];
for (let round = 0; round < ROUNDS; round++) {
  times[0].push(await measure(FEW));
  times[1].push(await measure(MANY));
}
const [few = 0, many = 0] = times.map((each) => each.toSorted((a, b) => a - b)[ROUNDS >> 1]);
console.log(`hover: ${many.toFixed(4)} ms among ${MANY} views, ${few.toFixed(4)} ms among ${FEW}
ratio: ${(many / few).toFixed(2)} (target: at most 2)`);
