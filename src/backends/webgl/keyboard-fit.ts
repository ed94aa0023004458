import { clamp, type Frame, Size } from "../../core.js";

/**
 * Keeps the caret visible when an on-screen keyboard takes rows from an app. The app is first given the smaller size,
 * which most layouts absorb by scrolling. One that loses its caret instead gets its size back, and its picture is
 * panned.
 */
export class KeyboardFit {
  /** How many of the picture's rows are above the container's top. */
  pan = 0;
  /** The size from before the keyboard opened, while it is open. */
  private full: Size | undefined;
  private room = Size.zero;
  private state: "fits" | "trying" | "panned" = "fits";

  /** The size to give the app, for the room that there is. `typing` says that a keyboard may be what took the rest. */
  sizeFor(room: Size, current: Size, typing: boolean): Size {
    const full = this.full ?? current;
    const covered = (typing || this.full !== undefined) && room.width === full.width && room.height < full.height;
    this.room = room;
    this.full = covered ? full : undefined;
    if (!covered) {
      this.state = "fits";
      this.pan = 0;
    } else if (this.state === "fits" && typing && room.height < current.height) this.state = "trying";
    return this.state === "panned" ? full : room;
  }

  /** Takes each frame. Returns whether the app now needs another size. */
  follow({ size, caret }: Frame): boolean {
    if (this.state === "trying" && Size.equals(size, this.room)) {
      this.state = caret ? "fits" : "panned";
      return !caret;
    }
    if (this.state === "panned" && caret) {
      const rows = this.room.height;
      // A spare row under the caret shows the field's border or its error.
      const least = caret.y + Math.min(2, rows) - rows;
      this.pan = clamp(clamp(this.pan, least, caret.y), 0, Math.max(0, size.height - rows));
    }
    return false;
  }
}
