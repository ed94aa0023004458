import { DECLARABLE } from "../../../style/declarations.js";
import type { Style } from "../../../style/props.js";
import { didYouMean } from "../../../text/suggest.js";
import { type Block, checkDepth, compile, declarationOf } from "./compile.js";
import { isVariable, valuesOf } from "./declaration.js";
import type { Declaration, StyleSheet } from "./sheet.js";

type WithVariables<T> = { [Name in keyof T]?: T[Name] | `${string}var(--${string})${string}` };

/** The body of a rule: style props, variables, and nested rules in which `&` stands for this one's selector. */
export interface StyleRule extends WithVariables<Style> {
  [variable: `--${string}`]: string | number | boolean;
  [nested: `${string}&${string}`]: StyleRule;
  [query: `@media ${string}`]: StyleRule;
}

/** Rules by selector. An `@media` key holds more of them. */
export type StyleRules<Keys> = {
  [Key in keyof Keys]: Key extends `@${string}` ? Record<string, StyleRule> : StyleRule;
};

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function partsOf(body: object, path: readonly string[]): (Block | Declaration)[] {
  const placeOf = (keys: readonly string[]): string =>
    `In the style sheet at ${keys.map((key) => `"${key}"`).join(" › ")}`;
  checkDepth(path.length, placeOf(path.slice(0, 3)));
  return Object.entries(body).flatMap(([name, value]): (Block | Declaration)[] => {
    if (value === undefined) return [];
    const here = [...path, name];
    const place = placeOf(here);
    if (isObject(value) && !DECLARABLE.has(name) && !isVariable(name))
      return [{ head: name, place, inside: partsOf(value, here) }];
    if (!DECLARABLE.has(name) && !isVariable(name)) {
      const fault =
        path.length === 0
          ? "A rule must be an object."
          : `Unknown property "${name}".${didYouMean(name, DECLARABLE.keys())}`;
      throw new SyntaxError(`${place}: ${fault}`);
    }
    if (typeof value === "function" || (isObject(value) && (isVariable(name) || "peek" in value))) {
      throw new SyntaxError(
        `${place}: A sheet holds plain values. For one that changes, use var() and the variables prop.`,
      );
    }
    const text = typeof value === "object" ? "" : String(value);
    return [
      declarationOf({ name, text, important: false, place }, `value ${JSON.stringify(value)}`, () =>
        valuesOf(name, value),
      ),
    ];
  });
}

/** Makes a sheet from rules by selector. It throws at the first mistake, and says where that is. */
export function styleSheet<Keys>(rules: StyleRules<Keys>): StyleSheet {
  if (!isObject(rules)) throw new TypeError("styleSheet takes an object of rules. For CSS text, use parseCss.");
  return compile(partsOf(rules, []));
}
