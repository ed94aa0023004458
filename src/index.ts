// This `parseCss` takes the place of the engine's, which cannot reach the image decoders.
export { imageUrl, parseCss } from "./backgrounds/index.js";
export * from "./core.js";
export * from "./graphics/index.js";
export * from "./widgets/index.js";
