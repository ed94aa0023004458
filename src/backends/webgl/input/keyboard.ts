import { parseChord } from "../../../contract/common.js";
import { textWidth } from "../../../core.js";
import type { Preedit } from "../composition.js";
import { type Field, isField } from "../dom.js";
import { appTextOf, hasOwnSelection, readEdit, restoreSelection, typed } from "../mirror/field-text.js";
import type { InputHost } from "./host.js";
import { IME_KEY_CODE, keyOf, pastes, platformOf } from "./keys.js";

/** What an on-screen keyboard asks for in place of a key. */
const EDITS: Record<string, string> = {
  insertLineBreak: "enter",
  insertParagraph: "enter",
  deleteContentBackward: "backspace",
  deleteContentForward: "delete",
  deleteWordBackward: "ctrl+backspace",
};

const fieldOf = ({ target }: Event): Field | undefined => (isField(target) ? target : undefined);

/** The field of an event, if it holds a view's text. The one for the whole app and those for passwords stay empty. */
const textFieldOf = ({ target }: Event): Field | undefined =>
  target instanceof HTMLTextAreaElement && target.getAttribute("role") !== "application" ? target : undefined;

/** Where composed text lies in the app's line. An input method may have reopened a word that was typed before. */
function preeditOf(text: string, field: Field | undefined): Preedit {
  if (!field || text === "") return { text, back: 0, covers: 0 };
  const app = appTextOf(field);
  const caret = field.selectionEnd ?? 0;
  const start = field.value.lastIndexOf(text, Math.min(caret, app.start));
  if (start < 0 || start + text.length < caret) return { text, back: 0, covers: 0 };
  const [before, replacedEnd] = [
    app.value.slice(start, app.start),
    start + text.length + app.value.length - field.value.length,
  ];
  if (before.includes("\n")) return { text, back: 0, covers: 0 };
  return { text, back: textWidth(before), covers: textWidth(app.value.slice(start, replacedEnd)) };
}

/** Sends keys, pastes and composed text to the app. `preview` gets the text that an input method is still working on. */
export function listenToKeyboard(host: InputHost, preview: (preedit: Preedit | undefined) => void): void {
  const { listen, send } = host;
  const platform = platformOf(navigator.userAgent);
  let escapes = 0;
  let composed = "";

  const sendEdit = (field: Field): void => {
    const keys = readEdit(field);
    if (keys.length > 0) send(...keys);
    // An app that refuses the edit draws nothing, and the field must still go back to its text.
    host.refresh();
  };
  const replaceSelection = (field: Field, text: string): void => {
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    sendEdit(field);
  };

  listen("keydown", (event) => {
    const input = keyOf(event, platform);
    if (!input || pastes(input.key, platform)) return;
    const tabs = input.key === "tab" || input.key === "shift+tab";
    // Escape, Escape, Tab leaves even a view that keeps Tab for itself.
    const forced = tabs && escapes >= 2;
    escapes = input.key === "escape" ? escapes + 1 : 0;
    const textField = textFieldOf(event);
    // Dictation and test tools empty a field by selecting its text and pressing one of these.
    if (textField && hasOwnSelection(textField) && (input.key === "delete" || input.key === "backspace")) {
      event.preventDefault();
      return replaceSelection(textField, "");
    }
    const handled = !forced && send(input);
    // The field would report an edit again as `beforeinput`.
    const edits = fieldOf(event) && (input.text !== "" || /^(Enter|Backspace|Delete)$/.test(event.key));
    if (handled || edits) event.preventDefault();
    if (handled) event.stopPropagation();
    // The keyboard is leaving. When it comes back, Tab starts from either end.
    else if (tabs) send({ type: "focus", key: undefined });
  });

  // A selection that the browser made for an unhandled key cannot be seen, so it must not be typed over.
  listen("keyup", (event) => {
    const field = fieldOf(event);
    if (field && !event.isComposing && event.keyCode !== IME_KEY_CODE) restoreSelection(field);
  });

  listen("beforeinput", (event) => {
    const { inputType, data } = event;
    if (event.isComposing || /Composition/.test(inputType)) return;
    const field = textFieldOf(event);
    const edit = EDITS[inputType];
    // A spelling correction does not say what it replaces, and a phone's edits cannot always be cancelled. These are
    // left to happen, and read from the field afterwards.
    const happens = inputType === "insertReplacementText" || (event.isTrusted && !event.cancelable);
    if (field && happens && edit !== "enter") return;
    event.preventDefault();
    if (field && edit && edit !== "enter" && hasOwnSelection(field)) replaceSelection(field, "");
    else if (edit) send(parseChord(edit));
    else if (inputType === "insertText" && data) {
      if (field) replaceSelection(field, data);
      else send(...typed(data));
    }
  });

  listen("input", (event: Event & Partial<Pick<InputEvent, "inputType" | "isComposing">>) => {
    const field = textFieldOf(event);
    if (event.isComposing) preview(preeditOf(composed, field));
    else if (/Composition|LineBreak|Paragraph/.test(event.inputType ?? "")) host.refresh();
    else if (field && field.value !== appTextOf(field).value) sendEdit(field);
  });

  listen("paste", (event) => {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) send({ type: "paste", text });
  });

  listen("compositionstart", () => preview(preeditOf("", undefined)));
  listen("compositionupdate", (event) => {
    composed = event.data;
    preview(preeditOf(composed, textFieldOf(event)));
  });
  listen("compositionend", (event) => {
    const field = fieldOf(event);
    // Older Safari writes the text into the field only after this event.
    const keys = field?.value.includes(event.data) ? readEdit(field) : typed(event.data);
    preview(undefined);
    if (keys.length > 0) send(...keys);
  });
}
