import { rmSync } from "node:fs";
import { checkedMetrics, type ImageOptions, rasterize } from "../../backends/canvas/rasterize.js";
import { Size } from "../../geometry/size.js";
import { decodeImage } from "../../graphics/media/decode.js";
import type { Bitmap } from "../../paint/display-list.js";
import { decodeOwnPng, encodePng } from "../../platform/media/png.js";
import type { Harness } from "../harness.js";
import { comparePixels, samePixels } from "./pixels.js";
import { blameViews } from "./report.js";
import { addStored, corrupt, type Outcome, readStored, shortPath, type UpdateMode, writeStored } from "./store.js";

/** Neither canvas package makes a picture larger than this, so a header that says more is damaged. */
const MOST_PIXELS = 2 ** 29;

/** The pixels of a stored image, which an optimiser may have written again in any of PNG's forms. */
async function readPng(file: Buffer): Promise<Bitmap> {
  const own = decodeOwnPng(file);
  if (own) return own;
  if (file.toString("latin1", 0, 23) === "version https://git-lfs") {
    throw new Error("it is a Git LFS pointer, and git lfs pull fetches the image");
  }
  try {
    return (await decodeImage(file, MOST_PIXELS)).frame(0);
  } catch (cause) {
    throw new Error("it is not a whole PNG file", { cause });
  }
}

/** The options of `toMatchImage`. */
export interface ImageMatchOptions extends ImageOptions {
  /** How far, out of 255, each channel of a pixel may be off. Defaults to 0. */
  tolerance?: number;
}

const EVIDENCE = ["expected", "actual", "diff"] as const;

/** Compares the screen, as it is at the call, with the image in a file. It rejects if that file is corrupt. */
export async function matchImage(
  ui: Harness,
  path: string,
  mode: UpdateMode,
  { tolerance = 0, ...options }: ImageMatchOptions = {},
): Promise<Outcome> {
  if (!(tolerance >= 0 && tolerance < 255)) throw new RangeError(`tolerance must be from 0 to 254, not ${tolerance}.`);
  const frame = ui.frame();
  const blame = blameViews(ui.root());
  const actual = await rasterize(frame, ui.scheme, options);
  const beside = (kind: string): string => path.replace(/\.png$/, `.${kind}.png`);
  for (const kind of EVIDENCE) rmSync(beside(kind), { force: true });

  const file = readStored(path);
  if (!file) return addStored(path, mode, encodePng(actual));
  const expected = await readPng(file).catch((cause) => Promise.reject(corrupt(path, cause)));
  if (samePixels(expected, actual)) return { status: "matched" };
  const { cells, picture } = comparePixels(expected, actual, checkedMetrics(frame.size, options), tolerance);
  if (cells.length === 0) return { status: "matched" };
  if (mode === "all") {
    writeStored(path, encodePng(actual));
    return { status: "updated" };
  }

  const images = { expected: file, actual: encodePng(actual), diff: encodePng(picture) };
  for (const kind of EVIDENCE) writeStored(beside(kind), images[kind]);
  const resized = `It was ${expected.width}×${expected.height} pixels and is now ${actual.width}×${actual.height}.`;
  const lines = [
    `The image does not match ${shortPath(path)}.`,
    ...(Size.equals(expected, actual) ? [] : [resized]),
    ...blame(cells),
    "Compare:",
    ...EVIDENCE.map((kind) => `  ${shortPath(beside(kind))}`),
  ];
  return { status: "unmatched", message: lines.join("\n") };
}
