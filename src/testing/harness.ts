import { characterKey, parseChord } from "../events/chord.js";
import type { PointerInput } from "../events/input.js";
import { mapPoint } from "../geometry/matrix.js";
import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import type { PointerPlace } from "../paint/hit.js";
import { screenMatrix } from "../paint/transform.js";
import { graphemes } from "../text/width.js";
import type { Modifiers } from "../view/events.js";
import type { AppRoot } from "../view/mount/element.js";
import { screenClip } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { View } from "../view/tree/view.js";
import type { RenderOptions } from "./driver.js";
import { Observer } from "./observer.js";
import { idle, type WaitOptions, waitFor } from "./waiting.js";

/** Where to point: the middle of what shows of a view, or a cell. */
export type Target = View | Point;

/** The button, modifier keys and kind of pointer of a click or a drag. */
export interface PointerOptions extends Partial<Modifiers> {
  button?: "primary" | "middle" | "secondary";
  pointerType?: "mouse" | "touch";
}

const TYPED: Record<string, string> = { "\n": "enter", "\r\n": "enter", "\t": "tab" };

/** An app under test, on the real frame loop with a clock that moves only in `advance`. Each action draws before it returns. */
export class Harness extends Observer {
  /** Presses chords in turn, such as `"ctrl+s"`. */
  press(...chords: string[]): void {
    for (const source of chords) this.send(parseChord(source));
  }

  /** Presses a key for each character. */
  type(text: string): void {
    for (const cluster of graphemes(text)) {
      const name = Object.hasOwn(TYPED, cluster) && TYPED[cluster];
      this.send(name ? parseChord(name) : characterKey(cluster));
    }
  }

  paste(text: string): void {
    this.send({ type: "paste", text });
  }

  /** Drops files on a view, as on a page. Each is given by its name, with its text or its bytes. */
  dropFiles(target: Target, contents: Readonly<Record<string, string | Uint8Array>>): void {
    const files = Object.entries(contents).map(([name, content]) => {
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      return { name, size: bytes.length, type: "", bytes: async () => bytes };
    });
    this.send({ type: "drop", files, ...this.locate(target) });
  }

  hover(target: Target): void {
    this.point("move", this.locate(target), { button: "none" });
  }

  /** Two clicks on one cell, with no `advance` between them, are a double click. */
  click(target: Target, options: PointerOptions = {}): void {
    const at = this.locate(target);
    this.point("down", at, options);
    this.point("up", at, options);
  }

  /** A click with a finger, which leaves nothing hovered. */
  tap(target: Target): void {
    this.click(target, { pointerType: "touch" });
  }

  /** Holds a finger, or the pointer that is given, down for `ms` of the app's clock. Defaults to 500. */
  longPress(target: Target, { ms = 500, ...options }: PointerOptions & { ms?: number } = {}): void {
    const at = this.locate(target);
    const pointer: PointerOptions = { pointerType: "touch", ...options };
    this.pointerDown(at, pointer);
    this.advance(ms);
    this.pointerUp(at, pointer);
  }

  /** Presses and holds. */
  pointerDown(target: Target, options: PointerOptions = {}): void {
    this.point("down", this.locate(target), options);
  }

  /** Moves with the button held. */
  pointerMove(target: Target, options: PointerOptions = {}): void {
    this.point("move", this.locate(target), options);
  }

  pointerUp(target: Target, options: PointerOptions = {}): void {
    this.point("up", this.locate(target), options);
  }

  /** Presses at `from`, moves through each cell on the way, and releases at `to`. */
  drag(from: Target, to: Target, options: PointerOptions = {}): void {
    const start = this.locate(from);
    const end = this.locate(to);
    const steps = Math.max(Math.abs(end.x - start.x), Math.abs(end.y - start.y));
    this.point("down", start, options);
    for (let step = 1; step <= steps; step++) {
      const along = (axis: "x" | "y"): number => Math.round(start[axis] + ((end[axis] - start[axis]) * step) / steps);
      this.point("move", { x: along("x"), y: along("y") }, options);
    }
    this.point("up", end, options);
  }

  /** Turns the wheel by some rows, and some columns. Positive is down and right. */
  scroll(target: Target, deltaY: number, deltaX = 0): void {
    this.send({ type: "wheel", ...this.locate(target), deltaX, deltaY });
  }

  resize(columns: number, rows: number): void {
    this.send({ type: "resize", width: columns, height: rows });
  }

  /** Waits for the promises that the app's handlers, effects and loaders started. The app's clock does not move. */
  idle(options?: WaitOptions): Promise<void> {
    return idle(this, options);
  }

  /** Tries a check until it neither throws nor gives `false`, and gives its result. The app's clock does not move. */
  waitFor<T>(check: () => T | Promise<T>, options?: WaitOptions): Promise<T> {
    return waitFor(this, check, options);
  }

  private point(action: PointerInput["action"], at: PointerPlace, options: Partial<PointerInput>): void {
    this.send({
      type: "pointer",
      action,
      button: "primary",
      ...options,
      x: at.x,
      y: at.y,
      ...(at.offset && { offset: at.offset }),
    });
  }

  private locate(target: Target): PointerPlace {
    if (typeof target !== "object" || target === null)
      throw new TypeError(
        `A target must be a view, such as ui.getByText(text), or a cell { x, y }, not ${String(target)}.`,
      );
    if (!("bounds" in target)) return target;
    this.flush();
    const node = (target as ViewNode).enclosingBox();
    const matrix = node.tree.isRich ? screenMatrix(node) : undefined;
    // A transform can bring into view a view that its layout puts outside a clip.
    const clipped = Rect.intersect(target.bounds, screenClip(node));
    const visible = matrix && Rect.isEmpty(clipped) ? target.bounds : clipped;
    if (Rect.isEmpty(visible)) throw this.failure("That view cannot be pointed at: no part of it is on screen.");
    const middle = { x: visible.x + (visible.width >> 1), y: visible.y + (visible.height >> 1) };
    if (!matrix) return middle;
    const drawn = mapPoint(matrix, { x: middle.x + 0.5, y: middle.y + 0.5 });
    const [x, y] = [Math.floor(drawn.x), Math.floor(drawn.y)];
    if (!Rect.contains(node.tree.root.bounds, { x, y }))
      throw this.failure("That view cannot be pointed at: its middle is drawn off the screen.");
    return { x, y, offset: { x: drawn.x - x, y: drawn.y - y } };
  }
}

/** Mounts an app for a test, and waits for its images. It rejects if the app throws on its way to the first frame. */
export async function render(App: AppRoot, options: RenderOptions = {}): Promise<Harness> {
  const ui = new Harness(App, options);
  if (ui.loads.pending) await ui.loads.finish(() => ui.flush());
  return ui;
}
