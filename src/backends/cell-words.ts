import { PackedCell } from "../contract/common.js";

// These are read for every cell, so each is a constant of its own. `PackedCell` says what they mean.
export const {
  words: WORDS,
  glyph: GLYPH,
  foreground: FOREGROUND,
  background: BACKGROUND,
  style: STYLE,
  underline: UNDERLINE,
  covered: COVERED,
  firstCluster: CLUSTER,
  attributeMask: ATTRIBUTE_BITS,
  linkShift: LINK_SHIFT,
  showsOnSpace: SHOWS_ON_SPACE,
  isBlank,
  startOfBlanks,
  endOfBlanks,
} = PackedCell;
