import {
  Box,
  type BoxProps,
  bindProp,
  type Child,
  computed,
  parseKeys,
  type Reactive,
  Row,
  read,
  Show,
  Text,
  textWidth,
  useApp,
  useKeys,
  useLocale,
} from "../../core.js";
import { type Command, isDisabled, useAppCommands, useCommands } from "./commands.js";
import { Dialog } from "./dialog.js";
import { keyLabel } from "./key-label.js";

/** The props of `KeyHelp`. Its children follow the list. */
export interface KeyHelpProps extends BoxProps {
  /** The chords that open and close it. Defaults to `"? f1"`. Its command has the id `keyHelp`. */
  keys?: string;
  /** Whether it shows. Give a signal to open it yourself. Defaults to false. */
  open?: Reactive<boolean>;
}

interface Entry {
  readonly command: Command;
  /** Its keys, as they are shown. */
  readonly keys: string;
}

type Group = readonly [name: string, entries: readonly Entry[]];

const KEY_GAP = 2;
const COLUMN_GAP = 4;
const MOST_COLUMNS = 3;
/** The dialog's border and padding. */
const FRAME_WIDTH = 6;

/** The commands that have keys, by group. Those without a group come first. */
function useGroups(): () => Group[] {
  const commands = useAppCommands();
  const locale = useLocale();
  return () => {
    const offered = commands.offered.value;
    const parsed = (keys: string): string => parseKeys(keys)[0] as string;
    // Of two enabled commands on one key, the newer is the one that runs.
    const owners = new Map(
      offered.flatMap((command) =>
        isDisabled(command) ? [] : commands.keysOf(command).map((keys) => [parsed(keys), command] as const),
      ),
    );
    const groups = new Map<string, Entry[]>([["", []]]);
    for (const command of offered) {
      const own = commands.keysOf(command).filter((keys) => (owners.get(parsed(keys)) ?? command) === command);
      if (own.length === 0) continue;
      const name = read(command.group) ?? command.menu ?? "";
      const keys = own.map((each) => keyLabel(each, locale)).join(", ");
      groups.set(name, [...(groups.get(name) ?? []), { command, keys }]);
    }
    return [...groups].filter(([, entries]) => entries.length > 0);
  };
}

/** Deals groups, whole and in order, into at most `count` columns of about the same height. */
function inColumns(groups: readonly Group[], count: number): Group[][] {
  const heightOf = ([, entries]: Group): number => entries.length + 2;
  const share = groups.reduce((sum, group) => sum + heightOf(group), 0) / count;
  const columns: Group[][] = Array.from({ length: count }, () => []);
  let top = 0;
  for (const group of groups) {
    columns[Math.floor((top + heightOf(group) / 2) / share)]?.push(group);
    top += heightOf(group);
  }
  return columns.filter((column) => column.length > 0);
}

const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
const entriesOf = (groups: readonly Group[]): Entry[] => groups.flatMap(([, entries]) => entries);
const keysWidth = (groups: readonly Group[]): number => widest(entriesOf(groups).map(({ keys }) => keys));

function columnWidth(groups: readonly Group[]): number {
  const labels = widest(entriesOf(groups).map(({ command }) => read(command.label)));
  return Math.max(keysWidth(groups) + KEY_GAP + labels, widest(groups.map(([name]) => name)));
}

const totalWidth = (columns: readonly Group[][]): number =>
  columns.reduce((sum, groups) => sum + columnWidth(groups) + COLUMN_GAP, FRAME_WIDTH - COLUMN_GAP);

function columnView(groups: readonly Group[]): Child {
  const width = keysWidth(groups);
  const line = ({ command, keys }: Entry): Child => (
    <Row role="listitem" gap={KEY_GAP}>
      <Text bold color={isDisabled(command) ? "muted" : "accent"} width={width} maxWidth="70%" flexShrink={0}>
        {keys}
      </Text>
      <Text color={isDisabled(command) ? "muted" : undefined}>{command.label}</Text>
    </Row>
  );
  return (
    <Box gap={1} width={columnWidth(groups)} flexShrink={1}>
      {groups.map(([name, entries]) => (
        <Box role="list" label={name || undefined}>
          {name && (
            <Text role="heading" bold>
              {name}
            </Text>
          )}
          {entries.map(line)}
        </Box>
      ))}
    </Box>
  );
}

function HelpDialog({ opener, close, children, ...props }: BoxProps & { opener: Command; close: () => void }): Child {
  const { word } = useLocale();
  const { size } = useApp();
  const commands = useAppCommands();
  const groups = useGroups();
  const columns = computed(() => {
    const all = groups();
    for (let count = MOST_COLUMNS; count > 1; count--) {
      const dealt = inColumns(all, count);
      if (totalWidth(dealt) <= size.value.width) return dealt;
    }
    return [all];
  });
  // It is a component so that its binding is inside the dialog's trap.
  const CloseKeys = (): Child => {
    useKeys(() => Object.fromEntries(commands.keysOf(opener).map((keys) => [keys, close])));
    return undefined;
  };
  const title = (): string => word("keys", "Keys");
  return (
    <Dialog
      {...props}
      onClose={close}
      defaults={{ kind: "KeyHelp", title, label: title, width: () => totalWidth(columns.value), ...props.defaults }}
    >
      <CloseKeys />
      <Row gap={COLUMN_GAP} flexShrink={0}>
        {() => columns.value.map(columnView)}
      </Row>
      {children}
    </Dialog>
  );
}

/** A dialog that lists the keys of every command on offer, by group. Mount it once, anywhere. */
export function KeyHelp({ keys = "? f1", open: given, ...props }: KeyHelpProps): Child {
  const { word } = useLocale();
  const open = bindProp(given, false);
  const opener: Command = {
    id: "keyHelp",
    label: () => word("help", "Help"),
    keys,
    disabled: props.disabled,
    run: () => (open.value = true),
  };
  useCommands([opener]);
  const close = (): void => {
    open.value = false;
  };
  return (
    <Show when={open}>
      <HelpDialog {...props} opener={opener} close={close} />
    </Show>
  );
}
