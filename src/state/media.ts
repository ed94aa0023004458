import type { ReadonlySignal } from "./reactive.js";
import { Ambient } from "./scope.js";

/** The key by which a backend says that it adjusts the colours of theme roles. It is a symbol, so that apps do not see it. */
export const ADAPTS_ROLES = Symbol("adaptsRoles");

/** What styles and motion may ask about where an app runs. */
export interface Media {
  readonly size: ReadonlySignal<{ readonly width: number; readonly height: number }>;
  readonly environment: ReadonlySignal<{
    readonly scheme: "light" | "dark";
    readonly reducedMotion: boolean;
    readonly interactive: boolean;
    readonly [ADAPTS_ROLES]?: boolean;
  }>;
}

export const ambientMedia = new Ambient<Media>();
