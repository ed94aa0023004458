// Our plain entry: the public API with no theme or sheet, and fixed sizes.

import { Box, type Child, computed, effect, For, List, Log, logBuffer, Row, ScrollView, Text } from "triptych-ui";
import { frame, race, S, selectedRow } from "../lib/entry.js";

const scenes: Record<string, () => Child> = {
  counter: () =>
    S.times(S.PANEL_ROWS, (y: number) => (
      <Row height={S.PANEL_HEIGHT}>
        {S.times(S.PANEL_COLS, (x: number) => (
          <Box border="single" width={S.PANEL_WIDTH}>
            <Text>{S.panelLines(y * S.PANEL_COLS + x).join("\n")}</Text>
          </Box>
        ))}
      </Row>
    )),

  table: () =>
    S.times(S.BODY_ROWS, (r: number) => (
      <Row height={1}>
        {S.times(S.TABLE_COLS, (c: number) => (
          <Text width={S.CELL_WIDTH} color={() => S.COLORS[S.cellColor(frame.value, r, c)]}>
            {() => S.cellText(frame.value, r, c)}
          </Text>
        ))}
      </Row>
    )),

  log() {
    const log = logBuffer();
    for (let line = 0; line < S.BODY_ROWS - 1; line++) log.writeLine(S.logLine(line));
    effect(() => log.writeLine(S.logLine(frame.value + S.BODY_ROWS - 1)));
    return <Log items={log} scrollbar={false} />;
  },

  list: () => (
    <List
      items={S.times(S.LIST_LENGTH, (n: number) => n)}
      activeIndex={selectedRow()}
      highlight={false}
      scrollbar={false}
    >
      {(n: number, row) => <Text>{() => S.listRow(n, row.selected.value)}</Text>}
    </List>
  ),

  reflow: () =>
    S.times(S.BODY_ROWS, (r: number) => (
      <Row height={1}>
        {S.times(S.BOXES, (b: number) => (
          <Text width={b === 0 ? () => S.firstWidth(frame.value, r) : S.BOX_WIDTH}>{S.boxLabel(r, b)}</Text>
        ))}
      </Row>
    )),

  stream() {
    // A finished paragraph never changes again, so only the last one follows the frame.
    const count = computed(() => S.paragraphCount(frame.value));
    const textOf = (p: number): string => S.paragraph(p === count.peek() - 1 ? frame.value : frame.peek(), p);
    return (
      <ScrollView follow scrollbar={false}>
        <For each={() => S.times(count.value, (p: number) => p)}>{(p: number) => <Text>{() => textOf(p)}</Text>}</For>
      </ScrollView>
    );
  },
};

await race(scenes, (scene) => (
  <>
    <Text>{() => S.header(frame.value)}</Text>
    <Box height={S.BODY_ROWS}>{scene}</Box>
    <Text>{S.FOOTER}</Text>
  </>
));
