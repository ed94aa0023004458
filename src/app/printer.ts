import type { Clock } from "../motion/clock.js";
import { cellsOfOwnFrame } from "../paint/cells/draw-ops.js";
import type { Frame } from "../paint/display-list.js";
import { ambientMedia } from "../state/media.js";
import { signal } from "../state/reactive.js";
import { Scope } from "../state/scope.js";
import { type Locale, provideLocale } from "../view/locale/locale.js";
import type { Child } from "../view/mount/element.js";
import type { Backend } from "./backend.js";
import { Stage } from "./stage.js";
import { type App, ambientApp } from "./use-app.js";

/** How long a printed view may take to load. All later output waits behind it, and so does the end of the app. */
const LOAD_MS = 5000;

const wordsOf = (frame: Frame): string[] =>
  cellsOfOwnFrame(frame)
    .lines()
    .join(" ")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function keepsWords(draft: Frame, loaded: Frame): boolean {
  const words = new Set(wordsOf(loaded));
  return wordsOf(draft).every((word) => words.has(word));
}

/**
 * Draws views once for `print`. A view that is loading something, such as an image, keeps its position in the output
 * until it has loaded.
 */
export class Printer {
  /** For each view that is still loading, a function that prints it as it is now. */
  private readonly loading = new Set<() => void>();
  private onIdle: (() => void) | undefined;

  constructor(
    private readonly parent: Scope,
    private readonly app: App,
    private readonly backend: Backend,
    private readonly clock: Clock,
  ) {}

  print(view: Child, locale?: Locale): void {
    const { app, backend } = this;
    const scope = new Scope(this.parent);
    if (locale) provideLocale(scope, locale);
    const loads: Promise<unknown>[] = [];
    const waitFor = (work: Promise<unknown>): void => {
      loads.push(work);
      app.waitFor?.(work);
    };
    let held = false;
    try {
      // A printed view is drawn only once, so its animations must show their final state.
      const environment = signal({ ...app.environment.peek(), reducedMotion: true });
      ambientMedia.provide(scope, { size: app.size, environment });
      ambientApp.provide(scope, { ...app, waitFor, isPrinted: true });
      const stage = new Stage(scope, "content", this.clock, () => {});
      const draw = (): Frame => {
        stage.settle(app.size.peek());
        return stage.frame(true);
      };
      stage.build(view);
      const draft = draw();
      const deliver = loads.length > 0 ? backend.holdPrint?.(draft) : undefined;
      if (deliver) {
        const printed = this.hold(scope, loads, draw, draft, deliver);
        app.waitFor?.(printed);
      } else backend.print?.(draft);
      held = deliver !== undefined;
    } finally {
      if (!held) scope.dispose();
    }
  }

  /** Calls back as soon as no view is loading. */
  whenIdle(callback: () => void): void {
    if (this.loading.size === 0) callback();
    else this.onIdle = callback;
  }

  /** Prints every view that is still loading, as it is now. */
  flush(): void {
    this.onIdle = undefined;
    for (const finish of this.loading) finish();
  }

  private async hold(
    scope: Scope,
    loads: Promise<unknown>[],
    draw: () => Frame,
    draft: Frame,
    deliver: (frame: Frame) => void,
  ): Promise<void> {
    const finish = (): void => {
      if (!this.loading.delete(finish)) return;
      cancel();
      let frame = draft;
      scope.guard(() => {
        const loaded = draw();
        // A signal in the view may have changed since, and the text that it had must not be lost.
        if (keepsWords(draft, loaded)) frame = loaded;
      });
      scope.dispose();
      deliver(frame);
      if (this.loading.size === 0) this.onIdle?.();
    };
    const cancel = this.clock.after(LOAD_MS, finish);
    this.loading.add(finish);
    // What has loaded may mount views that load more.
    while (loads.length > 0) await Promise.allSettled(loads.splice(0));
    finish();
  }
}
