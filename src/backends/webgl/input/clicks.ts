import { Rect } from "../../../core.js";
import { type InputHost, isMadeUp } from "./host.js";

/** Sends a screen reader's click on an element of the mirror as a press in the middle of its view. */
export function listenToClicks(host: InputHost, boundsOf: (target: EventTarget | null) => Rect | undefined): void {
  /** Some browsers act out a press before such a click, and the app has had that already. */
  let released = false;
  host.listen("pointerup", (event) => {
    released = !isMadeUp(event);
    setTimeout(() => {
      released = false;
    });
  });

  host.listen("click", (event) => {
    // Links open from the view, in a new tab.
    event.preventDefault();
    const bounds = event.detail === 0 && !released ? boundsOf(event.target) : undefined;
    if (!bounds) return;
    const middle = Rect.center(bounds);
    const cell = { x: Math.floor(middle.x), y: Math.floor(middle.y) };
    const press = (["down", "up", "leave"] as const).map(
      (action) => ({ type: "pointer", action, button: "primary", ...cell }) as const,
    );
    if (!host.send(...press)) host.unusedClick(cell);
  });
}
