import {
  type Child,
  computed,
  type KeyEvent,
  type KeyMap,
  type KeyProbe,
  keyHandler,
  read,
  Show,
  signal,
  Text,
  useLocale,
} from "../../core.js";
import type { StyledRange } from "../input/draw-text.js";
import type { TextSelection } from "../input/edits.js";
import type { Field } from "../input/field.js";
import { HINT } from "../input/look.js";
import { claiming, wouldTake } from "../key-claims.js";
import { useTokenizer } from "../rich-text/highlight.js";
import { pairAt, partnerOf, type Stretch } from "./brackets.js";
import { FindBar } from "./find-bar.js";
import { Gutter } from "./gutter.js";
import { detectIndent, homeOf, indentKeys } from "./indentation.js";
import { lookOf, markIn, nextMark, useMarks } from "./marks.js";
import type { CodeEditorProps } from "./props.js";
import { Search } from "./search.js";
import { useTokens } from "./token-cache.js";

/** What a code editor adds to a field. */
export interface Features {
  /** The styles of the visible lines. Where they overlap, the later wins. */
  readonly decorations: () => StyledRange[];
  /** Gets each key before the field does. */
  readonly onKey: (event: KeyEvent) => void;
  readonly gutter: Child;
  /** The message and the find bar, under the code. */
  readonly footer: Child;
}

/** A bracket's partner is looked for this many lines away. */
const BRACKET_REACH = 2000;

const BRACKET = { bold: true, underline: true, color: "accent" };
const MATCH = { background: "control", color: "onControl", underline: true };
const CURRENT_MATCH = { color: "warning", inverse: true };

function unitOf(indent: number | "tab"): string {
  if (indent === "tab") return "\t";
  if (Number.isInteger(indent) && indent >= 1 && indent <= 32) return " ".repeat(indent);
  throw new RangeError(`indent takes "tab" or 1 to 32 spaces, not ${JSON.stringify(indent)}.`);
}

export function useFeatures(props: CodeEditorProps, field: Field, tabSize: () => number): Features {
  const { editor, viewport, focused } = field;
  const { word } = useLocale();
  const language = (): string | undefined => read(props.language);
  const readOnly = (): boolean => read(props.readOnly) === true;
  const tokens = useTokens(useTokenizer(language, props.highlighter), viewport);
  const marks = useMarks(props.marks ?? [], editor);
  const search = new Search(editor, () => read(props.allowRegex) === true);

  const offsetsInSight = (): [from: number, to: number] => {
    const rows = viewport.rows.value;
    return [rows[0]?.line.start ?? 0, rows.at(-1)?.line.end ?? 0];
  };
  const marksInSight = computed(() => {
    const [from, to] = offsetsInSight();
    return marks.value.filter(({ start, end }) => start <= to && end >= from);
  });
  const pairInSight = computed(() => {
    if (!focused.value) return undefined;
    const { from, to, tokens: lines } = tokens.inSight.value;
    const stretch: Stretch = {
      buffer: viewport.buffer.value,
      from,
      to,
      tokens: (a, b) => lines.slice(a - from, b - from),
    };
    return pairAt(stretch, Math.min(editor.head, stretch.buffer.length));
  });
  const syntax = computed(() => {
    const { from, tokens: lines } = tokens.inSight.value;
    const ranges: StyledRange[] = [];
    for (const [index, line = []] of lines.entries()) {
      let { start } = viewport.buffer.value.line(from + index);
      for (const { text, color, bold, italic, underline } of line) {
        const end = start + text.length;
        if (color || bold || italic || underline) ranges.push({ start, end, color, bold, italic, underline });
        start = end;
      }
    }
    return ranges;
  });
  const decorations = (): StyledRange[] => [
    ...syntax.value,
    ...marksInSight.value.map((mark) => {
      const end = Math.max(mark.end, mark.start + 1);
      return { start: mark.start, end, color: lookOf(mark).color, underline: true };
    }),
    ...(pairInSight.value ?? []).map((start) => ({ start, end: start + 1, ...BRACKET })),
    ...search.between(...offsetsInSight()).map((match) => {
      const isCurrent = search.current.value >= 0 && match.start === editor.range[0] && !focused.value;
      return { ...match, ...(isCurrent ? CURRENT_MATCH : MATCH) };
    }),
  ];

  const withinReach = (): Stretch => {
    const [buffer, { line }] = [editor.buffer.value, editor.position];
    const [from, to] = [Math.max(0, line - BRACKET_REACH), Math.min(buffer.lineCount, line + BRACKET_REACH + 1)];
    return { buffer, from, to, tokens: (first, end) => tokens.anywhere(buffer, first, end) };
  };
  const findRequests = signal(0);
  const findAgain = (direction: 1 | -1) => (): void => {
    search.isOpen.value = true;
    search.step(direction);
  };
  const findKeys: KeyMap = {
    "ctrl+f meta+f"() {
      const selected = editor.buffer.value.slice(...editor.range);
      if (focused.value && selected !== "" && search.current.value < 0 && !selected.includes("\n")) {
        search.query.value = selected;
      }
      search.isOpen.value = true;
      findRequests.value++;
    },
    "f3 ctrl+g meta+g": findAgain(1),
    "shift+f3 shift+meta+g": findAgain(-1),
    escape: claiming(
      () => search.isOpen.value,
      () => {
        if (!search.isOpen.value) return false;
        field.focus();
        search.isOpen.value = false;
        return true;
      },
    ),
  };
  const goTo = (offset: number | undefined): unknown => offset !== undefined && editor.select(offset);
  const toMark = (direction: 1 | -1) =>
    claiming(
      () => marks.value.length > 0,
      () => goTo(nextMark(marks.value, editor.head, direction)),
    );
  const readingKeys = keyHandler({
    ...findKeys,
    home: () => goTo(homeOf(editor)),
    "shift+home": () => editor.select(editor.selection.value.anchor, homeOf(editor)),
    "ctrl+] alt+m": () => goTo(pairAt(withinReach(), editor.head)?.[1]),
    f8: toMark(1),
    "shift+f8": toMark(-1),
  });
  const givenUnit = computed(() => {
    const indent = read(props.indent);
    return indent === undefined ? undefined : unitOf(indent);
  });
  // A wrong value is reported now, and not at the first Tab.
  givenUnit.peek();
  const changingKeys = keyHandler(
    indentKeys({
      editor,
      tabSize,
      language,
      unit: () => givenUnit.value ?? detectIndent(editor.buffer.value, language()),
      openerOf: (offset, sign) => partnerOf(withinReach(), { offset, sign }),
    }),
  );

  /** The selection at which Escape was pressed. Until the caret moves, Tab leaves the editor. */
  const escapedAt = signal<TextSelection | undefined>(undefined);
  const hasEscaped = computed(() => focused.value && escapedAt.value === editor.selection.value);
  const takesTab = (): boolean => !readOnly() && read(props.tabIndents) !== false && !hasEscaped.value;
  const mayChange = (key: string): boolean => (/^(shift\+)?tab$/.test(key) ? takesTab() : !readOnly());
  const takes = (probe: KeyProbe): boolean =>
    wouldTake(readingKeys, probe) ||
    (probe.key === "escape" ? takesTab() : mayChange(probe.key) && wouldTake(changingKeys, probe));
  const onKey = claiming(takes, (event: KeyEvent): void => {
    const [freesTab, changes] = [event.key === "escape" && takesTab(), mayChange(event.key)];
    escapedAt.value = undefined;
    readingKeys(event);
    if (event.defaultPrevented) return;
    if (freesTab) {
      // It is not passed on, or a dialog around the editor would close before the user could reach its buttons.
      event.preventDefault();
      escapedAt.value = editor.selection.value;
    } else if (changes) changingKeys(event);
  });

  const told = computed(() => {
    const withMessages = marks.value.filter(({ message }) => message);
    const { start, end } = editor.buffer.value.lineAt(editor.head);
    return markIn(withMessages, editor.head, editor.head) ?? markIn(withMessages, start, end);
  });
  const footer = (
    <>
      {props.marks && (
        <Text
          role="status"
          minHeight={1}
          maxHeight={3}
          overflow="hidden"
          flexShrink={0}
          color={() => told.value && lookOf(told.value).color}
        >
          {() => told.value && `${lookOf(told.value).sign} ${told.value.message}`}
        </Text>
      )}
      <Show when={search.isOpen}>
        <FindBar search={search} readOnly={readOnly} requests={findRequests} keys={findKeys} />
      </Show>
      <Show when={hasEscaped}>
        <Text role="status" position="absolute" right={1} bottom={0} paddingX={1} background="surface" {...HINT}>
          {() => word("tabMovesFocus", "Tab moves focus")}
        </Text>
      </Show>
    </>
  );
  const gutter = (props.marks || props.gutter) && (
    <Gutter
      viewport={viewport}
      marks={props.marks && marksInSight}
      gutter={props.gutter}
      gutterWidth={props.gutterWidth}
    />
  );
  return { decorations, onKey, gutter, footer };
}
