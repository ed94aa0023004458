import { type CellMetrics, cssTypeface, type Glyph, type Typeface } from "../contract/pixels.js";
import { clusterWidth } from "../text/width.js";
import { type BundledFont, bundledPath } from "./bundled.js";
import { drawMissing, drawShape, type Setting } from "./draw-shape.js";
import { Font } from "./font.js";

const loaded: Partial<Record<BundledFont, Font>> = {};

/** A font is read when a glyph first needs it, so plain text never pays for the large ones. */
function bundled(name: BundledFont): Font {
  loaded[name] ??= new Font(bundledPath(name));
  return loaded[name];
}

/** The heights of DejaVu's small letters and capitals, in ems. */
const [X_HEIGHT, CAP_HEIGHT] = [1120 / 2048, 1493 / 2048];
/** The height of the middle of its geometric shapes. */
const SHAPE_MIDDLE = 532 / 2048;

/** Stretches letters a little so that their tops fall between rows of pixels, which keeps small text sharp. */
function fitToPixels(size: number): (y: number) => number {
  const [small, capital] = [Math.round(X_HEIGHT * size) / size, Math.round(CAP_HEIGHT * size) / size];
  return (y) => {
    if (y <= X_HEIGHT) return (y * small) / X_HEIGHT;
    return small + ((y - X_HEIGHT) * (capital - small)) / (CAP_HEIGHT - X_HEIGHT);
  };
}

function placing(name: BundledFont, cluster: string, cell: CellMetrics): Pick<Setting, "size" | "middle" | "snap"> {
  if (name === "emoji") return { size: cell.height * 0.8, middle: 0.342 };
  // UnifontEX is drawn on a grid of 16 to the em, which this size keeps on whole pixels at each whole scale.
  if (name === "rest") return { size: (cell.height * 16) / 18, middle: 0.375 };
  // Discs and squares serve as knobs on lines, so they are raised to where lines run.
  const rise = (cell.baseline - cell.middleY) / cell.fontSize - SHAPE_MIDDLE;
  if (/^[■-◿]$/.test(cluster)) return { size: cell.fontSize, snap: (y) => y + rise };
  return { size: cell.fontSize, snap: fitToPixels(cell.fontSize) };
}

function searchOrder({ cluster, bold }: Glyph): BundledFont[] {
  if (clusterWidth(cluster) > 1 && /\p{Emoji}/u.test(cluster)) return ["emoji", "regular", "rest"];
  return bold ? ["bold", "regular", "rest", "emoji"] : ["regular", "rest", "emoji"];
}

/** Of the fonts that have a cluster, the first that is nearest to its style. */
function bestOf(fonts: readonly Font[], { cluster, bold, italic }: Glyph): Font | undefined {
  // A plain font can be made bold or italic, but not the other way round.
  const cost = (has: boolean, wanted: boolean): number => (has === wanted ? 0 : has ? 3 : 1);
  const distance = (font: Font): number => cost(font.bold, bold) + cost(font.italic, italic);
  return fonts.filter((font) => font.covers(cluster)).sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * Draws from some font files, then from the bundled ones, and never from the system's. `register` gives a
 * file to the canvas's own text engine, and returns its family name.
 */
export function fileTypeface(paths: readonly string[], register: (path: string) => string): Typeface {
  const own = paths.map((path) => new Font(path));
  const registered = new Map(
    own.filter((font) => !font.hasOutlines).map((font) => [font, cssTypeface(`"${register(font.path)}"`)]),
  );
  return (context, given, box, cell) => {
    const glyph = { ...given, cluster: given.cluster.normalize() };
    const chosen = bestOf(own, glyph);
    const name = chosen ? undefined : searchOrder(glyph).find((it) => bundled(it).covers(glyph.cluster));
    const font = name ? bundled(name) : chosen;
    if (!font) return drawMissing(context, box, cell);

    const [embolden, slant] = [glyph.bold && !font.bold, glyph.italic && !font.italic];
    const byCanvas = registered.get(font);
    if (byCanvas) return byCanvas(context, { ...glyph, bold: embolden, italic: slant }, box, cell);
    const setting = { ...(name ? placing(name, glyph.cluster, cell) : { size: cell.fontSize }), embolden, slant };
    drawShape(context, font.shape(glyph.cluster), setting, box, cell);
  };
}
