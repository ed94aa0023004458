/*
 * Everything is a quad of four 32-bit words, and one program draws them all, in order.
 *
 *     0  left | top << 16        whole pixels, already cut to the clip
 *     1  right | bottom << 16
 *     2  the colour: red in the low byte, then green, blue and straight alpha
 *     3  kind | detail << 4
 *
 * A glyph's detail is its place in the atlas, x | y << 12. Any other is an index into the table, a texture whose
 * entries are four floats each, with lengths in pixels:
 *
 *     ROUNDED   edges; radii; stop count, whether radial; then for a gradient its two ends, or its centre and two radii,
 *               and for each stop an offset and a colour
 *     BORDER    edges of the line's middle; radii; thickness, distance to each of two rails; dash length, period, start, axis
 *     SHADOW    edges; radii; blur
 *     AREA      segment count; then x0, y0, x1, y1 for each
 *     STROKE    segment count, half of the width; then likewise
 *     IMAGE     edges; level of detail
 */
export const QUAD_WORDS = 4;
export const KIND_BITS = 4;
export const ATLAS_BITS = 12;
export const TABLE_WIDTH = 1024;

export const SOLID = 0;
/** A glyph that takes the quad's colour. */
export const MASK = 1;
/** A glyph with colours of its own. */
export const EMOJI = 2;
export const ROUNDED = 3;
export const BORDER = 4;
export const SHADOW = 5;
export const AREA = 6;
export const STROKE = 7;
export const IMAGE = 8;

/** The texture units. */
export const Unit = { atlas: 0, table: 1, image: 2 } as const;
