import {
  type BoxProps,
  type Child,
  computed,
  effect,
  For,
  keyHandler,
  type PointerEvent,
  type Reactive,
  Rect,
  Row,
  read,
  signal,
  Text,
  useKeys,
  type View,
} from "../../core.js";
import { mirrorKeys } from "../direction.js";
import { useKeepInSight } from "../keep-in-sight.js";
import { claiming } from "../key-claims.js";
import { readList } from "../live-data.js";
import { isDisabled, useAppCommands } from "./commands.js";
import { Menu, type MenuGroup, type MenuItem } from "./menu.js";

/** The props of `MenuBar`. Its children follow the menus. */
export interface MenuBarProps extends BoxProps {
  /**
   * These come first. Each command on offer that names a `menu` is added to that one, or to a new one. None by default.
   */
  items?: Reactive<readonly MenuGroup[]>;
}

/** A row of menus. F10 opens the first, and Left and Right move between them. */
export function MenuBar({ items: menus = [], children, ...props }: MenuBarProps): Child {
  const commands = useAppCommands().offered;
  const all = computed(() => {
    const byLabel = new Map<string, MenuItem[]>(
      readList(menus).map((menu) => [menu.label, isDisabled(menu) ? [] : [...readList(menu.items)]]),
    );
    for (const command of commands.value)
      if (command.menu) byLabel.set(command.menu, [...(byLabel.get(command.menu) ?? []), command]);
    return byLabel;
  });
  const open = signal<string | undefined>(undefined);
  let bar: View;
  const titles = useKeepInSight(
    () => bar,
    () => open.value,
  );
  const usable = (): string[] => [...all.value].flatMap(([label, items]) => (items.length > 0 ? label : []));

  // A menu that loses its items closes for good, and does not come back with them.
  effect(() => {
    if (open.value !== undefined && (read(props.disabled) || !usable().includes(open.value))) open.value = undefined;
  });
  const step = (by: number): void => {
    const labels = usable();
    open.value = labels.at((labels.indexOf(open.value ?? "") + by) % labels.length);
  };
  // While a menu is open its backdrop covers the bar, so the title under the pointer is found by position.
  const follow = ({ x, y }: PointerEvent): void => {
    const isUnder = (label: string): boolean => Rect.contains((titles.get(label) as View).bounds, { x, y });
    if (open.value !== undefined) open.value = usable().find(isUnder) ?? open.value;
  };
  const canOpen = (): boolean => !read(props.disabled) && usable().length > 0;
  useKeys({ f10: claiming(canOpen, () => canOpen() && step(1)) });

  const onKey = keyHandler(mirrorKeys({ left: () => step(-1), right: () => step(1) }));

  const titleOf = (label: string): Child => (
    <>
      <Text
        role="menuitem"
        label={label}
        wrap={false}
        flexShrink={0}
        cursor="pointer"
        ref={titles.ref(label)}
        disabled={() => !usable().includes(label)}
        expanded={() => open.value === label}
        inverse={() => open.value === label}
        hoverStyle={{ color: "accent" }}
        disabledStyle={{ color: "muted" }}
        onClick={() => (open.value = label)}
      >
        {` ${label} `}
      </Text>
      <Menu
        open={() => open.value === label}
        label={label}
        anchor={() => titles.get(label)}
        items={() => all.value.get(label) ?? []}
        onClose={() => (open.value = undefined)}
        defaults={{ onKey }}
      />
    </>
  );

  return (
    <Row
      {...props}
      defaults={{
        kind: "MenuBar",
        role: "menubar",
        height: 1,
        background: "field",
        disabledStyle: { color: "muted" },
        overflow: "scroll",
        onPointerMove: follow,
        ...props.defaults,
        ref(view) {
          bar = view;
          props.defaults?.ref?.(view);
        },
      }}
    >
      <For each={() => [...all.value.keys()]}>{titleOf}</For>
      {children}
    </Row>
  );
}
