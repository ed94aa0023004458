import { addView, Primitive } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import type { BoxProps, Defaults, ViewProps } from "../props.js";
import type { CustomLayout } from "../tree/custom-layout.js";

/** A flex container. Its children run down a column unless told otherwise, or are placed by a `layout` function. */
export function Box(
  props: BoxProps & {
    /** Places the children by a function of your own. By default, `display` chooses the layout. */
    layout?: CustomLayout;
  },
): Child {
  return new Primitive((site) => addView("box", props, site));
}

/** Text, wrapped to its box. A Text inside another styles a part of it. Colour and link codes in strings become styles. */
export function Text(props: BoxProps): Child {
  return new Primitive((site) => addView("text", props, site));
}

const boxWith = (defaults: Defaults, props: BoxProps): Child =>
  Box({ ...props, defaults: props.defaults ? { ...defaults, ...props.defaults } : defaults });

/** A box whose children run from left to right. */
export function Row(props: BoxProps): Child {
  return boxWith({ kind: "Row", flexDirection: "row" }, props);
}

/** A box whose children run from top to bottom. */
export function Column(props: BoxProps): Child {
  return boxWith({ kind: "Column" }, props);
}

/** A box whose children lie over each other, the last on top. Each is placed by `alignSelf` and `justifySelf`. */
export function Stack(props: BoxProps): Child {
  return boxWith({ kind: "Stack", display: "stack" }, props);
}

/** Takes up the spare room in a row or column. */
export function Spacer(props: ViewProps): Child {
  return boxWith({ kind: "Spacer", flexGrow: 1 }, props);
}
