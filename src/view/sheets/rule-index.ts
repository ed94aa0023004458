import { ambientMedia } from "../../state/media.js";
import type { ViewNode } from "../tree/node.js";
import { hasNames, namesOf, typeOf } from "./match.js";
import type { Query } from "./syntax/media.js";
import type { Compound } from "./syntax/selector.js";
import { type Feature, type Link, PLACE, type Rule, type StyleSheet } from "./syntax/sheet.js";

/** An app may make class names without end, so the cache of candidates is emptied at this many for one type. */
const CACHED_CLASSES = 512;

/** The sheets that one view holds, arranged to find the rules that may match a view. */
export class RuleIndex {
  /** Whether a rule depends on a view's siblings. */
  usesPlaces = false;
  private sheets: readonly StyleSheet[] = [];
  /** The media queries that hold. */
  private holding = new Set<Query>();
  /** The rules that may match a view, by its type and then by its `class`. */
  private readonly candidates = new Map<string, Map<string | undefined, readonly Rule[]>>();

  constructor(private readonly root: ViewNode) {}

  /** Sets the sheets and returns whether any rule may differ. It subscribes to the screen only for media queries. */
  update(sheets: readonly StyleSheet[]): boolean {
    const queries = sheets.flatMap((sheet) => [...sheet.queries]);
    const media = queries.length > 0 ? this.root.scope.run(() => ambientMedia.use("A sheet")) : undefined;
    const around = media && { ...media.size.value, ...media.environment.value };
    const holding = new Set(around && queries.filter((query) => query(around)));
    const same =
      sheets.length === this.sheets.length &&
      sheets.every((sheet, index) => sheet === this.sheets[index]) &&
      queries.every((query) => holding.has(query) === this.holding.has(query));
    this.sheets = sheets;
    this.holding = holding;
    this.usesPlaces = sheets.some(({ links }) => links.has(PLACE));
    if (!same) this.candidates.clear();
    return !same;
  }

  /** The compounds that depend on a feature. */
  linksOf(feature: Feature): Link[] {
    return this.sheets.flatMap(({ links }) => links.get(feature) ?? []);
  }

  /** The rules whose queries hold and whose last compound asks only for names that a view has. */
  candidatesFor(node: ViewNode): readonly Rule[] {
    // An id belongs to one view, so there is nothing to share.
    if (node.attributes.id !== undefined) return this.findCandidates(node);
    const type = typeOf(node);
    let byClass = this.candidates.get(type);
    if (!byClass || byClass.size >= CACHED_CLASSES) {
      if (this.candidates.size >= CACHED_CLASSES) this.candidates.clear();
      byClass = new Map();
      this.candidates.set(type, byClass);
    }
    let rules = byClass.get(node.attributes.class);
    if (!rules) {
      rules = this.findCandidates(node);
      byClass.set(node.attributes.class, rules);
    }
    return rules;
  }

  private findCandidates(node: ViewNode): Rule[] {
    const names = ["*", ...namesOf(node)];
    const mayMatch = ({ queries, compounds }: Rule): boolean =>
      queries.every((query) => this.holding.has(query)) && hasNames(node, compounds.at(-1) as Compound);
    return this.sheets.flatMap(({ byName }) =>
      names.flatMap((name) => byName.get(name)?.filter(mayMatch) ?? []).sort((a, b) => a.order - b.order),
    );
  }
}
