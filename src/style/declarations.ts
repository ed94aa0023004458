import type { Direction, LogicalName, PropertyName } from "./computed.js";
import { splitArea } from "./grid-values.js";
import { PROPERTIES, type Property } from "./properties.js";
import { splitPosition } from "./transform.js";
import { NUMERIC, type Parser } from "./values.js";

/** Parsed values by property. They are never changed, so their identity can be a key for the style that they give. */
export type Declarations = Record<string, unknown>;

/** A property, or a logical side, which becomes a property once the direction is known. */
type Longhand = Pick<Property, "parse" | "initial" | "inherited"> & { readonly name: string };

/** Anything that a style can name: one property, or a shorthand for several. */
export interface Declarable {
  readonly name: string;
  readonly sets: readonly Longhand[];
  /** Among the props of one view, the higher wins, whatever their order: `paddingLeft`, then `paddingX`, then `padding`. */
  readonly precedence: number;
  /** Checks a value and says what it means for each property. Equal values give the same object while it is cached. */
  readonly declare: Parser<Declarations>;
}

/** How many values of one prop are cached, and the longest string among them. */
const CACHED_VALUES = 256;
const LONGEST_CACHED = 200;
const LONGHAND_PRECEDENCE = 63;

function cached(parse: Parser<Declarations>): Parser<Declarations> {
  let byValue: Map<unknown, Declarations> | undefined;
  let byObject: WeakMap<object, { readonly json: string; readonly values: Declarations }> | undefined;
  return (value) => {
    if (typeof value === "object" && value !== null) {
      // An object, such as a theme, may have been changed in place since it was last parsed.
      const known = byObject?.get(value);
      if (known && known.json === JSON.stringify(value)) return known.values;
      const values = parse(value);
      byObject = (byObject ?? new WeakMap()).set(value, { json: JSON.stringify(value), values });
      return values;
    }
    let values = byValue?.get(value);
    if (!values) {
      values = parse(value);
      if (!byValue || byValue.size === CACHED_VALUES) byValue = new Map();
      if (typeof value !== "string" || value.length <= LONGEST_CACHED) byValue.set(value, values);
    }
    return values;
  };
}

export const DECLARABLE = new Map<string, Declarable>();

for (const property of Object.values(PROPERTIES)) {
  const { name, parse } = property;
  const declare = cached((value) => ({ [name]: parse(value) }));
  DECLARABLE.set(name, { name, sets: [property], precedence: LONGHAND_PRECEDENCE, declare });
}

/** The property that each logical side stands for, in each direction. */
export const PHYSICAL_SIDES: Readonly<Record<LogicalName, Record<Direction, PropertyName>>> = {
  marginInlineStart: { ltr: "marginLeft", rtl: "marginRight" },
  marginInlineEnd: { ltr: "marginRight", rtl: "marginLeft" },
  paddingInlineStart: { ltr: "paddingLeft", rtl: "paddingRight" },
  paddingInlineEnd: { ltr: "paddingRight", rtl: "paddingLeft" },
  insetInlineStart: { ltr: "left", rtl: "right" },
  insetInlineEnd: { ltr: "right", rtl: "left" },
  borderInlineStart: { ltr: "borderLeft", rtl: "borderRight" },
  borderInlineEnd: { ltr: "borderRight", rtl: "borderLeft" },
};

for (const [name, { ltr }] of Object.entries(PHYSICAL_SIDES)) {
  const { parse, initial } = PROPERTIES[ltr];
  const declare = cached((value) => ({ [name]: parse(value) }));
  const sets = [{ name, parse, initial, inherited: false }];
  DECLARABLE.set(name, { name, sets, precedence: LONGHAND_PRECEDENCE - 1, declare });
}

let lowestPrecedence = LONGHAND_PRECEDENCE - 1;

/** `split` gives a value for each of `names`. A shorthand defined earlier wins over one defined later. */
function shorthand(name: string, names: (PropertyName | LogicalName)[], split: (value: unknown) => unknown[]): void {
  const sets = names.flatMap((longhand) => (DECLARABLE.get(longhand) as Declarable).sets);
  const declare = cached((value) => {
    const parts = split(value);
    return Object.fromEntries(sets.map((property, index) => [property.name, property.parse(parts[index])]));
  });
  DECLARABLE.set(name, { name, sets, precedence: --lowestPrecedence, declare });
}

/** Repeats values as CSS does: a missing side takes the value of the one opposite. */
function sides(most: number): (value: unknown) => unknown[] {
  return (value) => {
    const parts = typeof value === "string" ? value.trim().split(/\s+/) : [value];
    if (parts.length > most) throw new Error(`expected at most ${most} values.`);
    const [top, right = top, bottom = top, left = right] = parts;
    return [top, right, bottom, left];
  };
}

/** As in CSS: a keyword, or a grow factor with an optional shrink factor and basis. */
function flexParts(value: unknown): unknown[] {
  if (value === "none" || value === "auto") return value === "none" ? [0, 0, "auto"] : [1, 1, "auto"];
  const [grow, ...rest] = typeof value === "string" ? value.trim().split(/\s+/) : [value];
  if (rest.length > 2) throw new Error("expected at most 3 values.");
  const [shrink = 1, basis = 0] = rest.length === 1 && !NUMERIC.test(rest[0] as string) ? [1, rest[0]] : rest;
  return [grow, shrink, basis];
}

for (const edge of ["margin", "padding", "inset"] as const) {
  shorthand(`${edge}Inline`, [`${edge}InlineStart`, `${edge}InlineEnd`], sides(2));
}
for (const edge of ["margin", "padding"] as const) {
  shorthand(`${edge}X`, [`${edge}Left`, `${edge}Right`], sides(2));
  shorthand(`${edge}Y`, [`${edge}Top`, `${edge}Bottom`], sides(2));
  shorthand(edge, [`${edge}Top`, `${edge}Right`, `${edge}Bottom`, `${edge}Left`], sides(4));
}
shorthand("border", ["borderTop", "borderRight", "borderBottom", "borderLeft"], sides(4));
shorthand("inset", ["top", "right", "bottom", "left"], sides(4));
shorthand("translate", ["translateX", "translateY"], (value) =>
  typeof value === "string" && /\S\s+\S/.test(value) ? sides(2)(value) : [value, 0],
);
shorthand("scale", ["scaleX", "scaleY"], sides(2));
shorthand("transformOrigin", ["transformOriginX", "transformOriginY"], splitPosition);
shorthand("overflow", ["overflowX", "overflowY"], sides(2));
shorthand("gap", ["rowGap", "columnGap"], sides(2));
shorthand("gridArea", ["gridRow", "gridColumn"], splitArea);
shorthand("flex", ["flexGrow", "flexShrink", "flexBasis"], flexParts);
