import { memoize } from "../text/memo.js";
import { didYouMean } from "../text/suggest.js";
import type { PropertyName } from "./computed.js";
import { type Curve, EASING_NAMES, parseEasing } from "./easing.js";
import { propertyName } from "./names.js";
import { CORNERS } from "./radius.js";
import { itemsOf, wordsOf } from "./split.js";

export interface Transition {
  readonly properties: readonly PropertyName[];
  readonly duration: number;
  readonly delay: number;
  readonly curve: Curve;
}

const SIDES = ["Top", "Right", "Bottom", "Left"] as const;

/** The properties that can glide, by each name that a transition can give them. */
const GROUPS = {
  inset: ["top", "right", "bottom", "left"],
  margin: SIDES.map((side) => `margin${side}` as const),
  padding: SIDES.map((side) => `padding${side}` as const),
  marginX: ["marginLeft", "marginRight"],
  marginY: ["marginTop", "marginBottom"],
  paddingX: ["paddingLeft", "paddingRight"],
  paddingY: ["paddingTop", "paddingBottom"],
  // The direction is not known here, so a logical side lets both the left and the right glide.
  ...Object.fromEntries(
    ["Inline", "InlineStart", "InlineEnd"].flatMap((side): [string, PropertyName[]][] => [
      [`margin${side}`, ["marginLeft", "marginRight"]],
      [`padding${side}`, ["paddingLeft", "paddingRight"]],
      [`inset${side}`, ["left", "right"]],
    ]),
  ),
  translate: ["translateX", "translateY"],
  scale: ["scaleX", "scaleY"],
  transformOrigin: ["transformOriginX", "transformOriginY"],
  radius: ["radius", ...CORNERS],
  gap: ["rowGap", "columnGap"],
  flex: ["flexGrow", "flexShrink", "flexBasis"],
  borderColor: ["borderColor", ...SIDES.map((side) => `border${side}Color` as const)],
} satisfies Record<string, PropertyName[]>;

const ALL: readonly PropertyName[] = [
  ...new Set(Object.values(GROUPS).flat()),
  ...(["width", "height", "minWidth", "minHeight", "maxWidth", "maxHeight", "aspectRatio", "rotate"] as const),
  ...(["opacity", "shadow", "background", "color", "outlineColor", "underlineColor", "caretColor"] as const),
];

function propertiesNamed(word: string): readonly PropertyName[] {
  const names = ["all", ...Object.keys(GROUPS), ...ALL];
  const name = propertyName(word, names);
  if (name === undefined) {
    const hint = didYouMean(word, [...names, ...EASING_NAMES]);
    throw new Error(`"${word}" is not a time, an easing or a property that can glide.${hint}`);
  }
  return name === "all" ? ALL : (GROUPS[name as keyof typeof GROUPS] ?? [name]);
}

function millisecondsOf(word: string): number | undefined {
  const [, amount, unit] = /^([+-]?(?:\d+\.?\d*|\.\d+))(m?s)?$/i.exec(word) ?? [];
  return amount === undefined ? undefined : Number(amount) * (unit?.length === 1 ? 1000 : 1);
}

const isEasing = (word: string): boolean => word.includes("(") || EASING_NAMES.includes(word.toLowerCase());

function parseTransition(item: string): Transition {
  const words = wordsOf(item);
  const times = words.flatMap((word) => millisecondsOf(word) ?? []);
  const easings = words.filter(isEasing);
  const named = words.filter((word) => !isEasing(word) && millisecondsOf(word) === undefined).map(propertiesNamed);
  const curve = parseEasing(easings[0] ?? "ease");
  const [duration = curve.duration ?? -1, delay = 0] = times;
  if (duration < 0 || times.length > 2 || easings.length > 1 || named.length > 1) {
    throw new Error('expected a property, a duration, an easing and a delay, such as "width 200ms ease-out".');
  }
  return { properties: named[0] ?? ALL, duration, delay, curve };
}

/** A list of rows gives each of them the same string. */
const fromString = /* @__PURE__ */ memoize(256, (source) => itemsOf(source).map(parseTransition));

export const parseTransitions = (value: unknown): readonly Transition[] | "none" =>
  value === "none" ? value : fromString(String(value));
