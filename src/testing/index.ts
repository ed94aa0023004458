export type { Cell } from "./cell.js";
export { type Harness, type PointerOptions, type RenderOptions, render, type Target } from "./harness.js";
