import {
  Box,
  type Child,
  CommandPalette,
  computed,
  KeyHelp,
  KeyHints,
  keyHandler,
  onMount,
  Row,
  Show,
  signal,
  Table,
  type TableSort,
  Text,
  TextInput,
  useApp,
  useCommands,
  useDialogs,
  useToast,
  type View,
} from "triptych-ui";
import { columnsOf, oneLine, ROW_NUMBER } from "./columns.js";
import type { CsvRow } from "./csv.js";
import type { Sheet } from "./sheet.js";

const DELIMITER_NAMES: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs" };
const count = (number: number): string => number.toLocaleString("en");

function TitleBar({ sheet }: { sheet: Sheet }): Child {
  const { heading, source, delimiter } = sheet.csv;
  const size = (): string => {
    const [{ length }, total] = [sheet.shown.value, sheet.size];
    return `${length === total ? "" : `${count(length)} of `}${count(total)} ${total === 1 ? "row" : "rows"}`;
  };
  return (
    <Row flexShrink={0} paddingX={1} gap={2} background="field">
      <Text bold ellipsis="start">
        {sheet.storage.name}
      </Text>
      <Show when={sheet.isDirty}>
        <Text flexShrink={0} color="warning">
          unsaved
        </Text>
      </Show>
      <Text flex={1} ellipsis color="muted">
        {heading}
      </Text>
      <Text flexShrink={0} color="muted">
        {size} · {source.encoding}
        {source.isGuess && " (guessed)"} · {DELIMITER_NAMES[delimiter] ?? delimiter}
      </Text>
    </Row>
  );
}

export function DataEditor({ sheet }: { sheet: Sheet }): Child {
  const [app, dialogs, toast] = [useApp(), useDialogs(), useToast()];
  const { titles } = sheet.csv;
  const [hidden, frozen] = [signal<readonly string[]>([]), signal<readonly string[]>([])];
  const sort = signal<TableSort | undefined>(undefined);
  const [rowIndex, columnId] = [signal(0), signal<string | undefined>("0")];
  const row = signal<CsvRow | undefined>(undefined);
  /** The position in the file of the cursor's column. Undefined on the row numbers. */
  const column = computed(() => (columnId.value === ROW_NUMBER ? undefined : Number(columnId.value)));
  const isOnNumbers = (): boolean => column.value === undefined;
  const isFiltering = signal(false);
  let table: View;
  onMount(() => {
    if (sheet.unclearDates) toast(sheet.unclearDates, { variant: "warning", duration: Infinity });
  });

  async function save(): Promise<boolean> {
    const warning = `Another program has changed ${sheet.storage.name}. Replace its changes with yours?`;
    try {
      if ((await sheet.storage.hasChanged()) && !(await dialogs.confirm(warning, { okLabel: "Replace", danger: true })))
        return false;
      await sheet.save();
      toast("Saved", { variant: "success" });
      return true;
    } catch (error) {
      await dialogs.alert(`${(error as Error).message}\nThe file is as it was, and your edits are still here.`, {
        title: "Not saved",
      });
      return false;
    }
  }
  async function quit(): Promise<void> {
    const options = { okLabel: "Quit", danger: true };
    if (!sheet.isDirty.value || (await dialogs.confirm("Quit without saving your edits?", options))) app.exit();
  }
  async function goTo(): Promise<void> {
    const answer = (await dialogs.prompt("Row position or column name", { title: "Go to" }))?.trim().toLowerCase();
    if (!answer) return;
    const names = titles.map((title) => title.toLowerCase());
    const at = names.includes(answer) ? names.indexOf(answer) : names.findIndex((name) => name.includes(answer));
    if (/^\d+$/.test(answer)) rowIndex.value = Math.max(0, Number(answer) - 1);
    else if (at < 0) toast(`No column is called "${answer}".`, { variant: "warning" });
    else {
      hidden.value = hidden.value.filter((id) => id !== String(at));
      columnId.value = String(at);
    }
  }
  const toggle = (ids: typeof hidden): void => {
    const id = String(column.value);
    ids.value = ids.value.includes(id) ? ids.value.filter((other) => other !== id) : [...ids.value, id];
  };
  const closeFilter = (query: string): void => {
    sheet.query.value = query;
    isFiltering.value = false;
    table.focus();
  };

  useCommands([
    { label: "Save", keys: "ctrl+s", disabled: () => !sheet.isDirty.value, run: save },
    { label: "Filter", keys: "/ ctrl+f", run: () => (isFiltering.value = true) },
    { label: "Clear filter", keys: "escape", disabled: () => !sheet.query.value, run: () => closeFilter("") },
    { label: "Go to", keys: "g ctrl+g", run: goTo },
    { label: "Undo", keys: "u ctrl+z", disabled: () => !sheet.history.canUndo.value, run: sheet.history.undo },
    { label: "Redo", keys: "U ctrl+y", disabled: () => !sheet.history.canRedo.value, run: sheet.history.redo },
    {
      label: "Clear cell",
      keys: "delete",
      hint: false,
      disabled: isOnNumbers,
      run: () => row.value && sheet.setCell(row.value, column.value as number, ""),
    },
    { label: "Add row", keys: "a insert", run: () => (row.value = sheet.addRow(row.value)) },
    {
      label: "Delete row",
      keys: "d then d",
      disabled: () => !row.value,
      run: () => row.value && sheet.deleteRow(row.value),
    },
    { label: "Freeze", keys: "f", hint: false, disabled: isOnNumbers, run: () => toggle(frozen) },
    { label: "Hide", keys: "-", hint: false, disabled: isOnNumbers, run: () => toggle(hidden) },
    { label: "Show all", keys: "+", disabled: () => hidden.value.length === 0, run: () => (hidden.value = []) },
    { label: "File order", keys: "o", disabled: () => !sort.value, run: () => (sort.value = undefined) },
    { label: "Quit", keys: "q ctrl+q ctrl+c", run: quit },
  ]);

  return (
    <Box height="100%">
      <TitleBar sheet={sheet} />
      <Table
        ref={(view) => (table = view)}
        autoFocus
        cellCursor
        flex={1}
        label={sheet.storage.name}
        items={sheet.shown}
        key={({ id }) => id}
        columns={columnsOf(sheet, hidden, frozen)}
        sort={sort}
        activeIndex={rowIndex}
        activeColumn={columnId}
        value={row}
        fallback={() => (sheet.query.value ? "No row matches the filter." : "The file has only a header.")}
      />
      <Show when={isFiltering}>
        <TextInput
          autoFocus
          flexShrink={0}
          label="Filter"
          before={<Text color="accent">{"Filter: "}</Text>}
          placeholder='Any text, or column=value, column:part, column>10, "two words"'
          value={sheet.query.peek()}
          onSubmit={closeFilter}
          onKey={keyHandler({ escape: () => closeFilter(sheet.query.value) })}
          onBlur={() => (isFiltering.value = false)}
        />
      </Show>
      <Row flexShrink={0} paddingX={1} gap={1} background="field">
        <Text flexShrink={0} maxWidth="40%" ellipsis color="accent">
          {() => titles[column.value ?? -1] ?? "Row"}
        </Text>
        <Text flex={1} ellipsis>
          {() => oneLine(row.value?.cells[column.value ?? -1] ?? "")}
        </Text>
        <Text maxWidth="55%" ellipsis color="muted">
          {() => (sheet.query.value ? `Filter: ${sheet.query.value}` : "Enter edits · s sorts · Ctrl+C copies")}
        </Text>
      </Row>
      <KeyHints paddingX={1} />
      <KeyHelp />
      <CommandPalette highlightMatches />
    </Box>
  );
}
