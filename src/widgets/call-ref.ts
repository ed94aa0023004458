import { effect } from "../core.js";

/** Calls a prop such as `controlRef` while a widget runs. If it is async, its rejection goes to the error boundary. */
export function callRef<T>(ref: ((value: T) => unknown) | undefined, value: T): void {
  const result = ref?.(value);
  if (result instanceof Promise) effect(() => result);
}
