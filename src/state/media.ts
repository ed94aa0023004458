import type { ReadonlySignal } from "./reactive.js";
import { Ambient } from "./scope.js";

/** What styles and motion may ask about where an app runs. */
export interface Media {
  readonly size: ReadonlySignal<{ readonly width: number; readonly height: number }>;
  readonly environment: ReadonlySignal<{
    readonly scheme: "light" | "dark";
    readonly reducedMotion: boolean;
    readonly interactive: boolean;
  }>;
}

export const ambientMedia = new Ambient<Media>();
