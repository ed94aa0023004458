import { type Defaults, useApp, type ViewEvent } from "../../core.js";

/** The look of anything that floats. It undoes the text styles of whatever it was opened from. */
export const SURFACE: Defaults = {
  border: "round",
  background: "surface",
  shadow: true,
  color: "text",
  bold: false,
  dim: false,
  italic: false,
  inverse: false,
  underline: false,
  strikethrough: false,
  textAlign: "start",
  cursor: "default",
};

/** Tells whether the screen is so short that a panel has no rows to spare for space. */
export function useCramped(): () => boolean {
  const { size } = useApp();
  return () => size.value.height < 12;
}

/** Events bubble from an overlay to the view that it was written in, which must not take this one as its own. */
export function swallow(event: ViewEvent): void {
  event.stopPropagation();
  event.preventDefault();
}
