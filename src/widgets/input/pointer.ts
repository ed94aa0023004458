import type { Defaults, PointerEvent, View } from "../../core.js";
import { isWord, skip, stepCluster } from "./boundaries.js";
import type { Editor } from "./editor.js";
import type { Viewport } from "./viewport.js";

/** A press places the caret, a second selects the word and a third the line. A drag extends by the same unit. */
export function selectingPointer(editor: Editor, viewport: Viewport, surface: () => View): Defaults {
  let held: [from: number, to: number] | undefined;

  const unitAt = ({ x, y, clicks }: PointerEvent): [from: number, to: number] => {
    const buffer = editor.buffer.value;
    const corner = surface().bounds;
    const offset = viewport.offsetAt({ x: x - corner.x, y: y - corner.y });
    const { start, end } = buffer.lineAt(offset);
    if (clicks < 2) return [offset, offset];
    if (clicks > 2 || viewport.masked()) return [start, end];
    const [from, to] = [skip(buffer, offset, -1, isWord), skip(buffer, offset, 1, isWord)];
    return from < to ? [from, to] : [offset, Math.min(end, stepCluster(buffer, offset, 1))];
  };
  const extend = (event: PointerEvent): void => {
    if (!held) return;
    const [from, to] = unitAt(event);
    if (from < held[0]) editor.select(held[1], from);
    else editor.select(held[0], Math.max(to, held[1]));
  };

  return {
    onPointerDown(event) {
      if (event.button !== "primary") return;
      const { target, currentTarget } = event;
      // What a widget adds beside the text is not a place in it.
      if (target !== currentTarget && target !== surface()) return;
      const { anchor } = editor.selection.value;
      // Handled, so that the app does not start a selection of its own.
      event.preventDefault();
      event.capturePointer();
      currentTarget.focus();
      held = event.shift ? [anchor, anchor] : unitAt(event);
      extend(event);
    },
    onPointerMove: (event) => event.button === "primary" && extend(event),
    onPointerUp() {
      held = undefined;
    },
  };
}
