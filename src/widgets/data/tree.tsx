import {
  Box,
  bindProp,
  type Child,
  keyHandler,
  type Loadable,
  type Reactive,
  Text,
  useApp,
  useLocale,
  type Widened,
} from "../../core.js";
import { keyFunction } from "../../state/item-key.js";
import { mirrorKeys, trackDirection } from "../direction.js";
import { Branches, type ChildrenOf } from "./branches.js";
import { checkedItems, findNear, type Items, itself } from "./items.js";
import { type CollectionProps, collection } from "./list.js";
import type { Outline } from "./outline.js";
import type { RowState } from "./rows.js";
import type { Selection, SelectionProps } from "./selection.js";

/** The props of `Tree`. An index counts the rows that show. */
export type TreeProps<T, Key = unknown, Wide extends boolean = false> = Omit<CollectionProps<T, Wide>, "expanded"> &
  SelectionProps<T, Wide> & {
    /** The roots. */
    items: Widened<Wide, Reactive<Items<T>>, Loadable<Items<T>>>;
    /** Gives an item's children, or a function that loads them each time it is opened, or nothing for a leaf. */
    childrenOf: ChildrenOf<T>;
    /** The keys of the open items, or without `key` the items themselves. All start closed by default. */
    expanded?: Reactive<readonly Key[]>;
    /** Called after the user opens or closes an item. With `expanded`, it works as `onChange` does with `value`. */
    onExpand?: (keys: Key[]) => unknown;
    /** Makes what a row shows after its indent. Without it, an item shows as a string. */
    children?: (item: T, row: RowState<T>) => Child;
  };

/** Nested items that open and close. Only the visible rows are mounted, and children can load when first shown. */
export function Tree<T, Key = unknown>(all: TreeProps<T, Key, boolean>): Child {
  const { word } = useLocale();
  const { childrenOf, expanded, onExpand, children, ...props } = all;
  if (typeof childrenOf !== "function") throw new TypeError("Invalid childrenOf on <Tree>: expected a function.");
  const roots = checkedItems(props.items, "Tree");
  const open = bindProp<readonly unknown[]>(expanded, [], (keys) => onExpand?.(keys as Key[]));
  const keyOf = keyFunction(props.key, "Tree") ?? itself;
  const branches = new Branches(roots, childrenOf, keyOf, open);
  const { outline } = branches;
  const { size } = useApp();

  /** The row of the branch that hides an item, or -1 if the item has gone for another reason. */
  const standIn = (old: Items<T>, index: number): number => {
    const closed = (old as Outline<T>).ancestorKeys(index).findLast((key) => !branches.isOpenKey(key));
    return closed === undefined ? -1 : findNear(outline.value, index, (item) => keyOf(item) === closed);
  };

  let selection: Selection<T>;
  const toggle = (item: T): void => {
    selection.cursor.followsItem = true;
    branches.toggle(item);
  };
  const keys = (model: Selection<T>) => {
    selection = model;
    const onItem = (act: (item: T, index: number) => unknown) => () =>
      selection.index.value >= 0 && (act(selection.item as T, selection.index.value) || undefined);
    return keyHandler(
      mirrorKeys({
        right: onItem((item, index) => {
          if (!branches.isOpen(item)) return toggle(item);
          return outline.value.placeOf(index + 1)?.parent === index && selection.moveTo(index + 1);
        }),
        left: onItem((item, index) =>
          branches.isOpen(item) && branches.isBranch(item)
            ? toggle(item)
            : selection.moveTo(outline.value.placeOf(index)?.parent ?? -1),
        ),
        ...(!props.multiple && { space: onItem(toggle) }),
      }),
    );
  };
  const onSelect = (item: T, index: number): unknown => {
    toggle(item);
    return props.onSelect?.(item, index);
  };

  const renderRow = (item: T, row: RowState<T>): Child => {
    // No more of an indent can show than the screen is wide.
    const indent = (): string =>
      "│ ".repeat(Math.min(outline.value.placeOf(row.index.value)?.depth ?? 0, size.value.width));
    const { ref, isRtl } = trackDirection();
    const content = children ? children(item, row) : String(item);
    const note = (): Child => {
      const load = branches.loadOf(item);
      if (!load || load.items) return undefined;
      const { error } = load;
      return (
        <Text
          flex={1}
          minWidth={1}
          marginInlineStart={1}
          ellipsis
          italic
          color={error === undefined ? "muted" : "danger"}
        >
          {error ?? word("loadingChildren", "loading…")}
        </Text>
      );
    };
    return [
      // However deep the item, its text stays visible.
      <Text decorative flexShrink={0} maxWidth="60%" ellipsis="start" color="border">
        {indent}
      </Text>,
      <Text
        decorative
        width={2}
        ref={ref}
        defaults={{
          onClick(event) {
            if (!branches.isBranch(item)) return;
            event.preventDefault();
            const moved = selection.moveTo(row.index.value);
            toggle(item);
            return moved;
          },
        }}
      >
        {() => (!branches.isBranch(item) ? "" : branches.isOpen(item) ? "▾" : isRtl() ? "◂" : "▸")}
      </Text>,
      typeof content === "string" ? <Text ellipsis>{content}</Text> : <Box flexGrow={1}>{content}</Box>,
      note,
    ];
  };

  return collection(
    { ...props, items: outline, onSelect, children: renderRow },
    {
      kind: "Tree",
      role: "tree",
      rowRole: "treeitem",
      rowLayout: { flexDirection: "row" },
      rowProps: (item) => ({ expanded: () => (branches.isBranch(item) ? branches.isOpen(item) : undefined) }),
      keys,
      standIn,
    },
  );
}
