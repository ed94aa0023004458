export type { Look } from "../../contract/pixels.js";
export { type RenderToPngOptions, type RenderToSvgOptions, renderToPng, renderToSvg } from "./render.js";
