import type { Input, MountedApp, Palette, Renderer, Size } from "../../core.js";
import type { Backlog } from "./backlog.js";
import type { Capabilities, Env } from "./capabilities.js";
import type { Pictures } from "./output/pictures.js";
import type { Probe } from "./probe.js";
import type { Output } from "./streams.js";
import type { Terminal } from "./terminal.js";

/** What a display has to work with. */
export interface Surroundings {
  readonly output: Output;
  readonly env: Env;
  readonly capabilities: Capabilities;
  readonly terminal: Terminal;
  readonly probe: Probe;
  readonly backlog: Backlog;
  readonly pictures: Pictures;
  /** It is there from the first frame on. */
  readonly app: MountedApp;
  /** Whether to capture the mouse, where the app has said. */
  readonly mouse: boolean | undefined;
}

/** One way of showing an app on a stream. It writes frames only between `enter` and `leave`, and a whole one follows `enter`. */
export interface Display extends Renderer {
  palette: Palette;
  /** Returns what starts it. That holds the queries, and leaves no trace of them on the screen. */
  enter(queries: string): string;
  /** Returns what makes way for the shell, for a while or for good. */
  leave(forGood: boolean): string;
  /** Called before the app hears of it. */
  resize?(size: Size): void;
  /** Links or underline styles came or went. Returns whether that calls for a whole frame. */
  restyle?(): boolean;
  /** What the terminal shows can no longer be trusted, so the next frame is drawn afresh. */
  invalidate?(): void;
  /** Something other than a frame has changed the colours that the terminal writes with. */
  invalidatePen?(): void;
  /** Input as the app should see it. */
  translate?(input: Input): Input;
  /** No view took a turn of the wheel. */
  wheelUnused?(): void;
}
