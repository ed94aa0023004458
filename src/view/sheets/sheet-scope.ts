import { ambientMedia } from "../../state/media.js";
import type { ViewNode } from "../tree/node.js";
import type { Matcher } from "./match.js";
import type { Stylist } from "./stylist.js";
import type { Query } from "./syntax/media.js";
import { type Feature, type Link, PLACE, type Rule, StyleSheet } from "./syntax/sheet.js";

export function parseSheets(value: unknown): StyleSheet[] {
  const sheets = [value].flat().filter(Boolean);
  if (sheets.every((sheet) => sheet instanceof StyleSheet)) return sheets;
  const late = sheets.some((sheet) => sheet instanceof Promise);
  throw new Error(
    late ? "expected a sheet, not a promise of one. Await parseCss." : "expected what styleSheet or parseCss returns.",
  );
}

/** The sheets that one view holds, which style it and all inside it. */
export class SheetScope {
  private sheets: readonly StyleSheet[] = [];
  /** The media queries that hold. */
  private holding = new Set<Query>();

  constructor(
    readonly root: ViewNode,
    public outer: SheetScope | undefined,
    readonly stylist: Stylist,
  ) {}

  /** Whether a rule here or further out depends on a view's siblings. */
  get positional(): boolean {
    return this.sheets.some(({ links }) => links.has(PLACE)) || this.outer?.positional === true;
  }

  /** Takes the sheets that the view holds now, and says whether any rule may differ. It reads the media if they ask. */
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
    return !same;
  }

  /** The compounds, here and further out, that depend on a feature. */
  linksOf(feature: Feature): Link[] {
    return [...(this.outer?.linksOf(feature) ?? []), ...this.sheets.flatMap(({ links }) => links.get(feature) ?? [])];
  }

  /** The rules that match a view with these names: those from further out first, and then as they were written. */
  rulesFor(node: ViewNode, names: readonly string[], matcherOf: (scope: SheetScope) => Matcher): Rule[] {
    const rules = this.outer?.rulesFor(node, names, matcherOf) ?? [];
    const matcher = matcherOf(this);
    const applies = ({ queries, compounds }: Rule): boolean =>
      queries.every((query) => this.holding.has(query)) && matcher.matches(node, compounds);
    for (const { byName } of this.sheets) {
      const found = ["*", ...names].flatMap((name) => byName.get(name)?.filter(applies) ?? []);
      rules.push(...found.sort((a, b) => a.order - b.order));
    }
    return rules;
  }
}
