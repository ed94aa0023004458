import {
  Box,
  type Child,
  computed,
  type Defaults,
  keyHandler,
  type Reactive,
  Row,
  read,
  Show,
  signal,
  Text,
  type View,
} from "../../core.js";
import { collection } from "../data/list.js";
import { type Command, isDisabled, keyLabel } from "./commands.js";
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

const lineOf = (item: MenuItem): Child =>
  item === "separator" ? (
    <Box borderTop />
  ) : (
    <CommandLine label={item.label} aside={isGroup(item) ? "▸" : keyLabel(item.keys)} />
  );

function Panel({ items: given, closeAll, label, ...props }: PanelProps): Child {
  // Items are told apart by identity, and a function may make new ones at each call.
  const items = computed(() => read(given));
  const usable = (item: MenuItem): boolean => item !== "separator" && !isDisabled(item);
  const cursor = signal(read(items).findIndex(usable));
  const expanded = signal<number | undefined>(undefined);
  /** The index of the group that is open. It closes when the pointer takes the cursor to another line. */
  const submenu = computed(() =>
    expanded.value === cursor.value && isGroup(read(items)[cursor.value]) ? cursor.value : -1,
  );
  const rows = new Map<MenuItem, View>();
  const choose = (item: MenuItem, index: number): unknown => {
    if (isGroup(item)) expanded.value = index;
    else if (item !== "separator") return Promise.all([closeAll(), item.run()]);
  };
  const expand = (index: number): boolean => {
    if (!isGroup(read(items)[index])) return false;
    expanded.value = index;
    return true;
  };
  const rowProps = (item: MenuItem): Defaults =>
    item === "separator"
      ? { role: "separator" }
      : {
          label: item.label,
          expanded: isGroup(item) ? () => read(items)[submenu.value] === item : undefined,
          ref: (view) => rows.set(item, view),
          onPointerMove: () => expand(read(items).indexOf(item)),
        };
  // It has no backdrop of its own, so the pointer still reaches this menu, and a click outside closes both.
  const submenuAt = (index: number): Child => {
    const group = (): MenuGroup | undefined => [read(items)[index]].find(isGroup);
    return (
      <Panel
        label={() => group()?.label}
        items={() => read(group()?.items ?? [])}
        anchor={() => rows.get(group() as MenuGroup)}
        placement="right"
        closeAll={closeAll}
        defaults={{ onKey: keyHandler({ "left escape": () => (expanded.value = undefined) }) }}
      />
    );
  };

  const list = collection<MenuItem>(
    {
      items,
      activeIndex: cursor,
      label,
      autoFocus: true,
      loop: true,
      selectOn: "click",
      flexShrink: 1,
      isDisabled: (item) => !usable(item),
      typeAhead: (item) => (item === "separator" ? "" : read(item.label)),
      onSelect: choose,
      fallback: (
        <Text color="muted" paddingX={1}>
          Empty
        </Text>
      ),
      children: lineOf,
    },
    {
      kind: "MenuItems",
      role: "menu",
      rowRole: "menuitem",
      keys: () => keyHandler({ right: () => expand(cursor.value) }),
      rowProps,
    },
  );
  return (
    <Popover {...props} trapFocus defaults={{ kind: "Menu", minWidth: 16, ...props.defaults }}>
      {list}
      {() => submenu.value >= 0 && submenuAt(submenu.value)}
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
