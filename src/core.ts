// The public surface under the widgets. They import from here alone, so they use nothing that users cannot.

export * from "./app/index.js";
export * from "./events/index.js";
export * from "./geometry/index.js";
export { Inline } from "./layout/inline-component.js";
export * from "./motion/index.js";
export * from "./paint/index.js";
export * from "./state/index.js";
export * from "./style/index.js";
export * from "./text/index.js";
export * from "./view/index.js";
