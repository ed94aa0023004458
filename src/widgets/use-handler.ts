import { bindProp } from "../core.js";

/**
 * Wraps one of the app's handlers for a widget that cannot return its result from an event. What the handler throws or
 * rejects with still reaches the error boundary. Call it while a component runs.
 */
export function useHandler<T>(handler: ((argument: T) => unknown) | undefined): (argument: T) => void {
  // A binding guards its `onChange` in just this way, and one that never holds a value calls it for every write.
  const calls = bindProp<[T] | undefined>(
    () => undefined,
    undefined,
    (call) => call && handler?.(call[0]),
  );
  return (argument) => {
    calls.value = [argument];
  };
}
