/** The DEC private modes that an app changes, each with the value that it needs. */
const FULLSCREEN: readonly (readonly [mode: number, on: boolean])[] = [
  [1049, true], // the alternate screen
  [25, false], // the cursor
  [7, false], // auto-wrap
  [2004, true], // bracketed paste
  [1000, true], // mouse buttons, for terminals without the next
  [1003, true], // all mouse motion
  [1006, true], // SGR mouse reports
];

const set = (mode: number, on: boolean): string => `\x1b[?${mode}${on ? "h" : "l"}`;

export const ENTER = FULLSCREEN.map(([mode, on]) => set(mode, on)).join("");
export const LEAVE = `\x1b[m${FULLSCREEN.map(([mode, on]) => set(mode, !on))
  .reverse()
  .join("")}`;
