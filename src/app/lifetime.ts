// This folder compiles without the types of Node or the DOM. Where either is present, its `AbortSignal` merges with this.
declare global {
  interface AbortSignal {
    readonly aborted: boolean;
  }
}

interface Controller {
  readonly signal: AbortSignal & { readonly reason?: unknown };
  abort(): void;
}

declare const AbortController: new () => Controller;

/** The signal that aborts when an app ends. It is made on first use, because Node loads a module for it. */
export class Lifetime {
  private controller: Controller | undefined;
  private ended = false;

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.ended) this.controller.abort();
    return this.controller.signal;
  }

  end(): void {
    this.ended = true;
    this.controller?.abort();
  }

  /** Whether an error only says that work stopped for the signal. `fetch` throws its reason, and Node makes that the cause. */
  isAbort(error: unknown): boolean {
    const reason = this.controller?.signal.reason;
    return reason !== undefined && (error === reason || (error instanceof Error && error.cause === reason));
  }
}
