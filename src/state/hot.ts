import { type Signal, signal } from "./reactive.js";

let kept: Map<string, Signal<unknown>> | undefined;

/** Only the `dev` command calls this, and it runs one app. */
export function keepHotSignals(): void {
  kept ??= new Map();
}

/** A signal that keeps its value when `triptych dev` reloads the app. Calls with one name share it there. Anywhere else it is a plain signal. */
export function hotSignal<T>(name: string, initial: T): Signal<T> {
  const found = (kept?.get(name) as Signal<T> | undefined) ?? signal(initial);
  kept?.set(name, found);
  return found;
}
