import { effect, untracked } from "../../core.js";
import type { FormModel } from "./model.js";
import { isRecord, type Path, startsWith } from "./paths.js";

/** An item is known by its `id` if it has one, and otherwise by all that it holds. */
function isSameItem(a: unknown, b: unknown): boolean {
  if (isRecord(a) && isRecord(b) && a.id !== undefined) return a.id === b.id;
  if (Object.is(a, b)) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  const [first, second] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return first.size === second.size && [...first].every(([key, value]) => isSameItem(value, second.get(key)));
}

/**
 * The rows of an array stand for its indexes. When the item that the user is editing moves to another index, this moves
 * focus with it, so that the next key does not go into another item.
 */
export function followFocusedItem(form: FormModel, path: Path, items: () => readonly unknown[]): void {
  let last: readonly unknown[] = [];
  effect(() => {
    const [before, after] = [last, items()];
    last = after;
    const focused = form.focusedPath;
    if (!focused || !startsWith(focused, path)) return;
    const from = Number(focused[path.length]);
    const isEdit =
      before.length === after.length && after.every((item, at) => at === from || isSameItem(item, before[at]));
    if (!(from < before.length) || isEdit || isSameItem(before[from], after[from])) return;
    const to = after.findIndex((item) => isSameItem(before[from], item));
    if (to >= 0) untracked(() => form.focusAt(focused.with(path.length, String(to))));
  });
}
