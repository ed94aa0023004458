import { untracked } from "../../state/reactive.js";
import type { ViewNode } from "../tree/node.js";
import type { Tree } from "../tree/tree.js";
import { addDescendants, childrenOf, forgetSiblings, viewAt } from "./family.js";
import { hasNames, Matcher, namesOf, reachOf } from "./match.js";
import { RuleIndex } from "./rule-index.js";
import type { SheetScope } from "./sheet-scope.js";
import { Styled } from "./styled.js";
import { type Feature, type Link, PLACE, type Rule, type StyleSheet, usesPlace } from "./syntax/sheet.js";

/** Gives each sheet scope one matcher, which may be used only until a view changes. */
function matcherFactory(): (scope: SheetScope) => Matcher {
  let matchers: Map<SheetScope, Matcher> | undefined;
  return (scope) => {
    const matcher = matchers?.get(scope) ?? new Matcher(scope.root);
    matchers = (matchers ?? new Map()).set(scope, matcher);
    return matcher;
  };
}

/** The compounds, in a scope and further out, that depend on a feature. */
const linksOf = (scope: SheetScope | undefined, feature: Feature): Link[] =>
  scope ? [...linksOf(scope.outer, feature), ...(scope.index?.linksOf(feature) ?? [])] : [];

/** Whether any rule that may match a view, in a scope or further out, depends on siblings. */
const waitsForSiblings = (node: ViewNode, scope: SheetScope | undefined): boolean =>
  scope !== undefined &&
  (scope.index?.candidatesFor(node).some(({ compounds }) => compounds.some(usesPlace)) ||
    waitsForSiblings(node, scope.outer));

/** The rules that match a view: those from further out first, and then as they were written. */
function rulesFor(node: ViewNode, scope: SheetScope | undefined, matcherOf: (scope: SheetScope) => Matcher): Rule[] {
  if (!scope) return [];
  const rules = rulesFor(node, scope.outer, matcherOf);
  for (const rule of scope.index?.candidatesFor(node) ?? []) {
    if (matcherOf(scope).matches(node, rule.compounds)) rules.push(rule);
  }
  return rules;
}

/**
 * Keeps the views of one tree in sync with its sheets. A change is matched only against the views that it can reach.
 */
export class Stylist {
  /** Views whose rules depend on siblings that may be yet to come, and views whose children changed. */
  private unmatched = new Set<ViewNode>();
  private reordered = new Set<ViewNode>();
  /** A variable may be missing for a moment, between two changes. It is a mistake only if that lasts until layout. */
  private faulty = new Set<Styled>();

  private constructor(private readonly tree: Tree) {
    tree.beforeLayout.add(() => this.settle());
  }

  /** A tree gets its stylist with its first sheet, so an app without sheets never matches a rule. */
  static of(tree: Tree): Stylist {
    tree.stylist ??= new Stylist(tree);
    return tree.stylist;
  }

  setSheets(scope: SheetScope, sheets: readonly StyleSheet[]): void {
    scope.index ??= new RuleIndex(scope.root);
    if (scope.index.update(sheets)) untracked(() => this.sheetsChanged(scope.root));
  }

  /** Restyles the users of a view's variables. That view may be outside every sheet. */
  variablesChanged(node: ViewNode): void {
    this.apply(this.variableUsers([node]));
  }

  /** Matches a new view, once all its props are set. */
  mounted(node: ViewNode): void {
    this.childrenChanged(node.parentNode as ViewNode);
    if (node.sheets?.positional && waitsForSiblings(node, node.sheets)) this.unmatched.add(node);
    // A new view has nothing inside it yet, so no other view depends on its variables.
    else if (this.matchView(node, matcherFactory()) !== "nothing") this.applyRules(node.styled as Styled);
  }

  childrenChanged(node: ViewNode): void {
    const view = viewAt(node);
    forgetSiblings(view);
    if (!view.sheets?.positional) return;
    this.reordered.add(view);
    this.tree.changed();
  }

  stateChanged(node: ViewNode, feature: Feature): void {
    if (node.hasStyle) this.match(this.reach([node], feature, true, new Set()));
  }

  namesChanged(node: ViewNode, before: readonly string[]): void {
    const after = namesOf(node);
    const reached = new Set<ViewNode>();
    for (const name of [...before, ...after]) {
      if (before.includes(name) !== after.includes(name)) this.reach([node], name, false, reached);
    }
    this.match(reached);
  }

  sheetsChanged(root: ViewNode): void {
    this.match(addDescendants(root, new Set()).add(root));
  }

  /**
   * Collects the views whose rules may change when a feature of `views` does. `sameNames` says that their type, id and
   * classes did not change, so selectors that ask for other names can be skipped.
   */
  private reach(
    views: readonly ViewNode[],
    feature: Feature,
    sameNames: boolean,
    into: Set<ViewNode>,
    scope = views[0]?.sheets,
  ): Set<ViewNode> {
    for (const link of linksOf(scope, feature)) {
      const compound = link.compounds[link.index];
      const changed = sameNames && compound ? views.filter((view) => hasNames(view, compound)) : views;
      if (changed.length > 0) for (const view of reachOf(changed, link)) into.add(view);
    }
    return into;
  }

  /** All are matched before any is restyled, so that none sees a variable from before the change. */
  private match(views: Iterable<ViewNode>): void {
    const matcherOf = matcherFactory();
    const changed: Styled[] = [];
    const defining: ViewNode[] = [];
    for (const node of views) {
      // A view that is still being given its props is matched once it has them all.
      const change = node.hasStyle && node.mounted && !node.ignoresRules ? this.matchView(node, matcherOf) : "nothing";
      if (change !== "nothing") changed.push(node.styled as Styled);
      if (change === "variables") defining.push(node);
    }
    if (changed.length > 0) this.apply([...changed, ...this.variableUsers(defining)]);
  }

  private matchView(node: ViewNode, matcherOf: (scope: SheetScope) => Matcher): ReturnType<Styled["setRules"]> {
    const rules = rulesFor(node, node.sheets, matcherOf);
    if (!node.styled && rules.length === 0) return "nothing";
    node.styled ??= new Styled(node);
    return node.styled.setRules(rules.sort((a, b) => a.specificity - b.specificity));
  }

  private variableUsers(defining: readonly ViewNode[]): Styled[] {
    const inside = new Set<ViewNode>();
    for (const node of defining) addDescendants(node, inside);
    return [...defining, ...inside].flatMap((node) => node.styled ?? []).filter((each) => each.usesVariables);
  }

  /** Restyles from the outside in, so that a view does not first inherit a value that is about to change. */
  private apply(changed: readonly Styled[]): void {
    for (const styled of [...new Set(changed)].sort((a, b) => a.node.depth - b.node.depth)) this.applyRules(styled);
  }

  private applyRules(styled: Styled): void {
    styled.apply();
    if (styled.fault === undefined) return;
    this.faulty.add(styled);
    this.tree.changed();
  }

  private settle(): void {
    while (this.unmatched.size + this.reordered.size + this.faulty.size > 0) {
      // The sets are replaced rather than cleared. V8 links a cleared set's old table to its new one, and that chain would
      // keep removed views in memory until the next full collection.
      const { unmatched: views, reordered } = this;
      this.unmatched = new Set();
      this.reordered = new Set();
      for (const parent of reordered) this.reach(childrenOf(parent), PLACE, true, views, parent.sheets);
      this.match(views);
      const { faulty } = this;
      this.faulty = new Set();
      for (const { node, fault } of faulty) if (fault !== undefined && node.mounted) node.scope.fail(fault);
    }
  }
}
