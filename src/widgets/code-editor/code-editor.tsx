import {
  Box,
  type Child,
  clamp,
  type KeyEvent,
  type KeyProbe,
  type PointerEvent,
  Row,
  read,
  signal,
  untracked,
} from "../../core.js";
import { Lazy } from "../../graphics/lazy.js";
import { useCompletion } from "../input/completion.js";
import { useField } from "../input/field.js";
import { LineNumbers, RowScrollBar } from "../input/margins.js";
import { claiming, wouldTake } from "../key-claims.js";
import { readFinite } from "../live-data.js";
import type { Features } from "./features.js";
import type { CodeEditorProps } from "./props.js";

/** All that a code editor adds to a field is loaded on first use. Until then the text shows, and can be typed in. */
const library = /* @__PURE__ */ new Lazy(() => import("./features.js"));

/**
 * A field for source code. Only the visible lines are laid out and coloured, so the length of a file hardly matters.
 */
export function CodeEditor(props: CodeEditorProps): Child {
  const { rows = 10, wrap = false, lineNumbers = true, tabSize = 4, onGutterClick, ...others } = props;
  const { language, highlighter, indent, tabIndents, marks, gutter, gutterWidth, allowRegex, ...fieldProps } = others;
  const loaded = library.use();
  const features = signal<Features | undefined>(undefined);
  const tabColumns = (): number => clamp(Math.floor(readFinite(tabSize, 4)), 1, 32);
  const field = useField(fieldProps, {
    multiline: true,
    wraps: () => read(wrap),
    tabSize: tabColumns,
    decorations: () => features.value?.decorations() ?? [],
    reportsChanges: props.onChange !== undefined,
    useCompletion,
  });
  const { editor, viewport, rest } = field;

  const Loaded = (): Child => {
    features.value = untracked(loaded)?.useFeatures(props, field, tabColumns);
    return features.peek()?.footer;
  };
  const onKey = (event: KeyEvent): unknown => {
    // Keys also bubble from the find bar.
    if (!field.focused.value) return;
    features.value?.onKey(event);
    if (event.defaultPrevented) return;
    if (event.key !== "enter" || read(props.readOnly)) return field.onKey(event);
    event.preventDefault();
    return editor.insert("\n");
  };
  const takes = (probe: KeyProbe): boolean =>
    field.focused.value && (wouldTake(features.value?.onKey, probe) || wouldTake(field.onKey, probe));
  const clickGutter = ({ y, currentTarget }: PointerEvent): unknown => {
    const row = viewport.rows.value[y - currentTarget.bounds.y];
    return row && onGutterClick?.(row.line.index);
  };
  return (
    <Box
      {...rest}
      defaults={field.rootDefaults({
        kind: "CodeEditor",
        direction: "ltr",
        onKey: claiming(takes, onKey),
        onWheel: (event) => viewport.scroll(event.deltaY) && event.preventDefault(),
      })}
    >
      <Row height={() => Math.max(1, readFinite(rows, 10))} minHeight={1} flexGrow={1} flexShrink={1}>
        <Row flexShrink={0} {...(onGutterClick && { onClick: clickGutter, cursor: "pointer" })}>
          {() => features.value?.gutter}
          {() => read(lineNumbers) && <LineNumbers {...field} />}
        </Row>
        {field.surface({ width: 60, minWidth: 1, flexGrow: 1, flexShrink: 1 })}
        <RowScrollBar {...field} />
      </Row>
      {() => loaded() && <Loaded />}
      {field.popup}
    </Box>
  );
}
