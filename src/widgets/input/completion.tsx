import {
  type Child,
  computed,
  createResource,
  effect,
  type KeyEvent,
  keyHandler,
  type Point,
  type Reactive,
  type ReadonlySignal,
  Row,
  read,
  signal,
  Text,
  textWidth,
  untracked,
  useAfterTyping,
  useLocale,
} from "../../core.js";
import { List, type ListControl } from "../data/list.js";
import { markRanges, useFuzzy } from "../fuzzy.js";
import { claiming, wouldTake } from "../key-claims.js";
import { readList } from "../live-data.js";
import { useMenuCursor } from "../menu-cursor.js";
import { Popover } from "../overlay/popover.js";
import {
  type Completion,
  type CompletionSource,
  checkSources,
  insertionOf,
  type Query,
  queryAt,
  toCompletions,
} from "./completion-source.js";
import type { Editor } from "./editor.js";
import type { TextSelection } from "./edits.js";
import { HINT, keepInside } from "./look.js";

/** The completion list of a field. Focus stays in the field, which gives it each key first. */
export interface CompletionList {
  readonly shown: () => boolean;
  readonly onKey: (event: KeyEvent) => unknown;
  readonly view: Child;
}

const MOST_ROWS = 8;
const WIDEST_LABEL = 40;
/** The columns of the list's border and padding, by which it is moved so that its labels lie under the query. */
const LABEL_INSET = 2;

/** What is being completed. Typing starts a query, erasing keeps it, and any other move of the caret ends it. */
function useQuery(sources: Reactive<readonly CompletionSource[]>, editor: Editor, allowed: () => boolean) {
  const checked = computed(() => checkSources(readList(sources)));
  /** The selection at which the user asked for the list. */
  const asked = signal<TextSelection | undefined>(undefined);
  /** The start of the query that the user closed, which stays closed while they type on. */
  const dismissed = signal<number | undefined>(undefined);
  let last: Query | undefined;
  const found = useAfterTyping(() => {
    const [all, selection, edit] = [checked.value, editor.selection.value, editor.lastEdit.value];
    const kind = edit?.selection === selection ? edit.kind : "other";
    const isAsked = asked.value === selection;
    const next = allowed() && (isAsked || kind !== "other") && queryAt(editor.buffer.value, selection.head, all);
    const isWanted =
      next &&
      (isAsked || next.source.trigger || (next.text !== "" && (kind === "typing" || last?.start === next.start)));
    last = isWanted ? next : undefined;
    return last;
  });
  effect(() => {
    if (found.value?.start !== dismissed.peek()) dismissed.value = undefined;
  });
  return {
    query: computed(() => (found.value?.start === dismissed.value ? undefined : found.value)),
    dismiss(): void {
      dismissed.value = found.value?.start;
    },
    ask(): void {
      dismissed.value = undefined;
      asked.value = editor.selection.value;
    },
  };
}

/** The rows of a query's source. While a slow source is asked again, its last answer for the same place stands in. */
function useAnswer(query: ReadonlySignal<Query | undefined>, editor: Editor) {
  const answer = createResource(query, (asked: Query, signal) => {
    const { items } = asked.source;
    if (typeof items !== "function") return undefined;
    const result = items(asked.text, { text: editor.buffer.value.text, offset: editor.head, signal });
    const wrap = (rows: Awaited<typeof result>) => ({ asked, rows: toCompletions(rows) });
    return result && "then" in Object(result)
      ? Promise.resolve(result).then(wrap)
      : wrap(result as Awaited<typeof result>);
  });
  const source = computed(() => query.value?.source);
  const listed = computed(() => {
    const items = source.value?.items;
    return typeof items === "function" ? undefined : toCompletions(items && read(items));
  });
  const rows = computed(() => {
    if (listed.value) return listed.value;
    const [now, last] = [query.value, answer.data.value];
    if (!now || !last || answer.error.value) return [];
    return last.asked.start === now.start && last.asked.source.trigger === now.source.trigger ? last.rows : [];
  });
  return { rows, loading: answer.loading, error: answer.error };
}

/** Completion at the caret, for every field. `cellOf` gives the place on screen of an offset in the text. */
export function useCompletion(
  sources: Reactive<readonly CompletionSource[]>,
  editor: Editor,
  cellOf: (offset: number) => Point | undefined,
  allowed: () => boolean,
): CompletionList {
  const { word } = useLocale();
  const { query, dismiss, ask } = useQuery(sources, editor, allowed);
  const { rows, loading, error } = useAnswer(query, editor);
  const fuzzy = useFuzzy(allowed);
  const typed = computed(() => query.value?.text ?? "");
  const isTyped = (row: Completion): boolean =>
    query.value !== undefined && insertionOf(query.value.source, row, " ") === typed.value;
  const items = computed(() => {
    const source = query.value?.source;
    if (!source || source.filter === false) return rows.value;
    const { trigger = "" } = source;
    const found = fuzzy.filter(rows.value, typed.value, ({ label }) =>
      label.startsWith(trigger) ? label.slice(trigger.length) : label,
    );
    return !trigger && found.every(isTyped) ? [] : found;
  });
  const cursor = useMenuCursor(items);
  cursor.restartOn(typed);
  // A source without a trigger is asked at every letter, so a note that it is loading would flicker all the time.
  const note = computed(
    () =>
      error.value?.message ?? (loading.value && query.value?.source.trigger ? word("loading", "Loading") : undefined),
  );
  const anchor = (): Point | undefined => {
    const { start = 0, source } = query.value ?? {};
    const trigger = source?.trigger ?? "";
    const caret = cellOf(editor.head);
    const cell = cellOf(items.value[0]?.label.startsWith(trigger) ? start - trigger.length : start);
    return caret && { x: (cell?.y === caret.y ? cell.x : caret.x) - LABEL_INSET, y: caret.y };
  };
  const shown = computed(
    () => query.value !== undefined && (items.value.length > 0 || note.value !== undefined) && anchor() !== undefined,
  );

  const accept = (row: Completion | undefined): unknown => {
    const current = query.value;
    if (!current || !row) return undefined;
    const next = editor.buffer.value.slice(editor.head, editor.head + 1);
    editor.replace(current.start, editor.head, editor.withLineEndings(insertionOf(current.source, row, next)));
    dismiss();
    return Promise.resolve(current.source.onAccept?.(row));
  };
  const chosen = (): Completion | undefined => items.value[cursor.activeIndex.value];
  let list: ListControl | undefined;
  const whileShown = keyHandler({
    escape: dismiss,
    tab: () => accept(chosen()),
    enter() {
      const row = chosen();
      // With nothing left to complete, Enter keeps its usual meaning, so a command that is typed in full is sent at once.
      if (row && !isTyped(row)) return accept(row);
      dismiss();
      return false;
    },
    "up down pageup pagedown": (event) => items.value.length > 0 && list?.onKey(event),
  });
  const whileHidden = keyHandler({
    "ctrl+space"() {
      ask();
      return query.value !== undefined;
    },
  });

  const labelWidth = computed(() =>
    Math.min(WIDEST_LABEL, Math.max(0, ...items.value.slice(0, 200).map(({ label }) => textWidth(label)))),
  );
  const hasRows = computed(() => items.value.length > 0);
  const rowList = (): Child => (
    <List
      items={items}
      activeIndex={cursor.activeIndex}
      value={cursor.value}
      label={() => word("suggestions", "Suggestions")}
      focusable={false}
      selectOn="click"
      loop
      maxHeight={MOST_ROWS}
      flexShrink={1}
      onSelect={accept}
      controlRef={(control) => {
        list = control;
      }}
    >
      {({ label, detail }) => (
        <Row columnGap={2}>
          <Text ellipsis="middle" minWidth={detail ? labelWidth : 0} flexShrink={detail ? 0 : 1} maxWidth="100%">
            {() => markRanges(label, fuzzy.ranges(label, typed.value))}
          </Text>
          {detail && (
            <Text ellipsis color="muted" flexShrink={1}>
              {detail}
            </Text>
          )}
        </Row>
      )}
    </List>
  );
  const noteView = (): Child => (
    <Text role="status" paddingX={1} {...HINT} color={() => (error.value ? "danger" : "muted")}>
      {note}
    </Text>
  );
  const view = (
    <Popover open={shown} anchor={anchor} defaults={keepInside}>
      {() => untracked(hasRows.value ? rowList : noteView)}
    </Popover>
  );
  const keys = (): typeof whileShown => (shown.value ? whileShown : whileHidden);
  const onKey = claiming(
    (probe) => wouldTake(keys(), probe),
    (event) => keys()(event),
  );
  return { shown: () => shown.value, view, onKey };
}
