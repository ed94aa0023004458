import { Point } from "../geometry/point.js";
import type { Modifiers, PointerButton, PointerEvent } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import { BaseEvent } from "./dispatch.js";
import type { PointerInput, WheelInput } from "./input.js";

/** A button that is down. */
export interface Press extends Point {
  readonly target: ViewNode;
  /** The target and its ancestors, which have the `active` state during the press. */
  readonly path: ViewNode[];
  readonly button: PointerButton;
  readonly time: number;
  readonly clicks: number;
  captureTarget?: ViewNode;
}

export function pointAndModifiers(input: PointerInput | WheelInput): Point & Modifiers {
  const { x, y, ctrl = false, alt = false, shift = false, meta = false } = input;
  return { x, y, ctrl, alt, shift, meta };
}

/** Makes the event for a handler such as `onClick`. */
export function pointerEvent(
  name: string,
  target: ViewNode,
  input: PointerInput,
  press: Press | undefined,
): BaseEvent & PointerEvent {
  const event = Object.assign(new BaseEvent(name.slice(2).toLowerCase(), target), pointAndModifiers(input), {
    button: input.button,
    pointerType: input.pointerType ?? "mouse",
    clicks: press?.clicks ?? 0,
    capturePointer(): void {
      if (press) press.captureTarget = event.currentTarget;
    },
  });
  const local = (): Point => Point.translate(input, -event.currentTarget.bounds.x, -event.currentTarget.bounds.y);
  return Object.defineProperty(event, "local", { get: local }) as BaseEvent & PointerEvent;
}
