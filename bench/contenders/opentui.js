// OpenTUI's core API: retained renderables, drawn on demand, with no frame cap.

import { BoxRenderable, createCliRenderer, RGBA, ScrollBoxRenderable, TextRenderable } from "@opentui/core";
import * as S from "../scenes.js";

const renderer = await createCliRenderer({ maxFps: Infinity, useMouse: false });

function add(parent, Kind, options) {
  const node = new Kind(renderer, { flexShrink: 0, ...options });
  parent.add(node);
  return node;
}
const box = (parent, options) => add(parent, BoxRenderable, options);
const row = (parent, height = 1) => box(parent, { flexDirection: "row", height });
const text = (parent, options) => add(parent, TextRenderable, { wrapMode: "none", selectable: false, ...options });
const line = (parent, content) => text(parent, { content, width: S.COLS, height: 1 });

// Each builds frame 0 and returns the function that moves it on to frame i.
const scenes = {
  counter(body) {
    for (let y = 0; y < S.PANEL_ROWS; y++) {
      const panels = row(body, S.PANEL_HEIGHT);
      for (let x = 0; x < S.PANEL_COLS; x++) {
        const panel = box(panels, { border: true, borderStyle: "single", width: S.PANEL_WIDTH });
        text(panel, { content: S.panelLines(y * S.PANEL_COLS + x).join("\n") });
      }
    }
    return () => {};
  },

  table(body) {
    const colors = S.COLORS.map((hex) => RGBA.fromHex(hex));
    const cells = S.times(S.BODY_ROWS, () => {
      const parent = row(body);
      return S.times(S.TABLE_COLS, () => text(parent, { width: S.CELL_WIDTH, height: 1 }));
    });
    const update = (i) =>
      cells.forEach((cellsOfRow, r) =>
        cellsOfRow.forEach((cell, c) => {
          cell.fg = colors[S.cellColor(i, r, c)];
          cell.content = S.cellText(i, r, c);
        }),
      );
    update(0);
    return update;
  },

  // The line that scrolls off the top is reused for the new one.
  log(body) {
    const lines = S.times(S.BODY_ROWS, (n) => line(body, S.logLine(n)));
    return (i) => {
      const oldest = lines[(i - 1) % S.BODY_ROWS];
      oldest.content = S.logLine(i + S.BODY_ROWS - 1);
      body.add(oldest);
    };
  },

  // SelectRenderable always centres its selection, so the window is sliced.
  list(body) {
    const list = text(body, { content: S.listWindow(0).join("\n"), width: S.COLS, height: S.BODY_ROWS });
    return (i) => (list.content = S.listWindow(i).join("\n"));
  },

  reflow(body) {
    const firsts = S.times(S.BODY_ROWS, (r) => {
      const parent = row(body);
      const label = (b) => text(parent, { content: S.boxLabel(r, b), width: S.boxWidth(0, r, b), height: 1 });
      return S.times(S.BOXES, label)[0];
    });
    return (i) => firsts.forEach((first, r) => (first.width = S.firstWidth(i, r)));
  },

  stream(body) {
    const transcript = add(body, ScrollBoxRenderable, {
      height: S.BODY_ROWS,
      stickyScroll: true,
      stickyStart: "bottom",
      viewportCulling: true,
      scrollbarOptions: { visible: false },
    });
    const append = (content) => text(transcript, { content, wrapMode: "word" });
    const paragraphs = S.times(S.paragraphCount(0), (p) => append(S.paragraph(0, p)));
    return (i) => {
      const p = S.paragraphCount(i) - 1;
      if (paragraphs[p]) paragraphs[p].content = S.paragraph(i, p);
      else paragraphs.push(append(S.paragraph(i, p)));
    };
  },
};

const header = line(renderer.root, S.header(0));
const update = scenes[process.argv[2]](box(renderer.root, { height: S.BODY_ROWS }));
line(renderer.root, S.FOOTER);

let frame = 0;
renderer.keyInput.on("keypress", ({ name }) => {
  if (name === "n") {
    header.content = S.header(++frame);
    update(frame);
  }
  if (name === "q") renderer.destroy();
});
