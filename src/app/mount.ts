import type { KeyInput } from "../events/input.js";
import type { Rect } from "../geometry/rect.js";
import type { AppRoot } from "../view/mount/element.js";
import type { Backend, Input } from "./backend.js";
import { RunningApp } from "./running-app.js";
import type { SemanticNode } from "./semantics.js";

/** A running app, as its backend sees it. */
export interface MountedApp {
  /** Resolves with the value given to `exit`, or rejects with an error that no boundary took. */
  readonly done: Promise<unknown>;
  /** Handles input in order and draws at most one frame. Returns whether the app acted on any of it. */
  send(...inputs: Input[]): boolean;
  /** As `send`, for more input than a call can take as arguments. */
  sendAll(inputs: readonly Input[]): boolean;
  /** @internal Runs `work`, which may send input many times, and draws at most one frame: at once if `work` returns true. */
  inOneFrame(work: () => boolean): void;
  /**
   * @internal Gives printable keys to the focused field as one edit, or returns false if they must be sent one by one.
   * Call it inside `inOneFrame`, which takes what it throws and draws the result.
   */
  sendTextRun(keys: readonly KeyInput[]): boolean;
  /** Asks for a frame though no view has changed, for a renderer that has something of its own to draw. */
  requestFrame(): void;
  /** Draws now if anything has changed. */
  flush(): void;
  /** Makes the next frame damage everything, for a renderer that has lost its picture. */
  repaint(): void;
  /** What is on screen, for assistive technology. */
  semantics(): SemanticNode[];
  /** The cells of the view that has focus, for a backend that can show only a part of the frame. */
  focusedBounds(): Rect | undefined;
  /** Whether some cells show a view that handles clicks, for a backend that captures the mouse only when it must. */
  hasClickable(area: Rect): boolean;
  /** Draws the last frame, runs every clean-up and disposes of the renderer. */
  exit(value?: unknown): void;
}

/** Starts an app on a backend, and draws its first frame before it returns. */
export const mount = (App: AppRoot, backend: Backend): MountedApp => new RunningApp(App, backend);
