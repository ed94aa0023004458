import type { Capabilities } from "../../backends/tty/capabilities.js";
import type { Size } from "../../core.js";
import type { Draft } from "../host.js";
import { GUTTER } from "../look.js";

const HINT = "Enter submit";
const ROWS = 4;

/**
 * The bytes that show a text question and then return to its first row, where the first real frame draws over it. That
 * frame is late only because the engine's code is compiled as it first runs. The result is empty wherever the draft might
 * differ from the frame, as it would for text that wraps or is not ASCII.
 */
export function draftBytes({ message, placeholder }: Draft, size: Size, capabilities: Capabilities): string {
  const fits = (text: string): boolean => /^[ -~]*$/.test(text) && GUTTER + text.length < size.width;
  if (!capabilities.unicode || size.height <= ROWS || ![message, placeholder, HINT].every(fits)) return "";
  const styled = (codes: string, text: string): string =>
    capabilities.colors === "none" ? text : `\x1b[${codes}m${text}\x1b[m`;
  // These are what the default theme becomes until the terminal has told its colours.
  const [accent, muted] = capabilities.colors === "16" ? ["36", "90"] : ["38;5;31", "38;5;244"];
  const rows = [
    styled(muted, "│"),
    `${styled(accent, "◆")}  ${message}`,
    `${styled(accent, "│")}  ${styled(`3;${muted}`, placeholder)}`,
    `${styled(accent, "└")}  ${styled(muted, HINT)}`,
  ];
  return `${rows.join("\r\n")}\r\x1b[${ROWS - 1}A`;
}
