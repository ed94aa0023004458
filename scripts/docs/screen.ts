// The screen that samples are shown on, in their pictures and live on the site.

/** In pixels, at a scale of 1. */
export const CELL = { width: 9, height: 18 };

/** The space around a picture's cells, in pixels. */
export const MARGIN = 12;

/** A sample gets these columns, and at least these rows, unless its fence gives a size. */
export const SCREEN = { columns: 64, rows: 12 };
