import type { KeyEvent } from "../view/events.js";
import { chordsOf, parseKeys } from "./chord.js";

/** A key, or a whole sequence such as `"g then g"`, that a handler is asked about without being run. */
export type KeyProbe = Pick<KeyEvent, "key" | "text" | "currentTarget">;

/** A function that handles keys. */
export interface KeyHandler {
  (event: KeyEvent): unknown;
  /**
   * Tells whether it would take a key now, so that hints can leave out the keys that never get past it. Without this, a
   * handler in a key map takes its keys, and any other `onKey` handler takes none.
   */
  takes?: (probe: KeyProbe) => boolean;
}

/**
 * Handlers by chord. One entry may list several chords, separated by spaces: `"q escape"`. The chords of a sequence are
 * joined by `then`: `"ctrl+x then ctrl+s"`.
 */
export type KeyMap = Record<string, (event: KeyEvent) => unknown>;

/** A sequence of two or more chords, and its handler. */
export interface Sequence {
  readonly keys: string;
  readonly chords: readonly string[];
  readonly handler: KeyHandler;
}

/** For each event that is being delivered, a function that tries to start a sequence of a table with it. */
export const sequenceStarters = /* @__PURE__ */ new WeakMap<KeyEvent, (table: KeyTable) => boolean>();

/** A parsed key map. */
export class KeyTable {
  private readonly handlers = new Map<string, KeyHandler>();
  private readonly sequences: Sequence[] = [];

  constructor(map: KeyMap) {
    for (const [source, handler] of Object.entries(map)) {
      for (const keys of parseKeys(source)) this.handlers.set(keys, handler);
    }
    for (const [keys, handler] of this.handlers) {
      if (keys.includes(" ")) this.sequences.push({ keys, chords: chordsOf(keys), handler });
    }
  }

  /** Whether a chord is bound, alone or as the start of a sequence. */
  has(chord: string): boolean {
    return this.handlers.has(chord) || this.sequences.some(({ chords }) => chords[0] === chord);
  }

  /** The handler that would take a key or a whole sequence now. */
  taker(probe: KeyProbe): KeyHandler | undefined {
    const handler = this.handlers.get(probe.key);
    return handler?.takes?.(probe) === false ? undefined : handler;
  }

  /** The sequences that start with some chords, and that would be taken now. */
  startingWith(start: readonly string[], currentTarget: KeyProbe["currentTarget"]): Sequence[] {
    return this.sequences.filter(
      ({ keys, chords }) =>
        start.every((chord, index) => chords[index] === chord) && this.taker({ key: keys, text: "", currentTarget }),
    );
  }

  /** Runs the handler of `keys`. The event counts as handled unless that returns false. */
  run(event: KeyEvent, keys = event.key): unknown {
    const handler = this.handlers.get(keys);
    const result = handler ? handler(event) : false;
    if (result !== false) event.preventDefault();
    return result;
  }
}

/** The table of each handler that `keyHandler` made. */
export const tableOfHandler = /* @__PURE__ */ new WeakMap<object, KeyTable>();

/** Makes an `onKey` handler from a map of chords. A key that is in the map is handled, unless its handler returns false. */
export function keyHandler(keys: KeyMap): (event: KeyEvent) => unknown {
  const table = new KeyTable(keys);
  const handler: KeyHandler = (event) => {
    const isStart = table.startingWith([event.key], event.currentTarget).length > 0;
    return isStart && sequenceStarters.get(event)?.(table) ? undefined : table.run(event);
  };
  handler.takes = (probe) => table.taker(probe) !== undefined;
  tableOfHandler.set(handler, table);
  return handler;
}
