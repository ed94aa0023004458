// An app styled another way: a light theme, styles in props, backgrounds inside backgrounds, stripes, and a sheet of
// descendant selectors and variables.

import { Box, type Child, computed, For, List, Row, ScrollView, styleSheet, Text } from "triptych-ui";
import { frame, race, S, selectedRow } from "../lib/entry.js";

const sheet = styleSheet({
  ":root": { "--bar": "#27496d", "--ink": "#1f2933", "--stripe": "#e8edf3" },
  ":root > Text": { background: "var(--bar)", color: "#ffffff" },
  "#main Text": { color: "var(--ink)" },
  "#main .id": { color: "var(--accent)", italic: true },
  "#main .stripes > Row:nth-child(even)": { background: "var(--stripe)" },
});

const scenes: Record<string, () => Child> = {
  counter: () =>
    S.times(S.PANEL_ROWS, (y: number) => (
      <Row flexGrow={1}>
        {S.times(S.PANEL_COLS, (x: number) => (
          <Box width="25%" border="single" borderColor="accent" background="#ffffff">
            <Text>{S.panelLines(y * S.PANEL_COLS + x).join("\n")}</Text>
          </Box>
        ))}
      </Row>
    )),

  table: () => (
    <Box class="stripes">
      {S.times(S.BODY_ROWS, (r: number) => (
        <Row>
          {S.times(S.TABLE_COLS, (c: number) => (
            <Box width="10%" paddingRight={1}>
              <Text color={() => S.COLORS[S.cellColor(frame.value, r, c)]}>{() => S.cellText(frame.value, r, c)}</Text>
            </Box>
          ))}
        </Row>
      ))}
    </Box>
  ),

  log: () => (
    <Box marginRight={4} background="#ffffff">
      <For each={() => S.times(S.BODY_ROWS, (y: number) => S.logLine(frame.value + y))}>
        {(line: string) => (
          <Text wrap={false}>
            <Text class="id">{line.slice(0, 7)}</Text>
            {line.slice(7)}
          </Text>
        )}
      </For>
    </Box>
  ),

  list: () => (
    <List
      items={S.times(S.LIST_LENGTH, (n: number) => n)}
      activeIndex={selectedRow()}
      flexGrow={1}
      marginRight={4}
      background="#ffffff"
      highlight={false}
      scrollbar={false}
    >
      {(n: number, row) => (
        <Row background={() => (row.selected.value ? "selection" : undefined)}>
          <Text class="id">{() => S.listRow(n, row.selected.value).slice(0, 13)}</Text>
          <Text bold={row.selected}>{S.listRow(n, false).slice(13)}</Text>
        </Row>
      )}
    </List>
  ),

  reflow: () => (
    <Box class="stripes" paddingRight={2}>
      {S.times(S.BODY_ROWS, (r: number) => (
        <Row overflow="hidden">
          {S.times(S.BOXES, (b: number) => (
            <Text flexShrink={0} width={b === 0 ? () => S.firstWidth(frame.value, r) : S.BOX_WIDTH}>
              {S.boxLabel(r, b)}
            </Text>
          ))}
        </Row>
      ))}
    </Box>
  ),

  stream() {
    const count = computed(() => S.paragraphCount(frame.value));
    const textOf = (p: number): string => S.paragraph(p === count.peek() - 1 ? frame.value : frame.peek(), p);
    return (
      <ScrollView flexGrow={1} background="#ffffff" follow scrollbar={false}>
        <For each={() => S.times(count.value, (p: number) => p)}>
          {(p: number) => (
            <Box background={p % 2 ? "field" : undefined}>
              <Text>{() => textOf(p)}</Text>
            </Box>
          )}
        </For>
      </ScrollView>
    );
  },
};

await race(scenes, (scene) => (
  <Box theme="light" sheet={sheet} height="100%">
    <Text bold>{() => S.header(frame.value)}</Text>
    <Box id="main" flex={1} background="#f7f9fb">
      {scene}
    </Box>
    <Text>{S.FOOTER}</Text>
  </Box>
));
