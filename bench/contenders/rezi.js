// Rezi: a keyed view of the state, with unchanged subtrees reused.

import { rgb, ui } from "@rezi-ui/core";
import { createNodeApp } from "@rezi-ui/node";
import * as S from "../scenes.js";

const row = (children, props) => ui.row({ gap: 0, ...props }, children);
const column = (children, props) => ui.column({ gap: 0, ...props }, children);

// Each does its one-off work and returns the view of the body at frame i.
const scenes = {
  counter() {
    const panel = (p) =>
      ui.box(
        { border: "single", width: S.PANEL_WIDTH, height: S.PANEL_HEIGHT, gap: 0 },
        S.panelLines(p).map((line) => ui.text(line)),
      );
    const panels = column(S.times(S.PANEL_ROWS, (y) => row(S.times(S.PANEL_COLS, (x) => panel(y * S.PANEL_COLS + x)))));
    return () => panels;
  },

  // The values are all as wide as each other, so a gap lines them up without a box around each.
  table() {
    const props = S.COLORS.map((hex) => ({ style: { fg: rgb(...S.channels(hex)) } }));
    const gap = S.CELL_WIDTH - S.cellText(0, 0, 0).length;
    const cell = (i, r, c) => ui.text(S.cellText(i, r, c), props[S.cellColor(i, r, c)]);
    return (i) =>
      column(
        S.times(S.BODY_ROWS, (r) =>
          row(
            S.times(S.TABLE_COLS, (c) => cell(i, r, c)),
            { gap },
          ),
        ),
      );
  },

  log() {
    const lines = [];
    return (i) => column(S.times(S.BODY_ROWS, (y) => (lines[i + y] ??= ui.text(S.logLine(i + y)))));
  },

  list() {
    const items = S.times(S.LIST_LENGTH, (n) => n);
    return (i) =>
      ui.virtualList({
        id: "list",
        items,
        itemHeight: 1,
        overscan: 0,
        ensureVisibleIndex: S.listSelected(i),
        ensureVisibleMode: "always",
        renderItem: (n) => ui.text(S.listRow(n, n === S.listSelected(i))),
      });
  },

  // Text takes no width and containers are costly, so the fixed boxes are padded text.
  reflow() {
    const rows = S.times(S.BODY_ROWS, (r) => ({
      first: ui.text(S.boxLabel(r, 0)),
      rest: S.times(S.BOXES - 1, (b) => ui.text(S.boxLabel(r, b + 1).padEnd(S.BOX_WIDTH))),
    }));
    return (i) => column(rows.map(({ first, rest }, r) => row([row([first], { width: S.firstWidth(i, r) }), ...rest])));
  },

  // virtualList does not wrap text, so the tail is mounted in a column and pulled up by its excess height.
  stream() {
    const paragraph = (i, p) => ui.text(S.paragraph(i, p), { key: String(p), wrap: true });
    const paragraphs = S.times(S.paragraphCount(0), (p) => paragraph(0, p));
    return (i) => {
      const last = S.paragraphCount(i) - 1;
      paragraphs[last] = paragraph(i, last);
      const tail = paragraphs.slice(-S.VISIBLE_PARAGRAPHS);
      const height = tail.reduce((sum, { text }) => sum + Math.ceil(text.length / S.COLS), 0);
      return column([column(tail, { mt: S.BODY_ROWS - height })], { height: S.BODY_ROWS, overflow: "hidden" });
    };
  },
};

const body = scenes[process.argv[2]]();
const footer = ui.text(S.FOOTER);

// 1000 is the highest cap allowed. Inline, because the worker mode now and then leaves a frame undrawn.
const app = createNodeApp({
  initialState: { frame: 0 },
  config: { fpsCap: 1000, executionMode: "inline", drawlistValidateParams: false },
});

// The header sits in a row because text directly in a column is not measured again when it grows.
const header = (i) => row([ui.text(S.header(i))]);
app.view(({ frame }) => column([header(frame), column([body(frame)], { height: S.BODY_ROWS }), footer]));
app.keys({
  n: () => app.update(({ frame }) => ({ frame: frame + 1 })),
  q: () => app.stop(),
});
await app.run();
