import type { KeyInput, Modifiers } from "../../../contract/common.js";
import { characterKey, chord } from "../../../core.js";
import type { Env } from "../capabilities.js";

const BY_CODE: Record<number, string> = { 8: "backspace", 9: "tab", 13: "enter", 27: "escape", 127: "backspace" };
const BY_LETTER: Record<string, string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  E: "clear",
  F: "end",
  G: "clear",
  H: "home",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};
/** The keys of `CSI n ~` from 0, with the gaps of the VT220. As in xterm, its Do key is the menu key. */
const BY_NUMBER =
  "- home insert delete end pageup pagedown home end - - f1 f2 f3 f4 f5 - f6 f7 f8 f9 f10 - f11 f12 f13 f14 - f15 menu - f17 f18 f19 f20";
/** rxvt ends a numbered key with these in place of `~`. */
const RXVT_FINALS: Record<string, Partial<Modifiers>> = {
  $: { shift: true },
  "^": { ctrl: true },
  "@": { ctrl: true, shift: true },
};
/** What the keypad types in application mode, from `SS3 j`. */
const APPLICATION_KEYPAD = "*+,-./0123456789";

// The kitty protocol numbers the keys that have no character from the Private Use Area.
const KITTY_FIRST = 57344;
const KITTY_LAST = 63743;
const KITTY_MENU = 57363;
const KITTY_F13 = 57376;
const KITTY_KEYPAD = 57399;
const KITTY_KEYPAD_KEYS =
  "0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down pageup pagedown home end insert delete clear";
/** Letters from Greek on are in no shortcut's name, so with a modifier they go by their place on a US keyboard. */
const FIRST_NON_LATIN = 0x370;

/** The chords that one terminal means by some bytes, where other terminals mean something else by them. */
export type Quirks = Readonly<Record<string, string>>;

/** The runtime whose own console the keys come from. */
export interface Runtime {
  readonly platform: string;
  readonly versions: { readonly node: string; readonly bun?: string };
}

/** libuv's translation of Windows key events, where it differs from a terminal. Shift+F1 and F2 cannot be told from F11 and F12. */
const LIBUV_KEYS: Quirks = {
  "\x7f": "ctrl+backspace",
  ...Object.fromEntries(
    [25, 26, 28, 29, 31, 32, 33, 34].map((code, index) => [`\x1b[${code}~`, `shift+f${index + 3}`]),
  ),
};

/** From 22.17 and 24.2, Node lets the Windows console encode keys as a terminal does. Before, libuv translates them. */
function consoleEncodesKeys({ versions }: Runtime): boolean {
  const [major = 0, minor = 0] = versions.node.split(".").map(Number);
  return versions.bun !== undefined || major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 17);
}

/** `runtime` is given for the process's own terminal, and not for a client's. */
export function quirksOf(env: Env, runtime?: Runtime): Quirks {
  const { TERM = "", WT_SESSION, KONSOLE_VERSION, XTERM_VERSION, VTE_VERSION } = env;
  if (runtime?.platform === "win32") return consoleEncodesKeys(runtime) ? { "\b": "ctrl+backspace" } : LIBUV_KEYS;
  if (TERM.startsWith("linux")) return { "\x1b\t": "shift+tab" };
  if (WT_SESSION) return { "\b": "ctrl+backspace" };
  // Other terminals send this for the keypad's Enter, but only in a mode that we never set. So it is taken for Konsole's
  // shift+enter also over SSH, where no variable names the terminal.
  return KONSOLE_VERSION || !(XTERM_VERSION || VTE_VERSION) ? { "\x1bOM": "shift+enter" } : {};
}

export const namedKey = (name: string | undefined, modifiers: Partial<Modifiers>): KeyInput | undefined =>
  name === undefined ? undefined : { type: "key", key: chord(name, modifiers), text: "" };

/** The parameter is one more than these bits. kitty's Super and Meta are both meta; its two locks are passed over. */
function modifiersOf(parameter: number, alt: boolean): Modifiers {
  const bits = Math.max(0, parameter - 1);
  return { shift: (bits & 1) !== 0, alt: alt || (bits & 2) !== 0, ctrl: (bits & 4) !== 0, meta: (bits & 40) !== 0 };
}

const isPrintable = (code: number): boolean =>
  code >= 0x20 && code <= 0x10ffff && !(code >= 0x7f && code < 0xa0) && !(code >= 0xd800 && code < 0xe000);

/** The key for one character or control code. `alt` says that an escape came before it. */
export function plainKey(character: string, alt: boolean): KeyInput | undefined {
  const code = character.charCodeAt(0);
  if (code >= 0xa0 || (code >= 0x20 && code < 0x7f)) return characterKey(character, { alt });
  if (code >= 0x80) return undefined;
  if (BY_CODE[code]) return namedKey(BY_CODE[code], { alt });
  return characterKey(code === 0 ? " " : String.fromCharCode(code + 0x40).toLowerCase(), { ctrl: true, alt });
}

function kittyFunctionKey(code: number, modifiers: Modifiers): KeyInput | undefined {
  if (code === KITTY_MENU) return namedKey("menu", modifiers);
  if (code >= KITTY_F13 && code < KITTY_KEYPAD) return namedKey(`f${code - KITTY_F13 + 13}`, modifiers);
  const name = KITTY_KEYPAD_KEYS.split(" ")[code - KITTY_KEYPAD];
  return name?.length === 1 ? characterKey(name, modifiers) : namedKey(name, modifiers);
}

/** A key given by its code point, as the kitty protocol and modifyOtherKeys do. kitty adds the other two. */
function codeKey([code = 0, shifted, base]: number[], modifiers: Modifiers): KeyInput | undefined {
  if (BY_CODE[code]) return namedKey(BY_CODE[code], modifiers);
  if (code >= KITTY_FIRST && code <= KITTY_LAST) return kittyFunctionKey(code, modifiers);
  const isShortcut = modifiers.ctrl || modifiers.alt || modifiers.meta;
  const meant = isShortcut && code >= FIRST_NON_LATIN && base ? base : (modifiers.shift && shifted) || code;
  if (!isPrintable(meant)) return undefined;
  const character = String.fromCodePoint(meant);
  // xterm sends a capital under Caps Lock, which must not turn ctrl+c into ctrl+shift+c.
  if (isShortcut) return characterKey(character.toLowerCase(), modifiers);
  const capital = character.toUpperCase();
  return characterKey(modifiers.shift && capital.length === character.length ? capital : character, modifiers);
}

/** The key for the parameters and final byte of a CSI sequence. */
export function csiKey(parameters: string, final: string, alt: boolean): KeyInput | undefined {
  if (parameters === "" && BY_LETTER[final]) return namedKey(BY_LETTER[final], { alt });
  if (!/^[\d;:]*$/.test(parameters)) return undefined;
  const [first = [], [parameter = 1, action] = [], third = []] = parameters
    .split(";")
    .map((field) => field.split(":").map(Number));
  const isRelease = action === 3;
  if (isRelease) return undefined;
  const modifiers = modifiersOf(parameter, alt);
  const number = first[0] as number;
  if (final === "u") return codeKey(first, modifiers);
  if (final === "~" && number === 27) return codeKey(third, modifiers);
  if (final === "~" && number >= KITTY_FIRST) return kittyFunctionKey(number, modifiers);
  if (final === "~" || RXVT_FINALS[final]) {
    const name = BY_NUMBER.split(" ")[number];
    return name === "-" ? undefined : namedKey(name, { ...modifiers, ...RXVT_FINALS[final] });
  }
  if (number > 1) return undefined;
  if (final === "Z") return namedKey("tab", { ...modifiers, shift: true });
  if (final >= "a" && final <= "d") return namedKey(BY_LETTER[final.toUpperCase()], { alt, shift: true });
  return namedKey(BY_LETTER[final], modifiers);
}

/** The key for an SS3 sequence. Some terminals put a modifier parameter in it. */
export function ss3Key(parameters: string, final: string, alt: boolean): KeyInput | undefined {
  const modifiers = modifiersOf(Number(parameters.split(";").pop()), alt);
  if (final >= "a" && final <= "d") return namedKey(BY_LETTER[final.toUpperCase()], { alt, ctrl: true });
  const typed = final === "X" ? "=" : APPLICATION_KEYPAD[final.charCodeAt(0) - 0x6a];
  return typed ? characterKey(typed, modifiers) : namedKey(final === "M" ? "enter" : BY_LETTER[final], modifiers);
}
