import {
  Box,
  type Child,
  computed,
  Drawing,
  type KeyEvent,
  type KeyProbe,
  type Painter,
  type Reactive,
  Row,
  read,
  useAfterTyping,
} from "../../core.js";
import { claiming, wouldTake } from "../key-claims.js";
import { readFinite } from "../live-data.js";
import { ScrollBar } from "../scroll-bar.js";
import { useCompletion } from "./completion.js";
import { type Field, type TextFieldProps, useField } from "./field.js";

/** The props of `TextArea`. */
export interface TextAreaProps extends Omit<TextFieldProps, "wrap"> {
  /** How many rows of text it shows, unless its style gives it a height. 4 unless given. */
  rows?: Reactive<number>;
  /** It grows with its text up to this many rows. */
  maxRows?: Reactive<number>;
  /** Whether long lines wrap. If not, it scrolls sideways. `"prose"` wraps as it does in a `Text`. True unless given. */
  wrap?: Reactive<boolean | "prose">;
  /** Numbers the lines. False unless given. */
  lineNumbers?: Reactive<boolean>;
  /** Called on Enter. Shift+Enter, Alt+Enter and Ctrl+J still start a new line. */
  onSubmit?: (text: string) => unknown;
}

const NEW_LINE = ["enter", "shift+enter", "alt+enter", "ctrl+j"];
/** Up to this many lines, the bar counts wrapped rows. Beyond it, a line counts as one. */
const EXACT_LINES = 200;

function Gutter({ editor, viewport }: Field): Child {
  const digits = computed(() => Math.max(2, String(editor.buffer.value.lineCount).length));
  const current = useAfterTyping(() => editor.position.line);
  const draw = (painter: Painter): void => {
    for (const [y, { line, row }] of viewport.rows.value.entries()) {
      const number = String(line.index + 1).padStart(digits.value);
      if (row === 0) painter.text(0, y, number, { dim: line.index !== current.value });
    }
  };
  return <Drawing draw={draw} width={() => digits.value + 1} decorative selectable={false} />;
}

function Bar({ viewport }: Field): Child {
  const isExact = (): boolean => viewport.buffer.value.lineCount <= EXACT_LINES;
  const rowsAbove = ({ line, row }: { line: number; row: number }): number => {
    if (!isExact()) return line;
    let rows = row;
    for (let index = Math.min(line, viewport.buffer.value.lineCount); index > 0; ) rows += viewport.rowCount(--index);
    return rows;
  };
  const range = computed(() => ({
    offset: rowsAbove(viewport.top.value),
    max: viewport.size.value.height > 0 ? rowsAbove(viewport.lastTop.value) : 0,
  }));
  const seek = (offset: number): boolean => {
    if (offset >= range.value.max) return viewport.scroll(0, viewport.lastTop.value);
    return viewport.scroll(isExact() ? offset : 0, { line: isExact() ? 0 : Math.max(0, offset), row: 0 });
  };
  return <ScrollBar axis="y" range={range} onSeek={seek} />;
}

/** A field for many lines of text. Only the lines in sight are laid out, so its length hardly matters. */
export function TextArea(props: TextAreaProps): Child {
  const { rows = 4, maxRows = 0, wrap = true, lineNumbers = false, onSubmit, ...others } = props;
  const reportsChanges = others.onChange !== undefined;
  const field = useField(others, { multiline: true, wraps: () => read(wrap), reportsChanges, useCompletion });
  const { editor, viewport, rest } = field;
  const height = (): number =>
    Math.max(readFinite(rows, 4), viewport.rowsFrom({ line: 0, row: 0 }, read(maxRows) || 0).length);
  const onKey = (event: KeyEvent): unknown => {
    if (!NEW_LINE.includes(event.key)) return field.onKey(event);
    const submits = onSubmit && event.key === "enter";
    if (!submits && read(others.readOnly)) return;
    event.preventDefault();
    return submits ? onSubmit(field.submit()) : editor.insert("\n");
  };
  const takes = (probe: KeyProbe): boolean =>
    NEW_LINE.includes(probe.key)
      ? !read(others.readOnly) || (probe.key === "enter" && onSubmit !== undefined)
      : wouldTake(field.onKey, probe);
  return (
    <Box
      {...rest}
      defaults={field.rootDefaults({
        kind: "TextArea",
        onKey: claiming(takes, onKey),
        onWheel: (event) => viewport.scroll(event.deltaY) && event.preventDefault(),
      })}
    >
      <Row height={height} minHeight={1} flexGrow={1} flexShrink={1}>
        {() => read(lineNumbers) && <Gutter {...field} />}
        {field.surface({ width: 40, minWidth: 1, flexGrow: 1, flexShrink: 1 })}
        <Bar {...field} />
      </Row>
      {field.popup}
    </Box>
  );
}
