import type { Input } from "../../../app/backend.js";
import { FIND_KEYS } from "../../../events/chord.js";

/** Reloading, tabs, zoom, developer tools and the menus. On a Mac, Option with a key also types a character. */
const BROWSER_CHORDS =
  /^(f5|f11|f12|ctrl\+([lrtwn+=0-]|f5|tab|pageup|pagedown)|alt\+(shift\+)?.)$|meta\+|^ctrl\+shift\+(.|tab)$/u;

/**
 * Whether to keep an event from the browser. That has to be settled before the server can say whether the app used it,
 * so it goes by a rule. A press is left unclaimed, which lets a finger scroll and a link open.
 */
export function claims(input: Input, findKeys: readonly string[] = []): boolean {
  if (input.type !== "key") return input.type === "wheel" || input.type === "paste";
  return FIND_KEYS.includes(input.key) ? findKeys.includes(input.key) : !BROWSER_CHORDS.test(input.key);
}
