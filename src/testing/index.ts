export type { Cell } from "./cell.js";
export type { RenderOptions } from "./driver.js";
export { type Harness, render } from "./harness.js";
