import { batch, signal, untracked } from "./reactive.js";
import type { Store } from "./store.js";
import { warn } from "./warn.js";

/** A value beside its JSON text. The value keeps its identity for as long as the text stays the same. */
export interface Serialized {
  readonly text: string;
  readonly value: unknown;
}

interface Write {
  readonly change: (text: string | undefined) => string;
  readonly resolve: (text: string) => void;
  readonly reject: (error: Error) => void;
  /** What an assignment shows until it is stored. */
  readonly assigned: Serialized | undefined;
}

const asError = (cause: unknown): Error => (cause instanceof Error ? cause : new Error(String(cause), { cause }));

/** The entries that are in use, so that a failure which several share is reported once. */
const inUse = /* @__PURE__ */ new Set<StoredEntry>();

/**
 * One key of one store, shared by all its signals in this process. It has one request at the store at a time, so the
 * value never goes back to an older one. Writes that arrive meanwhile go together in the next request.
 */
export class StoredEntry {
  /** The last assignment that is still on its way, or else the stored value, if there is one. */
  readonly shown = signal<Serialized | undefined>(undefined);
  readonly error = signal<Error | undefined>(undefined);
  /** Settles with the first read. If that fails, a later success puts a fulfilled promise in its place. */
  ready: Promise<void>;

  private stored: Serialized | undefined;
  private writes: Write[] = [];
  private assigned: Serialized | undefined;
  private isStale = true;
  private isBusy = false;
  private hasValue = false;
  /** A failed write stays in `error` until another succeeds, since the store may be readable and yet full. */
  private writeError: Error | undefined;
  private settleReady: (error?: Error) => void = () => {};
  private users = 0;
  private unsubscribe: (() => void) | undefined;

  constructor(
    private readonly store: Store,
    private readonly key: string,
    private readonly onUnused: () => void,
  ) {
    this.ready = new Promise((resolve, reject) => {
      this.settleReady = (error) => (error ? reject(error) : resolve());
    });
    this.ready.catch(() => {});
  }

  /** Follows the store until `release` has been called as often as this. */
  retain(): void {
    this.unsubscribe ??= this.store.subscribe(this.key, () => {
      this.isStale = true;
      this.proceed();
    });
    inUse.add(this);
    this.users++;
    this.proceed();
  }

  release(): void {
    this.users--;
    this.proceed();
  }

  write(change: Write["change"], assigned?: Serialized): Promise<string> {
    return new Promise((resolve, reject) => {
      this.writes.push({ change, resolve, reject, assigned });
      if (assigned) {
        this.assigned = assigned;
        this.shown.value = assigned;
      }
      this.proceed();
    });
  }

  private proceed(): void {
    if (this.isBusy) return;
    if (this.writes.length > 0) this.flush();
    else if (this.users === 0) this.close();
    else if (this.isStale) this.refresh();
  }

  private close(): void {
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    inUse.delete(this);
    this.onUnused();
  }

  /** Runs one request. An answer that comes at once is taken at once, so that the first frame already has the value. */
  private request<T>(send: () => T | Promise<T>, succeed: (result: T) => void, fail: (error: Error) => void): void {
    const finish = (apply: () => void): void => {
      try {
        batch(apply);
      } catch (error) {
        // An effect outside any app threw. There is no caller to tell, and the store must go on working.
        warn(`An effect of the stored signal "${this.key}" failed: ${asError(error).message}`);
      }
      this.isBusy = false;
      this.proceed();
    };
    const onSuccess = (result: T): void => finish(() => succeed(result));
    const onFailure = (cause: unknown): void => finish(() => fail(asError(cause)));
    this.isBusy = true;
    let answer: T | Promise<T>;
    try {
      answer = untracked(send);
    } catch (cause) {
      onFailure(cause);
      return;
    }
    if (typeof (answer as Promise<T> | undefined)?.then === "function")
      (answer as Promise<T>).then(onSuccess, onFailure);
    else onSuccess(answer as T);
  }

  private refresh(): void {
    this.isStale = false;
    const fail = (error: Error): void => {
      this.settleReady(error);
      this.report(error, "read");
    };
    const succeed = (text: string | undefined): void => {
      try {
        this.accept(this.parse(text));
      } catch (cause) {
        fail(asError(cause));
      }
    };
    this.request(() => this.store.read(this.key), succeed, fail);
  }

  private flush(): void {
    const writes = this.writes.splice(0);
    let outcomes: (string | Error)[] = [];
    let latest: string | undefined;
    const applyAll = (before: string | undefined): string | undefined => {
      // What cannot be read is not written over.
      this.parse(before);
      latest = before;
      outcomes = writes.map(({ change }) => {
        try {
          latest = change(latest);
          return latest;
        } catch (cause) {
          return asError(cause);
        }
      });
      return latest === before ? undefined : latest;
    };
    const dropAssignment = (): void => {
      if (writes.some(({ assigned }) => assigned === this.assigned)) this.assigned = undefined;
    };
    const succeed = (): void => {
      dropAssignment();
      this.writeError = outcomes.findLast((outcome) => outcome instanceof Error);
      if (this.writeError) this.report(this.writeError, "written");
      this.accept(this.parse(latest));
      for (const [index, { resolve, reject }] of writes.entries()) {
        const outcome = outcomes[index] as string | Error;
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      }
    };
    const fail = (error: Error): void => {
      dropAssignment();
      this.shown.value = this.assigned ?? this.stored;
      // Where reading already fails, the next good read shows that the cause is gone.
      if (this.error.peek() === this.writeError) this.writeError = error;
      this.report(error, "written");
      for (const { reject } of writes) reject(error);
    };
    this.request(() => this.store.update(this.key, applyAll), succeed, fail);
  }

  private parse(text: string | undefined): Serialized | undefined {
    if (text === undefined) return undefined;
    const known = [this.shown.peek(), this.stored].find((other) => other?.text === text);
    try {
      return known ?? { text, value: JSON.parse(text) };
    } catch (cause) {
      throw new Error(`What is stored under "${this.key}" is not JSON, and is left as it is.`, { cause });
    }
  }

  private accept(stored: Serialized | undefined): void {
    this.stored = stored;
    this.shown.value = this.assigned ?? stored;
    this.error.value = this.writeError;
    if (this.hasValue) return;
    this.hasValue = true;
    this.settleReady();
    this.ready = Promise.resolve();
  }

  /** An assignment has no promise to reject, so each new failure is also a warning, once for a store or a file. */
  private report(error: Error, action: "read" | "written"): void {
    if (this.error.peek()?.message === error.message) return;
    const isKnown = [...inUse].some(
      (other) => other.error.peek()?.message === error.message && (other.store === this.store || "path" in error),
    );
    this.error.value = error;
    if (!isKnown) warn(`The stored signal "${this.key}" could not be ${action}. ${error.message}`);
  }
}
