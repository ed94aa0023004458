import { type KeyEvent, type KeyHandler, type KeyMap, keyHandler, type Reactive, read } from "../core.js";
import { claiming, forwarding, wouldTake } from "./key-claims.js";

/** Vim's keys, each with the chords that it stands for. The first of those that the widget takes is used. */
const MEANINGS: Readonly<Record<string, readonly string[]>> = {
  j: ["down"],
  k: ["up"],
  h: ["left"],
  l: ["right"],
  "g then g": ["ctrl+home", "home"],
  G: ["ctrl+end", "end"],
  "ctrl+f": ["pagedown"],
  "ctrl+b": ["pageup"],
};

/** The same event with another key. Handling either handles both. */
function withKey(event: KeyEvent, key: string): KeyEvent {
  return Object.create(event, {
    key: { value: key },
    text: { value: "" },
    preventDefault: { value: () => event.preventDefault() },
    stopPropagation: { value: () => event.stopPropagation() },
  });
}

const halfPages = /* @__PURE__ */ new WeakSet<KeyEvent>();

/** Whether a Page Down or Page Up stands for Ctrl+D or Ctrl+U, and so should go half as far. */
export const isHalfPage = (event: KeyEvent): boolean => halfPages.has(event);

/** Sends a half page through a widget's own handler, which must see every move of its cursor. */
const asPageKey = (onKey: KeyHandler) => (step: 1 | -1) => (event: KeyEvent) => {
  const page = withKey(event, step === 1 ? "pagedown" : "pageup");
  halfPages.add(page);
  const result = onKey(page);
  return event.defaultPrevented && (result || undefined);
};

/**
 * Adds vim's keys to a widget's handler, for as long as `enabled` holds. `halfPage` is for Ctrl+D and Ctrl+U. Without it, the
 * handler gets a page key for which `isHalfPage` holds.
 */
export function withVimKeys(
  enabled: Reactive<boolean> | undefined,
  onKey: KeyHandler,
  halfPage: (step: 1 | -1) => KeyHandler = asPageKey(onKey),
): KeyHandler {
  if (!enabled) return onKey;
  const keys: KeyMap = {};
  for (const [vim, chords] of Object.entries(MEANINGS)) {
    const meaning = (currentTarget: KeyEvent["currentTarget"]): string | undefined =>
      read(enabled) ? chords.find((key) => wouldTake(onKey, { key, text: "", currentTarget })) : undefined;
    keys[vim] = claiming(
      ({ currentTarget }) => meaning(currentTarget) !== undefined,
      (event) => {
        const key = meaning(event.currentTarget);
        const result = key && onKey(withKey(event, key));
        return event.defaultPrevented && (result || undefined);
      },
    );
  }
  for (const [vim, step] of [["ctrl+d", 1] as const, ["ctrl+u", -1] as const]) {
    const move = halfPage(step);
    keys[vim] = claiming(
      () => read(enabled),
      (event) => read(enabled) && move(event),
    );
  }
  const onVimKey = keyHandler(keys);
  return forwarding([onVimKey, onKey], (event) => {
    const result = onVimKey(event);
    return event.defaultPrevented ? result : onKey(event);
  });
}
