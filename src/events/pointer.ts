import { Point } from "../geometry/point.js";
import type { Clock } from "../motion/clock.js";
import { hitTest } from "../paint/hit.js";
import type { PointerShape } from "../style/computed.js";
import { State } from "../style/state.js";
import type { TravellingName } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { BaseEvent, dispatch, pathOf } from "./dispatch.js";
import type { Focus } from "./focus.js";
import { isFocusable } from "./focus-order.js";
import { Gesture } from "./gesture.js";
import type { DropInput, PointerInput, WheelInput } from "./input.js";
import { eventAt, type Press, pointerEvent } from "./pointer-event.js";
import { moveState } from "./states.js";

const DOUBLE_CLICK_MS = 400;

/** Turns the pointer's moves and presses into events on the views under it. */
export class Pointer {
  private last: PointerInput | undefined;
  private hovered: ViewNode[] = [];
  private held: Press | undefined;
  private previous: Press | undefined;
  private gesture: Gesture | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly focus: Focus,
    private readonly clock: Clock,
  ) {}

  get shape(): PointerShape {
    return this.hovered[0]?.style.cursor ?? "default";
  }

  /** Returns whether a view handled the input, has captured the pointer, or may start a drag. */
  pointer(input: PointerInput): boolean {
    if (input.action === "leave") {
      this.release();
      this.hover(undefined, input);
      this.last = undefined;
      return false;
    }
    this.last = input;
    // A release outside the window is never reported, but the next move tells of it.
    if (input.action === "down" || (input.action === "move" && input.button === "none")) this.release();
    const target = this.targetAt(input);
    this.hover(target, input);
    if (input.action === "up") return this.up(target, input);
    const handled = input.action === "down" ? this.down(target, input) : this.send("onPointerMove", target, input);
    if (input.action === "move") this.gesture?.move(input);
    return handled || this.held?.captureTarget !== undefined || this.gesture?.claimed === true;
  }

  wheel(input: WheelInput): boolean {
    const target = hitTest(this.tree.root, input, "wheel") ?? this.tree.root;
    const { deltaX, deltaY } = input;
    const event = Object.assign(eventAt("wheel", target, input), { deltaX, deltaY });
    dispatch("onWheel", event);
    return event.defaultPrevented;
  }

  drop(input: DropInput): boolean {
    const target = hitTest(this.tree.root, input) ?? this.tree.root;
    const event = Object.assign(new BaseEvent("filedrop", target), { files: input.files });
    dispatch("onFileDrop", event);
    return event.defaultPrevented;
  }

  /** Updates the hovered views after layout, because views can move under a pointer that has not moved. */
  refresh(): void {
    if (this.last) this.hover(this.targetAt(this.last), this.last);
  }

  private targetAt(point: Point): ViewNode {
    const captureTarget = this.held?.captureTarget;
    return captureTarget?.mounted ? captureTarget : (hitTest(this.tree.root, point) ?? this.tree.root);
  }

  private down(target: ViewNode, input: PointerInput): boolean {
    const { previous } = this;
    const { x, y, button } = input;
    const time = this.clock.now();
    const repeats =
      previous?.button === button && time - previous.time <= DOUBLE_CLICK_MS && Point.equals(previous, input);
    const path = button === "primary" && !target.disabled ? pathOf(target) : [];
    this.held = this.previous = { x, y, target, path, button, time, clicks: repeats ? previous.clicks + 1 : 1 };
    moveState(State.active, [], path);
    this.focus.byKeyboard = false;
    if (this.send("onPointerDown", target, input)) return true;
    if (path.length > 0) this.gesture = new Gesture(this.held, input, this.clock);
    const focusable = target.closest((node) => isFocusable(node) && !node.disabled);
    if (focusable) this.focus.move(focusable);
    return false;
  }

  private up(target: ViewNode, input: PointerInput): boolean {
    const { held } = this;
    let handled = this.send("onPointerUp", target, input);
    // As in a browser, the click goes to the innermost view that holds both the press and the release.
    const released = this.gesture?.release(input) === false ? undefined : hitTest(this.tree.root, input);
    const clicked = held?.target.closest((node) => node.mounted && node.kind !== "group" && node.contains(released));
    if (clicked && held?.button === "secondary") handled = this.send("onSecondaryClick", clicked, input);
    if (clicked && held?.button === "primary") {
      handled = this.send("onClick", clicked, input);
      if (held.clicks === 2) this.send("onDoubleClick", clicked, input);
    }
    this.release();
    // A finger does not hover, so lifting it also ends the hover.
    if (input.pointerType === "touch") this.pointer({ ...input, action: "leave" });
    return handled;
  }

  private release(): void {
    moveState(State.active, this.held?.path ?? [], []);
    this.gesture?.end(true);
    this.held = this.gesture = undefined;
  }

  private hover(target: ViewNode | undefined, input: PointerInput): void {
    if (target === this.hovered[0]) return;
    const path = pathOf(target);
    const { left, entered } = moveState(State.hover, this.hovered, path);
    this.hovered = path;
    this.tree.changed();
    for (const node of left) node.notify("onPointerLeave", pointerEvent("onPointerLeave", node, input, this.held));
    for (const node of entered) node.notify("onPointerEnter", pointerEvent("onPointerEnter", node, input, this.held));
  }

  private send(name: TravellingName, target: ViewNode, input: PointerInput): boolean {
    const event = pointerEvent(name, target, input, this.held);
    dispatch(name, event);
    return event.defaultPrevented;
  }
}
