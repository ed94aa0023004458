import type { Modifiers } from "../../../contract/common.js";
import type { Input, Point, Size } from "../../../core.js";
import type { Listen } from "../dom.js";

/** What the listeners for input need of their view. */
export interface InputHost {
  readonly root: HTMLElement;
  readonly listen: Listen;
  readonly signal: AbortSignal;
  /** Returns whether the app acted. */
  send(...inputs: Input[]): boolean;
  /** The cell nearest to a point of the window. */
  cellAt(point: { clientX: number; clientY: number }): Point;
  /** In cells. */
  screen(): Size;
  /** In the window's pixels. */
  cellSize(): Size;
  /** Gives the app the keyboard. */
  focus(): void;
  /** Has the mirror brought up to date, though there may be no new frame. */
  refresh(): void;
  /** A press and release in one cell that the app did nothing with. */
  unusedClick(cell: Point): void;
}

export const modifiersOf = (event: MouseEvent | KeyboardEvent): Modifiers => ({
  ctrl: event.ctrlKey,
  alt: event.altKey,
  shift: event.shiftKey,
  meta: event.metaKey,
});

/** VoiceOver makes up a pointer of less than a pixel, in no particular place. The click that follows says what it meant. */
export const isMadeUp = ({ width, height, pressure }: PointerEvent): boolean =>
  width < 1 && height < 1 && pressure === 0;
