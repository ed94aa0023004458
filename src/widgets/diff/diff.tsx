import {
  batch,
  bindProp,
  type Child,
  clamp,
  computed,
  effect,
  keyHandler,
  type Reactive,
  read,
  Show,
  signal,
  Text,
  untracked,
  useApp,
  useLocale,
  type View,
  type ViewProps,
  type WheelEvent,
} from "../../core.js";
import { callRef } from "../call-ref.js";
import { collection } from "../data/list.js";
import { claiming } from "../key-claims.js";
import { readFinite } from "../live-data.js";
import { highlighter as builtInHighlighter } from "../rich-text/highlight.js";
import type { Highlighter } from "../rich-text/highlighter.js";
import { diffLibrary } from "./align.js";
import { DiffNavigation } from "./navigation.js";
import { type DiffLook, gutterWidth, rowView } from "./row-view.js";
import { buildRows, type DiffRow } from "./rows.js";
import { Query } from "./search.js";
import { SearchBar } from "./search-bar.js";
import { type DiffSource, sectionsOf } from "./sections.js";
import type { ShownFile } from "./shown-file.js";
import { tokenizersFor } from "./tokenizers.js";

/** Where the cursor of a `Diff` is. */
export interface DiffPosition {
  /** The file's path, without Git's prefix and quotes. It is empty for `before` and `after`. */
  readonly path: string;
  /** Which of the file's `@@` hunks, counted from 0. It is undefined in the file's header. */
  readonly hunk: number | undefined;
  /** The line's number in the old text, if it is there. */
  readonly before: number | undefined;
  /** The line's number in the new text, if it is there. */
  readonly after: number | undefined;
}

/** Drives a `Diff` from outside. Each move returns false if there is nowhere to go. */
export interface DiffControl {
  nextHunk(): boolean;
  previousHunk(): boolean;
  nextFile(): boolean;
  previousFile(): boolean;
  nextMatch(): boolean;
  previousMatch(): boolean;
  /** Opens the search field. */
  openSearch(): void;
}

/** The props of `Diff`. */
export interface DiffProps extends DiffSource, Omit<ViewProps, "wrap"> {
  /** `"split"` is side by side, and `"auto"` is that from a width of 120 cells. Defaults to `"unified"`. */
  mode?: Reactive<"unified" | "split" | "auto">;
  /** A name, an extension or a path, as for `Code`. By default, each file of a patch goes by its own name. */
  language?: Reactive<string | undefined>;
  /** What colours the code. Defaults to that of `HighlighterContext`, or else the built-in one. */
  highlighter?: Reactive<Highlighter | undefined>;
  /** How many unchanged lines show around a change. The rest are folded, and `Infinity` folds none. Defaults to 3. */
  context?: Reactive<number>;
  /** With false, long lines scroll sideways beside their numbers. Defaults to true. */
  wrap?: Reactive<boolean>;
  /** Whether lines are numbered. Defaults to true. */
  lineNumbers?: Reactive<boolean>;
  /** The cells from one tab stop to the next, up to 16. Defaults to 4. */
  tabSize?: Reactive<number>;
  /** The text to find. A signal is kept in sync with the search field. Empty by default. */
  search?: Reactive<string>;
  /** Whether vim's keys move the cursor too, as in a `List`. Defaults to false. */
  vimKeys?: Reactive<boolean>;
  /** Shown while there is nothing to show. Defaults to "No changes". */
  fallback?: Child;
  /** Gets the cursor's place at first and whenever it changes, or undefined outside any file. */
  onActiveChange?: (position: DiffPosition | undefined) => unknown;
  /** Called on Enter or a double click on a line. */
  onSelect?: (position: DiffPosition) => unknown;
  /** Gets the means to move the cursor. */
  controlRef?: (control: DiffControl) => void;
}

const SPLIT_WIDTH = 120;
const SIDEWAYS_STEP = 8;

function positionOf(row: DiffRow | undefined): DiffPosition | undefined {
  if (!row?.file) return undefined;
  const cells = row.type === "lines" ? row.cells : [];
  return {
    path: row.file.source.path,
    hunk: "hunkIndex" in row ? row.hunkIndex : undefined,
    before: cells[0]?.line.before,
    after: cells.at(-1)?.line.after,
  };
}

/** Loads what `Diff` needs, so that its first frame is complete. Call it before `print`, which draws only once. */
export async function loadDiff(): Promise<void> {
  await Promise.all([diffLibrary.load(), builtInHighlighter.load()]);
}

/** The changes in a patch or between two texts, unified or side by side. Only the visible rows are mounted. */
export function Diff(all: DiffProps): Child {
  const { patch, before, after, mode, language, highlighter, context = 3, wrap = true, ...more } = all;
  const {
    lineNumbers = true,
    tabSize = 4,
    search: given,
    fallback,
    onActiveChange,
    onSelect,
    controlRef,
    ...props
  } = more;
  const locale = useLocale();
  const library = diffLibrary.use();
  const tabStop = computed(() => clamp(Math.round(readFinite(tabSize, 4)), 1, 16));
  const sections = sectionsOf({ patch, before, after }, library, tabStop);
  const files = computed(() => (sections.value ?? []).filter((section) => typeof section !== "string"));
  const languageOf = (file: ShownFile): string => read(language) ?? file.language;
  const tokenizers = tokenizersFor(() => [...new Set(files.value.map(languageOf))], highlighter);

  const width = signal(useApp().size.peek().width);
  const isSplit = computed(() => read(mode) === "split" || (read(mode) === "auto" && width.value >= SPLIT_WIDTH));
  const search = bindProp(given, "");
  const query = computed(() => (search.value ? new Query(search.value) : undefined));
  const toggled = signal<ReadonlySet<string>>(new Set());
  const contextLines = computed(() => Math.max(0, Math.floor(read(context) ?? 3)) || 0);
  const rows = computed(() =>
    buildRows(sections.value ?? [], {
      isSplit: isSplit.value,
      context: contextLines.value,
      tabSize: tabStop.value,
      toggled: toggled.value,
      matcher: () => query.value?.matches,
    }),
  );

  /** The cells that a file's text has in a row, beside the cursor's mark, the scroll bar and the gutter. */
  const roomFor = (file: ShownFile): number => {
    const halves = isSplit.value && file.sides.length === 2;
    const column = halves ? Math.floor((width.value - 2) / 2) - 1 : width.value - 2;
    return Math.max(1, column - gutterWidth(file, halves, read(lineNumbers)));
  };
  const wantedX = signal(0);
  const maxX = computed(() =>
    read(wrap) ? 0 : files.value.reduce((most, file) => Math.max(most, file.width - roomFor(file)), 0),
  );
  const scrollX = computed(() => clamp(wantedX.value, 0, maxX.value));
  const scrollSideways = (cells: number): boolean => {
    const from = scrollX.value;
    wantedX.value = clamp(from + cells, 0, maxX.value);
    return scrollX.value !== from;
  };
  const navigation = new DiffNavigation(rows, query, (column, file) => {
    const room = roomFor(file);
    wantedX.value = column + search.value.length < room ? 0 : column - (room >> 2);
  });

  // A patch that has no file in common with the last one is another document, and is read from its start.
  let lastIds = new Set<string>();
  effect(() => {
    const ids = new Set(files.value.map(({ id }) => id));
    if (ids.size === 0) return;
    const isAnother = lastIds.size > 0 && ![...ids].some((id) => lastIds.has(id));
    lastIds = ids;
    if (!isAnother) return;
    untracked(() => {
      toggled.value = new Set();
      wantedX.value = 0;
      navigation.goTo(0);
    });
  });

  let root: View;
  const isFocused = signal(false);
  const isEditing = signal(false);
  const toggle = ({ key }: DiffRow): void => {
    const keys = new Set(toggled.value);
    if (!keys.delete(key)) keys.add(key);
    toggled.value = keys;
  };
  const look: DiffLook = {
    locale,
    library,
    toggle,
    isFocused: () => isFocused.value,
    wraps: () => read(wrap),
    hasNumbers: () => read(lineNumbers),
    scrollX: () => scrollX.value,
    query: () => query.value,
    tokenizerOf: (file) => tokenizers.get(languageOf(file)),
  };
  const control: DiffControl = {
    nextHunk: () => navigation.toHunk(1),
    previousHunk: () => navigation.toHunk(-1),
    nextFile: () => navigation.toFile(1),
    previousFile: () => navigation.toFile(-1),
    nextMatch: () => navigation.toMatch(1),
    previousMatch: () => navigation.toMatch(-1),
    openSearch: () =>
      batch(() => {
        search.value = "";
        isEditing.value = true;
      }),
  };
  callRef(controlRef, control);
  const isSearching = (): boolean => search.value !== "";
  const scrollsSideways = (): boolean => maxX.value > 0;
  const keys = keyHandler({
    "]": control.nextHunk,
    "[": control.previousHunk,
    "}": control.nextFile,
    "{": control.previousFile,
    "/": control.openSearch,
    n: claiming(isSearching, control.nextMatch),
    N: claiming(isSearching, control.previousMatch),
    escape: claiming(isSearching, () => {
      if (!isSearching()) return false;
      search.value = "";
    }),
    left: claiming(scrollsSideways, () => scrollSideways(-SIDEWAYS_STEP)),
    right: claiming(scrollsSideways, () => scrollSideways(SIDEWAYS_STEP)),
  });
  const onWheel = (event: WheelEvent): void => {
    if (scrollSideways(event.deltaX + (event.shift ? event.deltaY : 0))) event.preventDefault();
  };
  const empty = (): Child => {
    if (!sections.value) return <Text color="muted" paddingX={1} children={locale.word("loading", "Loading")} />;
    return read<Child>(fallback) ?? locale.word("noChanges", "No changes");
  };
  let reported: string | undefined;
  const report = (row: DiffRow | undefined): unknown => {
    const position = positionOf(row);
    const last = reported;
    reported = JSON.stringify(position ?? null);
    return reported === last ? undefined : onActiveChange?.(position);
  };
  const activate = (row: DiffRow): unknown => {
    if (row.type === "fold" || row.type === "file") return toggle(row);
    return row.type === "lines" ? onSelect?.(positionOf(row) as DiffPosition) : undefined;
  };

  return collection<DiffRow>(
    {
      ...props,
      defaults: {
        ...props.defaults,
        ref(view) {
          root = view;
          return props.defaults?.ref?.(view);
        },
      },
      onFocus(event) {
        isFocused.value = true;
        return props.onFocus?.(event);
      },
      onBlur(event) {
        isFocused.value = false;
        return props.onBlur?.(event);
      },
      items: () => rows.value.rows,
      key: (row) => row.key,
      activeIndex: navigation.cursor,
      highlight: false,
      fallback: empty,
      onSelect: activate,
      onActiveChange: report,
      controlRef: (list) => (navigation.list = list),
      children: (_row, state) => rowView(state, look),
    },
    {
      kind: "Diff",
      role: "listbox",
      rowRole: "option",
      followsItem: true,
      keys: () => keys,
      sideways: { x: scrollX, maxX, seek: (x) => (wantedX.value = Math.round(x)) },
      // The root's width is the one to go by, since the viewport's depends on whether the rows need a scroll bar.
      viewportProps: { onWheel, onResize: () => (width.value = root.contentBounds.width) },
      footer: [
        tokenizers.view,
        <Show when={() => isEditing.value || search.value !== ""}>
          <SearchBar search={search} isEditing={isEditing} navigation={navigation} leave={() => root.focus()} />
        </Show>,
      ],
    },
  );
}
