import { development } from "./development.js";
import { batch, computed, effect, type Reactive, type ReadonlySignal, read, signal, untracked } from "./reactive.js";
import { activeScope } from "./scope.js";

/** The platform's `AbortSignal`, wherever its types are loaded. */
type Cancellation = typeof globalThis extends { AbortSignal: { prototype: infer Platform } }
  ? Platform
  : { readonly aborted: boolean };

// Every runtime has this, though the language itself does not.
declare const AbortController: new () => { readonly signal: Cancellation; abort(): void };

/** A value that takes time to get. */
export interface Resource<T> {
  /** The last result. It stays while the next one loads, and if that fails. */
  readonly data: ReadonlySignal<T | undefined>;
  readonly loading: ReadonlySignal<boolean>;
  /** Why the last load failed. A new load clears it. */
  readonly error: ReadonlySignal<Error | undefined>;
  /** Loads again, for the same key. */
  reload(): void;
  /** Aborts the load that is under way, and ignores its result. */
  cancel(): void;
}

type Load<Key, T> = (key: Key, abort: Cancellation) => T | PromiseLike<T>;

const isPromiseLike = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === "function";

/**
 * Loads a value, and again whenever `key` changes. While the key is undefined there is nothing to load. A load that is
 * overtaken, or whose component is removed, is aborted and its result ignored.
 */
export function createResource<T>(load: (abort: Cancellation) => T | PromiseLike<T>): Resource<T>;
export function createResource<Key, T>(key: Reactive<Key | undefined>, load: Load<Key, T>): Resource<T>;
export function createResource<T>(first: unknown, second?: Load<unknown, T>): Resource<T> {
  development.hooks?.functionRequired("createResource", second ?? first);
  const load: Load<unknown, T> = second ?? ((_, abort) => (first as (abort: Cancellation) => T)(abort));
  const key = computed(() => (second ? read(first) : true));
  const data = signal<T | undefined>(undefined);
  const loading = signal(false);
  const error = signal<Error | undefined>(undefined);
  const attempt = signal(0);
  let running: InstanceType<typeof AbortController> | undefined;
  let abandon: (() => void) | undefined;

  const cancel = (): void => {
    const controller = running;
    running = undefined;
    loading.value = false;
    controller?.abort();
    abandon?.();
  };
  /** Whoever waits for the app to be idle waits for a load, but not for one that was given up. */
  const track = (work: Promise<void>): void => {
    const abandoned = new Promise<void>((resolve) => {
      abandon = resolve;
    });
    activeScope()?.await(Promise.race([work, abandoned]));
  };
  const start = (current: unknown): void => {
    const controller = new AbortController();
    const finish = (write: () => void): void => {
      if (running !== controller) return;
      running = undefined;
      batch(() => {
        write();
        loading.value = false;
      });
    };
    const succeed = (result: T): void => finish(() => (data.value = result));
    const fail = (cause: unknown): void =>
      finish(() => (error.value = cause instanceof Error ? cause : new Error(String(cause), { cause })));
    running = controller;
    loading.value = true;
    try {
      const result = load(current, controller.signal);
      if (isPromiseLike(result)) track(Promise.resolve(result).then(succeed, fail));
      else succeed(result);
    } catch (cause) {
      fail(cause);
    }
  };

  effect(() => {
    const current = key.value;
    void attempt.value;
    error.value = undefined;
    if (current === undefined) data.value = undefined;
    else untracked(() => start(current));
    return cancel;
  });
  const reload = (): void => {
    attempt.value = attempt.peek() + 1;
  };
  return { data, loading, error, reload, cancel };
}
