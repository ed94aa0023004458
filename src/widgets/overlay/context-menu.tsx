import {
  Box,
  type BoxProps,
  type Child,
  keyHandler,
  type Point,
  type PointerEvent,
  type Reactive,
  signal,
} from "../../core.js";
import { readList } from "../live-data.js";
import { Menu, type MenuItem } from "./menu.js";

/** The props of `ContextMenu`. */
export interface ContextMenuProps extends BoxProps {
  /** The entries of the menu that opens over the children. */
  items: Reactive<readonly MenuItem[]>;
}

/** A box that opens a menu on a secondary click, a long touch, or Shift+F10 or the Menu key while focus is inside. */
export function ContextMenu({ items, children, ...props }: ContextMenuProps): Child {
  const at = signal<Point | undefined>(undefined);
  const openAt = ({ x, y }: Point): void => {
    if (readList(items).length > 0) at.value ??= { x, y };
  };
  const onSecondaryClick = (event: PointerEvent): void => {
    event.preventDefault();
    openAt(event.screen);
  };
  return (
    <Box
      {...props}
      defaults={{
        kind: "ContextMenu",
        onSecondaryClick,
        onLongPress: (event) => event.pointerType === "touch" && onSecondaryClick(event),
        onKey: keyHandler({ "shift+f10 menu": ({ target }) => openAt(target.contentBounds) }),
        ...props.defaults,
      }}
    >
      {children}
      <Menu open={() => at.value !== undefined} anchor={at} items={items} onClose={() => (at.value = undefined)} />
    </Box>
  );
}
