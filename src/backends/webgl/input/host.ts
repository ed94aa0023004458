import type { Modifiers, PointerInput } from "../../../contract/common.js";
import type { Input, Size } from "../../../core.js";
import type { Listen } from "../dom.js";

/** A cell, with the place in it where that matters. */
export type Place = Pick<PointerInput, "x" | "y" | "offset">;

/** What the listeners for input need of their view. */
export interface InputHost {
  readonly root: HTMLElement;
  readonly listen: Listen;
  readonly signal: AbortSignal;
  /** Returns whether the app acted. */
  send(...inputs: Input[]): boolean;
  /** The cell nearest to a point of the window. */
  cellAt(point: { clientX: number; clientY: number }): Place;
  /** In cells. */
  screen(): Size;
  /** In the window's pixels. */
  cellSize(): Size;
  /** Gives the app the keyboard. */
  focus(): void;
  /** Has the mirror brought up to date, though there may be no new frame. */
  refresh(): void;
  /** A press and release in one cell that the app did nothing with. */
  unusedClick(cell: Place): void;
}

export const modifiersOf = (event: MouseEvent | KeyboardEvent): Modifiers => ({
  ctrl: event.ctrlKey,
  alt: event.altKey,
  shift: event.shiftKey,
  meta: event.metaKey,
});

/**
 * Whether a pointer event was synthesised by VoiceOver. Such an event is smaller than a pixel and has no useful
 * position, so the click that follows is used instead.
 */
export const isVirtualPointer = ({ width, height, pressure }: PointerEvent): boolean =>
  width < 1 && height < 1 && pressure === 0;
