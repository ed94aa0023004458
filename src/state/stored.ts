import { binding } from "./binding.js";
import { computed, type ReadonlySignal, type Signal, signal } from "./reactive.js";
import { activeScope } from "./scope.js";
import { memoryStore, type Store } from "./store.js";
import { type Serialized, StoredEntry } from "./stored-entry.js";
import { type WebStorage, webStorageStore } from "./web-storage.js";

/** A signal whose value is kept in a store. An assignment shows at once, and is taken back if it cannot be stored. */
export interface StoredSignal<T> extends Signal<T> {
  /** Fulfilled once the store's value has arrived, and rejected if the store cannot be read. */
  readonly ready: Promise<void>;
  /** Why the store cannot be read, or why the last write failed. */
  readonly error: ReadonlySignal<Error | undefined>;
  /**
   * Stores what `change` makes of the stored value, with no other write in between, and gives the result once it is
   * stored. `change` may be called more than once, so it must do nothing else.
   */
  update(change: (value: T) => T): Promise<T>;
  /** Stops following the store. One that was made in a component does so when the component is removed. */
  dispose(): void;
}

/** The options of `storedSignal`. */
export interface StoredSignalOptions {
  /** A store, or a page's `localStorage`. Defaults to one in memory that the whole process shares. */
  store?: Store | WebStorage;
}

const entries = /* @__PURE__ */ new WeakMap<Store | WebStorage, Map<string, StoredEntry>>();
let defaultStore: Store | undefined;

function retainEntry(given: Store | WebStorage, key: string): StoredEntry {
  const byKey = entries.get(given) ?? new Map<string, StoredEntry>();
  entries.set(given, byKey);
  const entry =
    byKey.get(key) ??
    new StoredEntry("getItem" in given ? webStorageStore(given) : given, key, () => byKey.delete(key));
  byKey.set(key, entry);
  entry.retain();
  return entry;
}

/** What a value is, if JSON would lose it or give back something else. */
function nonJsonKind(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (["String", "Boolean", "Null", "Array", "Object"].includes(kind)) return undefined;
  return value === undefined ? "undefined" : `of type ${kind}`;
}

function toJson(key: string, value: unknown): string {
  let isRoot = true;
  return JSON.stringify(value, function (this: Record<string, unknown>, name, converted) {
    // A field that is undefined reads back the same once it is left out.
    const isOptionalField = !isRoot && !Array.isArray(this) && this[name] === undefined;
    const kind = isOptionalField ? undefined : nonJsonKind(this[name]);
    const part = isRoot ? "the value" : `"${name}"`;
    if (kind) throw new TypeError(`The stored signal "${key}" takes only JSON data, and ${part} is ${kind}.`);
    isRoot = false;
    return converted;
  });
}

function checkedStore(options: StoredSignalOptions): Store | WebStorage {
  // Otherwise the value would be kept in memory, and lost at exit.
  if (typeof options !== "object" || "subscribe" in options || "getItem" in options)
    throw new TypeError("The third argument of storedSignal must be options, as in { store: fileStore(path) }.");
  const { store } = options;
  defaultStore ??= memoryStore();
  if (store === undefined) return defaultStore;
  const has = (method: string): boolean => typeof Reflect.get(Object(store), method) === "function";
  if (["read", "update", "subscribe"].every(has) || ["getItem", "setItem"].every(has)) return store;
  throw new TypeError("The store of storedSignal must be localStorage, or have read, update and subscribe methods.");
}

/**
 * A signal of JSON data that is kept in a store, and shared with every other signal of the same key and store, in this
 * process or another. Its value is `initial` until the store answers, and for as long as nothing is stored.
 */
export function storedSignal<T>(key: string, initial: T, options: StoredSignalOptions = {}): StoredSignal<T> {
  if (typeof key !== "string" || key === "")
    throw new TypeError("The key of storedSignal must be a string that is not empty.");
  const initialText = toJson(key, initial);
  const store = checkedStore(options);
  const entry = retainEntry(store, key);
  const scope = activeScope();
  /** What it shows once it is disposed of. */
  const final = signal<{ shown: Serialized | undefined } | undefined>(undefined);

  // A handler may write after its component has gone, so each write holds the entry for itself.
  const write = (change: (text: string | undefined) => string, assigned?: Serialized): Promise<T> => {
    const target = retainEntry(store, key);
    const written = target.write(change, assigned).then((text): T => JSON.parse(text));
    target.release();
    // A failure that nobody awaits is in `error`, and must not end a server. The test harness waits for the write.
    const settled = written.catch(() => {});
    (scope ?? activeScope())?.await(settled);
    return written;
  };
  const stored = binding(
    () => {
      const shown = final.value ? final.value.shown : entry.shown.value;
      return shown ? (shown.value as T) : initial;
    },
    (value) => {
      const text = toJson(key, value);
      write(() => text, { text, value });
    },
  );
  const update = (change: (value: T) => T): Promise<T> =>
    write((text) => toJson(key, change(JSON.parse(text ?? initialText))));
  const dispose = (): void => {
    if (final.peek()) return;
    final.value = { shown: entry.shown.peek() };
    entry.release();
  };

  scope?.own(dispose);
  scope?.await(entry.ready.catch(() => {}));
  Object.defineProperty(stored, "ready", { get: () => entry.ready });
  return Object.assign(stored, { error: computed(() => entry.error.value), update, dispose }) as StoredSignal<T>;
}
