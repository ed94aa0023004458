// Ink: memoised components, incremental rendering, and the frame cap at its 1 ms minimum.

import { Box, render, Text, useApp, useInput } from "ink";
import { createElement as h, memo, useState } from "react";
import * as S from "../scenes.js";

const Line = memo(({ text }) => h(Text, null, text));

const Panel = ({ index }) =>
  h(
    Box,
    { borderStyle: "single", width: S.PANEL_WIDTH, height: S.PANEL_HEIGHT },
    h(Text, null, S.panelLines(index).join("\n")),
  );
const Panels = memo(() =>
  S.times(S.PANEL_ROWS, (y) =>
    h(
      Box,
      { key: y },
      S.times(S.PANEL_COLS, (x) => h(Panel, { key: x, index: y * S.PANEL_COLS + x })),
    ),
  ),
);

const LogLine = memo(({ n }) => h(Text, null, S.logLine(n)));
const ListRow = memo(({ n, selected }) => h(Text, null, S.listRow(n, selected)));
const Label = memo(({ r, b, width }) => h(Box, { width }, h(Text, null, S.boxLabel(r, b))));
const Paragraph = memo(({ text }) => h(Box, { flexShrink: 0 }, h(Text, null, text)));

const bodies = {
  counter: () => h(Panels),

  // The values are all as wide as each other, so a gap lines them up without a Box around each.
  table: (i) =>
    S.times(S.BODY_ROWS, (r) =>
      h(
        Box,
        { key: r, columnGap: S.CELL_WIDTH - S.cellText(i, r, 0).length },
        S.times(S.TABLE_COLS, (c) => h(Text, { key: c, color: S.COLORS[S.cellColor(i, r, c)] }, S.cellText(i, r, c))),
      ),
    ),

  log: (i) => S.times(S.BODY_ROWS, (y) => h(LogLine, { key: i + y, n: i + y })),

  list: (i) =>
    S.times(S.BODY_ROWS, (y) => {
      const n = S.listTop(i) + y;
      return h(ListRow, { key: n, n, selected: n === S.listSelected(i) });
    }),

  reflow: (i) =>
    S.times(S.BODY_ROWS, (r) =>
      h(
        Box,
        { key: r },
        S.times(S.BOXES, (b) => h(Label, { key: b, r, b, width: S.boxWidth(i, r, b) })),
      ),
    ),

  // Ink paints clipped children too, so only the tail of the transcript is mounted.
  stream: (i) =>
    h(
      Box,
      { flexDirection: "column", justifyContent: "flex-end", height: S.BODY_ROWS, overflowY: "hidden" },
      S.times(S.VISIBLE_PARAGRAPHS, (k) => {
        const p = S.paragraphCount(i) - S.VISIBLE_PARAGRAPHS + k;
        return h(Paragraph, { key: p, text: S.paragraph(i, p) });
      }),
    ),
};

function App({ body }) {
  const [frame, setFrame] = useState(0);
  const { exit } = useApp();
  useInput((key) => {
    if (key === "n") setFrame((i) => i + 1);
    if (key === "q") exit();
  });
  return h(
    Box,
    { flexDirection: "column" },
    h(Line, { text: S.header(frame) }),
    body(frame),
    h(Line, { text: S.FOOTER }),
  );
}

render(h(App, { body: bodies[process.argv[2]] }), { incrementalRendering: true, maxFps: 1000, alternateScreen: true });
