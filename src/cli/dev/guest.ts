import type { Backend, Input } from "../../app/backend.js";
import { RunningApp } from "../../app/running-app.js";
import { effect, onCleanup, type Signal, signal, untracked, useApp } from "../../core.js";
import type { Size } from "../../geometry/size.js";
import { type AppChecks, formatMistake, type Mistake } from "../../mistakes/app-checks.js";
import { startChecks } from "../../mistakes/hooks.js";
import type { Frame } from "../../paint/display-list.js";
import { hitTest } from "../../paint/hit.js";
import { requireScope } from "../../state/scope.js";
import { asError } from "../../view/components/control.js";
import { type Child, type Component, jsx } from "../../view/mount/element.js";
import type { ViewNode } from "../../view/tree/node.js";
import { describeInput } from "./describe.js";
import { Picture } from "./picture.js";
import { append, type Project } from "./project.js";

/** What one frame cost. */
export interface FrameCost {
  readonly ms: number;
  readonly rows: number;
}

const REVIEW_MS = 200;

function startTimed(App: Component, backend: Backend, drawn: (ms: number) => void): RunningApp {
  class Timed extends RunningApp {
    protected override draw(): void {
      const start = performance.now();
      void super.draw();
      drawn(performance.now() - start);
    }
  }
  return new Timed(App, backend);
}

/** Prints a placeholder now, to keep the order of the output. Returns a function that fills it with the frame. */
function printLater(print: (view: Child) => void): (frame: Frame) => void {
  const frame = signal<Frame | undefined>(undefined);
  let arrived = (): void => {};
  const Waiting = (): Child => {
    useApp().waitFor?.(
      new Promise<void>((resolve) => {
        arrived = resolve;
      }),
    );
    return () => frame.value && jsx(Picture, { frame: () => frame.value, height: frame.value.size.height });
  };
  print(jsx(Waiting, {}));
  return (loaded) => {
    frame.value = loaded;
    arrived();
  };
}

/**
 * The app under development. It runs as an app of its own, whose frames the host shows and whose input the host passes
 * on, so that its size, focus, overlays and frame times are its own whatever the inspector does.
 */
export class Guest {
  readonly frame = signal<Frame | undefined>(undefined);
  readonly error = signal<Error | undefined>(undefined);
  readonly events: Signal<readonly string[]> = signal([]);
  readonly costs: Signal<readonly FrameCost[]> = signal([]);
  /** The mistakes that the present version of the app has made, less those that were dismissed. */
  readonly mistakes: Signal<readonly Mistake[]> = signal([]);
  running: RunningApp | undefined;
  private size: Size;
  private checks: AppChecks | undefined;

  constructor(project: Project) {
    const host = useApp();
    const { size, environment, exit, print, ...services } = host;
    this.size = size.peek();

    const start = (App: Component): void => {
      let frame: Frame | undefined;
      const backend: Backend = {
        renderer: {
          render(next) {
            frame = next;
          },
        },
        size: this.size,
        environment: environment.peek(),
        services,
        print: (printed) => print(jsx(Picture, { frame: () => printed, height: printed.size.height })),
        holdPrint: () => printLater(print),
      };
      const app = startTimed(this.checked(App), backend, (ms) => {
        const rows = frame?.damage.reduce((all, band) => all + band.height, 0) ?? 0;
        if (rows > 0) append(this.costs, { ms, rows });
        this.frame.value = frame ?? this.frame.peek();
      });
      this.error.value = undefined;
      this.running = app;
      app.done.then(
        (value) => this.running === app && exit(value),
        (thrown) => {
          if (this.running === app) this.error.value = asError(thrown);
        },
      );
      onCleanup(() => {
        this.running = undefined;
        app.exit();
      });
    };

    effect(() => {
      const loaded = project.app.value;
      if (loaded) untracked(() => start(loaded.App));
    });
    effect(() => {
      const input = { type: "environment", ...environment.value } as const;
      untracked(() => this.running?.send(input));
    });
  }

  /** Wraps the app in the development checks. */
  private checked(App: Component): Component {
    this.mistakes.value = [];
    const warn = (mistake: Mistake): void => {
      console.warn(formatMistake(mistake));
      // A mistake may be found inside a computed signal, which must not write.
      queueMicrotask(() => append(this.mistakes, mistake));
    };
    return () => {
      const checks = startChecks(requireScope("dev"), warn);
      this.checks = checks;
      // A change that no view follows draws no frame, so there is no event to wait for.
      const timer = setInterval(() => checks.review(), REVIEW_MS).unref();
      onCleanup(() => clearInterval(timer));
      return jsx(App, {});
    };
  }

  get root(): ViewNode | undefined {
    return this.running?.stage.tree.root;
  }

  resize(size: Size): void {
    this.size = size;
    this.send({ type: "resize", ...size });
  }

  /** Passes input on, and logs it with the view that it goes to. */
  send(input: Input): boolean {
    const { root } = this;
    if (!root) return false;
    const target = "x" in input ? hitTest(root, input) : input.type === "resize" ? undefined : root.tree.focused;
    const handled = this.running?.send(input) ?? false;
    this.checks?.review();
    const entry = describeInput(input, target, handled);
    if (entry) append(this.events, entry);
    return handled;
  }
}
