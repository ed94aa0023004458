import { development } from "./development.js";
import { explainCycle } from "./signals.js";

/** What mounts and removes a branch of views, such as a `Show` or a `For`. */
export interface Controller {
  /** The scope that the controller itself is in. */
  readonly scope: Scope;
  /** Brings its branches up to date now, where a write has left them behind. */
  update(): void;
}

/** Owns the effects and clean-ups of one part of an app, and ends them together. Whoever makes one disposes of it. */
export class Scope {
  disposed = false;
  /** Takes the errors thrown in this scope and below it. */
  onError: ((error: unknown) => void) | undefined = undefined;
  private cleanups: (() => void)[] | undefined = undefined;
  private provided: Map<object, unknown> | undefined = undefined;

  constructor(
    readonly parent?: Scope,
    /** The nearest controller that can end this scope. */
    readonly controller: Controller | undefined = parent?.controller,
  ) {}

  /** Runs a function with this as the scope that owns whatever it makes. */
  run<T>(work: () => T): T {
    const outer = current;
    current = this;
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  /** Runs user code whose throw or rejection must reach an error boundary, not its caller. */
  guard<A = undefined>(work: (argument: A) => unknown, argument?: A): void {
    const outer = current;
    current = this;
    try {
      const result = work(argument as A);
      current = outer;
      if (result instanceof Promise) this.await(result);
    } catch (error) {
      current = outer;
      this.fail(error);
    }
  }

  /** Sends a promise's rejection to the error boundary, and counts the app as busy until the promise settles. */
  await(work: Promise<unknown>): void {
    const settled = work.catch((error) => this.fail(error));
    (this.lookUp(ambientWork, undefined) as WorkListener | undefined)?.(settled);
  }

  /** A scope that ends with this one. */
  child(): Scope {
    const child = new Scope(this);
    this.own(() => child.dispose());
    return child;
  }

  own(cleanup: () => void): void {
    if (this.disposed) this.awaitCleanup(cleanup());
    else if (this.cleanups) this.cleanups.push(cleanup);
    else this.cleanups = [cleanup];
  }

  /** Like `own`, for a clean-up that may become needless first. The returned function takes it back. */
  ownUntilReleased(cleanup: () => void): () => void {
    this.own(cleanup);
    return () => {
      if (!this.disposed) this.cleanups = this.cleanups?.filter((other) => other !== cleanup);
    };
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    for (let cleanup = this.cleanups?.pop(); cleanup; cleanup = this.cleanups?.pop()) {
      try {
        this.awaitCleanup(cleanup());
      } catch (error) {
        this.fail(error);
      }
    }
    this.cleanups = undefined;
  }

  /** An async clean-up outlives its scope, so its rejection goes to the nearest live scope, or else the app's. */
  private awaitCleanup(result: unknown): void {
    if (!(result instanceof Promise)) return;
    result.catch((error) => {
      let scope: Scope = this;
      while (scope.disposed && scope.parent) scope = scope.parent;
      scope.fail(error);
    });
  }

  /** Gives an error to the nearest handler. If that handler throws, the next one out gets what it threw. */
  fail(error: unknown): void {
    let unhandled = explainCycle(error);
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      if (!scope.onError) continue;
      try {
        scope.onError(unhandled);
        return;
      } catch (thrown) {
        unhandled = thrown;
      }
    }
    throw unhandled;
  }

  isWithin(outer: Scope): boolean {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) if (scope === outer) return true;
    return false;
  }

  provide(key: object, value: unknown): void {
    this.provided ??= new Map();
    this.provided.set(key, value);
  }

  lookUp(key: object, fallback: unknown): unknown {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      if (scope.provided?.has(key)) return scope.provided.get(key);
    }
    return fallback;
  }
}

// Set only for the length of a synchronous call, so apps in one process never see each other's.
let current: Scope | undefined;

export const activeScope = (): Scope | undefined => current;

/** The scope in force, for a function that cannot work without one. */
export function requireScope(caller: string): Scope {
  if (!current) {
    throw new Error(
      `${caller} must be called while a component runs, not after it or at module level. Code after an await, or in a callback, runs too late: call ${caller} at the top of the component, and keep what it returns.`,
    );
  }
  development.hooks?.scopeRequired(caller, current);
  return current;
}

/** Runs a function when the calling component is removed or, inside an effect, before the effect runs again. */
export function onCleanup(cleanup: () => void): void {
  requireScope("onCleanup").own(cleanup);
}

/** A value that the app gives to all of its components, such as its clock. */
export class Ambient<T> {
  provide(scope: Scope, value: T): void {
    scope.provide(this, value);
  }

  use(caller: string): T {
    const value = requireScope(caller).lookUp(this, undefined);
    if (value === undefined) throw new Error(`${caller} must be called inside a running app.`);
    return value as T;
  }
}

type WorkListener = (work: Promise<unknown>) => void;

/** Hears of each promise that a handler, effect or timer of the app returns. */
export const ambientWork = /* @__PURE__ */ new Ambient<WorkListener>();
