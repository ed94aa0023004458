import { type Capabilities, detectCapabilities } from "../../backends/tty/capabilities.js";
import { sizeOf, type TerminalOutput } from "../../backends/tty/streams.js";
import type { Size } from "../../core.js";
import type { Draft } from "../host.js";
import { GUTTER } from "../look.js";

const HINT = "Enter submit";
const ROWS = 4;

/** The result is empty wherever the draft might differ from the frame, as it would for text that wraps or is not ASCII. */
function draftBytes({ message, placeholder }: Draft, size: Size, capabilities: Capabilities): string {
  const fits = (text: string): boolean => /^[ -~]*$/.test(text) && GUTTER + text.length < size.width;
  if (!capabilities.unicode || size.height <= ROWS || ![message, placeholder, HINT].every(fits)) return "";
  const styled = (codes: string, text: string): string =>
    capabilities.colors === "none" ? text : `\x1b[${codes}m${text}\x1b[m`;
  // These are what the default theme becomes until the terminal has told its colours.
  const [accent, muted] = capabilities.colors === "16" ? ["36", "90"] : ["38;5;31", "38;5;244"];
  const rows = [
    // As when an inline app starts, a row of spaces moves past an unfinished line. The app blanks this row in any case.
    " ".repeat(size.width),
    `${styled(accent, "◆")}  ${message}`,
    `${styled(accent, "│")}  ${styled(`3;${muted}`, placeholder)}`,
    `${styled(accent, "└")}  ${styled(muted, HINT)}`,
  ];
  return `${rows.join("\r\n")}\r\x1b[${ROWS - 1}A`;
}

/**
 * Shows a text question and returns to its first row, for an app that starts at once to draw over. That app's first frame
 * is late only because the engine's code is compiled as it first runs.
 */
export function showDraft(draft: Draft, output: TerminalOutput): void {
  const { stdin, env } = process;
  const bytes = draftBytes(draft, sizeOf(output, env), detectCapabilities(env, true));
  if (bytes === "" || !stdin.isTTY || stdin.isRaw) return;
  // A key that answers the draft must not be echoed. The app restores the mode that `isRaw` tells it was in force.
  stdin.setRawMode(true);
  stdin.isRaw = false;
  output.write(bytes);
}
