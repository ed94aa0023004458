import { bindProp, type KeyEvent, keyHandler, type Reactive } from "../../core.js";
import { claiming } from "../key-claims.js";
import type { Editor } from "./editor.js";
import type { Viewport } from "./viewport.js";

/** The oldest entries are dropped from a history that grows past this. */
const MOST_ENTRIES = 1000;

/** What was submitted in a field before, which Up and Down bring back as in a shell. */
export interface InputHistory {
  readonly onKey: (event: KeyEvent) => unknown;
  /** Call it with each text that is submitted. */
  readonly record: (text: string) => void;
}

export function useInputHistory(
  history: true | Reactive<readonly string[]>,
  editor: Editor,
  viewport: Viewport,
  allowed: () => boolean,
): InputHistory {
  const stored = bindProp<readonly string[]>(history === true ? [] : history, []);
  const entries = (): readonly string[] => {
    const all = stored.value;
    if (!Array.isArray(all) || all.some((entry) => typeof entry !== "string")) {
      throw new TypeError("A field's history must be true, or an array of strings.");
    }
    return all;
  };
  /** A copy of the entries with the draft after them. It keeps the user's changes to each while they browse. */
  let browsing: { texts: string[]; index: number } | undefined;

  const step = (direction: 1 | -1) => (): boolean => {
    if (!allowed()) return false;
    if (editor.multiline && viewport.moveRows(direction, false)) return true;
    // Only a write from outside empties the undo log, and what it wrote is a new draft.
    if (editor.log.isEmpty) browsing = undefined;
    const { texts, index } = browsing ?? { texts: [...entries(), ""], index: entries().length };
    const next = texts[index + direction];
    if (next === undefined) return direction < 0 && texts.length > 1;
    texts[index] = editor.buffer.value.text;
    editor.replace(0, editor.buffer.value.length, next);
    browsing = index + direction === texts.length - 1 ? undefined : { texts, index: index + direction };
    return true;
  };
  return {
    onKey: keyHandler({
      up: claiming(() => allowed() && entries().length > 0, step(-1)),
      down: claiming(() => browsing !== undefined, step(1)),
    }),
    record(text) {
      browsing = undefined;
      if (!allowed() || text.trim() === "" || text === entries().at(-1)) return;
      stored.value = [...entries(), text].slice(-MOST_ENTRIES);
    },
  };
}
