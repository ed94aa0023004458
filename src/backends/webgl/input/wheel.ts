import { type InputHost, modifiersOf } from "./host.js";

/** A pause this long starts a new gesture. */
const GESTURE_MS = 250;

/** Turns distances in fractions of a cell into whole cells, and carries the rest. */
export class ScrollAccumulator {
  private x = 0;
  private y = 0;
  private fresh = true;

  /**
   * A browser lets only a gesture's first event decide whether the page scrolls, and only the app knows whether it
   * wants to. So the first distance gives at least one cell along its main axis, which later ones pay back.
   */
  add(x: number, y: number): { deltaX: number; deltaY: number } {
    this.x += x;
    this.y += y;
    // Only distance in the current direction is emitted, so that paying back the first cell never scrolls backwards.
    let deltaX = this.x * x > 0 ? Math.trunc(this.x) || 0 : 0;
    let deltaY = this.y * y > 0 ? Math.trunc(this.y) || 0 : 0;
    if (this.fresh && deltaX === 0 && deltaY === 0) {
      // A row is as long as two columns.
      if (Math.abs(x) > Math.abs(y) * 2) deltaX = Math.sign(x);
      else deltaY = Math.sign(y);
    }
    this.fresh &&= deltaX === 0 && deltaY === 0;
    this.x -= deltaX;
    this.y -= deltaY;
    return { deltaX, deltaY };
  }
}

/** Sends the wheel and the trackpad to the app. The page scrolls where the app does not. */
export function listenToWheel(host: InputHost): void {
  let accumulator = new ScrollAccumulator();
  let lastAt = -Infinity;
  /** Once the app has scrolled, the rest of the gesture is its own, so the page does not lurch at the end of a list. */
  let claimed = false;

  host.listen("wheel", (event) => {
    // This is zoom, also from a pinch on a trackpad.
    if (event.ctrlKey) return;
    if (event.timeStamp - lastAt > GESTURE_MS) {
      accumulator = new ScrollAccumulator();
      claimed = false;
    }
    lastAt = event.timeStamp;
    const { deltaMode, deltaX, deltaY } = event;
    const cell = host.cellSize();
    const byMode = [{ width: 1 / cell.width, height: 1 / cell.height }, { width: 1, height: 1 }, host.screen()];
    const { width, height } = byMode[deltaMode] ?? cell;
    const turn = accumulator.add(deltaX * width, deltaY * height);
    if (turn.deltaX !== 0 || turn.deltaY !== 0) {
      claimed = host.send({ type: "wheel", ...host.cellAt(event), ...modifiersOf(event), ...turn }) || claimed;
    }
    if (claimed && event.cancelable) event.preventDefault();
  });
}
