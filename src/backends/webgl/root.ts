import { alphaOf, DEFAULT_COLOR } from "../../contract/common.js";
import { cssColor, DEFAULT_FONT_SIZE } from "../../contract/pixels.js";
import { type Frame, type Palette, Size } from "../../core.js";
import { element } from "./dom.js";
import { FONT_FAMILY, type PageOptions } from "./options.js";

/** The element that fills the container, and holds the picture and the mirror. */
export const createRoot = ({ fontSize = DEFAULT_FONT_SIZE, fontFamily = FONT_FAMILY }: PageOptions): HTMLElement =>
  element(
    "div",
    "position:relative;width:100%;height:100%;margin:0;padding:0;border:0;contain:strict;overflow:clip;direction:ltr;" +
      `text-align:left;touch-action:manipulation;-webkit-tap-highlight-color:transparent;font:${fontSize}px ${fontFamily}`,
  );

/**
 * Gives the margin past the last whole cell the colour of the app's background, and sets the text colour and cell size
 * for the mirror.
 */
export function styleRoot({ style }: HTMLElement, { ops, size }: Frame, palette: Palette, cell: Size): void {
  const [back] = ops;
  const covers = back?.kind === "fill" && Size.equals(back.rect, size) && alphaOf(back.color) === 1;
  style.backgroundColor = cssColor(covers ? back.color : DEFAULT_COLOR, palette, "background");
  style.color = cssColor(DEFAULT_COLOR, palette, "foreground");
  style.lineHeight = `${cell.height}px`;
  style.setProperty("--triptych-column", `${cell.width}px`);
  style.setProperty("--triptych-row", `${cell.height}px`);
}
