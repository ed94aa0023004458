import type { Environment, Input } from "../app/backend.js";
import { RunningApp } from "../app/running-app.js";
import { Loads } from "../backends/canvas/loads.js";
import { checkedScheme } from "../backends/canvas/rasterize.js";
import { type AppChecks, formatMistake, type Mistake } from "../mistakes/app-checks.js";
import { startChecks } from "../mistakes/hooks.js";
import { VirtualClock } from "../motion/virtual-clock.js";
import { CellRenderer, cellsOfFrame } from "../paint/cells/draw.js";
import type { Frame } from "../paint/display-list.js";
import { ambientLateErrors } from "../state/late-errors.js";
import { ambientWork, requireScope } from "../state/scope.js";
import { type ColorScheme, PALETTES } from "../style/color.js";
import { type AppRoot, type Child, rootElement } from "../view/mount/element.js";
import type { ViewNode } from "../view/tree/node.js";

/** The options of `render`. */
export interface RenderOptions extends Partial<Environment> {
  /** With `inline`, the app is as tall as its content, as under `run`. Defaults to `fullscreen`. */
  mode?: "fullscreen" | "inline";
  /** Defaults to 80. */
  columns?: number;
  /** Defaults to 24. */
  rows?: number;
  /** Whether to warn of common mistakes. The checks take time, so turn them off to measure an app. Defaults to true. */
  warnings?: boolean;
}

/** The part of a harness that runs the app. */
export class Driver {
  /** What the app gave to `print`, a string for each call. */
  readonly printed: string[] = [];
  /** What the app last copied. */
  clipboard = "";
  /** @internal */
  readonly app: RunningApp;
  /** @internal */
  readonly clock = new VirtualClock();
  /** @internal */
  readonly cells = new CellRenderer();
  /** @internal */
  readonly loads = new Loads();
  /** @internal The promises that the app's handlers and effects returned, until they settle. */
  readonly work = new Set<Promise<unknown>>();
  /** @internal Each hears of every frame. */
  readonly watchers = new Set<(frame: Frame) => void>();
  /** @internal */
  scheme: ColorScheme;
  /** The failures that no view was left to show. The next call on the harness throws the first. */
  private readonly lateErrors: unknown[] = [];
  private checks: AppChecks | undefined;
  private lastFrame: Frame | undefined;

  /** @internal */
  constructor(App: AppRoot, { columns = 80, rows = 24, mode, warnings = true, ...environment }: RenderOptions) {
    this.scheme = checkedScheme(environment.scheme);
    if ("width" in environment || "height" in environment)
      console.warn("render ignores width and height. Give the size of the screen as columns and rows.");
    const content = rootElement(App);
    const Watched = (): Child => {
      ambientWork.provide(requireScope("render"), (work) => {
        const forget = (): boolean => this.work.delete(work);
        this.work.add(work);
        work.then(forget, forget);
      });
      ambientLateErrors.provide(requireScope("render"), (error) => {
        this.lateErrors.push(error);
      });
      const warn = (mistake: Mistake): void => console.warn(formatMistake(mistake));
      if (warnings) this.checks = startChecks(requireScope("render"), warn, content);
      return content;
    };
    // Errors name the nearest component that has a name, so the one that is mounted has none.
    this.app = new RunningApp(() => Watched(), {
      renderer: { retains: true, scrolls: true, render: (frame) => this.show(frame) },
      size: { width: columns, height: rows },
      fit: mode === "inline" ? "content" : "screen",
      clock: this.clock,
      maxFps: Infinity,
      environment,
      services: {
        ...this.loads.services,
        isLocal: true,
        copy: (text) => {
          this.clipboard = text;
        },
      },
      print: (frame) => this.printed.push(cellsOfFrame(frame).lines().join("\n")),
      holdPrint: (draft) => {
        const index = this.printed.push(cellsOfFrame(draft).lines().join("\n")) - 1;
        return (frame) => {
          this.printed[index] = cellsOfFrame(frame).lines().join("\n");
        };
      },
    });
    // The error is thrown from the next call on the harness instead.
    this.app.done.catch(() => {});
    this.flush();
  }

  /** Whether the app has ended, and with what value. */
  get exited(): { value: unknown } | undefined {
    this.flush();
    return this.app.ending as { value: unknown } | undefined;
  }

  /** Where the real cursor would be. */
  get caret(): Frame["caret"] {
    this.flush();
    return this.lastFrame?.caret;
  }

  /** The rows of the screen, joined by newlines, without trailing spaces or trailing empty rows. */
  text(): string {
    this.flush();
    return this.cells.grid.lines().join("\n").trimEnd();
  }

  /** Moves the app's clock on, firing each timer at its own time. */
  advance(ms: number): void {
    this.flush();
    this.clock.advance(ms, () => this.flush());
  }

  /** Ends the app and runs its clean-ups. */
  dispose(): void {
    this.checks?.review();
    this.app.exit();
  }

  /** @internal */
  send(input: Input): void {
    this.flush();
    if (input.type === "environment") this.scheme = input.scheme ?? this.scheme;
    this.app.send(input);
    this.flush();
  }

  /** @internal Draws what is owed, and throws the error that ended the app, if one did. */
  flush(): void {
    this.app.flush();
    this.checks?.review();
    this.throwIfFailed();
  }

  /** @internal Like `flush`, but it looks for no mistakes, since a test may ask for every cell of the screen in turn. */
  draw(): void {
    this.app.flush();
    this.throwIfFailed();
  }

  private throwIfFailed(): void {
    const { ending } = this.app;
    if (ending && "error" in ending) throw ending.error;
    if (this.lateErrors.length > 0) throw this.lateErrors.shift();
  }

  /** @internal */
  root(): ViewNode {
    this.flush();
    return this.app.stage.tree.root;
  }

  /** @internal The last frame, with the ops for all of it, as either look can draw them. */
  frame(): Frame {
    this.flush();
    return this.app.stage.frame(true, false, true);
  }

  /** @internal An error that shows the screen. */
  failure(message: string, options?: ErrorOptions): Error {
    return new Error(`${message} The screen is:\n\n${this.text().replace(/^/gm, "  | ")}\n`, options);
  }

  private show(frame: Frame): void {
    this.lastFrame = frame;
    this.cells.palette = PALETTES[this.scheme];
    this.cells.render(frame);
    for (const watcher of this.watchers) watcher(frame);
  }
}
