import { Box, type Child, type Defaults, type ReadonlySignal, Text, type View } from "../../core.js";
import type { Row } from "./rows.js";

/** What all the rows of one widget have in common. */
export interface RowLook {
  readonly role: string;
  readonly highlight: boolean;
  readonly multiple: boolean;
  /** Whether keys reach the widget now. */
  readonly live: ReadonlySignal<boolean>;
}

export const MARK_WIDTH = 2;

function highlight({ active }: Row<unknown>, { live }: RowLook): Defaults {
  return {
    paddingX: 1,
    background: () => (!active.value ? undefined : live.value ? "accent" : "control"),
    color: () => (!active.value ? undefined : live.value ? "onAccent" : "onControl"),
    bold: () => (active.value && live.value) || undefined,
    disabledStyle: { color: "muted" },
  };
}

/** The one view around an item. A plain string needs no box: the row is then a Text. */
export function rowView<T>(row: Row<T>, look: RowLook, content: Child, extra: Defaults | undefined): Child {
  const ref = (view: View): void => {
    row.view = view;
  };
  const props = {
    ref,
    role: look.role,
    selected: row.selected,
    minHeight: 1,
    ...(look.highlight && highlight(row, look)),
    ...extra,
  };
  if (look.multiple && look.highlight) {
    return (
      <Box {...props} flexDirection="row">
        <Text width={MARK_WIDTH} decorative color={() => (row.active.value ? undefined : "accent")}>
          {() => (row.selected.value ? "✓" : "")}
        </Text>
        <Box flex={1}>{content}</Box>
      </Box>
    );
  }
  return (typeof content === "string" ? Text : Box)({ ...props, children: content });
}
