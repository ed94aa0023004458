import { effect, type ReadonlySignal, type Signal, signal, untracked } from "../core.js";

/** The cursor of a list to choose from, such as a menu. Give the list its `activeIndex` and its `value`. */
export interface MenuCursor<T> {
  readonly activeIndex: Signal<number>;
  readonly value: Signal<T | undefined>;
  /** Goes to the first usable item after each change of a filter. */
  restartOn(filter: ReadonlySignal<string>): void;
}

/**
 * A cursor that is on a usable item whenever there is one. It keeps to its item as others come and go, even before the user
 * has moved it, so that Enter chooses what the user saw. Call it while a component runs.
 */
export function useMenuCursor<T>(
  items: ReadonlySignal<readonly T[]>,
  isUsable: (item: T) => boolean = () => true,
  startsOn: (item: T) => boolean = isUsable,
): MenuCursor<T> {
  const firstUsable = (): number => items.value.findIndex(isUsable);
  const start = untracked(() => items.value.findIndex((item) => isUsable(item) && startsOn(item)));
  const activeIndex = signal(start);
  const value = signal(items.peek()[start]);
  const restart = (): void => {
    activeIndex.value = firstUsable();
    value.value = items.value[activeIndex.value];
  };
  effect(() => {
    if (activeIndex.value < 0 && firstUsable() >= 0) untracked(restart);
  });
  const restartOn = (filter: ReadonlySignal<string>): void => {
    let last = filter.peek();
    effect(() => {
      if (filter.value !== last) untracked(restart);
      last = filter.value;
    });
  };
  return { activeIndex, value, restartOn };
}
