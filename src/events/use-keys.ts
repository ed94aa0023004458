import { computed, type Reactive, read, type Signal } from "../state/reactive.js";
import { requireScope } from "../state/scope.js";
import { useActive } from "../view/components/keep.js";
import { joinChords } from "./chord.js";
import { type KeyHandler, type KeyMap, KeyTable } from "./key-map.js";
import { ambientKeyboard } from "./keyboard.js";

/**
 * Binds chords while the calling component is mounted, wherever focus is. A binding gets the keys that the focused
 * view did not handle; the newest goes first, and one outside an open focus trap waits. Return false to pass a key on.
 */
export function useKeys(keys: Reactive<KeyMap>): void {
  const keyboard = ambientKeyboard.use("useKeys");
  const table = computed(() => new KeyTable(read(keys)));
  // A misspelt chord is an error of the component, and not of whichever key is pressed first.
  table.peek();
  keyboard.bind({ scope: requireScope("useKeys"), active: useActive(), table });
}

/** What an app's keys would do now. It is for widgets that show keys, as `KeyHints` does. */
export interface KeyboardState {
  /** How many milliseconds a sequence waits for its next key: 1500 until it is set. `Infinity` waits for ever. */
  readonly sequenceTimeout: Signal<number>;
  /** The keys of the sequence that has been started, such as `"ctrl+x"`, or an empty string. It is reactive. */
  pending(): string;
  /** The ways to finish that sequence: the keys that are left, and the handler that they would run. */
  continuations(): { readonly keys: string; readonly handler: KeyHandler }[];
  /**
   * The handler that a chord or a sequence would run, of a view or of `useKeys`. `keys` is one of the results of
   * `parseKeys`. The answer can change with any layout, so ask again in `onLayout`.
   */
  handlerOf(keys: string): KeyHandler | undefined;
}

/** The state of the app's keyboard. */
export function useKeyboard(): KeyboardState {
  const keyboard = ambientKeyboard.use("useKeyboard");
  const { sequencer } = keyboard;
  return {
    sequenceTimeout: sequencer.timeout,
    pending: () => joinChords(sequencer.held.value.map(({ key }) => key)),
    continuations() {
      const held = sequencer.held.value;
      const all = sequencer
        .matching(held)
        .map(([, { chords, handler }]) => ({ keys: joinChords(chords.slice(held.length)), handler }));
      return all.filter(({ keys }, index) => keys !== "" && all.findIndex((other) => other.keys === keys) === index);
    },
    handlerOf: (keys) => keyboard.handlerOf(keys),
  };
}
