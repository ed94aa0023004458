export { characterKey, chord, parseKeys } from "./chord.js";
export { type KeyHandler, type KeyMap, type KeyProbe, keyHandler } from "./key-map.js";
export { withTextRuns } from "./text-run.js";
export { type KeyboardState, useKeyboard, useKeys } from "./use-keys.js";
