import { type Clock, clamp, type KeyEvent, type KeyMap, type KeyProbe, type Reactive, read } from "../../core.js";
import { claiming } from "../key-claims.js";
import { isHalfPage } from "../vim-keys.js";
import type { Scroller } from "./scroller.js";
import type { Selection } from "./selection.js";

const TYPE_AHEAD_MS = 1000;

/** A handler that returns false passes its key on, so the result of the app's own callback must not get there. */
const handled = (result: unknown): unknown => result || undefined;

/** The keys of a list: `shared` leaves alone those that a text field needs, and `own` is for when the list has focus. */
export function listKeys<T>(
  selection: Selection<T>,
  scroller: Scroller<T>,
  { loop, activates }: { loop: Reactive<boolean>; activates: boolean },
): { shared: KeyMap; own: KeyMap } {
  const last = (): number => selection.items.value.length - 1;
  const go = (index: number, step: 1 | -1, event: KeyEvent): unknown => {
    const from = clamp(index, 0, last());
    const ahead = selection.enabledFrom(from, step);
    const to = ahead < 0 ? selection.enabledFrom(from, step === 1 ? -1 : 1) : ahead;
    if (to < 0) return false;
    // Disabled items at an end, such as a heading, come into view with the last that the cursor can reach.
    if (selection.enabledFrom(to - 1, -1) < 0) scroller.scrollTo(0);
    else if (selection.enabledFrom(to + 1, 1) < 0) scroller.scrollTo(last());
    scroller.reveal(to, event.key.endsWith("pageup") ? "end" : "start");
    return handled(selection.moveTo(to, event.key.includes("shift+")));
  };
  const line = (step: 1 | -1) => (event: KeyEvent) => {
    const index = selection.index.value;
    const atEnd = selection.enabledFrom(index + step, step) < 0;
    return go(atEnd && (read(loop) || index < 0) ? (step === 1 ? 0 : last()) : index + step, step, event);
  };
  /** How far to scroll for lines that no move of the cursor would show: those of a tall row, and of disabled rows. */
  const unreadLines = (step: 1 | -1): number => {
    const index = selection.index.value;
    const beyond = scroller.beyondEdge(step);
    if (!beyond) return 0;
    const screenful = Math.max(1, scroller.height - 1);
    if (beyond.index === index && beyond.isCut) return Math.min(beyond.lines, screenful);
    if (index >= 0 && (beyond.index - index) * step <= 0) {
      // The cursor itself is beyond the edge. Only disabled rows are read on the way back to it.
      const atEdge = beyond.isCut ? beyond.index : beyond.index - step;
      return selection.enabledFrom(atEdge, step) === index ? screenful : 0;
    }
    if (index < 0 && selection.enabledFrom(0, 1) >= 0) return 0;
    const next = selection.enabledFrom(index + step, step);
    return next < 0 || (next - beyond.index) * step > 0 ? screenful : 0;
  };
  const page = (step: 1 | -1) => (event: KeyEvent) => {
    const index = selection.index.value;
    if (isHalfPage(event)) return go(index + step * Math.max(1, Math.floor(scroller.pageSize / 2)), step, event);
    if (scroller.scrollBy(step * unreadLines(step))) return;
    // At the last line of a tall row at the end, a move would go back to its first.
    if (index >= 0 && !scroller.beyondEdge(step) && selection.enabledFrom(index + step, step) < 0) return;
    return go(index + step * Math.max(1, scroller.pageSize - 1), step, event);
  };
  const canActivate = (): boolean => activates && selection.isEnabled(selection.index.value);
  const home = (event: KeyEvent): unknown => go(0, 1, event);
  const end = (event: KeyEvent): unknown => go(last(), -1, event);

  const shared: KeyMap = {
    up: line(-1),
    down: line(1),
    pageup: page(-1),
    pagedown: page(1),
    enter: claiming(canActivate, () => canActivate() && handled(selection.activate())),
  };
  const marking: KeyMap = {
    "shift+up": line(-1),
    "shift+down": line(1),
    "shift+pageup": page(-1),
    "shift+pagedown": page(1),
    "shift+home": home,
    "shift+end": end,
    space: () => handled(selection.toggle()),
    "ctrl+a": () => handled(selection.toggleAll()),
  };
  return { shared, own: { ...shared, home, end, ...(selection.marked && marking) } };
}

/** Moves the cursor to the next item whose text starts with what was typed. One letter again goes on to the next. */
export function typeAhead<T>(
  selection: Selection<T>,
  textOf: (item: T) => string,
  clock: Clock,
): (event: KeyEvent) => unknown {
  let typed = "";
  let typedAt = -Infinity;
  /** The items among which the text so far found nothing. No more letters can change that, so they need no search. */
  let missedIn: unknown;
  const takes = ({ text }: KeyProbe): boolean =>
    text !== "" && (text !== " " || (typed !== "" && clock.now() - typedAt <= TYPE_AHEAD_MS));
  return claiming(takes, (event) => {
    if (clock.now() - typedAt > TYPE_AHEAD_MS) [typed, missedIn] = ["", undefined];
    if (event.text === "" || (event.text === " " && typed === "")) return;
    const letter = event.text.toLowerCase();
    typed = typed === letter ? letter : typed + letter;
    typedAt = clock.now();
    event.preventDefault();
    const items = selection.items.value;
    if (missedIn === items) return;
    const from = Math.max(0, selection.index.value + (typed === letter ? 1 : 0));
    for (let step = 0; step < items.length; step++) {
      const index = (from + step) % items.length;
      const text = textOf(items.at(index) as T).toLowerCase();
      if (text.startsWith(typed) && selection.isEnabled(index)) return selection.moveTo(index);
    }
    missedIn = items;
  });
}
