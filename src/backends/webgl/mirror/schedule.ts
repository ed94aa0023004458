/** The least time between updates that no input asked for. */
const PAUSE_MS = 100;
/** An update that takes long is followed by a pause this many times as long. */
const REST = 20;

/** Decides when the mirror is updated: with the next picture after input, and otherwise a few times a second. */
export class Schedule {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private restsUntil = 0;
  private owed = false;

  constructor(
    private readonly update: () => void,
    signal: AbortSignal,
  ) {
    signal.addEventListener("abort", () => clearTimeout(this.timer));
  }

  request(): void {
    this.owed = true;
    this.timer ??= setTimeout(() => this.flush(), this.restsUntil - performance.now());
  }

  /** Makes the pending update now, if there is one. */
  flush(): void {
    if (!this.owed) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.owed = false;
    const start = performance.now();
    this.update();
    const end = performance.now();
    this.restsUntil = end + Math.max(PAUSE_MS, (end - start) * REST);
  }
}
