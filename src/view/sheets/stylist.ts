import type { ViewNode } from "../tree/node.js";
import type { Tree } from "../tree/tree.js";
import { addDescendants, childrenOf, forgetBrood, viewAt } from "./family.js";
import { hasNames, Matcher, namesOf, reachOf } from "./match.js";
import type { SheetScope } from "./sheet-scope.js";
import { Styled } from "./styled.js";
import { type Feature, PLACE } from "./syntax/sheet.js";

const stylists = /* @__PURE__ */ new WeakMap<Tree, Stylist>();

/** Keeps the views of one tree in step with its sheets. A change is matched only against the views that it can reach. */
export class Stylist {
  private readonly styled = new WeakMap<ViewNode, Styled>();
  /** Views whose rules depend on siblings that may be yet to come, and views whose children changed. */
  private readonly unmatched = new Set<ViewNode>();
  private readonly reordered = new Set<ViewNode>();
  /** A variable may be missing for a moment, between two changes. It is a mistake only if that lasts until layout. */
  private readonly faulty = new Set<Styled>();

  private constructor(private readonly tree: Tree) {
    tree.beforeLayout = () => this.settle();
  }

  /** A tree has none until it has a sheet. */
  static of(tree: Tree): Stylist {
    const stylist = stylists.get(tree) ?? new Stylist(tree);
    stylists.set(tree, stylist);
    return stylist;
  }

  /** The variables of a view changed, which may lie around the sheets that use them. */
  static variablesChanged(node: ViewNode): void {
    const stylist = stylists.get(node.tree);
    stylist?.apply(stylist.variableUsers([node]));
  }

  /** The view's props are all set. */
  mounted(node: ViewNode): void {
    this.childrenChanged(node.parent as ViewNode);
    if (node.sheets?.positional) this.unmatched.add(node);
    else this.match([node], true);
  }

  childrenChanged(node: ViewNode): void {
    const view = viewAt(node);
    forgetBrood(view);
    if (!view.sheets?.positional) return;
    this.reordered.add(view);
    this.tree.changed();
  }

  stateChanged(node: ViewNode, feature: Feature): void {
    if (this.styled.has(node)) this.match(this.reach([node], feature, true, new Set()));
  }

  namesChanged(node: ViewNode): void {
    const styled = this.styled.get(node);
    if (!styled) return;
    const [before, after] = [styled.names, namesOf(node)];
    styled.names = after;
    const reached = new Set<ViewNode>();
    for (const name of [...before, ...after]) {
      if (before.includes(name) !== after.includes(name)) this.reach([node], name, false, reached);
    }
    this.match(reached);
  }

  sheetsChanged(root: ViewNode): void {
    this.match(addDescendants(root, new Set()).add(root));
  }

  /** `named` says that the views' names are as they were, so a compound that asks for others is no concern of theirs. */
  private reach(
    views: readonly ViewNode[],
    feature: Feature,
    named: boolean,
    into: Set<ViewNode>,
    scope = views[0]?.sheets,
  ): Set<ViewNode> {
    for (const link of scope?.linksOf(feature) ?? []) {
      const compound = link.compounds[link.index];
      const changed = named && compound ? views.filter((view) => hasNames(view, compound)) : views;
      if (changed.length > 0) for (const view of reachOf(changed, link)) into.add(view);
    }
    return into;
  }

  /** All are matched before any is restyled, so that none sees a variable from before the change. */
  private match(views: Iterable<ViewNode>, first = false): void {
    const matchers = new Map<SheetScope, Matcher>();
    const matcherOf = (scope: SheetScope): Matcher => {
      if (!matchers.has(scope)) matchers.set(scope, new Matcher(scope.root));
      return matchers.get(scope) as Matcher;
    };
    const changed: Styled[] = [];
    const defining: ViewNode[] = [];
    for (const node of views) {
      if (first && !this.styled.has(node)) this.styled.set(node, new Styled(node));
      const styled = this.styled.get(node);
      if (!styled || !node.sheets || !node.mounted) continue;
      const rules = node.sheets.rulesFor(node, styled.names, matcherOf);
      const change = styled.setRules(rules.sort((a, b) => a.specificity - b.specificity));
      if (change !== "nothing") changed.push(styled);
      if (change === "variables") defining.push(node);
    }
    this.apply([...changed, ...this.variableUsers(defining)]);
  }

  private variableUsers(defining: readonly ViewNode[]): Styled[] {
    const inside = new Set<ViewNode>();
    for (const node of defining) addDescendants(node, inside);
    return [...defining, ...inside].flatMap((node) => this.styled.get(node) ?? []).filter((each) => each.usesVariables);
  }

  /** From the outside in, so that a view does not first inherit a value that is about to change. */
  private apply(changed: readonly Styled[]): void {
    for (const styled of [...new Set(changed)].sort((a, b) => a.node.depth - b.node.depth)) {
      styled.apply();
      if (styled.fault === undefined) continue;
      this.faulty.add(styled);
      this.tree.changed();
    }
  }

  private settle(): void {
    while (this.unmatched.size + this.reordered.size + this.faulty.size > 0) {
      const views = new Set(take(this.unmatched));
      for (const parent of take(this.reordered)) this.reach(childrenOf(parent), PLACE, true, views, parent.sheets);
      this.match(views, true);
      for (const { node, fault } of take(this.faulty)) if (fault !== undefined && node.mounted) node.scope.fail(fault);
    }
  }
}

function take<T>(set: Set<T>): T[] {
  const items = [...set];
  set.clear();
  return items;
}
