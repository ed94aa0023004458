import { format } from "node:util";
import { keepHotSignals } from "../../state/hot.js";
import { type ReadonlySignal, type Signal, signal } from "../../state/reactive.js";
import { asError } from "../../view/components/control.js";
import type { Component } from "../../view/mount/element.js";
import { appLoader, appPath } from "../load/load-app.js";
import { SourceWatcher } from "./watch.js";

const KEPT_LINES = 500;

/** Adds to a list that keeps only its newest entries. */
export function append<T>(list: Signal<readonly T[]>, entry: T): void {
  list.value = [...list.peek().slice(1 - KEPT_LINES), entry];
}

/** An app's files as they are now. */
export interface Project {
  /** The last version that loaded. */
  readonly app: ReadonlySignal<{ readonly App: Component } | undefined>;
  /** Why the newest version did not load, or what the last one threw outside any component. */
  readonly error: ReadonlySignal<Error | undefined>;
  readonly console: ReadonlySignal<readonly string[]>;
}

const CONSOLE_COLORS = { log: 39, info: 39, debug: 90, warn: 33, error: 31 } as const;

function captureConsole(): Signal<readonly string[]> {
  const lines = signal<readonly string[]>([]);
  for (const [method, color] of Object.entries(CONSOLE_COLORS) as [keyof typeof CONSOLE_COLORS, number][]) {
    const original = console[method];
    console[method] = (...values: unknown[]): void => {
      const text = `\x1b[${color}m${format(...values)}`;
      // The line is added in a microtask, since this may be called from inside an effect or a paint.
      queueMicrotask(() => append(lines, text));
      original(...values);
    };
  }
  return lines;
}

/** Loads an app, and again whenever one of its files is saved. */
export async function openProject(file: string): Promise<Project> {
  const app = signal<{ App: Component } | undefined>(undefined);
  const error = signal<Error | undefined>(undefined);
  const fail = (thrown: unknown): void => {
    error.value = asError(thrown);
  };
  let latest = 0;
  const reload = async (): Promise<void> => {
    const attempt = ++latest;
    try {
      const App = await load();
      if (attempt !== latest) return;
      error.value = undefined;
      app.value = { App };
    } catch (thrown) {
      if (attempt === latest) fail(thrown);
    }
  };

  const path = appPath(file);
  const watcher = new SourceWatcher(reload, () => error.peek() !== undefined);
  const load = await appLoader(file, (loaded) => watcher.add(loaded));
  const lines = captureConsole();
  keepHotSignals();
  watcher.add(path);
  process.on("uncaughtException", fail);
  await reload();
  return { app, error, console: lines };
}
