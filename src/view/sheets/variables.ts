import { roleNamed } from "../../style/parse-color.js";
import { didYouMean } from "../../text/suggest.js";
import type { ViewNode } from "../tree/node.js";
import { nextVariable } from "./syntax/declaration.js";

/** Values as CSS text, by names in lower case with their two hyphens. */
export type Variables = ReadonlyMap<string, string>;

/** What the `variables` prop and the rules of sheets define on each view. The prop wins. */
export const fromProps = /* @__PURE__ */ new WeakMap<ViewNode, Variables>();
export const fromRules = /* @__PURE__ */ new WeakMap<ViewNode, Variables>();

/** Variables that each use the last twice would double without end. */
const MOST_USES = 1000;

export function parseVariables(value: unknown): Variables {
  if (typeof value !== "object" || value === null) throw new Error("expected an object of values by name.");
  const variables = new Map<string, string>();
  for (const [name, given] of Object.entries(value)) {
    if (given === undefined) continue;
    if (!/^(string|number|boolean)$/.test(typeof given))
      throw new Error(`"${name}" must be a string, a number or a boolean.`);
    variables.set(`--${name.replace(/^--/, "").toLowerCase()}`, String(given));
  }
  return variables;
}

const definedOn = (node: ViewNode, name: string): string | undefined =>
  fromProps.get(node)?.get(name) ?? fromRules.get(node)?.get(name);

function undefinedVariable(node: ViewNode, name: string): Error {
  const known: string[] = [];
  for (let outer: ViewNode | undefined = node; outer; outer = outer.parentNode) {
    known.push(...(fromProps.get(outer)?.keys() ?? []), ...(fromRules.get(outer)?.keys() ?? []));
  }
  return new Error(`${name} is not defined on this view or around it.${didYouMean(name, known)}`);
}

/** The index of the bracket that closes the one at `open`. */
function closing(text: string, open: number): number {
  for (let index = open, depth = 0; index < text.length; index++) {
    if (text[index] === "(") depth++;
    else if (text[index] === ")" && --depth === 0) return index;
  }
  throw new Error("a var( is not closed.");
}

/** Replaces each `var()`. As in CSS, a variable that uses others takes them from the view that defines it. */
export function substitute(source: string, view: ViewNode): string {
  let uses = 0;
  const open: [string, ViewNode][] = [];

  const lookUp = (inside: string, node: ViewNode): string => {
    const [, given, fallback] = /^\s*(--[^\s,]+)\s*(?:,(.*))?$/s.exec(inside) ?? [];
    if (given === undefined) throw new Error(`expected var(--name) or var(--name, fallback), not var(${inside}).`);
    if (++uses > MOST_USES) throw new Error(`it uses variables more than ${MOST_USES} times.`);
    const name = given.toLowerCase();
    const owner = node.closest((outer) => definedOn(outer, name) !== undefined);
    if (!owner) {
      const value = fallback === undefined ? roleNamed(name.slice(2)) : expand(fallback.trim(), node);
      if (value === undefined) throw undefinedVariable(node, name);
      return value;
    }
    if (open.some(([other, at]) => other === name && at === owner)) throw new Error(`${name} is defined by itself.`);
    open.push([name, owner]);
    const value = expand(definedOn(owner, name) as string, owner);
    open.pop();
    return value;
  };

  const expand = (text: string, node: ViewNode): string => {
    const start = nextVariable(text);
    if (start < 0) return text;
    const end = closing(text, start);
    return (
      text.slice(0, start) + lookUp(text.slice(start + "var(".length, end), node) + expand(text.slice(end + 1), node)
    );
  };

  return expand(source, view);
}
