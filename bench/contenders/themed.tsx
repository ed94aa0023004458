// An ordinary app: a dark theme, one style sheet of classes, flexible sizes, and rows made of several views.

import { Box, type Child, computed, For, List, Row, ScrollView, styleSheet, Text } from "triptych-ui";
import { frame, race, S, selectedRow } from "../lib/entry.js";

const sheet = styleSheet({
  ".app": { height: "100%" },
  ".status": { background: "surface", color: "accent", bold: true },
  ".body": { flex: 1, overflow: "hidden" },
  ".line": { height: 1, "&:hover": { background: "hover" } },
  ".share": { flex: 1 },
  ".card": { flex: 1, border: "single", borderColor: "border" },
  ".quiet": { color: "muted" },
  ".marker": { width: 2, color: "success" },
});

function Card({ index }: { index: number }): Child {
  return (
    <Box class="card">
      {S.panelLines(index).map((line: string) => (
        <Text>{line}</Text>
      ))}
    </Box>
  );
}

function LogLine({ line }: { line: string }): Child {
  const space = line.indexOf(" ");
  return (
    <Row class="line" gap={1}>
      <Text class="quiet">{line.slice(0, space)}</Text>
      <Text class="share">{line.slice(space + 1)}</Text>
    </Row>
  );
}

const scenes: Record<string, () => Child> = {
  counter: () =>
    S.times(S.PANEL_ROWS, (y: number) => (
      <Row class="share">
        {S.times(S.PANEL_COLS, (x: number) => (
          <Card index={y * S.PANEL_COLS + x} />
        ))}
      </Row>
    )),

  table: () =>
    S.times(S.BODY_ROWS, (r: number) => (
      <Row class="line">
        {S.times(S.TABLE_COLS, (c: number) => (
          <Text class="share" color={() => S.COLORS[S.cellColor(frame.value, r, c)]}>
            {() => S.cellText(frame.value, r, c)}
          </Text>
        ))}
      </Row>
    )),

  log: () => (
    <For each={() => S.times(S.BODY_ROWS, (y: number) => frame.value + y)}>
      {(n: number) => <LogLine line={S.logLine(n)} />}
    </For>
  ),

  list: () => (
    <List
      class="share"
      items={S.times(S.LIST_LENGTH, (n: number) => n)}
      activeIndex={selectedRow()}
      highlight={false}
      scrollbar={false}
    >
      {(n: number, row) => (
        <Row class="line">
          <Text class="marker">{() => (row.selected.value ? ">" : "")}</Text>
          <Text class="share">{S.listRow(n, false).trimStart()}</Text>
        </Row>
      )}
    </List>
  ),

  reflow: () =>
    S.times(S.BODY_ROWS, (r: number) => (
      <Row class="line">
        <Text class="quiet" width={() => S.firstWidth(frame.value, r)}>
          {S.boxLabel(r, 0)}
        </Text>
        {S.times(S.BOXES - 1, (b: number) => (
          <Box width={S.BOX_WIDTH}>{S.boxLabel(r, b + 1)}</Box>
        ))}
      </Row>
    )),

  stream() {
    // The transcript is one string, as it would be when it is joined from a model's tokens.
    const finished = computed(() => S.paragraphCount(frame.value) - 1);
    const history = computed(() => S.times(finished.value, (p: number) => S.paragraph(frame.peek(), p)).join("\n"));
    return (
      <ScrollView class="share" follow scrollbar={false}>
        <Text>{() => `${history.value}\n${S.paragraph(frame.value, finished.value)}`}</Text>
      </ScrollView>
    );
  },
};

await race(scenes, (scene) => (
  <Box theme="dark" sheet={sheet} class="app">
    <Text class="status">{() => S.header(frame.value)}</Text>
    <Box class="body">{scene}</Box>
    <Text class="status">{S.FOOTER}</Text>
  </Box>
));
