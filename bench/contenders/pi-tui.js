// pi-tui: components that render to cached lines. It has no layout, so rows are joined by hand.

import { ProcessTerminal, Text, TUI } from "@mariozechner/pi-tui";
import * as S from "../scenes.js";

// The 16 ms frame cap has no documented option; this field is private in the typings.
TUI.MIN_RENDER_INTERVAL_MS = 0;

const text = (content) => new Text(content, 0, 0);
const component = (render) => ({ render, invalidate() {} });

let frame = 0;

// Each returns the body, a component that shows the current frame.
const scenes = {
  counter() {
    const inner = S.PANEL_WIDTH - 2;
    const rule = "─".repeat(inner);
    const panel = (p) => [`┌${rule}┐`, ...S.panelLines(p).map((line) => `│${line.padEnd(inner)}│`), `└${rule}┘`];
    const lines = S.times(S.PANEL_ROWS, (r) => {
      const panels = S.times(S.PANEL_COLS, (c) => panel(r * S.PANEL_COLS + c));
      return S.times(S.PANEL_HEIGHT, (y) => panels.map((rows) => rows[y]).join(""));
    }).flat();
    return component(() => lines);
  },

  table() {
    const pens = S.COLORS.map((hex) => `\x1b[38;2;${S.channels(hex).join(";")}m`);
    const cell = (r, c) => (width) => pens[S.cellColor(frame, r, c)] + S.cellText(frame, r, c).padEnd(width);
    const rows = S.times(S.BODY_ROWS, (r) => S.times(S.TABLE_COLS, (c) => cell(r, c)));
    return component(() => rows.map((cells) => cells.map((draw) => draw(S.CELL_WIDTH)).join("")));
  },

  log() {
    const lines = [];
    return component(() => S.times(S.BODY_ROWS, (y) => (lines[frame + y] ??= S.logLine(frame + y))));
  },

  // SelectList centres its selection and draws its own marker, so the window is sliced.
  list: () => component(() => S.listWindow(frame)),

  reflow() {
    const rows = S.times(S.BODY_ROWS, (r) => S.times(S.BOXES, (b) => S.boxLabel(r, b)));
    const join = (labels, r) => labels.map((label, b) => label.padEnd(S.boxWidth(frame, r, b))).join("");
    return component(() => rows.map(join));
  },

  // A Text per paragraph, each caching its wrapped lines; there is no scroll pane, so the tail is sliced.
  stream() {
    const paragraphs = S.times(S.paragraphCount(0), (p) => text(S.paragraph(0, p)));
    return component((width) => {
      const last = S.paragraphCount(frame) - 1;
      paragraphs[last] ??= text("");
      paragraphs[last].setText(S.paragraph(frame, last));
      return paragraphs
        .slice(-S.VISIBLE_PARAGRAPHS)
        .flatMap((p) => p.render(width))
        .slice(-S.BODY_ROWS);
    });
  },
};

const tui = new TUI(new ProcessTerminal());
tui.addChild(component(() => [S.header(frame)]));
tui.addChild(scenes[process.argv[2]]());
tui.addChild(text(S.FOOTER));
tui.addInputListener((key) => {
  if (key === "n") {
    frame++;
    tui.requestRender();
  }
  if (key === "q") {
    tui.stop();
    process.exit(0);
  }
});
tui.start();
