// The entry point `triptych-ui/backend`: what a backend needs beyond the names in `triptych-ui`.

export { type AnsiOptions, gridToAnsi } from "./backends/tty/grid-to-ansi.js";
export * from "./contract/common.js";
export type { ShownCell, ShownCells } from "./contract/conformance/cell-faults.js";
export { checkCells, checkPixels } from "./contract/conformance/check.js";
export type { ConformanceScene } from "./contract/conformance/scene.js";
export { conformanceScenes } from "./contract/conformance/scenes.js";
export * from "./contract/pixels.js";
