// blessed: retained elements at computed positions. It has no frame cap and no RGB colour.

import blessed from "blessed";
import * as S from "../scenes.js";

const screen = blessed.screen({ smartCSR: true });
const box = (options) => blessed.box({ parent: screen, height: 1, wrap: false, ...options });
const pane = (options) => box({ top: 1, height: S.BODY_ROWS, ...options });

// Each builds frame 0 and returns the function that moves it on to frame i.
const scenes = {
  counter() {
    S.times(S.PANEL_ROWS * S.PANEL_COLS, (p) =>
      box({
        top: 1 + Math.floor(p / S.PANEL_COLS) * S.PANEL_HEIGHT,
        left: (p % S.PANEL_COLS) * S.PANEL_WIDTH,
        width: S.PANEL_WIDTH,
        height: S.PANEL_HEIGHT,
        border: "line",
        content: S.panelLines(p).join("\n"),
      }),
    );
    return () => {};
  },

  table() {
    const colors = S.COLORS.map((hex) => blessed.colors.match(hex));
    const width = S.cellText(0, 0, 0).length;
    const cells = S.times(S.BODY_ROWS, (r) =>
      S.times(S.TABLE_COLS, (c) => box({ top: r + 1, left: c * S.CELL_WIDTH, width })),
    );
    const update = (i) =>
      cells.forEach((row, r) =>
        row.forEach((cell, c) => {
          cell.style.fg = colors[S.cellColor(i, r, c)];
          cell.setContent(S.cellText(i, r, c), true);
        }),
      );
    update(0);
    return update;
  },

  // Removing the top line lets blessed scroll the terminal instead of repainting.
  log() {
    const log = pane({ content: S.times(S.BODY_ROWS, S.logLine).join("\n") });
    return (i) => {
      log.shiftLine(1);
      log.pushLine(S.logLine(i + S.BODY_ROWS - 1));
    };
  },

  // blessed.list makes an element per item, so the window is sliced.
  list() {
    const list = pane({ content: S.listWindow(0).join("\n") });
    return (i) => list.setContent(S.listWindow(i).join("\n"), true);
  },

  reflow() {
    const rows = S.times(S.BODY_ROWS, (r) =>
      S.times(S.BOXES, (b) => box({ top: r + 1, width: S.BOX_WIDTH, content: S.boxLabel(r, b) })),
    );
    const update = (i) =>
      rows.forEach((row, r) => {
        const first = S.firstWidth(i, r);
        row[0].width = first;
        for (let b = 1; b < S.BOXES; b++) row[b].left = first + (b - 1) * S.BOX_WIDTH;
      });
    update(0);
    return update;
  },

  // Any edit re-wraps all of an element's content, so it holds only the tail of the transcript.
  stream() {
    const transcript = pane({ wrap: true, scrollable: true });
    const update = (i) => {
      const first = S.paragraphCount(i) - S.VISIBLE_PARAGRAPHS;
      transcript.setContent(S.times(S.VISIBLE_PARAGRAPHS, (k) => S.paragraph(i, first + k)).join("\n"), true);
      transcript.setScrollPerc(100);
    };
    update(0);
    return update;
  },
};

const header = box({ top: 0, content: S.header(0) });
box({ top: S.ROWS - 1, content: S.FOOTER });
const update = scenes[process.argv[2]]();

let frame = 0;
screen.key("n", () => {
  header.setContent(S.header(++frame));
  update(frame);
  screen.render();
});
screen.key("q", () => process.exit(0));
screen.render();
