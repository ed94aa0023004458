import type { Layer } from "../../style/compute.js";
import type { Declarations } from "../../style/declarations.js";
import { kebabCase } from "../../style/names.js";
import { memoize } from "../../text/memo.js";
import { addLayer, Origin, rankOf, restyle } from "../cascade/cascade.js";
import type { ViewNode } from "../tree/node.js";
import { errorAt, isVariable, valuesOfText } from "./syntax/declaration.js";
import type { Declaration, Rule } from "./syntax/sheet.js";
import { fromRules, substitute, type Variables } from "./variables.js";

const sameVariables = (a: Variables | undefined, b: Variables): boolean =>
  (a?.size ?? 0) === b.size && [...b].every(([name, text]) => a?.get(name) === text);

/** Views whose variables give a declaration the same text get the same values, and so can share a style. */
const valuesOfResolved = /* @__PURE__ */ memoize(1024, (declaration) => {
  const colon = declaration.indexOf(":");
  return valuesOfText(declaration.slice(0, colon), declaration.slice(colon + 1));
});

const SHEET_RANK = rankOf(Origin.sheets);
const IMPORTANT_RANK = rankOf(Origin.important);
const isFromProps = ({ rank }: Layer): boolean => rank !== SHEET_RANK && rank !== IMPORTANT_RANK;

/** The rules that match one view, which it turns into layers of that view's style. */
export class Styled {
  usesVariables = false;
  /** Why a value with a variable in it could not be worked out. */
  fault: unknown;
  private rules: readonly Rule[] = [];

  constructor(readonly node: ViewNode) {}

  /** Takes the rules that match now, the weakest first, and says how much that changes. It restyles nothing. */
  setRules(rules: readonly Rule[]): "nothing" | "values" | "variables" {
    if (rules.length === this.rules.length && rules.every((rule, index) => rule === this.rules[index]))
      return "nothing";
    this.rules = rules;
    this.usesVariables = false;
    let defined: Declaration[] | undefined;
    for (const { declarations } of rules) {
      for (const each of declarations) {
        if (isVariable(each.name)) defined = [...(defined ?? []), each];
        else if (!each.values) this.usesVariables = true;
      }
    }
    if (!defined && !fromRules.has(this.node)) return "values";
    const byImportance = (defined ?? []).sort((a, b) => Number(a.important) - Number(b.important));
    const variables = new Map(byImportance.map(({ name, text }) => [name, text]));
    if (sameVariables(fromRules.get(this.node), variables)) return "values";
    fromRules.set(this.node, variables);
    return "variables";
  }

  /** Gives the view a layer for each declaration of its rules, in place of those that it had. */
  apply(): void {
    const { node } = this;
    this.fault = undefined;
    node.layers = node.layers.filter(isFromProps);
    for (const { declarations } of this.rules) {
      for (const each of declarations) {
        if (isVariable(each.name)) continue;
        const rank = each.important ? IMPORTANT_RANK : SHEET_RANK;
        addLayer(node, { rank, when: 0, values: each.values ?? this.resolve(each) });
      }
    }
    if (node.hasStyle) restyle(node);
  }

  private resolve({ name, text, place }: Declaration): Declarations | undefined {
    let value: string | undefined;
    try {
      value = substitute(text, this.node);
      return valuesOfResolved(`${name}:${value}`);
    } catch (error) {
      const here = value === undefined ? "" : `, which is "${value}" here`;
      this.fault ??= errorAt(place, `${kebabCase(name)} "${text}"${here}`, error);
      return undefined;
    }
  }
}
