import type { Locale } from "../../core.js";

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

/** A command's first chord as a menu writes it: "Ctrl+S". A letter alone stays as it is typed. */
export function keyLabel(keys: string | undefined, locale: Locale): string {
  const [first = ""] = keys?.trim().split(/\s+/) ?? [];
  if (first.length <= 1) return first;
  const names = locale.word("keyNames", KEY_NAMES);
  return first
    .toLowerCase()
    .replace(/[a-z]\w*/g, (name) => names[name] ?? name.charAt(0).toUpperCase() + name.slice(1));
}
