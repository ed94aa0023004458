import { Box, type Child, type KeyEvent, type KeyProbe, type Reactive, Row, read, type Widened } from "../../core.js";
import { claiming, wouldTake } from "../key-claims.js";
import { readFinite } from "../live-data.js";
import { useCompletion } from "./completion.js";
import { type TextFieldProps, useField } from "./field.js";
import { LineNumbers, RowScrollBar } from "./margins.js";

/** The props of `TextArea`. */
export interface TextAreaProps<Wide extends boolean = false> extends Omit<TextFieldProps, "wrap"> {
  /** How many rows of text it shows, unless its style gives it a height. Defaults to 4. */
  rows?: Reactive<number>;
  /** It grows with its text up to this many rows. It stays at `rows` by default. */
  maxRows?: Reactive<number>;
  /** Whether long lines wrap. If not, it scrolls sideways. `"prose"` wraps as it does in a `Text`. Defaults to true. */
  wrap?: Widened<Wide, Reactive<boolean>, Reactive<boolean | "prose">>;
  /** Numbers the lines. Defaults to false. */
  lineNumbers?: Reactive<boolean>;
  /** Called on Enter. Shift+Enter, Alt+Enter and Ctrl+J still start a new line. */
  onSubmit?: (text: string) => unknown;
}

const NEW_LINE = ["enter", "shift+enter", "alt+enter", "ctrl+j"];

/** A field for many lines of text. Only the visible lines are laid out, so its length hardly matters. */
export function TextArea(props: TextAreaProps<boolean>): Child {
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
        {() => read(lineNumbers) && <LineNumbers {...field} />}
        {field.surface({ width: 40, minWidth: 1, flexGrow: 1, flexShrink: 1 })}
        <RowScrollBar {...field} />
      </Row>
      {field.popup}
    </Box>
  );
}
