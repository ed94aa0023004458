import type { Input, MountedApp, Palette, Renderer, Size } from "../../core.js";
import type { Backlog } from "./backlog.js";
import type { Capabilities, Env } from "./capabilities.js";
import type { Pictures } from "./output/pictures.js";
import type { Probe } from "./probe.js";
import type { Output } from "./streams.js";
import type { Terminal } from "./terminal.js";

/** The parts of a terminal session that a display uses. */
export interface DisplayContext {
  readonly output: Output;
  readonly env: Env;
  readonly capabilities: Capabilities;
  readonly terminal: Terminal;
  readonly probe: Probe;
  readonly backlog: Backlog;
  readonly pictures: Pictures;
  /** The running app. It is set before the first frame. */
  readonly app: MountedApp;
  /** Whether to capture the mouse, where the app has said. */
  readonly mouse: boolean | undefined;
}

/**
 * One way of showing an app on a stream: fullscreen, inline, plain or spoken. It writes frames only between `enter` and
 * `leave`. The first frame after `enter` is always a whole one.
 */
export interface Display extends Renderer {
  palette: Palette;
  /**
   * Returns the escape sequences that start the display. They include `queries`, and erase anything that those might
   * print.
   */
  enter(queries: string): string;
  /**
   * Returns the escape sequences that hand the screen back to the shell. `final` is false if the app is only suspended.
   */
  leave(final: boolean): string;
  /** Called when the window changes size, before the app is told. */
  resize?(size: Size): void;
  /**
   * Called when the terminal turns out to support links or underline styles, or not to. Returns whether the whole frame
   * must be redrawn.
   */
  restyle?(): boolean;
  /** What the terminal shows can no longer be trusted, so the next frame is drawn afresh. */
  invalidate?(): void;
  /** Something other than a frame has changed the colours that the terminal writes with. */
  invalidatePen?(): void;
  /** Adjusts input before the app gets it, such as the row of a mouse report. */
  translate?(input: Input): Input;
  /** Called when no view handled a turn of the wheel. */
  wheelUnused?(): void;
}
