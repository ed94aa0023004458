import { type EditedText, parseChord } from "../../../contract/common.js";
import { characterKey, graphemes, type Input } from "../../../core.js";
import type { Field } from "../dom.js";

/*
 * A field of the mirror holds the text and the selection of the app's field, so that an input method, dictation or a
 * test tool can edit it as it would any other. What they change is then sent as the keys that make the same change.
 */

/** For each field, the text that the app has, or will have once it has handled the keys that were sent. */
const appTexts = new WeakMap<Field, EditedText>();

const nativeText = ({ value, selectionStart, selectionEnd }: Field): EditedText => ({
  value,
  start: selectionStart ?? value.length,
  end: selectionEnd ?? value.length,
});

const isSame = (a: EditedText, b: EditedText): boolean => a.value === b.value && a.start === b.start && a.end === b.end;

export const appTextOf = (field: Field): EditedText => appTexts.get(field) ?? nativeText(field);

/** Whether something other than the app has selected text in a field. */
export const hasOwnSelection = (field: Field): boolean =>
  field.selectionStart !== field.selectionEnd && !isSame(nativeText(field), appTextOf(field));

/** A textarea turns every line break into one character, which moves the offsets after it. */
const withNewlines = (text: string): string => text.replace(/\r\n?/g, "\n");

/** Gives a field the app's text. While that stays the same, a selection that an input method made is left alone. */
export function fillField(field: Field, { value, start, end }: EditedText): void {
  const place = (offset: number): number => withNewlines(value.slice(0, offset)).length;
  const text = { value: withNewlines(value), start: place(start), end: place(end) };
  const before = appTexts.get(field);
  if (before && isSame(before, text) && field.value === text.value) return;
  appTexts.set(field, text);
  if (field.value !== text.value) field.value = text.value;
  restoreSelection(field);
}

export function restoreSelection(field: Field): void {
  const { start, end } = appTextOf(field);
  if (field.selectionStart !== start || field.selectionEnd !== end) field.setSelectionRange(start, end);
}

/** Text that came without keys, as the keys that would type it. Lines come as a paste, so that none is submitted. */
export const typed = (text: string): Input[] =>
  /\p{Cc}/u.test(text) ? [{ type: "paste", text }] : [...graphemes(text)].map((cluster) => characterKey(cluster));

/** How many clusters two lists share at their start. */
function sharedCount(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a[count] === b[count]) count++;
  return count;
}

/**
 * The keys that turn one text into another, and where they leave the caret. They only delete beside the caret and type,
 * so they need no offsets, which would be out of date by the time that they reached a server.
 */
export function editKeys(before: EditedText, after: EditedText): { keys: Input[]; caret: number } {
  const clusters = (text: string): string[] => [...graphemes(text)];
  const head = clusters(before.value.slice(0, before.start));
  const tail = clusters(before.value.slice(before.end)).reverse();
  // What follows the new caret is what an edit left alone, so the end is matched first.
  const keptTail = sharedCount(tail, clusters(after.value.slice(after.end)).reverse());
  const caret = after.value.length - tail.slice(0, keptTail).join("").length;
  const wanted = clusters(after.value.slice(0, caret));
  const keptHead = sharedCount(head, wanted);
  const text = wanted.slice(keptHead).join("");
  const [back, forward] = [head.length - keptHead, tail.length - keptTail];
  // Typing replaces a selection by itself. Otherwise the first Backspace is spent on it.
  const forSelection = before.start < before.end && (back + forward > 0 || text === "") ? 1 : 0;
  const presses = (name: string, count: number): Input[] => Array<Input>(count).fill(parseChord(name));
  return { keys: [...presses("backspace", back + forSelection), ...presses("delete", forward), ...typed(text)], caret };
}

/** The keys that bring the app up to date with what was done to a field. They must then be sent. */
export function readEdit(field: Field): Input[] {
  const [before, after] = [appTextOf(field), nativeText(field)];
  if (before.value === after.value && (before.start === before.end || after.start < after.end)) return [];
  const { keys, caret } = editKeys(before, after);
  appTexts.set(field, { value: after.value, start: caret, end: caret });
  return keys;
}
