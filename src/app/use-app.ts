import type { Size } from "../geometry/size.js";
import type { ReadonlySignal } from "../state/reactive.js";
import { Ambient } from "../state/scope.js";
import type { Child } from "../view/mount/element.js";
import type { Environment, Services } from "./backend.js";

/** The running app, as its components see it. */
export interface App extends Services {
  /** Ends the app. `run` resolves with the value. */
  exit(value?: unknown): void;
  /** Aborts when the app ends, however it ends. Give it to the requests and child processes that should stop then. */
  readonly signal: AbortSignal;
  /** The screen, in cells. */
  readonly size: ReadonlySignal<Size>;
  readonly environment: ReadonlySignal<Environment>;
  /** Draws a view once into the scrollback: above an inline app, or after a fullscreen one has ended. */
  print(view: Child): void;
  /**
   * Reports a failure that no view is left to show, and lets the app go on. It is printed and the exit status becomes 1.
   * On a server it goes to the log instead.
   */
  reportError(error: unknown): void;
  /**
   * True for a view that `print` draws, whose first frame may be its only one.
   * @internal
   */
  readonly isPrinted?: boolean;
  /**
   * Whether the app has the whole screen. In a terminal, nothing but what it printed then stays after it.
   * @internal
   */
  readonly fillsScreen?: boolean;
  /**
   * Draws now if anything has changed, for a caller that may block the thread next.
   * @internal
   */
  drawNow?(): void;
}

export const ambientApp = new Ambient<App>();

/** The app that the calling component is in. */
export const useApp = (): App => ambientApp.use("useApp");
