import type { Point } from "../geometry/point.js";
import type { PointerPlace } from "../paint/hit.js";
import type { DroppedFile, Modifiers, PointerButton } from "../view/events.js";

/** A key press. `key` is a chord as `KeyEvent` has it. */
export interface KeyInput {
  readonly type: "key";
  readonly key: string;
  readonly text: string;
}

/** Pasted text, as it came. */
export interface PasteInput {
  readonly type: "paste";
  readonly text: string;
}

/** Files that were dropped on a cell. */
export interface DropInput extends Point, Pick<PointerPlace, "offset"> {
  readonly type: "drop";
  readonly files: readonly DroppedFile[];
}

/** The pointer at a cell. `leave` says that it has left the app, and ends a press without a click. */
export interface PointerInput extends Point, Pick<PointerPlace, "offset">, Partial<Modifiers> {
  readonly type: "pointer";
  readonly action: "down" | "up" | "move" | "leave";
  readonly button: PointerButton;
  readonly pointerType?: "mouse" | "touch";
}

/** A turn of the wheel, in whole cells. */
export interface WheelInput extends Point, Pick<PointerPlace, "offset">, Partial<Modifiers> {
  readonly type: "wheel";
  readonly deltaX: number;
  readonly deltaY: number;
}
