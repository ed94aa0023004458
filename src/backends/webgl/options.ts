import type { ColorScheme } from "../../contract/common.js";
import type { Look } from "../../contract/pixels.js";

/** Where and how an app shows in a page. */
export interface PageOptions {
  /** The element that the app fills. One with no height of its own gets 24 rows. */
  container: HTMLElement;
  /** `"rich"`, the default, has true curves, shadows and images. `"terminal"` has the cells that a terminal would show. */
  look?: Look;
  /** In CSS pixels, from 4 to 96. It is 15 by default, which makes cells of 9×18. */
  fontSize?: number;
  /** A CSS list of monospace fonts. The app is drawn again when one of the page's fonts has loaded. */
  fontFamily?: string;
  /** Light or dark, whatever the user prefers. */
  scheme?: ColorScheme;
  /** What a screen reader calls the app. Defaults to the page's title. */
  label?: string;
  /** Whether the app takes the keyboard as it starts. By default, it does if nothing else in the page has it. */
  autoFocus?: boolean;
}

export const FONT_FAMILY = '"DejaVu Sans Mono", Menlo, "Cascadia Mono", Consolas, "Liberation Mono", monospace';

const show = (value: unknown): string => (typeof value === "string" ? JSON.stringify(value) : String(value));

/** Throws on options that could only give an empty or a wrong picture. */
export function checkOptions(options: PageOptions | undefined): void {
  if (typeof document === "undefined") throw new Error("triptych-ui/webgl needs a page. In Node, use triptych-ui/tty.");
  const { container, look = "rich", scheme = "dark", fontSize = 4, fontFamily = "serif" } = options ?? {};
  const need = (holds: boolean, name: string, expected: string, value: unknown): void => {
    if (!holds) throw new TypeError(`${name} must be ${expected}, not ${show(value)}.`);
  };
  need(container instanceof HTMLElement, "container", "an element of this page", container);
  need(
    !(container instanceof HTMLCanvasElement),
    "container",
    "an element that shows children, such as a div",
    "canvas",
  );
  need(look === "rich" || look === "terminal", "look", '"rich" or "terminal"', look);
  need(scheme === "light" || scheme === "dark", "scheme", '"light" or "dark"', scheme);
  need(typeof fontSize === "number" && fontSize >= 4 && fontSize <= 96, "fontSize", "from 4 to 96", fontSize);
  need(CSS.supports("font", `1px ${fontFamily}`), "fontFamily", "a CSS list of font families", fontFamily);
}
