import { computed, type Reactive, type ReadonlySignal, read } from "../state/reactive.js";
import { Ambient } from "../state/scope.js";

/** Whether the app is handling a run of typed text. The run ends before any other input, and before the next frame. */
export const ambientTyping = /* @__PURE__ */ new Ambient<ReadonlySignal<boolean>>();

/**
 * Follows a value, but holds still while the app handles a run of typed keys, and catches up before the frame or any other
 * input. Use it for work that depends on a field's text and is too costly to do for each key, such as filtering.
 */
export function useAfterTyping<T>(value: () => T): ReadonlySignal<T>;
export function useAfterTyping<T>(value: Reactive<T>): ReadonlySignal<T>;
export function useAfterTyping<T>(value: Reactive<T>): ReadonlySignal<T> {
  const typing = ambientTyping.use("useAfterTyping");
  let last: { readonly value: T } | undefined;
  return computed(() => {
    // It subscribes to `typing` only once its value changes during a run, so a key costs nothing for other fields.
    if (last && typing.peek()) void typing.value;
    else last = { value: read(value) };
    return last.value;
  });
}
