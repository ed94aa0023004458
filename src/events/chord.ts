import { development } from "../state/development.js";
import { didYouMean } from "../text/suggest.js";
import { graphemes } from "../text/width.js";
import type { Modifiers } from "../view/events.js";
import type { KeyInput } from "./input.js";

const MODIFIERS = ["ctrl", "alt", "shift", "meta"] as const;
const NAMED =
  "enter escape tab space backspace delete insert up down left right home end pageup pagedown clear menu".split(" ");
const ALIASES = new Map(
  Object.entries({
    esc: "escape",
    return: "enter",
    del: "delete",
    " ": "space",
    control: "ctrl",
    option: "alt",
    cmd: "meta",
    super: "meta",
  }),
);

/** Joins a key's name and its modifiers into a chord. */
export const chord = (name: string, { ctrl, alt, shift, meta }: Partial<Modifiers>): string =>
  `${ctrl ? "ctrl+" : ""}${alt ? "alt+" : ""}${shift ? "shift+" : ""}${meta ? "meta+" : ""}${name}`;

/**
 * The press of a key that gives a character. A capital letter is shift and its small one. Any other character is
 * itself, whether or not it took shift, so that `"?"` matches on every layout.
 */
export function characterKey(character: string, modifiers: Partial<Modifiers> = {}): KeyInput {
  const lower = character.toLowerCase();
  const cased = lower !== character.toUpperCase() || character === " ";
  const shift = lower !== character || (cased && modifiers.shift);
  const text = modifiers.ctrl || modifiers.alt || modifiers.meta ? "" : character;
  return { type: "key", key: chord(character === " " ? "space" : lower, { ...modifiers, shift }), text };
}

/** The key press that a chord stands for. It takes any case and order, and throws on a name that no key has. */
export function parseChord(source: string): KeyInput {
  const parts = source.split(/\+(?!$)/);
  const last = parts.pop() as string;
  const modifiers: Partial<Record<keyof Modifiers, boolean>> = {};
  const fail = (name: string, known: readonly string[]): never => {
    throw new TypeError(`Unknown key "${name}" in the chord "${source}".${didYouMean(name, known)}`);
  };
  for (const part of parts) {
    const modifier = MODIFIERS.find((name) => name === (ALIASES.get(part.toLowerCase()) ?? part.toLowerCase()));
    modifiers[modifier ?? fail(part, MODIFIERS)] = true;
  }
  const name = ALIASES.get(last.toLowerCase()) ?? last.toLowerCase();
  if (name === "space") return characterKey(" ", modifiers);
  if (NAMED.includes(name) || /^f([1-9]|[12]\d|3[0-5])$/.test(name))
    return { type: "key", key: chord(name, modifiers), text: "" };
  if (last.length !== 1 && [...graphemes(last)].length !== 1) fail(last, NAMED);
  // "Ctrl+S" is how menus write ctrl+s, but "G" alone is the capital.
  return characterKey(modifiers.shift ? last.toUpperCase() : parts.length > 0 ? name : last, modifiers);
}

const THEN = " then ";

/** Writes some chords as a sequence. */
export const joinChords = (chords: readonly string[]): string => chords.join(THEN);

/** The chords of a sequence that `parseKeys` gave. */
export const chordsOf = (sequence: string): string[] => sequence.split(THEN);

/**
 * The chords and sequences that an entry of a key map lists, spelt as key events spell them: `"G Ctrl+X then s"` gives
 * `["shift+g", "ctrl+x then s"]`. It throws on a name that no key has.
 */
export function parseKeys(source: string): string[] {
  const words = source === " " ? [source] : source.trim().split(/\s+/);
  const isThen = (index: number): boolean => words[index]?.toLowerCase() === "then";
  const sequences: string[][] = [];
  for (const [index, word] of words.entries()) {
    if (isThen(index)) {
      if (index > 0 && index < words.length - 1 && !isThen(index + 1)) continue;
      throw new TypeError(`In "${source}", "then" needs a key on each side, as in "g then g".`);
    }
    if (!isThen(index - 1)) sequences.push([]);
    sequences.at(-1)?.push(parseChord(word).key);
  }
  development.hooks?.keysParsed(source);
  return sequences.map(joinChords);
}

/** The chords that open a browser's Find or go to another match. */
export const FIND_KEYS: readonly string[] = ["ctrl+f", "ctrl+g", "f3", "shift+f3", "meta+f", "meta+g"];
