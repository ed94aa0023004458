import { type CellMetrics, cellMetrics, cssTypeface, type Glyph, type Typeface } from "../contract/pixels.js";
import { type Script, scriptOf } from "../raster/glyphs/scripts.js";
import type { FamilyTypeface, Lettering } from "../raster/glyphs/typeface.js";
import { clusterWidth, graphemes } from "../text/width.js";
import type { ShippedFile } from "./bundled.js";
import { BUNDLED, BUNDLED_SCRIPTS, type BundledFont, notoPackage, scriptFont, shippedPath } from "./bundled.js";
import { drawFitted, drawMissing, drawShape, type Setting, type Synthesis } from "./draw-shape.js";
import { Font } from "./font.js";
import { cellLettering, joinLettering, shapedLettering } from "./lettering.js";
import { packageFonts } from "./packages.js";

/** The fonts that a user asked for: paths of files, and names of installed packages. */
export interface FontSources {
  readonly files: string[];
  readonly packages: string[];
  /** The fonts that `fontFamily` can name, by their names in lower case. */
  readonly families?: Record<string, FontSources>;
}

/** The generic families that the bundled proportional font stands for. */
const SANS_NAMES = ["sans-serif", "system-ui", "ui-sans-serif"];

const loaded = new Map<string, Font>();

/** A font is read when a glyph first needs it, so plain text never pays for the large ones. */
function shipped(source: ShippedFile): Font {
  const font = loaded.get(source.file) ?? new Font(shippedPath(source));
  loaded.set(source.file, font);
  return font;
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

const isEmoji = (cluster: string): boolean => clusterWidth(cluster) > 1 && /\p{Emoji}/u.test(cluster);

function searchOrder({ cluster, bold }: Glyph): BundledFont[] {
  if (isEmoji(cluster)) return ["emoji", "regular", "rest"];
  return bold ? ["bold", "regular", "rest", "emoji"] : ["regular", "rest", "emoji"];
}

/** Of the fonts that have a cluster, the first that is nearest to its style. */
function bestOf(fonts: readonly Font[], { cluster, bold, italic }: Glyph): Font | undefined {
  // A plain font can be made bold or italic, but not the other way round.
  const cost = (has: boolean, wanted: boolean): number => (has === wanted ? 0 : has ? 3 : 1);
  const distance = (font: Font): number => cost(font.bold, bold) + cost(font.italic, italic);
  return fonts.filter((font) => font.covers(cluster)).sort((a, b) => distance(a) - distance(b))[0];
}

const synthesis = (font: Font, { bold, italic }: Glyph): Synthesis => ({
  embolden: bold && !font.bold,
  slant: italic && !font.italic,
});

const warned = new Set<string>();

function warnOfMissingFont({ name }: Script): void {
  if (warned.has(name)) return;
  warned.add(name);
  const wanted = notoPackage(name);
  process.emitWarning(`${name} text is drawn unshaped. Run npm install ${wanted}, and add "npm:${wanted}" to fonts.`);
}

/**
 * Draws from a user's fonts and the bundled ones, and never from the system's. `register` gives a file to the canvas's
 * own text engine, and returns its family name. An SVG has no such engine.
 */
export function fileTypeface(
  { files, packages, families = {} }: FontSources,
  register?: (path: string) => string,
): FamilyTypeface {
  const own = files.map((path) => new Font(path));
  const installed = packages.flatMap(packageFonts).map((path) => new Font(path));
  const byCanvas = new Map<Font, Typeface>();
  for (const font of [...own, ...installed]) {
    // Stored snapshots have PostScript and colour files as the canvas draws them, so it draws those where it can.
    if (register && (!font.hasOutlines || (own.includes(font) && !font.isPlainTrueType))) {
      byCanvas.set(font, cssTypeface(`"${register(font.path)}"`));
    } else if (!font.hasOutlines) {
      throw new Error(`The font ${font.path} cannot be used in an SVG, which needs outlines in plain colours.`);
    }
  }

  const drawCluster: Typeface = (context, glyph, box, cell) => {
    const { cluster } = glyph;
    const hasIt = (name: BundledFont): boolean => shipped(BUNDLED[name]).covers(cluster);
    let font = bestOf(own, glyph);
    let place: ReturnType<typeof placing> = { size: cell.fontSize };
    // A package never replaces DejaVu, so that adding one for emoji or for a script leaves Latin text as it was.
    if (!font && installed.length > 0 && (isEmoji(cluster) || !hasIt("regular"))) {
      font = bestOf(installed, glyph);
      if (font && isEmoji(cluster)) place = { size: cell.height * 0.88, middle: font.middle };
    }
    if (!font) {
      const name = searchOrder(glyph).find(hasIt);
      if (!name) return drawMissing(context, box, cell);
      [font, place] = [shipped(BUNDLED[name]), placing(name, cluster, cell)];
    }
    const { embolden, slant } = synthesis(font, glyph);
    const canvasTypeface = byCanvas.get(font);
    if (canvasTypeface) canvasTypeface(context, { cluster, bold: embolden, italic: slant }, box, cell);
    else drawShape(context, font.shape(cluster), { ...place, embolden, slant }, box, cell);
  };

  function fontToShape(glyph: Glyph, script: Script): Font | undefined {
    const among = (fonts: Font[]): Font | undefined =>
      bestOf(
        fonts.filter((font) => font.hasOutlines),
        glyph,
      );
    const chosen = among(own) ?? among(installed);
    if (chosen) return chosen;
    if (BUNDLED_SCRIPTS.includes(script.name)) return among([shipped(scriptFont(script.name))]);
    warnOfMissingFont(script);
    return undefined;
  }

  const inCells: Typeface = (context, given, box, cell) => {
    const glyph = { ...given, cluster: given.cluster.normalize() };
    const script = scriptOf(glyph.cluster);
    if (!script) return drawCluster(context, glyph, box, cell);
    const font = fontToShape(glyph, script);
    if (font)
      return drawFitted(context, font.shapeWord(glyph.cluster), { ...synthesis(font, glyph), script }, box, cell);

    // No font can shape the word, so its clusters are drawn one by one, and none is lost.
    const clusters = [...graphemes(given.cluster)];
    let { x } = box;
    for (const cluster of script.rtl ? clusters.reverse() : clusters) {
      const width = clusterWidth(cluster) * cell.width;
      if (width > 0) drawCluster(context, { ...glyph, cluster: cluster.normalize() }, { ...box, x, width }, cell);
      x += width;
    }
  };

  const named = new Map(Object.entries(families).map(([name, sources]) => [name, familyFonts(sources)]));
  const fontsNamed = (name: string): Font[] =>
    named.get(name) ?? (SANS_NAMES.includes(name) ? [shipped(BUNDLED.sans)] : []);
  const inFamily: FamilyTypeface["inFamily"] = (context, text, list, size) => {
    const names = list.split(",").map((name) =>
      name
        .trim()
        .replace(/^["']|["']$/g, "")
        .toLowerCase(),
    );
    const candidates = names.slice(0, names.concat("monospace").indexOf("monospace")).map(fontsNamed);
    if (!candidates.some((fonts) => fonts.length > 0)) return undefined;
    const cell = cellMetrics(size);
    // Each word takes the first family that has all of it. One that none has is drawn in cells, in the usual fonts.
    const words = text.cluster
      .normalize()
      .split(/( )/)
      .filter(Boolean)
      .map((cluster): Lettering => {
        const word = { ...text, cluster };
        const font = candidates.map((fonts) => bestOf(fonts, word)).find(Boolean);
        return font
          ? shapedLettering(context, font.shapeWord(cluster), synthesis(font, word), size)
          : cellLettering(context, inCells, word, cell);
      });
    return joinLettering(words);
  };
  return Object.assign(inCells, { inFamily });
}

function familyFonts({ files, packages }: FontSources): Font[] {
  const fonts = [...files, ...packages.flatMap(packageFonts)].map((path) => new Font(path));
  const unusable = fonts.find((font) => !font.hasOutlines);
  if (unusable)
    throw new Error(`The font ${unusable.path} cannot be in fontFamilies, which needs outlines in plain colours.`);
  return fonts;
}
