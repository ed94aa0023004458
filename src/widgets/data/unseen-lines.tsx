import { type Child, computed, Show, Text, useLocale } from "../../core.js";
import { numberText } from "../numbers.js";
import { droppedFrom, findNear, type Items, type KeyOf, reachIn } from "./items.js";
import type { Scroller } from "./scroller.js";

/** Tells of the lines that have come since the user scrolled away from the end, and leads back there. */
export function UnseenLines<T>({ scroller, keyOf }: { scroller: Scroller<T>; keyOf: KeyOf<T> }): Child {
  const locale = useLocale();
  const english = (lines: number): string => `${numberText(lines, locale)} new`;
  const total = (items: Items<T>): number => items.length + (droppedFrom(items) ?? 0);
  /** The lines as they were last counted, with the key of the last. Undefined while the log follows. */
  let seen: { items: Items<T>; total: number; key: unknown; unseen: number } | undefined;
  let hasFollowed = false;
  const count = computed(() => {
    if (scroller.following.value) {
      hasFollowed = true;
      seen = undefined;
      return 0;
    }
    if (!hasFollowed) return 0;
    const items = scroller.items.value;
    const { length } = items;
    let unseen = seen ? seen.unseen + total(items) - seen.total : 0;
    // New items may also have lost lines at the front, or gained older ones, so their last line is looked for.
    if (seen && seen.items !== items) {
      const { key } = seen;
      const index = findNear(
        items,
        length - 1 - Math.max(0, length - seen.total),
        (item) => keyOf(item) === key,
        reachIn(items),
      );
      if (index >= 0) unseen = seen.unseen + length - 1 - index;
    }
    seen = { items, total: total(items), key: length > 0 ? keyOf(items.at(length - 1) as T) : undefined, unseen };
    return unseen;
  });
  return (
    <Show when={() => count.value > 0}>
      <Text
        role="button"
        selectable={false}
        position="absolute"
        insetInlineEnd={2}
        bottom={0}
        color="accent"
        inverse
        cursor="pointer"
        onClick={() => scroller.scrollToEnd()}
      >
        {() => ` ↓ ${locale.word("newLines", english)(count.value)} `}
      </Text>
    </Show>
  );
}
