export type { Look } from "../../raster/index.js";
export { type RenderToPngOptions, type RenderToSvgOptions, renderToPng, renderToSvg } from "./render.js";
