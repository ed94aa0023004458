import { Box, type Child, keyHandler, type Reactive, Row, read, Show, signal, Text, type View } from "../../core.js";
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

interface PanelProps extends Omit<MenuProps, "open"> {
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

const lineOf = (item: MenuItem): Child =>
  item === "separator" ? (
    <Box borderTop />
  ) : (
    <CommandLine label={item.label} aside={"items" in item ? "▸" : keyLabel(item.keys)} />
  );

function Panel({ items, closeAll, label, ...props }: PanelProps): Child {
  const usable = (item: MenuItem): boolean => item !== "separator" && !isDisabled(item);
  const cursor = signal(read(items).findIndex(usable));
  const submenu = signal<MenuGroup | undefined>(undefined);
  const rows = new Map<MenuItem, View>();
  const closeSubmenu = (): void => {
    submenu.value = undefined;
  };
  const choose = (item: MenuItem): unknown => {
    if (item === "separator") return;
    if (!("items" in item)) return Promise.all([closeAll(), item.run()]);
    submenu.value = item;
  };
  const openSubmenu = (): unknown => {
    const item = read(items)[cursor.value];
    return typeof item === "object" && "items" in item && choose(item);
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
      children: lineOf,
    },
    {
      kind: "MenuItems",
      role: "menu",
      rowRole: "menuitem",
      keys: () => keyHandler({ right: openSubmenu }),
      rowProps: (item) =>
        item === "separator" ? { role: "separator" } : { label: item.label, ref: (view) => rows.set(item, view) },
    },
  );
  return (
    <Popover {...props} trapFocus defaults={{ kind: "Menu", minWidth: 16, ...props.defaults }}>
      {list}
      <Show when={submenu}>
        {(group) => (
          <Panel
            label={group.value.label}
            items={group.value.items}
            anchor={rows.get(group.value)}
            placement="right"
            closeAll={closeAll}
            onClose={closeSubmenu}
            defaults={{ onKey: keyHandler({ left: closeSubmenu }) }}
          />
        )}
      </Show>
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
