import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type ColorScheme, PALETTES } from "../../contract/common.js";
import { type CellMetrics, cellMetrics, DEFAULT_FONT_SIZE, type Look, Raster } from "../../contract/pixels.js";
import type { Bitmap, Frame, Size } from "../../core.js";
import { type FontSources, fileTypeface } from "../../fonts/typeface.js";
import { type CanvasName, loadCanvas } from "./package.js";

/** How a frame becomes an image. */
export interface ImageOptions {
  /** Defaults to `"rich"`. */
  look?: Look;
  /** From 0.25 to 16. At 1, the default, a cell is 9×18 pixels. Cells are always whole pixels. */
  scale?: number;
  /**
   * Font files to try before the bundled ones. A bold or italic file serves text of that style. An entry such as
   * `"npm:twemoji-colr-font"` names an installed package, whose fonts serve emoji and scripts other than Latin.
   */
  fonts?: readonly (string | URL)[];
  /**
   * The families that a view's `fontFamily` can name, each with its files or packages as in `fonts`. They draw no other
   * text. By default, there are only `sans-serif` and `monospace`.
   */
  fontFamilies?: Readonly<Record<string, readonly (string | URL)[]>>;
  /** The package to draw with. By default, `@napi-rs/canvas`, or `canvas` where only that is installed. */
  canvas?: CanvasName;
}

/** The longest side that Cairo can draw. */
const MAX_SIDE = 32_767;
/** 400 MB of pixels. */
const MAX_PIXELS = 100_000_000;
/** How many rasters are cached. Each holds its own fonts and glyphs. */
const MAX_RASTERS = 8;

const rasters = new Map<string, Raster>();

/** The cell that an image of some size is drawn with. It throws if there can be no such image. */
export function checkedMetrics({ width, height }: Size, { look = "rich", scale = 1 }: ImageOptions): CellMetrics {
  if (look !== "rich" && look !== "terminal") {
    throw new TypeError(`look must be "rich" or "terminal", not ${JSON.stringify(look)}.`);
  }
  if (!(scale >= 0.25 && scale <= 16)) throw new RangeError(`scale must be from 0.25 to 16, not ${scale}.`);
  if (width === 0 || height === 0) throw new RangeError(`An image needs at least one cell, not ${width}×${height}.`);
  const cell = cellMetrics(DEFAULT_FONT_SIZE * scale);
  const [across, down] = [width * cell.width, height * cell.height];
  if (Math.max(across, down) > MAX_SIDE || across * down > MAX_PIXELS) {
    throw new RangeError(
      `${width}×${height} cells at a scale of ${scale} are ${across}×${down} pixels. ` +
        `The limit is ${MAX_SIDE} to a side, and ${MAX_PIXELS / 1e6} million in all.`,
    );
  }
  return cell;
}

export function checkedScheme(scheme: ColorScheme = "dark"): ColorScheme {
  if (Object.hasOwn(PALETTES, scheme)) return scheme;
  throw new TypeError(`scheme must be "dark" or "light", not ${JSON.stringify(scheme)}.`);
}

export function fontSources({ fonts = [], fontFamilies = {} }: ImageOptions): FontSources {
  const families = Object.entries(fontFamilies).map(([name, own]) => [
    name.toLowerCase(),
    sourcesOf(own, `fontFamilies.${name}`),
  ]);
  return { ...sourcesOf(fonts, "fonts"), families: Object.fromEntries(families) };
}

function sourcesOf(fonts: readonly (string | URL)[], option: string): FontSources {
  if (!Array.isArray(fonts)) throw new TypeError(`${option} must be an array of paths to font files.`);
  const sources: FontSources = { files: [], packages: [] };
  for (const font of fonts) {
    if (typeof font !== "string") sources.files.push(fileURLToPath(font));
    else if (font.startsWith("npm:")) sources.packages.push(font.slice("npm:".length));
    else sources.files.push(resolve(font));
  }
  return sources;
}

async function rasterFor(cell: CellMetrics, options: ImageOptions): Promise<Raster> {
  const { canvas } = options;
  const sources = fontSources(options);
  const key = JSON.stringify([cell.width, canvas, sources]);
  let raster = rasters.get(key);
  if (!raster) {
    const loaded = await loadCanvas(canvas);
    raster = new Raster(cell, fileTypeface(sources, loaded.register), loaded.createContext);
    if (rasters.size >= MAX_RASTERS) rasters.clear();
    rasters.set(key, raster);
  }
  return raster;
}

/** The pixels of a whole frame. */
export async function rasterize(frame: Frame, scheme: ColorScheme, options: ImageOptions = {}): Promise<Bitmap> {
  const cell = checkedMetrics(frame.size, options);
  const raster = await rasterFor(cell, options);
  const [width, height] = [frame.size.width * cell.width, frame.size.height * cell.height];
  const context = raster.createContext(width, height);
  raster.draw(context, frame, options.look ?? "rich", PALETTES[scheme]);
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}
