import type { CellMetrics } from "../../../raster/index.js";
import type { Palette } from "../../../style/color.js";
import type { Atlas } from "./atlas.js";
import type { Batch } from "./batch.js";
import type { Images } from "./images.js";

/** What every step of a picture is turned into quads with. */
export interface Target {
  readonly batch: Batch;
  readonly atlas: Atlas;
  readonly images: Images;
  readonly cell: CellMetrics;
  readonly palette: Palette;
}
