/** The ways in which text can be underlined, in the order of their SGR sub-parameters 1 to 5. */
export const UNDERLINES = ["single", "double", "curly", "dotted", "dashed"] as const;

/** One way in which text can be underlined. */
export type Underline = (typeof UNDERLINES)[number];

/** The bits of `TextOp.attributes`. Bits 5 to 7 hold the underline: none, single, double, curly, dotted, dashed. */
export const TextAttribute = {
  bold: 1,
  dim: 2,
  italic: 4,
  inverse: 8,
  strikethrough: 16,
  underlineShift: 5,
  underlineMask: 7 << 5,
} as const;

/** How text with some attributes is underlined, if it is. */
export const underlineOf = (attributes: number): Underline | undefined =>
  UNDERLINES[((attributes & TextAttribute.underlineMask) >> TextAttribute.underlineShift) - 1];
