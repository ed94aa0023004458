import { type ColorScheme, cellsOfFrame, PALETTES } from "../../../contract/common.js";
import { type Context2D, Raster } from "../../../contract/pixels.js";
import type { Frame } from "../../../core.js";
import { fileTypeface } from "../../../fonts/typeface.js";
import { checkedMetrics, fontSources, type ImageOptions } from "../rasterize.js";
import { Definitions, SvgContext } from "./context.js";

/** How a frame becomes an SVG document. */
export type SvgOptions = Omit<ImageOptions, "canvas">;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** XML has no way to write the characters that become U+FFFD. */
const escaped = (text: string): string =>
  text.replace(/[&<>\ufffe\uffff\p{Surrogate}]/gu, (character) => ENTITIES[character] ?? "\ufffd");

/** A whole frame as SVG. Glyphs are outlines, so it looks the same everywhere, and its text is in its description. */
export function toSvg(frame: Frame, scheme: ColorScheme, options: SvgOptions = {}): string {
  const cell = checkedMetrics(frame.size, options);
  const [width, height] = [frame.size.width * cell.width, frame.size.height * cell.height];
  const definitions = new Definitions();
  const asContext = (context: SvgContext): Context2D => context as unknown as Context2D;
  const raster = new Raster(cell, fileTypeface(fontSources(options)), (across, down) =>
    asContext(new SvgContext(across, down, definitions)),
  );
  const page = new SvgContext(width, height, definitions);
  raster.draw(asContext(page), frame, options.look ?? "rich", PALETTES[scheme]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<desc>${escaped(cellsOfFrame(frame).lines().join("\n").trimEnd())}</desc>`,
    "<defs>",
    ...definitions.elements,
    "</defs>",
    ...page.elements,
    "</svg>\n",
  ].join("\n");
}
