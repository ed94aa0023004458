import {
  type ComputedStyle,
  type LineColorName,
  lineColor,
  type PropertyName,
  physicalAlign,
} from "../style/computed.js";
import { formatColor } from "../style/parse-color.js";
import { PROPERTIES } from "../style/properties.js";
import { CORNERS, mapRadii, radiiOf } from "../style/radius.js";
import { State } from "../style/state.js";
import type { ViewNode } from "../view/tree/node.js";

/** The states that a view's style can depend on. A view is hovered or pressed when anything inside it is. */
export interface ViewState {
  readonly hovered: boolean;
  readonly pressed: boolean;
  readonly focused: boolean;
  readonly focusVisible: boolean;
  readonly focusWithin: boolean;
  readonly selected: boolean;
  readonly disabled: boolean;
}

/** Every longhand style property. Colours and lengths are written as props take them: `"red"`, `"#ff8800"`, `"50%"`. */
export type ViewStyle = Readonly<Record<PropertyName | "overflow", string | number | boolean | object>>;

export function describeState({ state, disabled }: ViewNode): ViewState {
  const has = (bit: number): boolean => (state & bit) !== 0;
  return {
    hovered: has(State.hover),
    pressed: has(State.active),
    focused: has(State.focus),
    focusVisible: has(State.focusVisible),
    focusWithin: has(State.focusWithin),
    selected: has(State.selected),
    disabled,
  };
}

const mapValues = (object: object, change: (value: unknown, key: string) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A copy of a computed value, down through gradients, shadows and tracks, with colours and percentages written out. */
function readable(value: unknown, isColor: boolean): unknown {
  if (typeof value === "number" && isColor) return formatColor(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => readable(item, false));
  if (value instanceof Map) return readable(Object.fromEntries(value), false);
  return "percent" in value ? `${value.percent}%` : mapValues(value, (item, key) => readable(item, key === "color"));
}

function describeProperty(style: ComputedStyle, name: PropertyName): unknown {
  if (name === "theme") return mapValues(style.theme, (color) => readable(color, true));
  if (/^(border|outline).*Color$/.test(name)) return formatColor(lineColor(style, name as LineColorName));
  const corner = (CORNERS as readonly string[]).indexOf(name);
  if (corner >= 0) return mapRadii(radiiOf(style), Number)[corner];
  // Layout tells a value that was left out from one that was given. A test sees what it comes to in a flex container.
  if (style[name] === "normal" && /^min(Width|Height)$/.test(name)) return 0;
  if (style[name] === "normal" && name.endsWith("Items")) return "stretch";
  if (name === "textAlign" || name === "titleAlign") return physicalAlign(style[name], style.direction);
  // Stored expectations name these two alignments by their flexbox forms.
  if (/^(align|justify)/.test(name) && (style[name] === "start" || style[name] === "end")) return `flex-${style[name]}`;
  return readable(style[name], /^background$|color$/i.test(name));
}

export function describeStyle(style: ComputedStyle): ViewStyle {
  const { overflowX, overflowY } = style;
  const overflow = overflowX === overflowY ? overflowX : `${overflowX} ${overflowY}`;
  return {
    ...mapValues(PROPERTIES, (_, name) => describeProperty(style, name as PropertyName)),
    overflow,
  } as ViewStyle;
}
