import { setImagePainter } from "../paint/paint-box.js";
import type { ImageUrl } from "../style/background.js";
import { parseCss as parseSheet } from "../view/sheets/syntax/from-css.js";
import type { StyleSheet } from "../view/sheets/syntax/sheet.js";
import { paintBackgroundImage } from "./paint-image.js";

/* These are the two ways to name a background image, so an app that calls neither bundles no decoder for one. */

/** A picture for `backgroundImage`, by its path or URL. It is loaded when a view first shows it. */
export function imageUrl(src: string | { readonly href: string }): ImageUrl {
  const address = typeof src === "string" ? src : src?.href;
  if (!address) throw new TypeError("imageUrl takes a path or a URL.");
  setImagePainter(paintBackgroundImage);
  return { src: address };
}

/**
 * Makes a sheet from CSS text, or from the bytes of a file in UTF-8 or UTF-16. The parser is loaded by the first call.
 * It rejects at the first mistake, with `file`, the line and the column. A relative `url()` starts from the folder of `file`.
 */
export function parseCss(
  source: string | Uint8Array | ArrayBuffer,
  options: { file?: string } = {},
): Promise<StyleSheet> {
  setImagePainter(paintBackgroundImage);
  return parseSheet(source, options);
}
