import type { OwnRaster } from "../../../contract/own-frames.js";
import type { CellMetrics } from "../../../contract/pixels.js";
import type { Palette } from "../../../core.js";
import type { Atlas } from "./atlas.js";
import type { Batch } from "./batch.js";
import type { Images } from "./images.js";

/** What every op of a picture is turned into quads with. */
export interface Target {
  readonly batch: Batch;
  readonly atlas: Atlas;
  readonly images: Images;
  /** Draws what is too large for the shader. */
  readonly raster: OwnRaster;
  readonly cell: CellMetrics;
  readonly palette: Palette;
}
