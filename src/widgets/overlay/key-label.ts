import type { Locale } from "../../core.js";
import { alternativesOf } from "../key-claims.js";

const KEY_NAMES: Record<string, string> = {
  up: "↑",
  down: "↓",
  left: "←",
  right: "→",
  escape: "Esc",
  pageup: "PgUp",
  pagedown: "PgDn",
  delete: "Del",
};

/** The first chord or sequence of some keys, as a menu writes it: "Ctrl+S", or "Ctrl+X Ctrl+S". A letter alone stays as it is typed. */
export function keyLabel(keys: string | undefined, locale: Locale): string {
  const names = locale.word("keyNames", KEY_NAMES);
  const nameOf = (name: string): string => names[name] ?? name.charAt(0).toUpperCase() + name.slice(1);
  return (alternativesOf(keys ?? "")[0] ?? "")
    .split(/\s+then\s+/i)
    .map((chord) => (chord.length <= 1 ? chord : chord.toLowerCase().replace(/[a-z]\w*/g, nameOf)))
    .join(" ");
}
