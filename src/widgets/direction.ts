import { type Color, type Direction, type KeyHandler, type KeyMap, type Painter, signal, type View } from "../core.js";
import { alternativesOf, claiming } from "./key-claims.js";

const SIDEWAYS = /\b(left|right)$/;

const opposite = (chord: string): string => chord.replace(SIDEWAYS, (side) => (side === "left" ? "right" : "left"));

/**
 * Takes the keys of a left-to-right widget, and swaps the left and right arrows wherever it runs from right to left. That
 * is asked of the view that handles the key, unless `directionOf` is given.
 */
export function mirrorKeys(keys: KeyMap, directionOf = (view: View): Direction => view.direction): KeyMap {
  const given: Record<string, KeyHandler> = {};
  for (const [chords, handler] of Object.entries(keys)) {
    for (const chord of alternativesOf(chords)) given[chord] = handler;
  }
  const mirrored = { ...given };
  for (const chord of Object.keys(given).filter((each) => SIDEWAYS.test(each))) {
    for (const pressed of [chord, opposite(chord)]) {
      const handlerIn = (view: View): KeyHandler | undefined =>
        given[directionOf(view) === "rtl" ? opposite(pressed) : pressed];
      mirrored[pressed] = claiming(
        (probe) => {
          const handler = handlerIn(probe.currentTarget);
          return handler !== undefined && (handler.takes?.(probe) ?? true);
        },
        (event) => {
          const handler = handlerIn(event.currentTarget);
          return handler ? handler(event) : false;
        },
      );
    }
  }
  return mirrored;
}

/** Follows the direction of the view that is given `ref`. */
export function trackDirection(): { ref: (view: View) => void; isRtl: () => boolean } {
  const tracked = signal<View | undefined>(undefined);
  return {
    ref(view) {
      tracked.value = view;
    },
    isRtl: () => tracked.value?.direction === "rtl",
  };
}

/** Draws one-cell characters on a drawing's first row, at a distance from the side where its lines start. */
export function drawFromStart(painter: Painter, column: number, cells: string, color?: Color): void {
  painter.text(painter.direction === "rtl" ? painter.size.width - column - cells.length : column, 0, cells, { color });
}
