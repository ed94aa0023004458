import {
  blend,
  type ColorAdapter,
  DEFAULT_COLOR,
  type Ink,
  isFillRole,
  opaque,
  type PackedColor,
  type Palette,
  packPalette,
  packRgb,
  paletteIndex,
  rgbOf,
  unmarked,
} from "../style/color.js";
import { contrast, luminance } from "../style/contrast.js";
import { TextAttribute } from "../text/attributes.js";
import { type ColorDepth, distance, quantize } from "./quantize.js";
import { midTone, safeFill, safeInk } from "./safe-colors.js";

const { bold, dim } = TextAttribute;

/** WCAG's least contrast for graphics and large text. */
const LEGIBLE = 3;
/** Plain text that must change between light and dark keeps nothing of its colour, so it gets that of body text. */
const REVERSED = 4.5;
/** An accent as a fill marks the focus. More contrast with the background would take some from the text on it. */
const HIGHLIGHTED = 1.8;
/** Any other fill only has to be told from what is around it. */
const DISTINCT = 1.25;
/** Dim text is about this far towards its background in some terminals, and this far towards black in others. */
const DIM_TO_BACKGROUND = 0.5;
const DIM_TO_BLACK = 1 / 3;
const BLACK = 0x000000;
const WHITE = 0xffffff;
const CACHE_LIMIT = 4096;

/** What a terminal has said of its colours. */
export interface KnownColors {
  /** Whether it has told its background. */
  readonly background: boolean;
  /** A bit for each of the first 16 palette entries that it has told. */
  readonly entries: number;
}

type Use = "text" | "shape" | "fill";

/**
 * A palette that keeps the colours of theme roles legible on a terminal, as they are drawn into a grid. It works together
 * with `Backend.legibleColors`. Colours that the app named itself are never changed.
 */
export function legiblePalette(palette: Palette, known: KnownColors, depth: ColorDepth): Palette {
  return { ...palette, adapter: new Legibility(palette, known, depth) };
}

/** The 0xRRGGBB that is a share of the way from one to another. */
function mixRgb(from: number, to: number, share: number): number {
  return share < 0.005 ? from : blend(packRgb(to >> 16, (to >> 8) & 255, to & 255, share), from) & 0xffffff;
}

/**
 * Keeps the colours of theme roles legible on one terminal. A colour that has enough contrast with what it is drawn on
 * stays as it is. Any other moves towards black or white until it has.
 */
class Legibility implements ColorAdapter {
  /** By the colour underneath, then by the colour itself, then by the text's attributes or the use. */
  private readonly cache = new Map<PackedColor, Map<PackedColor, Map<number | Use, Ink>>>();
  private cached = 0;
  /** A role never has to stand out more than the user's own text does. */
  private readonly legible: number;

  constructor(
    private readonly palette: Palette,
    private readonly known: KnownColors,
    private readonly depth: ColorDepth,
  ) {
    this.legible = Math.min(LEGIBLE, contrast(palette.foreground, palette.background));
  }

  text(color: PackedColor, under: PackedColor, attributes: number): Ink {
    return this.lookUp("text", color, under, attributes);
  }

  shape(color: PackedColor, under: PackedColor): PackedColor {
    return this.lookUp("shape", color, under, 0).color;
  }

  fill(color: PackedColor, under: PackedColor): PackedColor {
    return this.lookUp("fill", color, under, 0).color;
  }

  private lookUp(use: Use, color: PackedColor, under: PackedColor, attributes: number): Ink {
    const key = use === "text" ? attributes : use;
    let ink = this.cache.get(under)?.get(color)?.get(key);
    if (ink) return ink;
    if (++this.cached > CACHE_LIMIT) {
      this.cache.clear();
      this.cached = 1;
    }
    ink = this.choose(use, color, quantize(under, this.depth), attributes);
    const colors = this.cache.get(under) ?? new Map();
    this.cache.set(under, colors.set(color, (colors.get(color) ?? new Map()).set(key, ink)));
    return ink;
  }

  private choose(use: Use, marked: PackedColor, under: PackedColor, attributes: number): Ink {
    const isFill = isFillRole(marked);
    let color = marked === DEFAULT_COLOR ? marked : quantize(unmarked(marked), this.depth);
    const index = paletteIndex(color);
    const groundIsKnown = this.isKnown(under);
    if (color === DEFAULT_COLOR) {
      if (!groundIsKnown) return { color, attributes };
    } else if (this.depth === "16" ? !groundIsKnown || !this.isKnown(color) : !groundIsKnown && under !== 0) {
      const basic = quantize(color, "16");
      if (use === "fill" || isFill) return { color: safeFill(basic, under), attributes };
      return safeInk(basic, under, attributes);
    } else if (!this.isKnown(color)) {
      const standIn = quantize(opaque(this.rgb(color)), this.depth);
      color = this.known.background && !isFill ? standIn : midTone(index, isFill);
    }
    if (!groundIsKnown) return { color, attributes: attributes & ~dim };

    // An accent that lies on another fill already stands out by its hue.
    const least = isFill ? DISTINCT : use !== "fill" ? this.legible : under === 0 ? HIGHLIGHTED : DISTINCT;
    const ground = rgbOf(under, this.palette, "background");
    if (this.worstContrast(color, ground, attributes) >= least) return { color, attributes };
    if (this.depth === "16") return this.nearestEntry(use, color, ground, attributes, least);
    // The terminal's own dimming goes too far, so the colour is dimmed here instead.
    const wanted = attributes & dim ? mixRgb(this.rgb(color), ground, DIM_TO_BACKGROUND) : this.rgb(color);
    const isPlainText =
      use === "text" && !(attributes & dim) && (color === DEFAULT_COLOR || index === 0 || index === 15);
    return { color: this.moved(wanted, ground, least, isPlainText ? REVERSED : least), attributes: attributes & ~dim };
  }

  /** Whether it is known what a colour looks like. 0 is the terminal's own background. */
  private isKnown(color: PackedColor): boolean {
    const index = paletteIndex(color);
    if (color === 0) return this.known.background;
    return index < 0 || index > 15 || ((this.known.entries >> index) & 1) === 1;
  }

  private rgb(color: PackedColor): number {
    return rgbOf(color, this.palette, "foreground");
  }

  /** The least contrast among the ways that terminals draw bold and dim text. They cannot be asked which is theirs. */
  private worstContrast(color: PackedColor, ground: number, attributes: number): number {
    const index = paletteIndex(color);
    let looks = [this.rgb(color)];
    if (attributes & bold && index >= 0 && index < 8) looks.push(this.rgb(packPalette(index + 8)));
    if (attributes & dim) {
      looks = looks.flatMap((rgb) => [mixRgb(rgb, ground, DIM_TO_BACKGROUND), mixRgb(rgb, BLACK, DIM_TO_BLACK)]);
    }
    return Math.min(...looks.map((rgb) => contrast(rgb, ground)));
  }

  /** The first colour on the way to black or white that the terminal can show, and that has enough contrast. */
  private moved(rgb: number, ground: number, least: number, leastIfReversed: number): PackedColor {
    const better = contrast(WHITE, ground) > contrast(BLACK, ground) ? WHITE : BLACK;
    const ownSide = contrast(rgb, ground) < 1.05 ? better : luminance(rgb) > luminance(ground) ? WHITE : BLACK;
    const reverses = contrast(ownSide, ground) < least;
    const end = reverses ? better : ownSide;
    const goal = reverses ? leastIfReversed : least;
    const at = (percent: number): PackedColor => quantize(opaque(mixRgb(rgb, end, percent / 100)), this.depth);
    let [low, high] = [0, 100];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (contrast(this.rgb(at(middle)), ground) >= goal) high = middle;
      else low = middle + 1;
    }
    return at(high);
  }

  /** Among 16 colours: the same without bold or dim, its bright or normal twin, the terminal's text, then the nearest. */
  private nearestEntry(use: Use, color: PackedColor, ground: number, attributes: number, least: number): Ink {
    const index = paletteIndex(color);
    const entries = Array.from({ length: 16 }, (_, entry) => packPalette(entry));
    const away = (entry: PackedColor): number => distance(this.rgb(entry), this.rgb(color));
    const colors = [
      color,
      ...(index < 0 ? [] : [packPalette(index ^ 8)]),
      ...(use === "text" ? [DEFAULT_COLOR] : []),
      ...entries.sort((a, b) => away(a) - away(b)),
    ].filter((option) => this.isKnown(option));
    const options = colors.flatMap((option) =>
      [0, dim, dim | bold].map((dropped): Ink => ({ color: option, attributes: attributes & ~dropped })),
    );
    const score = (ink: Ink): number => Math.min(least, this.worstContrast(ink.color, ground, ink.attributes));
    return options.reduce((best, option) => (score(option) > score(best) ? option : best));
  }
}
