import { DEFAULT_COLOR, type Ink, type PackedColor, packPalette, paletteIndex } from "../style/color.js";
import { TextAttribute } from "../text/attributes.js";

/*
 * What the colours of roles become where the terminal has not said what its own look like. Each choice is the one that
 * was legible on the most of 40 well-known colour schemes.
 */

const BLACK = 0;
const RED = 1;
const BLUE = 4;
const WHITE = 7;
const GREY = 8;
const BRIGHT_WHITE = 15;
const BRIGHT = 8;

/** Entries of the fixed 240 for the first 16. The hues and the grey are mid-tones, which show on light and on dark. */
const MID_TONES = [16, 167, 65, 136, 68, 134, 31, 244, 244, 167, 65, 136, 68, 134, 31, 231];
const DARK_GREY = 240;

/** A colour that looks the same on every scheme, in place of one of the first 16 entries. */
export function midTone(index: number, isFill: boolean): PackedColor {
  return packPalette(isFill && index === GREY ? DARK_GREY : (MID_TONES[index] as number));
}

const brighter = (index: number): number => (index === RED || index === BLUE ? index + BRIGHT : index);

/** A fill among 16 unknown colours. Bright black is the background itself in some schemes, so white takes its place. */
export function safeFill(color: PackedColor, under: PackedColor): PackedColor {
  const index = paletteIndex(color);
  const onLight = [WHITE, BRIGHT_WHITE].includes(paletteIndex(under));
  if (index === GREY || color === under) return packPalette(onLight ? GREY : WHITE);
  return packPalette(brighter(index));
}

/** Text among 16 unknown colours, on one of them or, if `under` is 0, on the terminal's own background. */
export function safeInk(color: PackedColor, under: PackedColor, attributes: number): Ink {
  const index = paletteIndex(color);
  const ground = paletteIndex(under);
  const isHue = index % BRIGHT !== BLACK && index % BRIGHT !== WHITE;
  const undimmed = attributes & ~TextAttribute.dim;
  if (ground <= BLACK && isHue) return { color: packPalette(brighter(index)), attributes: undimmed };
  if (ground < 0)
    return { color: DEFAULT_COLOR, attributes: index === GREY ? attributes | TextAttribute.dim : attributes };
  if (ground === BLACK) return { color: packPalette(index === BRIGHT_WHITE ? index : WHITE), attributes: undimmed };
  if (ground === BLUE || ground === GREY) return { color: packPalette(BRIGHT_WHITE), attributes: undimmed };
  // Many terminals draw bold black as grey.
  return { color: packPalette(BLACK), attributes: undimmed & ~TextAttribute.bold };
}
