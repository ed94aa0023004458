import { isWritable } from "./binding.js";
import { batch, computed, effect, type ReadonlySignal, type Signal, signal, untracked } from "./reactive.js";

/** The options of `createHistory`. */
export interface HistoryOptions {
  /** The most steps that can be undone. Defaults to 1000. */
  limit?: number;
  /** Called at each change. Changes in a row for which it gives the same key, other than undefined, are one step. */
  mergeKey?: () => unknown;
}

/** Undo and redo over some signals. Its functions need no `this`, so they can be handlers as they are. */
export interface History {
  readonly canUndo: ReadonlySignal<boolean>;
  readonly canRedo: ReadonlySignal<boolean>;
  undo(): void;
  redo(): void;
  /** Makes all that `work` changes one step. If it returns a promise, the step lasts until that settles. */
  group<T>(work: () => T): T;
  /** Ends the present step, so that the next change is not merged into it. */
  checkpoint(): void;
  /** Forgets every step, and keeps the values. */
  clear(): void;
}

type Values = readonly unknown[];

const same = (a: Values, b: Values): boolean => a.every((value, index) => Object.is(value, b[index]));

/**
 * Records the changes to some signals. The writes of one event handler, or of one `batch`, are one step. It keeps the
 * values themselves, so replace an object to change it.
 */
export function createHistory(signals: readonly Signal<unknown>[], options: HistoryOptions = {}): History {
  const { limit = 1000, mergeKey } = options;
  if (!Array.isArray(signals) || !signals.every(isWritable)) {
    throw new TypeError("createHistory takes an array of signals that can be written.");
  }
  if (!(limit >= 1)) throw new RangeError(`A history's limit must be at least 1, not ${limit}.`);
  const snapshot = (): Values => signals.map((source) => source.value);
  const past = signal<readonly Values[]>([]);
  const future = signal<readonly Values[]>([]);
  let present = untracked(snapshot);
  /** The key of the last step, while a change may still join it. */
  let openKey: unknown;
  let groupKey: object | undefined;
  let groups = 0;

  const record = (): void => {
    const now = snapshot();
    if (same(now, present)) return;
    const key = groupKey ?? mergeKey?.();
    const joins = key !== undefined && Object.is(key, openKey);
    openKey = key;
    if (!joins) past.value = [...past.value, present].slice(-limit);
    else if (same(now, past.value.at(-1) as Values)) {
      // The step has come back to where it began, so undoing it would seem to do nothing.
      past.value = past.value.slice(0, -1);
      openKey = undefined;
    }
    future.value = [];
    present = now;
  };
  /** Inside a batch the effect has not run yet, so each action first takes in what is pending. */
  const action = (work: () => void) => (): void =>
    batch(() =>
      untracked(() => {
        record();
        work();
      }),
    );
  const travel = (from: typeof past, to: typeof past): void => {
    const target = from.value.at(-1);
    if (!target) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, present];
    for (const [index, source] of signals.entries()) source.value = target[index];
    present = snapshot();
    openKey = undefined;
  };
  const enter = action(() => {
    if (groups++ === 0) groupKey = {};
  });
  const leave = action(() => {
    if (--groups === 0) groupKey = undefined;
  });

  effect(() => {
    snapshot();
    untracked(record);
  });
  return {
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    undo: action(() => travel(past, future)),
    redo: action(() => travel(future, past)),
    group<T>(work: () => T): T {
      let result: T | undefined;
      enter();
      try {
        result = work();
        return result instanceof Promise ? (result.finally(leave) as T) : result;
      } finally {
        if (!(result instanceof Promise)) leave();
      }
    },
    checkpoint: action(() => {
      openKey = groupKey && openKey;
    }),
    clear: action(() => {
      past.value = future.value = [];
      openKey = undefined;
    }),
  };
}
