import type { Signal } from "../state/reactive.js";
import type { AppChecks } from "./app-checks.js";
import { calls, locate, trace } from "./call-site.js";

const MOST_FIELDS = 100;

function fieldsOf(value: unknown): string[] {
  if (typeof value === "string" || Array.isArray(value)) return ["length"];
  return Object.keys(value ?? {}).slice(0, MOST_FIELDS);
}

/** The library's own fields have one letter, and it sets some of them late. It keeps `name` for debuggers alone. */
const isFree = (signal: Signal, field: string): boolean =>
  field === "name" ? Reflect.get(signal, field) === undefined : field.length > 1 && !(field in signal);

/**
 * Watches the signal that `For` or `Show` passes to its child function for a read such as `row.id`, where `row.value.id`
 * was meant. Such a read still gives undefined.
 */
export function watchFields(signal: Signal, checks: AppChecks): void {
  for (const field of fieldsOf(signal.peek()).filter((each) => isFree(signal, each))) {
    const get = (): undefined => {
      if (!calls(get, 1)[0]?.inApp) return;
      checks.report(
        locate(trace(get)),
        `"${field}" is read from a signal here, so it is undefined. Show, and For with a key, pass a signal of the item. Read it in a function, as in {() => item.value.${field}}.`,
      );
    };
    const set = (value: unknown): unknown => Object.defineProperty(signal, field, { value, writable: true });
    Object.defineProperty(signal, field, { get, set, configurable: true, enumerable: false });
  }
}
