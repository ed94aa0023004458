import type { KeyEvent, KeyHandler, KeyProbe } from "../core.js";

// Hints show only the keys that get past the focused view, so a widget's handlers have to tell which keys they take.

/** A handler that takes a key only while a condition holds. It must pass the key on by itself at other times. */
export const claiming = (takes: (probe: KeyProbe) => boolean, handler: KeyHandler): KeyHandler =>
  Object.assign((event: KeyEvent) => handler(event), { takes });

/** Whether a handler would take a key. One that does not tell takes none. */
export const wouldTake = (handler: KeyHandler | undefined, probe: KeyProbe): boolean =>
  handler?.takes?.(probe) ?? false;

/** A handler that takes the keys of the handlers to which it hands its events. */
export const forwarding = (parts: readonly (KeyHandler | undefined)[], handler: KeyHandler): KeyHandler =>
  claiming((probe) => parts.some((part) => wouldTake(part, probe)), handler);

/** The chords and sequences in an entry of a key map, as they were written. */
export const alternativesOf = (keys: string): string[] =>
  keys === " " ? ["space"] : (keys.match(/\S+(?:\s+then\s+\S+)*/gi) ?? []);
