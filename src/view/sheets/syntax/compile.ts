import type { Declarations } from "../../../style/declarations.js";
import { itemsOf } from "../../../style/split.js";
import { didYouMean } from "../../../text/suggest.js";
import { Stylist } from "../stylist.js";
import { at, isVariable, nextVariable } from "./declaration.js";
import { parseQuery, type Query } from "./media.js";
import { parseSelector } from "./selector.js";
import { type Declaration, type Rule, StyleSheet } from "./sheet.js";

/** A selector or an at-rule with what is in its braces. Objects and CSS text both come to this. */
export interface Block {
  readonly head: string;
  readonly place: string;
  readonly inside: readonly (Block | Declaration)[];
}

/** Nested lists of selectors multiply. */
const MOST_SELECTORS = 1000;
const DEEPEST = 32;

/** `parse` is called only for a value that is the same for every view. */
export function declarationOf(
  source: Omit<Declaration, "values">,
  shown: string,
  parse: () => Declarations,
): Declaration {
  const { name, text, place } = source;
  if (isVariable(name)) return { ...source, name: name.toLowerCase(), values: undefined };
  return { ...source, values: nextVariable(text) >= 0 ? undefined : at(place, shown, parse) };
}

export function checkDepth(depth: number, place: string): void {
  if (depth > DEEPEST) throw new SyntaxError(`${place}: Rules nest more than ${DEEPEST} deep.`);
}

function nested(outer: readonly string[] | undefined, head: string): string[] {
  const own = itemsOf(head);
  if (!outer) return own;
  if (outer.length * own.length > MOST_SELECTORS) throw new Error(`it comes to over ${MOST_SELECTORS} selectors.`);
  return outer.flatMap((parent) =>
    own.map((each) => (each.includes("&") ? each.split("&").join(parent) : `${parent} ${each}`)),
  );
}

export function compile(top: readonly (Block | Declaration)[]): StyleSheet {
  const rules: Rule[] = [];

  const add = (parts: Block["inside"], selectors: string[] | undefined, queries: readonly Query[]): void => {
    let declarations: Declaration[] | undefined;
    for (const part of parts) {
      if ("head" in part) {
        open(part, selectors, queries);
        // What follows a nested block comes after it in the cascade, and so is a rule of its own.
        declarations = undefined;
      } else if (declarations) {
        declarations.push(part);
      } else {
        if (!selectors) throw new SyntaxError(`${part.place}: A declaration must be inside a selector's braces.`);
        declarations = [part];
        for (const each of selectors)
          rules.push({ ...parseSelector(each), queries, declarations, order: rules.length });
      }
    }
  };

  const open = ({ head, place, inside }: Block, outer: string[] | undefined, queries: readonly Query[]): void => {
    const [, name, condition = ""] = /^\s*(@[\w-]*)(.*)$/s.exec(head) ?? [];
    if (name === undefined) {
      const selectors = at(place, `selector "${head}"`, () => nested(outer, head).filter(parseSelector));
      add(inside, selectors, queries);
    } else if (name.toLowerCase() === "@media") {
      add(inside, outer, [...queries, at(place, `query "${condition.trim()}"`, () => parseQuery(condition))]);
    } else {
      throw new SyntaxError(
        `${place}: "${name}" is not supported. The one at-rule is @media.${didYouMean(name, ["@media"])}`,
      );
    }
  };

  add(top, undefined, []);
  return new StyleSheet(rules, Stylist.of);
}
