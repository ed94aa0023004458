export { characterKey, chord } from "./chord.js";
export { type KeyMap, keyHandler, useKeys } from "./keyboard.js";
export { withTextRuns } from "./text-run.js";
