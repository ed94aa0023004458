import type { Clock } from "../motion/clock.js";
import { hitTest } from "../paint/hit.js";
import { Scope } from "../state/scope.js";
import { State } from "../style/state.js";
import { setState } from "../view/cascade/cascade.js";
import type { DragEvent } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import { type BaseEvent, dispatch } from "./dispatch.js";
import type { PointerInput } from "./input.js";
import { type Press, pointerEvent } from "./pointer-event.js";
import { useKeys } from "./use-keys.js";

const LONG_PRESS_MS = 500;
/** A cell is twice as tall as it is wide, so this is the same distance each way. */
const THRESHOLD = { columns: 2, rows: 1 };

const listener = (target: ViewNode | undefined, ...names: string[]): ViewNode | undefined =>
  target?.closest((node) => names.some((name) => node.listens(name)) && !node.disabled);

/** Works out whether one press of the primary button is a tap, a long press or a drag. */
export class Gesture {
  private phase: "pressed" | "held" | "moved" | "dragging" | "over" = "pressed";
  private readonly source: ViewNode | undefined;
  /** Owns the timer and the key binding, which end with the gesture or with the app. */
  private readonly scope: Scope;
  private readonly disown: () => void;
  private data: unknown;
  private dropTarget: ViewNode | undefined;

  constructor(
    private readonly press: Press,
    private last: PointerInput,
    clock: Clock,
  ) {
    const { target } = press;
    this.source = listener(target, "onDragStart", "onDrag", "onDragEnd");
    this.scope = new Scope(target.scope);
    this.disown = target.tree.root.scope.ownUntilReleased(() => this.scope.dispose());
    if (listener(target, "onLongPress")) this.scope.own(clock.after(LONG_PRESS_MS, () => this.hold()));
  }

  /** Whether a view listens for the drag that this press may become. */
  get claimed(): boolean {
    return this.source !== undefined && this.phase !== "moved";
  }

  move(input: PointerInput): void {
    this.last = input;
    const far =
      Math.abs(input.x - this.press.x) >= THRESHOLD.columns || Math.abs(input.y - this.press.y) >= THRESHOLD.rows;
    if (far && (this.phase === "pressed" || this.phase === "held")) this.startDrag();
    if (this.phase !== "dragging") return;
    this.setDropTarget(listener(hitTest(this.press.target.tree.root, input), "onDrop"));
    this.notify(this.source, "onDrag");
  }

  /** Returns whether the release is also a click, which the end of a drag or of a long press is not. */
  release(input: PointerInput): boolean {
    if (input.x !== this.last.x || input.y !== this.last.y) this.move(input);
    const { phase, dropTarget, press } = this;
    if (phase === "pressed" && press.target.mounted)
      dispatch("onTap", pointerEvent("onTap", press.target, input, press));
    if (phase === "dragging") this.notify(dropTarget, "onDrop");
    this.end(false);
    return phase === "pressed" || phase === "moved";
  }

  end(cancelled: boolean): void {
    const { phase, dropTarget } = this;
    this.phase = "over";
    this.disown();
    this.scope.dispose();
    if (phase !== "dragging") return;
    this.setDropTarget(undefined);
    if (this.source?.mounted) setState(this.source, State.dragging, false);
    this.notify(this.source, "onDragEnd", { cancelled, dropTarget: cancelled ? undefined : dropTarget });
  }

  private hold(): void {
    const { press } = this;
    if (this.phase !== "pressed" || !press.target.mounted) return;
    this.phase = "held";
    dispatch("onLongPress", pointerEvent("onLongPress", press.target, this.last, press));
  }

  private startDrag(): void {
    const start = this.source && this.notify(this.source, "onDragStart");
    this.phase = start && !start.defaultPrevented ? "dragging" : this.phase === "held" ? "over" : "moved";
    if (this.phase !== "dragging") return;
    this.data = start?.data;
    this.press.captureTarget = this.source;
    if (this.source?.mounted) setState(this.source, State.dragging, true);
    this.scope.run(() => useKeys({ escape: () => this.end(true) }));
  }

  private setDropTarget(target: ViewNode | undefined): void {
    const before = this.dropTarget;
    if (target === before) return;
    this.dropTarget = target;
    if (before?.mounted) setState(before, State.dragOver, false);
    if (target) setState(target, State.dragOver, true);
    this.notify(before, "onDragLeave");
    this.notify(target, "onDragEnter");
  }

  private notify(
    node: ViewNode | undefined,
    name: string,
    extra?: Partial<DragEvent>,
  ): (BaseEvent & DragEvent) | undefined {
    if (!node) return undefined;
    const { press, last, data, dropTarget } = this;
    const drag = {
      source: this.source as ViewNode,
      deltaX: last.x - press.x,
      deltaY: last.y - press.y,
      data,
      dropTarget,
      cancelled: false,
    };
    const event = Object.assign(pointerEvent(name, node, last, press), drag, extra);
    node.notify(name, event);
    return event;
  }
}
