import {
  Box,
  type BoxProps,
  type Child,
  type Defaults,
  type Reactive,
  type ReadonlySignal,
  read,
  Text,
  themes,
  type View,
} from "../../core.js";
import type { Row } from "./rows.js";

/** What all the rows of one widget have in common. */
export interface RowLook {
  readonly role: string;
  readonly layout: Defaults | undefined;
  readonly highlight: Reactive<boolean>;
  readonly multiple: boolean;
  /** Whether it is a cell that shows the cursor, and not its whole row. */
  readonly cellsShowCursor: () => boolean;
  /** Whether colour shows where the app runs. */
  readonly color: boolean;
  /** Whether keys reach the widget now. */
  readonly live: ReadonlySignal<boolean>;
}

export const MARK_WIDTH = 2;

/** These fills lie behind the row's own text colour, so they are tints that let the highlight show through. */
const TINTS = { field: themes.terminal.field, hover: themes.terminal.hover };

// The highlight is a theme, so that whatever a row holds, such as muted text or a bar in the accent, shows against it.
const UNLIT = {
  ...TINTS,
  backdrop: "selection",
  surface: "selection",
  text: "onSelection",
  muted: "onSelection",
  border: "onSelection",
};
const LIT = {
  ...TINTS,
  backdrop: "accent",
  surface: "accent",
  text: "onAccent",
  muted: "onAccent",
  border: "onAccent",
  accent: "onAccent",
  onAccent: "accent",
  success: "onAccent",
  warning: "onAccent",
  danger: "onAccent",
};

/** The look of a row or a cell: strong under the cursor while keys reach it, and faint wherever else it is selected. */
export function selectionLook(isCurrent: () => boolean, isSelected: () => boolean, { live, color }: RowLook): Defaults {
  const lit = (): true | undefined => (isCurrent() && live.value) || undefined;
  if (!color) return { inverse: lit, underline: () => (isSelected() && !lit()) || undefined };
  return { theme: () => (!isSelected() ? undefined : lit() ? LIT : UNLIT), bold: lit };
}

function highlight({ active }: Row<unknown>, look: RowLook): Defaults {
  const isCurrent = (): boolean => active.value && !look.cellsShowCursor();
  const disabledStyle: Defaults["disabledStyle"] = look.color ? { color: "muted" } : { dim: true };
  return { paddingX: 1, ...selectionLook(isCurrent, isCurrent, look), disabledStyle };
}

/** What a row holds, if that is only text: a string, or a Text with nothing but its children. */
function textIn(content: Child): Child {
  if (typeof content === "string") return content;
  const { type, props } = (content ?? {}) as { type?: unknown; props: BoxProps };
  return type === Text && Object.keys(props).length === 1 ? props.children : undefined;
}

/** The one view around an item. Plain text needs no box: the row is then a Text. */
export function rowView<T>(row: Row<T>, look: RowLook, content: Child, extra: Defaults | undefined): Child {
  const ref = (view: View): unknown => {
    row.view = view;
    return extra?.ref?.(view);
  };
  // A screen reader announces what is selected, which under a cell cursor is the cell.
  const selected = look.multiple ? row.selected : (): boolean => row.selected.value && !look.cellsShowCursor();
  const props: BoxProps = { role: look.role, selected, ref, children: content };
  const isHighlighted = read(look.highlight);
  if (isHighlighted) Object.assign(props, highlight(row, look));
  if (extra) Object.assign(props, extra, { ref });
  if (look.multiple && isHighlighted) {
    return (
      <Box minHeight={1} {...props} flexDirection="row">
        <Text width={MARK_WIDTH} decorative selectable={false} color="accent">
          {() => (row.selected.value ? "✓" : "")}
        </Text>
        <Box {...look.layout} flex={1}>
          {content}
        </Box>
      </Box>
    );
  }
  const text = look.layout ? undefined : textIn(content);
  if (text === undefined) return <Box minHeight={1} {...props} {...look.layout} />;
  props.children = text;
  return <Text {...props} />;
}
