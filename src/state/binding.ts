import { batch, computed, isReactive, type Reactive, read, Signal, signal, untracked } from "./reactive.js";
import { activeScope } from "./scope.js";
import { refuseForeignSignal, refusesWrites } from "./signals.js";

/** A signal whose value is `get()`, and which hands what is written to it to `set`. */
export function binding<T>(get: () => T, set: (value: T) => void): Signal<T> {
  const derived = computed(get);
  const prototype = Object.getPrototypeOf(derived);
  const owner = activeScope();
  const write = (value: T): void => {
    const result: unknown = untracked(() => set(value));
    // A binding made at module level belongs to no app, so an async setter fails the app that wrote to it.
    if (result instanceof Promise) (owner ?? activeScope())?.await(result);
  };
  return Object.defineProperty(derived, "value", {
    get: () => Reflect.get(prototype, "value", derived),
    set: (value: T) => batch(() => write(value)),
  }) as Signal<T>;
}

function withField<T extends object>(whole: T, key: keyof T, value: unknown): T {
  const copy = Array.isArray(whole) ? [...whole] : Object.setPrototypeOf({ ...whole }, Object.getPrototypeOf(whole));
  // Defined, not assigned, so that a key such as "__proto__" is a field like any other.
  return Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
}

/** One field of an object, or one item of an array. A write replaces the whole with a changed copy. */
export function bindField<T extends object, Key extends keyof T>(source: Signal<T>, key: Key): Signal<T[Key]> {
  refuseForeignSignal(source);
  return binding(
    () => source.value[key],
    (value) => {
      if (!Object.is(source.value[key], value)) source.value = withField(source.value, key, value);
    },
  );
}

/**
 * The source in another form. `from` returns undefined for a value that has no counterpart, which leaves the source as
 * it is. What was written reads back unchanged until the source moves on, so `"1."` can be typed on the way to `"1.5"`.
 */
export function bindMapped<T, U>(source: Signal<T>, to: (value: T) => U, from: (value: U) => T | undefined): Signal<U> {
  refuseForeignSignal(source);
  const written = signal<{ value: U; source: T; stale: boolean } | undefined>(undefined);
  return binding(
    () => {
      const [now, last] = [source.value, written.value];
      if (last && !Object.is(last.source, now)) last.stale = true;
      return last && !last.stale ? last.value : to(now);
    },
    (value) => {
      const converted = from(value);
      if (converted !== undefined) source.value = converted;
      const taken = converted === undefined || Object.is(source.value, converted);
      written.value = taken ? { value, source: source.value, stale: false } : undefined;
    },
  );
}

/** The source, held between two limits as it is read and written. NaN is not written. */
export function bindClamped(source: Signal<number>, min: Reactive<number>, max: Reactive<number>): Signal<number> {
  refuseForeignSignal(source);
  const within = (value: number): number => {
    const [least, most] = [read(min), read(max)];
    // A limit that is worked out from live data may be NaN for a while, and then limits nothing.
    const [low, high] = [Number.isNaN(least) ? -Infinity : least, Number.isNaN(most) ? Infinity : most];
    if (!(low <= high)) throw new RangeError(`bindClamped needs min <= max, not ${low} and ${high}.`);
    return Math.max(low, Math.min(high, value));
  };
  return binding(
    () => within(source.value),
    (value) => {
      if (!Number.isNaN(value)) source.value = within(value);
    },
  );
}

/** The source, with the writes that `accepts` refuses left out. */
export function bindFiltered<T>(source: Signal<T>, accepts: (value: T) => boolean): Signal<T> {
  refuseForeignSignal(source);
  return binding(
    () => source.value,
    (value) => {
      if (accepts(value)) source.value = value;
    },
  );
}

export function isWritable(value: unknown): value is Signal<unknown> {
  refuseForeignSignal(value);
  if (!(value instanceof Signal)) return false;
  let holder: object = value;
  while (!Object.hasOwn(holder, "value")) holder = Object.getPrototypeOf(holder);
  return !refusesWrites(holder) && Object.getOwnPropertyDescriptor(holder, "value")?.set !== undefined;
}

/**
 * For widget authors: one signal for a control's `value` and `onChange` props. A signal is kept in sync, a plain value
 * is where the control starts, and a function or a computed signal is followed, with changes left to `onChange`.
 */
export function bindProp<T>(value: Reactive<T> | undefined, fallback: T, onChange?: (value: T) => unknown): Signal<T> {
  const source = isReactive(value) ? (value as Reactive<T>) : signal(value as T | undefined);
  // Null is a value like any other to a control that can hold nothing.
  const get = (): T => (fallback === undefined ? read(source) : (read(source) ?? fallback)) as T;
  const owner = activeScope();
  return binding(get, (next) => {
    const before = get();
    const writable = isWritable(source);
    if (writable) source.value = next;
    const after = writable ? get() : next;
    if (!onChange || Object.is(before, after)) return;
    if (owner) owner.guard(() => onChange(after));
    else onChange(after);
  });
}
