import type { Declarations } from "../../../style/declarations.js";
import type { Tree } from "../../tree/tree.js";
import type { Stylist } from "../stylist.js";
import type { Query } from "./media.js";
import type { Compound, Selector } from "./selector.js";

/** One `name: value` of a rule. */
export interface Declaration {
  /** A property in camelCase, or a variable in lower case with its two hyphens. */
  readonly name: string;
  readonly text: string;
  /** Unset for a variable, and where the text uses one: that is parsed for each view. */
  readonly values: Declarations | undefined;
  readonly important: boolean;
  /** Where it was written, for error messages. */
  readonly place: string;
}

export interface Rule extends Selector {
  /** All must hold. */
  readonly queries: readonly Query[];
  readonly declarations: readonly Declaration[];
  readonly order: number;
}

/** A compound of a rule. If a view starts or stops fitting it, the rule may change for the views further along. */
export interface Link {
  readonly compounds: readonly Compound[];
  readonly index: number;
}

/** Something about a view that can change: a bit of `State`, `.class`, `#id`, a type, `:checked`, or its place. */
export type Feature = string | number;

export const PLACE = ":place";

/** Whether it depends on a view's siblings that the view fits a compound, or stands as it must to the compound before. */
export const usesPlace = ({ combinator, places, not }: Compound): boolean =>
  combinator === "+" || combinator === "~" || places.length > 0 || not.some(usesPlace);

function featuresOf({ type, ids, classes, states, checked, not }: Compound): Feature[] {
  const features: Feature[] = [
    ...ids.map((id) => `#${id}`),
    ...classes.map((name) => `.${name}`),
    ...not.flatMap(featuresOf),
  ];
  for (let bit = 1; bit <= states; bit *= 2) if (states & bit) features.push(bit);
  if (type) features.push(type);
  if (checked) features.push(":checked");
  return features;
}

function file<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  if (map.has(key)) map.get(key)?.push(value);
  else map.set(key, [value]);
}

/** Rules that are checked and ready, from `styleSheet` or `parseCss`. Give it to a view as `sheet`. Apps can share one. */
export class StyleSheet {
  /** @internal Each rule is under one name that the views it styles must have, or under `*`. */
  readonly byName = new Map<string, Rule[]>();
  /** @internal */
  readonly links = new Map<Feature, Link[]>();
  /** @internal */
  readonly queries = new Set<Query>();

  /** @internal Gives a tree the code that matches rules. */
  readonly stylistOf: (tree: Tree) => Stylist;

  /** @internal */
  constructor(rules: readonly Rule[], stylistOf: (tree: Tree) => Stylist) {
    this.stylistOf = stylistOf;
    for (const rule of rules) {
      const { compounds } = rule;
      const { ids, classes, type = "*" } = compounds.at(-1) as Compound;
      file(this.byName, ids[0] ? `#${ids[0]}` : classes[0] ? `.${classes[0]}` : type, rule);
      for (const query of rule.queries) this.queries.add(query);
      for (const [index, compound] of compounds.entries()) {
        const features = new Set(featuresOf(compound));
        if (usesPlace(compound)) features.add(PLACE);
        for (const feature of features) file(this.links, feature, { compounds, index });
      }
    }
  }
}
