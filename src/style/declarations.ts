import type { PropertyName } from "./computed.js";
import { splitArea } from "./grid-values.js";
import { PROPERTIES, type Property } from "./properties.js";
import { NUMERIC, type Parser } from "./values.js";

/** Anything that a style can name: one property, or a shorthand for several. */
export interface Declarable {
  readonly name: string;
  /** A shorthand gives an object of values by property. */
  readonly parse: Parser<unknown>;
  readonly sets: readonly Property[];
}

/** Parsed values, by the name they were declared under. */
export type Declarations = Record<string, unknown>;

export const DECLARABLE = new Map<string, Declarable>(
  Object.values(PROPERTIES).map((property) => [
    property.name,
    { name: property.name, parse: property.parse, sets: [property] },
  ]),
);

/** `split` gives a value for each of `names`. A shorthand defined earlier wins over one defined later. */
function shorthand(name: string, names: PropertyName[], split: (value: unknown) => unknown[]): void {
  const sets = names.map((longhand) => PROPERTIES[longhand]);
  for (const property of sets) property.shorthands.push(name);
  const parse = (value: unknown): Declarations => {
    const parts = split(value);
    const values: Declarations = {};
    for (const [index, property] of sets.entries()) values[property.name] = property.parse(parts[index]);
    return values;
  };
  DECLARABLE.set(name, { name, parse, sets });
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
shorthand("gap", ["rowGap", "columnGap"], sides(2));
shorthand("gridArea", ["gridRow", "gridColumn"], splitArea);
shorthand("flex", ["flexGrow", "flexShrink", "flexBasis"], flexParts);

/** What a set of declarations says of one property, directly or through a shorthand. */
export function declared(declarations: Declarations, property: Property): unknown {
  const value = declarations[property.name];
  if (value !== undefined) return value;
  for (const name of property.shorthands) {
    const values = declarations[name] as Declarations | undefined;
    if (values) return values[property.name];
  }
  return undefined;
}
