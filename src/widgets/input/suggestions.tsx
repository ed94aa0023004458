import {
  type Child,
  effect,
  type KeyEvent,
  keyHandler,
  type Reactive,
  signal,
  Text,
  useAfterTyping,
  useLocale,
  type View,
} from "../../core.js";
import { List, type ListControl } from "../data/list.js";
import { claiming, wouldTake } from "../key-claims.js";
import { readList } from "../live-data.js";
import { Popover } from "../overlay/popover.js";
import type { Editor } from "./editor.js";
import { keepInside } from "./look.js";
import { matching } from "./matching.js";

/** An array or a signal is narrowed to what matches the text. What a function gives for the text is shown as it is. */
export type Suggestions = Exclude<Reactive<readonly string[]>, () => unknown> | ((text: string) => readonly string[]);

export interface SuggestionList {
  /** Call it when the user has changed the text. */
  readonly offer: () => void;
  readonly close: () => void;
  readonly shown: () => boolean;
  readonly onKey: (event: KeyEvent) => unknown;
  readonly view: Child;
}

/** A list of completions under a field. Focus stays in the field, and Enter is its own until a row is chosen. */
export function useSuggestions(
  source: Suggestions,
  editor: Editor,
  anchor: () => View,
  allowed: () => boolean,
): SuggestionList {
  const { word } = useLocale();
  const open = signal(false);
  const cursor = signal(-1);
  const items = useAfterTyping(() => {
    if (!open.value || !allowed()) return [];
    const { text } = editor.buffer.value;
    const found = typeof source === "function" ? (source(text) ?? []) : matching(readList(source), text, String);
    return found.length === 1 && found[0] === text ? [] : found;
  });
  const shown = (): boolean => items.value.length > 0;
  let list: ListControl | undefined;
  effect(() => {
    void editor.buffer.value;
    cursor.value = -1;
  });
  // The row that was chosen has gone with the list, so Enter must not accept whichever comes in its place.
  effect(() => {
    if (!shown()) cursor.value = -1;
  });

  const close = (): void => {
    open.value = false;
    cursor.value = -1;
  };
  const offer = (): void => {
    open.value = true;
  };
  const accept = (text: string): void => {
    editor.replace(0, editor.buffer.value.length, text);
    close();
  };
  const whileShown = keyHandler({
    escape: close,
    tab: () => accept(items.value[Math.max(0, cursor.value)] as string),
    enter() {
      if (cursor.value >= 0) return accept(items.value[cursor.value] as string);
      close();
      return false;
    },
    "up down pageup pagedown": (event) => list?.onKey(event),
  });
  const whileHidden = keyHandler({
    "down ctrl+space"() {
      offer();
      return shown();
    },
  });

  const view = (
    <Popover open={shown} anchor={anchor} matchWidth defaults={keepInside}>
      <List
        items={items}
        activeIndex={cursor}
        label={() => word("suggestions", "Suggestions")}
        focusable={false}
        selectOn="click"
        loop
        maxHeight={8}
        flexShrink={1}
        onSelect={accept}
        controlRef={(control) => {
          list = control;
        }}
      >
        {(text) => <Text ellipsis>{text}</Text>}
      </List>
    </Popover>
  );
  const keys = (): typeof whileShown => (shown() ? whileShown : whileHidden);
  const onKey = claiming(
    (probe) => wouldTake(keys(), probe),
    (event) => keys()(event),
  );
  return { offer, close, shown, view, onKey };
}
