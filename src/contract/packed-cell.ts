import {
  ATTRIBUTE_BITS,
  BACKGROUND,
  CLUSTER,
  COVERED,
  endOfBlanks,
  FOREGROUND,
  GLYPH,
  isBlank,
  LINK_SHIFT,
  STYLE,
  startOfBlanks,
  UNDERLINE,
  WORDS,
} from "../paint/cells/grid.js";
import { SHOWS_ON_SPACE } from "../paint/cells/write.js";

/**
 * How a cell is stored in `CellGrid.rows`, for a renderer that cannot afford an object for each cell. The glyph of
 * column `x` is `row[x * words + glyph]`, and the other words are found in the same way. A blank is a space that shows
 * only its background.
 */
export const PackedCell = {
  /** How many 32-bit words a cell takes. */
  words: WORDS,
  /** The offset of the glyph: 0 for a space, a code point, `covered`, or a cluster that `glyphText` spells out. */
  glyph: GLYPH,
  /** The offset of the text colour, which is opaque, or 0 for the default. */
  foreground: FOREGROUND,
  /** The offset of the background colour, which is opaque, or 0 for the default. */
  background: BACKGROUND,
  /** The offset of the style, which holds the attributes and the link. */
  style: STYLE,
  /** The offset of the underline's colour, or 0 for the text colour. */
  underline: UNDERLINE,
  /** The glyph of a cell that the wide character before it covers. */
  covered: COVERED,
  /** A glyph of this value or more is a cluster of several code points. */
  firstCluster: CLUSTER,
  /** The bits of the style that `TextAttribute` names. */
  attributeMask: ATTRIBUTE_BITS,
  /** The style shifted right by this is the link's id in `CellGrid.strings`, or 0 where there is no link. */
  linkShift: LINK_SHIFT,
  /** The bits of the style that can be seen on a space. A space with none of them has no style and no text colour. */
  showsOnSpace: SHOWS_ON_SPACE,
  isBlank,
  startOfBlanks,
  endOfBlanks,
} as const;
