export type { Look } from "../raster/index.js";
export type { ImageOptions } from "./rasterize.js";
export { renderToPng, renderToSvg, type ScreenOptions } from "./render.js";
export type { SvgOptions } from "./svg/to-svg.js";
