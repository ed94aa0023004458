import { clamp, type Defaults, type PointerEvent, type ViewEvent, type WheelEvent } from "../core.js";
import { encodeKey, encodeMouse, encodePaste, type MouseReport } from "./encode.js";
import type { Session } from "./session.js";

/** Which actions each of a program's mouse modes asks for. */
function wants(mode: string, { action, button }: Pick<MouseReport, "action" | "button">): boolean {
  if (mode === "none" || mode === "x10") return mode === "x10" && action === "down";
  return action !== "move" || mode === "any" || (mode === "drag" && button !== "none");
}

/** The default actions that pass a view's input on to its program. */
export function inputFor(current: () => Session | undefined): Defaults {
  const handler =
    <Event extends ViewEvent>(act: (session: Session, event: Event) => unknown) =>
    (event: Event): void => {
      const session = current();
      if (session && act(session, event)) event.preventDefault();
    };
  const type = (session: Session, bytes: string | undefined): boolean => {
    if (bytes === undefined || !session.running) return false;
    session.scroll(Infinity);
    session.write(bytes);
    return true;
  };
  /** Shift keeps the pointer from the program, so that text can still be selected. */
  const report = (
    session: Session,
    event: PointerEvent | WheelEvent,
    what: Pick<MouseReport, "action" | "button">,
  ): boolean => {
    const { terminal, sgrMouse } = session.emulator;
    if (event.shift || !session.running || !wants(terminal.modes.mouseTrackingMode, what)) return false;
    const { ctrl, alt, shift, currentTarget } = event;
    const x = clamp(event.x - currentTarget.contentBounds.x, 0, terminal.cols - 1);
    const y = clamp(event.y - currentTarget.contentBounds.y, 0, terminal.rows - 1);
    session.write(encodeMouse({ ...what, x, y, ctrl, alt, shift }, sgrMouse));
    return true;
  };
  const pointer = (action: MouseReport["action"]) =>
    handler((session, event: PointerEvent) => {
      const reported = report(session, event, { action, button: event.button });
      if (reported && action === "down") {
        event.currentTarget.focus();
        event.capturePointer();
      }
      return reported;
    });
  const focus = (sequence: string) =>
    handler((session) => void (session.emulator.terminal.modes.sendFocusMode && session.write(sequence)));

  return {
    onKey: handler((session, event) => {
      const { rows, modes, buffer } = session.emulator.terminal;
      const pages = event.key === "shift+pageup" ? -1 : event.key === "shift+pagedown" ? 1 : 0;
      if (pages === 0 || buffer.active.type !== "normal")
        return type(session, encodeKey(event, modes.applicationCursorKeysMode));
      session.scroll(pages * Math.max(1, rows - 1));
      return true;
    }),
    onPaste: handler((session, { text }) =>
      type(session, encodePaste(text, session.emulator.terminal.modes.bracketedPasteMode)),
    ),
    onPointerDown: pointer("down"),
    onPointerUp: pointer("up"),
    onPointerMove: pointer("move"),
    onWheel: handler((session, event) => {
      const { deltaX, deltaY } = event;
      const { buffer, modes } = session.emulator.terminal;
      const button = deltaY ? (deltaY < 0 ? "wheelUp" : "wheelDown") : deltaX < 0 ? "wheelLeft" : "wheelRight";
      if (report(session, event, { action: "down", button })) return true;
      if (buffer.active.type === "normal") return session.scroll(deltaY);
      // A full-screen program has no scrollback, and a pager scrolls by the arrow keys.
      const arrow = encodeKey({ key: deltaY < 0 ? "up" : "down", text: "" }, modes.applicationCursorKeysMode);
      return type(session, arrow?.repeat(Math.min(Math.abs(deltaY), session.emulator.terminal.rows)));
    }),
    onFocus: focus("\x1b[I"),
    onBlur: focus("\x1b[O"),
  };
}
