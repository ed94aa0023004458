import { characterKey, chord, type Input, type Point } from "../../core.js";
import type { BlessedKey, BlessedMouse } from "./types.js";

const BUTTONS = { left: "primary", middle: "middle", right: "secondary" } as const;
/** The rows that one notch of a wheel scrolls. */
const NOTCH = 3;

/** Turns blessed's keys and mouse reports into input. */
export class Translator {
  /** The button that is down. blessed reports a drag as one press after another. */
  held: (typeof BUTTONS)[keyof typeof BUTTONS] | undefined;
  /** blessed sends a character outside the Basic Multilingual Plane in two halves. */
  private half = "";

  key(character: string | undefined, { name, ctrl, meta: alt, shift }: BlessedKey): Input | undefined {
    if (name === "linefeed") return characterKey("j", { ctrl: true });
    if (name === "space") return characterKey(" ", { alt });
    if (name === "`" && ctrl) return characterKey(" ", { ctrl });
    if (name && name.length > 1) return { type: "key", key: chord(name, { ctrl, alt, shift }), text: "" };
    if (name) return characterKey(shift ? name.toUpperCase() : name, { ctrl, alt });
    if (!character || /[\x00-\x1f\x7f-\x9f]/.test(character)) return undefined;
    const text = this.half + character;
    this.half = /^[\ud800-\udbff]$/.test(character) ? character : "";
    return this.half ? undefined : characterKey(text);
  }

  mouse({ action, button, x, y, ctrl, meta: alt, shift }: BlessedMouse, origin: Point): Input {
    const place = { x: x - origin.x, y: y - origin.y, ctrl, alt, shift };
    const { held } = this;
    if (action.startsWith("wheel")) {
      return { type: "wheel", ...place, deltaX: 0, deltaY: action === "wheelup" ? -NOTCH : NOTCH };
    }
    if (action === "mouseup") this.held = undefined;
    else if (action === "mousedown") this.held ??= BUTTONS[button as keyof typeof BUTTONS];
    const change = held === this.held ? "move" : held ? "up" : "down";
    return { type: "pointer", ...place, action: change, button: held ?? this.held ?? "none" };
  }
}
