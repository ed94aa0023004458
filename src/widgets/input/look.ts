import { type Defaults, read, type ViewEvent } from "../../core.js";
import { disabledText } from "../disabled.js";

/** How everything that holds a typed or chosen value looks. The edge marks it, and its focus, where there is no colour. */
export const fieldLook = ({ border }: Defaults): Defaults => ({
  paddingX: 1,
  // A fill would show outside the line of a box.
  background: () => (read(border) && read(border) !== "none" ? undefined : "field"),
  borderInlineStart: "single",
  focusWithinStyle: { borderInlineStart: "heavy", borderColor: "accent" },
  disabledStyle: { ...disabledText(), background: "transparent", cursor: "not-allowed" },
});

/** A placeholder. It differs from a value without the help of colour. */
export const HINT = { color: "muted", italic: true } as const;

const handled = (event: ViewEvent): void => event.preventDefault();

/** For a popover that is written inside a field: what happens in it bubbles, but is not the field's to act on. */
export const keepInside: Defaults = { onClick: handled, onWheel: handled };
