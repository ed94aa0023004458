import type { Signal } from "../state/reactive.js";
import { SIGNAL_CLASSES } from "../state/signals.js";
import type { Top } from "./call-site.js";

type Listener = (signal: Signal, value: unknown, getter: Top) => void;

function observe(prototype: object, listener: Listener): () => void {
  const own = Object.getOwnPropertyDescriptor(prototype, "value");
  const original = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(prototype), "value");
  function get(this: Signal): unknown {
    const value = original?.get?.call(this);
    listener(this, value, get);
    return value;
  }
  Object.defineProperty(prototype, "value", { ...original, get, configurable: true });
  return () => void (own ? Object.defineProperty(prototype, "value", own) : Reflect.deleteProperty(prototype, "value"));
}

/**
 * Tells a listener of each read of a signal's `value`, until the returned function is called. A read gives the same
 * value, and is tracked in the same way, as before.
 */
export function observeReads(listener: Listener): () => void {
  const restorers = SIGNAL_CLASSES.map(({ prototype }) => observe(prototype, listener));
  return () => {
    for (const restore of restorers) restore();
  };
}
