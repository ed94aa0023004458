import { characterKey, chord } from "../../../events/chord.js";
import type { KeyInput } from "../../../events/input.js";
import type { Modifiers } from "../../../view/events.js";

const BY_CODE: Record<number, string> = { 8: "backspace", 9: "tab", 13: "enter", 27: "escape", 127: "backspace" };
const BY_LETTER: Record<string, string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  E: "clear",
  F: "end",
  H: "home",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};
const BY_NUMBER: Record<number, string> = {
  1: "home",
  2: "insert",
  3: "delete",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
  11: "f1",
  12: "f2",
  13: "f3",
  14: "f4",
  15: "f5",
  17: "f6",
  18: "f7",
  19: "f8",
  20: "f9",
  21: "f10",
  23: "f11",
  24: "f12",
};

const named = (name: string | undefined, modifiers: Partial<Modifiers>): KeyInput | undefined =>
  name === undefined ? undefined : { type: "key", key: chord(name, modifiers), text: "" };

/** xterm's modifier parameter is one more than these bits. */
function modifiersOf(parameter: number, alt: boolean): Modifiers {
  const bits = Math.max(0, parameter - 1);
  return { shift: (bits & 1) !== 0, alt: alt || (bits & 2) !== 0, ctrl: (bits & 4) !== 0, meta: (bits & 8) !== 0 };
}

/** The key for one character or control code. `alt` says that an escape came before it. */
export function plainKey(character: string, alt: boolean): KeyInput | undefined {
  const code = character.charCodeAt(0);
  if (BY_CODE[code]) return named(BY_CODE[code], { alt });
  if (code >= 0x80 && code < 0xa0) return undefined;
  if (code >= 0x20) return characterKey(character, { alt });
  return characterKey(code === 0 ? " " : String.fromCharCode(code + 0x40).toLowerCase(), { ctrl: true, alt });
}

/** The key for the parameters and final byte of a CSI or SS3 sequence. */
export function sequenceKey(parameters: string, final: string, alt: boolean): KeyInput | undefined {
  if (!/^[\d;]*$/.test(parameters)) return undefined;
  const [first = 0, second = 1] = parameters.split(";").map(Number);
  const modifiers = modifiersOf(second, alt);
  if (final === "Z") return named("tab", { ...modifiers, shift: true });
  return named(final === "~" ? BY_NUMBER[first] : BY_LETTER[final], modifiers);
}
