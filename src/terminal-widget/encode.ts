import type { KeyEvent, PointerEvent } from "../core.js";

// What xterm sends, since that is what the program is told that it runs in.

const CURSOR_KEYS: Record<string, string> = {
  up: "A",
  down: "B",
  right: "C",
  left: "D",
  clear: "E",
  end: "F",
  home: "H",
};
const FUNCTION_KEYS: Record<string, string> = { f1: "P", f2: "Q", f3: "R", f4: "S" };
const NUMBERED_KEYS: Record<string, number> = {
  ...{ insert: 2, delete: 3, pageup: 5, pagedown: 6 },
  ...{ f5: 15, f6: 17, f7: 18, f8: 19, f9: 20, f10: 21, f11: 23, f12: 24 },
};
const PLAIN_KEYS: Record<string, string> = { enter: "\r", escape: "\x1b", tab: "\t", space: " ", backspace: "\x7f" };
const CONTROL_KEYS: Record<string, string> = {
  ...{ space: "\0", backspace: "\b", "/": "\x1f", "-": "\x1f", "?": "\x7f" },
  ...{ 2: "\0", 3: "\x1b", 4: "\x1c", 5: "\x1d", 6: "\x1e", 7: "\x1f", 8: "\x7f" },
};

/** The bytes of a key, or none for one that a terminal has no way to send. */
export function encodeKey(
  { key, text }: Pick<KeyEvent, "key" | "text">,
  applicationCursor: boolean,
): string | undefined {
  const [, ctrl, alt, shift, meta, name = ""] = /^(ctrl\+)?(alt\+)?(shift\+)?(meta\+)?(.+)$/s.exec(key) ?? [];
  if (meta) return undefined;
  const modifiers = 1 + (shift ? 1 : 0) + (alt ? 2 : 0) + (ctrl ? 4 : 0);
  const letter = CURSOR_KEYS[name] ?? FUNCTION_KEYS[name];
  if (letter && modifiers > 1) return `\x1b[1;${modifiers}${letter}`;
  if (letter) return `\x1b${applicationCursor || FUNCTION_KEYS[name] ? "O" : "["}${letter}`;
  if (NUMBERED_KEYS[name]) return `\x1b[${NUMBERED_KEYS[name]}${modifiers > 1 ? `;${modifiers}` : ""}~`;
  if (name === "tab" && shift) return "\x1b[Z";

  const control =
    ctrl && (CONTROL_KEYS[name] ?? (/^[a-z@[\\\]^_]$/.test(name) && String.fromCharCode(name.charCodeAt(0) & 0x1f)));
  const character = [...name].length === 1 && (shift ? name.toUpperCase() : name);
  const sent = control || PLAIN_KEYS[name] || text || character;
  return sent ? (alt ? "\x1b" : "") + sent : undefined;
}

/** Without its controls, pasted text can neither end the paste early nor act as keys. */
export function encodePaste(text: string, bracketed: boolean): string {
  const typed = text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, "").replaceAll("\n", "\r");
  return bracketed ? `\x1b[200~${typed}\x1b[201~` : typed;
}

const BUTTONS = {
  primary: 0,
  middle: 1,
  secondary: 2,
  none: 3,
  wheelUp: 64,
  wheelDown: 65,
  wheelLeft: 66,
  wheelRight: 67,
};
/** The legacy mouse encoding has one byte for each coordinate, which limits it to this value. */
const OLD_LIMIT = 223;

export interface MouseReport extends Pick<PointerEvent, "x" | "y" | "ctrl" | "alt" | "shift"> {
  readonly action: "down" | "up" | "move";
  readonly button: keyof typeof BUTTONS;
}

export function encodeMouse({ action, button, x, y, ctrl, alt, shift }: MouseReport, sgr: boolean): Buffer {
  const flags = (shift ? 4 : 0) + (alt ? 8 : 0) + (ctrl ? 16 : 0) + (action === "move" ? 32 : 0);
  if (sgr) return Buffer.from(`\x1b[<${BUTTONS[button] + flags};${x + 1};${y + 1}${action === "up" ? "m" : "M"}`);
  const numbers = [BUTTONS[action === "up" ? "none" : button] + flags, x + 1, y + 1];
  return Buffer.from([0x1b, 0x5b, 0x4d, ...numbers.map((number) => 32 + Math.min(number, OLD_LIMIT))]);
}
