import type { PointerInput, WheelInput } from "../../../events/input.js";

const BUTTONS = ["primary", "middle", "secondary", "none"] as const;
/** The rows that one notch of a wheel scrolls. */
const NOTCH = 3;

/** An SGR mouse report (mode 1006), from its parameters and its final byte. */
export function mouseInput(parameters: string, final: string): PointerInput | WheelInput | undefined {
  const match = /^<(\d{1,3});(\d{1,5});(\d{1,5})$/.exec(parameters);
  if (!match) return undefined;
  const code = Number(match[1]);
  const place = {
    x: Number(match[2]) - 1,
    y: Number(match[3]) - 1,
    shift: !!(code & 4),
    alt: !!(code & 8),
    ctrl: !!(code & 16),
  };
  if (code >= 128) return undefined;
  if (code & 64) {
    const delta = code & 1 ? NOTCH : -NOTCH;
    return final === "m"
      ? undefined
      : { type: "wheel", ...place, deltaX: code & 2 ? delta : 0, deltaY: code & 2 ? 0 : delta };
  }
  const action = code & 32 ? "move" : final === "m" ? "up" : "down";
  return { type: "pointer", ...place, action, button: BUTTONS[code & 3] as PointerInput["button"] };
}
