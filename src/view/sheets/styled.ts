import type { PropertyName } from "../../style/computed.js";
import type { Declarations } from "../../style/declarations.js";
import { kebabCase } from "../../style/names.js";
import { PROPERTIES } from "../../style/properties.js";
import { addLayer, type Layer, Rank, restyle } from "../cascade/cascade.js";
import type { ViewNode } from "../tree/node.js";
import { namesOf } from "./match.js";
import { at, isVariable } from "./syntax/compile.js";
import { valuesOfText } from "./syntax/declaration.js";
import type { Declaration, Rule } from "./syntax/sheet.js";
import { fromRules, substitute, type Variables } from "./variables.js";

const sameVariables = (a: Variables | undefined, b: Variables): boolean =>
  (a?.size ?? 0) === b.size && [...b].every(([name, text]) => a?.get(name) === text);

/** The rules that match one view, and the two layers of its style that they come to. */
export class Styled {
  /** Its type, id and classes. */
  names: readonly string[];
  usesVariables = false;
  /** Why a value with a variable in it could not be worked out. */
  fault: unknown;
  private rules: readonly Rule[] = [];
  private declarations: readonly Declaration[] = [];
  private readonly layers: (Layer | undefined)[] = [];

  constructor(readonly node: ViewNode) {
    this.names = namesOf(node);
  }

  /** Takes the rules that match now, the weakest first, and says how much that changes. It restyles nothing. */
  setRules(rules: readonly Rule[]): "nothing" | "values" | "variables" {
    if (rules.length === this.rules.length && rules.every((rule, index) => rule === this.rules[index]))
      return "nothing";
    this.rules = rules;
    const all = rules.flatMap((rule) => rule.declarations);
    const defined = all
      .filter(({ name }) => isVariable(name))
      .sort((a, b) => Number(a.important) - Number(b.important));
    const variables = new Map(defined.map(({ name, text }) => [name, text]));
    this.declarations = all.filter(({ name }) => !isVariable(name));
    this.usesVariables = this.declarations.some(({ values }) => !values);
    if (sameVariables(fromRules.get(this.node), variables)) return "values";
    fromRules.set(this.node, variables);
    return "variables";
  }

  /** Restyles the properties whose values the rules have changed. */
  apply(): void {
    const { node, layers } = this;
    const merged: [usual: Declarations, important: Declarations] = [{}, {}];
    this.fault = undefined;
    for (const each of this.declarations)
      Object.assign(merged[each.important ? 1 : 0], each.values ?? this.resolve(each));

    const changed = new Set<string>();
    for (const [index, values] of merged.entries()) {
      const old = layers[index]?.values ?? {};
      for (const name in { ...old, ...values }) if (old[name] !== values[name]) changed.add(name);
      if (Object.keys(values).length > 0)
        layers[index] ??= addLayer(node, index === 0 ? Rank.sheets : Rank.important, 0);
      const layer = layers[index];
      if (layer) layer.values = values;
    }
    if (changed.delete("transition")) restyle(node, PROPERTIES.transition);
    for (const name of changed) restyle(node, PROPERTIES[name as PropertyName]);
  }

  private resolve({ name, text, place }: Declaration): Declarations | undefined {
    try {
      const subject = `${kebabCase(name)} "${text}"`;
      const value = at(place, subject, () => substitute(text, this.node));
      return at(place, `${subject}, which is "${value}" here`, () => valuesOfText(name, value));
    } catch (error) {
      this.fault ??= error;
      return undefined;
    }
  }
}
