import type { Input } from "../../../app/backend.js";
import { characterKey, parseChord } from "../../../events/chord.js";
import { graphemes } from "../../../text/width.js";
import { type Field, isField } from "../dom.js";
import type { InputHost } from "./host.js";
import { keyOf, pastes, platformOf } from "./keys.js";

/** What an on-screen keyboard asks for in place of a key. */
const EDITS: Record<string, string> = {
  insertLineBreak: "enter",
  insertParagraph: "enter",
  deleteContentBackward: "backspace",
  deleteContentForward: "delete",
  deleteWordBackward: "ctrl+backspace",
};

const fieldOf = ({ target }: Event): Field | undefined => (isField(target) ? target : undefined);

/** Text that came without keys, as the keys that would type it. Lines come as a paste, so that none is submitted. */
const typed = (text: string): Input[] =>
  /\p{Cc}/u.test(text) ? [{ type: "paste", text }] : [...graphemes(text)].map((cluster) => characterKey(cluster));

/**
 * Dictation and test tools replace a value by selecting all of the mirror's field. These keys empty the app's field,
 * wherever its caret is.
 */
function clearing(field: Field | undefined): Input[] {
  if (!field || (field.selectionEnd ?? 0) - (field.selectionStart ?? 0) < field.value.length) return [];
  const count = [...graphemes(field.value)].length;
  field.value = "";
  return ["backspace", "delete"].flatMap((name) => Array<Input>(count).fill(parseChord(name)));
}

/** Sends keys, pastes and composed text to the app. `preview` gets the text that an input method is still working on. */
export function listenToKeyboard({ listen, send }: InputHost, preview: (text: string | undefined) => void): void {
  const platform = platformOf(navigator.userAgent);
  let escapes = 0;

  listen("keydown", (event) => {
    const input = keyOf(event, platform);
    if (!input || pastes(input.key, platform)) return;
    const tabs = input.key === "tab" || input.key === "shift+tab";
    // Escape, Escape, Tab leaves even a view that keeps Tab for itself.
    const forced = tabs && escapes >= 2;
    escapes = input.key === "escape" ? escapes + 1 : 0;
    const field = fieldOf(event);
    const handled = !forced && send(...(input.key === "delete" ? clearing(field) : []), input);
    // The field would report an edit again as `beforeinput`.
    const edits = field && (input.text !== "" || /^(Enter|Backspace|Delete)$/.test(event.key));
    if (handled || edits) event.preventDefault();
    if (handled) event.stopPropagation();
    // The keyboard is leaving. When it comes back, Tab starts from either end.
    else if (tabs) send({ type: "focus", key: undefined });
  });

  // A selection that the browser made for an unhandled key cannot be seen, so it must not be typed over.
  listen("keyup", (event) => {
    const field = fieldOf(event);
    if (!event.isComposing) field?.setSelectionRange(field.value.length, field.value.length);
  });

  listen("beforeinput", (event) => {
    if (event.isComposing || /Composition/.test(event.inputType)) return;
    event.preventDefault();
    const edit = EDITS[event.inputType];
    if (edit) send(parseChord(edit));
    else if (event.inputType === "insertText" && event.data) send(...clearing(fieldOf(event)), ...typed(event.data));
  });

  listen("paste", (event) => {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) send({ type: "paste", text });
  });

  listen("compositionstart", () => preview(""));
  listen("compositionupdate", ({ data }) => preview(data));
  listen("compositionend", ({ data }) => {
    preview(undefined);
    if (data) send(...typed(data));
  });
}
