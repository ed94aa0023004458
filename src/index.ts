export { imageUrl, parseCss } from "./backgrounds/index.js";
export * from "./core.js";
export * from "./graphics/index.js";
export * from "./widgets/index.js";
