export type { Cell } from "./cell.js";
export type { RenderOptions } from "./driver.js";
export { type Harness, type PointerOptions, render, type Target } from "./harness.js";
export type { ViewState, ViewStyle } from "./inspect.js";
export type { WaitOptions } from "./waiting.js";
