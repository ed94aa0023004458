import { Point } from "../geometry/point.js";
import { layoutCell } from "../paint/hit.js";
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

/** Makes an event at the pointer's place. Under a transform, its `x` and `y` depend on the view whose handler reads them. */
export function eventAt(
  type: string,
  target: ViewNode,
  input: PointerInput | WheelInput,
): BaseEvent & Point & Modifiers {
  const { x, y, ctrl = false, alt = false, shift = false, meta = false } = input;
  const event = Object.assign(new BaseEvent(type, target), { x, y, ctrl, alt, shift, meta });
  if (!target.tree.isRich || !target.tree.hasTransforms) return event;
  return Object.defineProperties(event, {
    x: { get: () => layoutCell(event.currentTarget, input).x },
    y: { get: () => layoutCell(event.currentTarget, input).y },
  });
}

/** Makes the event for a handler such as `onClick`. */
export function pointerEvent(
  name: string,
  target: ViewNode,
  input: PointerInput,
  press: Press | undefined,
): BaseEvent & PointerEvent {
  const event = Object.assign(eventAt(name.slice(2).toLowerCase(), target, input), {
    button: input.button,
    pointerType: input.pointerType ?? "mouse",
    clicks: press?.clicks ?? 0,
    capturePointer(): void {
      if (press) press.captureTarget = event.currentTarget;
    },
  });
  const local = (): Point => Point.translate(event, -event.currentTarget.bounds.x, -event.currentTarget.bounds.y);
  const screen = { x: input.x, y: input.y };
  return Object.defineProperties(event, { local: { get: local }, screen: { value: screen } }) as BaseEvent &
    PointerEvent;
}
