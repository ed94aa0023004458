import { Point } from "../geometry/point.js";
import type { Modifiers, PointerButton, PointerEvent } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import { BaseEvent } from "./dispatch.js";
import type { PointerInput, WheelInput } from "./input.js";

/** A button that is down. */
export interface Press extends Point {
  readonly target: ViewNode;
  /** The views that it makes active. */
  readonly path: ViewNode[];
  readonly button: PointerButton;
  readonly time: number;
  readonly clicks: number;
  captor?: ViewNode;
}

export function placeAndKeys(input: PointerInput | WheelInput): Point & Modifiers {
  const { x, y, ctrl = false, alt = false, shift = false, meta = false } = input;
  return { x, y, ctrl, alt, shift, meta };
}

/** The event for a handler's name. */
export function pointerEvent(
  name: string,
  target: ViewNode,
  input: PointerInput,
  press: Press | undefined,
): BaseEvent & PointerEvent {
  const event = Object.assign(new BaseEvent(name.slice(2).toLowerCase(), target), placeAndKeys(input), {
    button: input.button,
    pointerType: input.pointerType ?? "mouse",
    clicks: press?.clicks ?? 0,
    capturePointer(): void {
      if (press) press.captor = event.currentTarget;
    },
  });
  const local = (): Point => Point.translate(input, -event.currentTarget.bounds.x, -event.currentTarget.bounds.y);
  return Object.defineProperty(event, "local", { get: local }) as BaseEvent & PointerEvent;
}
