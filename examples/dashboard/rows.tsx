import { Box, type BoxProps, type Child, For, Row, ScrollView, signal, Text, useKeys } from "triptych-ui";
import type { Column, Reading, Source } from "./source.js";

function Cell({ column, ...props }: BoxProps & { column: Column }): Child {
  const size = column.width ? ({ width: column.width, textAlign: "right" } as const) : { flex: 1 };
  return <Text ellipsis {...size} {...props} />;
}

/** A table that sorts by a click on a heading, or by the s key. */
export function Rows({ source, rows }: { source: Source; rows: () => Reading["rows"] }): Child {
  const { columns } = source;
  const sortBy = signal(source.sortBy);
  useKeys({ s: () => (sortBy.value = (sortBy.value + 1) % columns.length) });

  const sorted = (): Reading["rows"] =>
    rows().toSorted((first, second) => {
      const [a = 0, b = 0] = [first[sortBy.value], second[sortBy.value]];
      return typeof a === "number" ? Number(b) - a : a < b ? -1 : Number(a > b);
    });

  return (
    <Box flex={2} border="round" paddingLeft={1} title={source.rowsTitle} focusWithinStyle={{ borderColor: "accent" }}>
      <Row gap={2} paddingRight={2} bold>
        {columns.map((column, index) => (
          <Cell
            column={column}
            cursor="pointer"
            color={() => (sortBy.value === index ? "accent" : "muted")}
            hoverStyle={{ underline: true }}
            onClick={() => (sortBy.value = index)}
          >
            {() => (sortBy.value === index ? `▾${column.label}` : column.label)}
          </Cell>
        ))}
      </Row>
      <ScrollView autoFocus flexGrow={1} label={source.rowsTitle}>
        <For each={sorted} key={(row) => row[0]}>
          {(row) => (
            <Row gap={2} paddingRight={1} hoverStyle={{ color: "accent" }}>
              {columns.map((column, index) => (
                <Cell column={column}>{() => column.format?.(Number(row.value[index])) ?? row.value[index]}</Cell>
              ))}
            </Row>
          )}
        </For>
      </ScrollView>
    </Box>
  );
}
