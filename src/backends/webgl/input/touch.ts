import type { PointerInput } from "../../../contract/common.js";
import { Point } from "../../../core.js";
import { isField } from "../dom.js";
import { type InputHost, isVirtualPointer } from "./host.js";
import { ScrollAccumulator } from "./wheel.js";

/** How far a finger may wander in a tap, in pixels. */
const SLOP = 8;
/** A fling loses all but 1/e of its speed in this time. */
const GLIDE_MS = 325;
/** In pixels a millisecond. */
const SLOWEST_GLIDE = 0.1;
/** A finger that rested this long before it was lifted flings nothing. */
const REST_MS = 80;

interface Finger {
  readonly id: number;
  readonly start: Point;
  readonly accumulator: ScrollAccumulator;
  /** The element of the mirror that it came down on. */
  readonly target: EventTarget | null;
  /**
   * A press becomes a drag or a scroll if the app takes it as one, and otherwise the page may pan. One that is withheld
   * has not been sent yet.
   */
  mode: "withheld" | "press" | "drag" | "scroll" | "unclaimed";
  cell: Point;
  last: PointerEvent;
  speed: Point;
}

/**
 * Whether an element stands for a control that takes every press but is only dragged sideways: a field or a slider.
 * A form is full of them, so a swipe up or down that starts on one has to scroll, and must neither focus nor change it.
 */
function dragsSideways(target: EventTarget | null): boolean {
  if (isField(target)) return true;
  const control = target instanceof Element && target.closest("[role=slider], [role=spinbutton]");
  return control instanceof HTMLElement && control.offsetWidth > control.offsetHeight;
}

/** Sends one finger to the app: a tap as a press, and a swipe as a drag where the app holds it, or else as the wheel. */
export function listenToTouch(host: InputHost): void {
  const { listen } = host;
  let finger: Finger | undefined;
  let glideFrame = 0;
  let tapped = false;
  /** A field that was tapped, and that an app on a server has not had time to focus. */
  let awaited: HTMLElement | undefined;

  const send = (action: PointerInput["action"], cell: Point): boolean =>
    host.send({ type: "pointer", action, button: "primary", pointerType: "touch", ...cell });

  /** Returns undefined for less than a cell. */
  const scroll = ({ start, accumulator }: Finger, dx: number, dy: number): boolean | undefined => {
    const { width, height } = host.cellSize();
    const turn = accumulator.add(-dx / width, -dy / height);
    return turn.deltaX === 0 && turn.deltaY === 0 ? undefined : host.send({ type: "wheel", ...start, ...turn });
  };

  const glide = (flung: Finger, speed: Point, since: number): void => {
    if (Math.hypot(speed.x, speed.y) < SLOWEST_GLIDE || host.signal.aborted) return;
    glideFrame = requestAnimationFrame((now) => {
      const kept = Math.exp(-Math.max(0, now - since) / GLIDE_MS);
      const reach = GLIDE_MS * (1 - kept);
      if (scroll(flung, speed.x * reach, speed.y * reach) !== false) glide(flung, Point.scale(speed, kept), now);
    });
  };

  listen("pointerdown", (event) => {
    tapped = false;
    awaited = undefined;
    if (event.pointerType !== "touch" || !event.isPrimary || isVirtualPointer(event)) return;
    cancelAnimationFrame(glideFrame);
    const cell = host.cellAt(event);
    // The event's own target may be a field nearby, since browsers allow for the width of a finger.
    const page = host.root.getRootNode() as Partial<DocumentOrShadowRoot>;
    const target = page.elementFromPoint?.(event.clientX, event.clientY) ?? null;
    const mode = dragsSideways(target) ? "withheld" : send("down", cell) ? "drag" : "press";
    finger = {
      id: event.pointerId,
      target,
      start: cell,
      cell,
      accumulator: new ScrollAccumulator(),
      mode,
      last: event,
      speed: { x: 0, y: 0 },
    };
  });

  listen("pointermove", (event) => {
    if (finger?.id !== event.pointerId) return;
    const { last, speed } = finger;
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    if ((finger.mode === "press" || finger.mode === "withheld") && Math.hypot(dx, dy) < SLOP) return;
    const elapsed = Math.max(1, event.timeStamp - last.timeStamp);
    finger.speed = Point.lerp(speed, { x: dx / elapsed, y: dy / elapsed }, 0.6);
    finger.last = event;
    const cell = host.cellAt(event);
    if (finger.mode === "withheld" && Math.abs(dx) > Math.abs(dy)) {
      send("down", finger.start);
      finger.mode = "drag";
    }
    if (finger.mode === "scroll") scroll(finger, dx, dy);
    else if (finger.mode === "withheld") {
      // If the app has nothing to scroll, the page pans, and the app hears no more of this finger.
      if (scroll(finger, dx, dy)) finger.mode = "scroll";
      else finger = undefined;
    } else if (finger.mode === "press" && scroll(finger, dx, dy)) {
      finger.mode = "scroll";
      send("leave", cell);
    } else if (!Point.equals(cell, finger.cell)) {
      finger.cell = cell;
      finger.mode = send("move", cell) || finger.mode === "drag" ? "drag" : "unclaimed";
    }
  });

  // Pointer events come first, so by now it is known whether the page may pan.
  listen("touchmove", (event) => {
    const claimed = finger?.mode === "drag" || finger?.mode === "scroll";
    if (claimed && event.cancelable && event.touches.length === 1) event.preventDefault();
  });

  listen("pointerup", (event) => {
    if (finger?.id !== event.pointerId) return;
    const lifted = finger;
    finger = undefined;
    if (lifted.mode === "scroll") {
      if (event.timeStamp - lifted.last.timeStamp < REST_MS) glide(lifted, lifted.speed, event.timeStamp);
      return;
    }
    if (lifted.mode === "withheld" && !send("down", lifted.start) && isField(lifted.target)) awaited = lifted.target;
    tapped = Point.equals(lifted.cell, lifted.start);
    if (!send("up", lifted.cell) && tapped) host.unusedClick(lifted.cell);
  });

  listen("pointercancel", (event) => {
    if (finger?.id !== event.pointerId) return;
    send("leave", finger.cell);
    finger = undefined;
  });

  // A phone raises its keyboard only for focus that is given inside the gesture.
  listen("touchend", () => {
    if (tapped) host.focus();
    if (awaited && !awaited.hasAttribute("aria-disabled")) awaited.focus({ preventScroll: true });
  });
}
