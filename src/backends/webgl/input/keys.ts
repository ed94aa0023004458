import type { KeyInput } from "../../../contract/common.js";
import { characterKey, chord } from "../../../core.js";
import { modifiersOf } from "./host.js";

export type Platform = "apple" | "windows" | "other";

export const platformOf = (userAgent: string): Platform =>
  /Macintosh|iPhone|iPad/.test(userAgent) ? "apple" : /Windows/.test(userAgent) ? "windows" : "other";

const NAMED =
  /^(?:Arrow(Up|Down|Left|Right)|Context(Menu)|(Enter|Escape|Tab|Backspace|Delete|Insert|Home|End|PageUp|PageDown|Clear|F\d+))$/;
/** Keys that give no character, such as `Shift` and `Dead`, have a word for a name. */
const WORD = /^[A-Z][A-Za-z\d]+$/;
const ASCII = /^[ -~]$/;
/** What browsers report for a key that an input method has taken. */
export const IME_KEY_CODE = 229;

/** Whether the modifiers that are held chose the character, and so are no part of a chord. */
function chosenByModifiers(event: KeyboardEvent, platform: Platform): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  // Option+L is "@" on a German layout. Option+B is "∫", which is offered as alt+b first.
  if (platform === "apple") return altKey && !ctrlKey && !metaKey && /^[!-/:-@[-`{-~]$/.test(key);
  if (event.getModifierState("AltGraph")) return true;
  // Windows takes Ctrl+Alt for AltGr.
  return platform === "windows" && ctrlKey && altKey && /^[^a-z\d ]$/i.test(key) && /^(Key|Digit)/.test(event.code);
}

/** The key for a `keydown`. There is none for a modifier, a dead key or a key that an input method has taken. */
export function keyOf(event: KeyboardEvent, platform: Platform): KeyInput | undefined {
  // A browser that fills in a form sends events with no key.
  if (!event.key || event.isComposing || event.keyCode === IME_KEY_CODE) return undefined;
  const modifiers = modifiersOf(event);
  const name = NAMED.exec(event.key)?.slice(1).join("");
  if (name) return { type: "key", key: chord(name.toLowerCase(), modifiers), text: "" };
  if (WORD.test(event.key)) return undefined;
  if (chosenByModifiers(event, platform)) return characterKey(event.key);
  if (!(modifiers.ctrl || modifiers.alt || modifiers.meta)) return characterKey(event.key, modifiers);
  // A shortcut goes by the key's place where the layout has no Latin letter there, and Caps Lock is no part of it.
  const latin = ASCII.test(event.key) ? undefined : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  return characterKey((latin ?? event.key).toLowerCase(), modifiers);
}

/** Whether the browser answers a chord with a `paste` event, unless it is cancelled. */
export const pastes = (key: string, platform: Platform): boolean =>
  (platform === "apple" ? /^(alt\+)?(shift\+)?meta\+v$/ : /^(ctrl\+(shift\+)?v|shift\+insert)$/).test(key);
