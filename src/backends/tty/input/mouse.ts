import type { PointerInput, WheelInput } from "../../../contract/common.js";

const BUTTONS = ["primary", "middle", "secondary", "none"] as const;
/** The rows that one notch of a wheel scrolls. */
const NOTCH = 3;

type MouseInput = PointerInput | WheelInput | undefined;

function report(code: number, column: number, row: number, released: boolean): MouseInput {
  const place = { x: column - 1, y: row - 1, shift: !!(code & 4), alt: !!(code & 8), ctrl: !!(code & 16) };
  if (code >= 128) return undefined;
  if (code & 64) {
    const delta = code & 1 ? NOTCH : -NOTCH;
    if (released) return undefined;
    return { type: "wheel", ...place, deltaX: code & 2 ? delta : 0, deltaY: code & 2 ? 0 : delta };
  }
  const action = code & 32 ? "move" : released ? "up" : "down";
  return { type: "pointer", ...place, action, button: BUTTONS[code & 3] as PointerInput["button"] };
}

/** An SGR mouse report (mode 1006), from its parameters and its final byte. */
export function sgrMouse(parameters: string, final: string): MouseInput {
  const match = /^<(\d{1,3});(\d{1,5});(\d{1,5})$/.exec(parameters);
  return match ? report(Number(match[1]), Number(match[2]), Number(match[3]), final === "m") : undefined;
}

/** The three bytes of a report from a terminal without that mode. A release does not say of which button. */
export function legacyMouse(bytes: string): MouseInput {
  const [code = 0, column = 0, row = 0] = [...bytes].map((byte) => byte.charCodeAt(0) - 32);
  const released = (code & 0b1100011) === 3;
  return code < 0 || column < 1 || row < 1 ? undefined : report(released ? code & ~3 : code, column, row, released);
}
