import {
  Box,
  type Child,
  computed,
  type Defaults,
  effect,
  keyHandler,
  type Reactive,
  Row,
  read,
  Show,
  signal,
  Text,
  useLocale,
  type View,
} from "../../core.js";
import { collection } from "../data/list.js";
import { mirrorKeys, trackDirection } from "../direction.js";
import { readList } from "../live-data.js";
import { useMenuCursor } from "../menu-cursor.js";
import { type Command, isDisabled, useShortcutLabel } from "./commands.js";
import { Popover, type PopoverProps } from "./popover.js";

/** A labelled list of menu items: a submenu, or a menu of the bar. */
export interface MenuGroup {
  label: string;
  items: Reactive<readonly MenuItem[]>;
  disabled?: Reactive<boolean>;
}

/** One line of a menu. Its `keys` are only shown: `useCommands` binds them. */
export type MenuItem = Command | MenuGroup | "separator";

/** The props of `Menu`. */
export interface MenuProps extends Omit<PopoverProps, "children"> {
  /** The entries of the menu, in order. */
  items: Reactive<readonly MenuItem[]>;
  /** Called when an item is chosen, as well as on Escape and on a click outside. */
  onClose: () => unknown;
}

interface PanelProps extends Omit<MenuProps, "open" | "onClose">, Pick<PopoverProps, "onClose"> {
  /** Closes this menu and all that it was opened from. */
  closeAll: () => unknown;
}

export function CommandLine({ label, aside }: { label: Child; aside: Child }): Child {
  return (
    <Row gap={3} justifyContent="space-between">
      <Text ellipsis>{label}</Text>
      <Text dim flexShrink={0}>
        {aside}
      </Text>
    </Row>
  );
}

const isGroup = (item: MenuItem | undefined): item is MenuGroup => typeof item === "object" && "items" in item;

function SubmenuArrow(): Child {
  const { ref, isRtl } = trackDirection();
  return <Text ref={ref}>{() => (isRtl() ? "◂" : "▸")}</Text>;
}

const lineOf = (item: MenuItem, shortcutOf: (command: Command) => string): Child =>
  item === "separator" ? (
    <Box borderTop />
  ) : (
    <CommandLine label={item.label} aside={isGroup(item) ? <SubmenuArrow /> : () => shortcutOf(item)} />
  );

/** An item with a key that outlasts a refresh of the menu: its label, and how many before it have the same. */
interface Line {
  readonly key: string;
  readonly item: MenuItem;
}

function linesOf(items: readonly MenuItem[]): Line[] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const name = item === "separator" ? "" : read(item.label);
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return { key: `${count} ${name}`, item };
  });
}

const isUsable = ({ item }: Line): boolean => item !== "separator" && !isDisabled(item);

function Panel({ items, closeAll, label, ...props }: PanelProps): Child {
  const locale = useLocale();
  const shortcutOf = useShortcutLabel();
  const lines = computed(() => linesOf(readList(items)));
  const { activeIndex, value: current } = useMenuCursor(lines, isUsable);
  const groupAt = (key: string | undefined): MenuGroup | undefined => {
    const line = lines.value.find((each) => each.key === key);
    return line && isUsable(line) && isGroup(line.item) ? line.item : undefined;
  };
  /** The key of the group that is open. */
  const expanded = signal<string | undefined>(undefined);
  // A group closes when the cursor leaves it, and when it goes or is disabled.
  effect(() => {
    if (expanded.value !== current.value?.key || !groupAt(expanded.value)) expanded.value = undefined;
  });
  const rows = new Map<string, View>();
  const expand = (key: string | undefined): boolean => {
    if (!groupAt(key)) return false;
    current.value = lines.value.find((line) => line.key === key);
    expanded.value = key;
    return true;
  };
  const choose = ({ key, item }: Line): unknown => {
    if (isGroup(item)) expand(key);
    else if (item !== "separator") return Promise.all([closeAll(), item.run()]);
  };
  const rowProps = ({ key, item }: Line): Defaults =>
    item === "separator"
      ? { role: "separator" }
      : {
          label: item.label,
          expanded: isGroup(item) ? () => expanded.value === key : undefined,
          ref: isGroup(item) ? (view) => rows.set(key, view) : undefined,
          onPointerMove: () => expand(key),
        };
  // It has no backdrop of its own, so the pointer still reaches this menu, and a click outside closes both.
  const submenu = (key: string): Child => (
    <Panel
      label={() => groupAt(key)?.label}
      items={() => readList(groupAt(key)?.items ?? [])}
      anchor={() => rows.get(key)}
      placement="end"
      closeAll={closeAll}
      defaults={{ onKey: keyHandler(mirrorKeys({ "left escape": () => (expanded.value = undefined) })) }}
    />
  );

  const list = collection<Line>(
    {
      items: lines,
      key: ({ key }) => key,
      activeIndex,
      value: current,
      label,
      autoFocus: true,
      loop: true,
      selectOn: "click",
      flexShrink: 1,
      isDisabled: (line) => !isUsable(line),
      typeAhead: ({ item }) => (item === "separator" ? "" : read(item.label)),
      onSelect: choose,
      fallback: (
        <Text color="muted" paddingX={1}>
          {() => locale.word("emptyMenu", "Empty")}
        </Text>
      ),
      children: ({ item }) => lineOf(item, shortcutOf),
    },
    {
      kind: "MenuItems",
      role: "menu",
      rowRole: "menuitem",
      keys: () => keyHandler(mirrorKeys({ right: () => expand(current.value?.key) })),
      rowProps,
    },
  );
  return (
    <Popover {...props} trapFocus defaults={{ kind: "Menu", minWidth: 16, ...props.defaults }}>
      {list}
      {() => expanded.value !== undefined && submenu(expanded.value)}
    </Popover>
  );
}

/** A list of commands that floats beside a view or a cell, with submenus and separators. */
export function Menu({ open = true, ...props }: MenuProps): Child {
  return (
    <Show when={open}>
      <Panel {...props} closeAll={props.onClose} />
    </Show>
  );
}
