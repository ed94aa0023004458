export { type RunOptions, run } from "./run.js";
export type { BlessedBox } from "./types.js";
