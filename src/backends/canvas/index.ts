export type { Look } from "../raster/index.js";
export type { ImageOptions } from "./rasterize.js";
export { renderToPng, type ScreenOptions } from "./render.js";
