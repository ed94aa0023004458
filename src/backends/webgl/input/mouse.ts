import type { PointerButton, PointerInput } from "../../../contract/common.js";
import { Point } from "../../../core.js";
import { isField } from "../dom.js";
import { type InputHost, isVirtualPointer, modifiersOf, type Place } from "./host.js";

/** Each button with its bit in `buttons`, in the order of `button`. */
const BUTTONS = [
  ["primary", 1],
  ["middle", 4],
  ["secondary", 2],
] as const;

const heldIn = ({ buttons }: PointerEvent): PointerButton => BUTTONS.find(([, bit]) => buttons & bit)?.[0] ?? "none";

/** Sends a mouse or a pen to the app. A move is told only when it reaches another cell, or another part of one under a transform. */
export function listenToMouse(host: InputHost): void {
  const { root, listen } = host;
  let last: Place | undefined;
  let pressed: Point | undefined;

  const send = (event: PointerEvent, action: PointerInput["action"], button: PointerButton): boolean => {
    const cell = host.cellAt(event);
    last = action === "leave" ? undefined : cell;
    return host.send({ type: "pointer", action, button, ...cell, ...modifiersOf(event) });
  };

  // A button that goes down or up while another is held comes as `pointermove`, so all three events are read alike.
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerType === "touch" || isVirtualPointer(event)) return;
    const cell = host.cellAt(event);
    const [button, bit] = BUTTONS[event.button] ?? [];
    if (!button || !bit) {
      if (last && Point.equals(last, cell) && Point.equals(last.offset ?? Point.zero, cell.offset ?? Point.zero))
        return;
      pressed = undefined;
      send(event, "move", heldIn(event));
    } else if (event.type === "pointerdown" || event.buttons & bit) {
      try {
        root.setPointerCapture(event.pointerId);
      } catch {
        // A press from a script or a screen reader has no pointer to capture.
      }
      pressed = cell;
      host.focus();
      send(event, "down", button);
    } else if (!send(event, "up", button) && button === "primary" && pressed) host.unusedClick(cell);
  };
  listen("pointerdown", onPointer);
  listen("pointermove", onPointer);
  listen("pointerup", onPointer);

  for (const type of ["pointerleave", "pointercancel"] as const) {
    listen(type, (event) => event.pointerType !== "touch" && send(event, "leave", "none"));
  }
  // The browser would move focus and select the mirror's text.
  listen("mousedown", (event) => event.preventDefault());
  // Over a field the menu stays, since it is how a finger pastes.
  listen("contextmenu", (event) => event.shiftKey || isField(event.target) || event.preventDefault());
}
