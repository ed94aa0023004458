import { memoize } from "../../text/memo.js";
import type { ViewNode } from "../tree/node.js";
import { addDescendants, childrenOf, parentOf, positionOf, type SiblingPosition } from "./family.js";
import type { Compound, Nth } from "./syntax/selector.js";
import type { Link } from "./syntax/sheet.js";

const lowerWords = /* @__PURE__ */ memoize(1024, (names) =>
  [...new Set(names.toLowerCase().split(/\s+/))].filter(Boolean),
);

export const typeOf = ({ attributes, kind }: ViewNode): string =>
  attributes.kind?.toLowerCase() ?? (kind === "box" ? "box" : "text");

/** A view's type, `#id` and each `.class`. */
export function namesOf(node: ViewNode): string[] {
  const { id, class: classes = "" } = node.attributes;
  const names = [typeOf(node), ...lowerWords(classes).map((name) => `.${name}`)];
  return id === undefined ? names : [...names, `#${id.toLowerCase()}`];
}

/** Whether a view has the names that a compound asks for, whatever its state and place. */
export function hasNames(node: ViewNode, { type, ids, classes }: Compound): boolean {
  const { id, class: own = "" } = node.attributes;
  if (type !== undefined && type !== typeOf(node)) return false;
  for (const name of ids) if (name !== id?.toLowerCase()) return false;
  for (const name of classes) if (!lowerWords(own).includes(name)) return false;
  return true;
}

function isAt({ views, index }: SiblingPosition, { step, first, fromEnd }: Nth): boolean {
  const past = (fromEnd ? views.length - index : index + 1) - first;
  return step === 0 ? past === 0 : past % step === 0 && past / step >= 0;
}

/** How many of some siblings are known not to match, and whether the next does. */
interface Search {
  misses: number;
  found: boolean;
}

/** Matches selectors inside the view that holds their sheet. Its cache holds only until a view changes. */
export class Matcher {
  /** The progress of the searches for the `~` combinator, by compound and by list of siblings. */
  private readonly searches = new Map<Compound, Map<readonly ViewNode[], Search>>();

  constructor(private readonly root: ViewNode) {}

  matches(node: ViewNode, compounds: readonly Compound[], index = compounds.length - 1): boolean {
    const compound = compounds[index] as Compound;
    if (!this.fits(node, compound)) return false;
    if (index === 0 || node === this.root) return index === 0;
    if (compound.combinator === "~") return this.follows(node, compounds, index - 1);
    if (compound.combinator === "+") {
      const { views, index: position } = positionOf(node);
      return position > 0 && this.matches(views[position - 1] as ViewNode, compounds, index - 1);
    }
    for (let outer = parentOf(node) as ViewNode; ; outer = parentOf(outer) as ViewNode) {
      if (this.matches(outer, compounds, index - 1)) return true;
      if (compound.combinator === ">" || outer === this.root) return false;
      // The rest of the selector matched no ancestor of this view, so it can match none of a view further out.
      const left = compounds[index - 1] as Compound;
      if (left.combinator === " " && this.fits(outer, left)) return false;
    }
  }

  private fits(node: ViewNode, compound: Compound): boolean {
    const { states, root, checked, places, not } = compound;
    if ((node.state & states) !== states || (root && node !== this.root)) return false;
    if ((checked && !node.attributes.checked) || !hasNames(node, compound)) return false;
    for (const nth of places) {
      // The siblings of the view that holds the sheet are outside it, so it counts as an only child.
      if (!isAt(node === this.root ? { views: [node], index: 0 } : positionOf(node), nth)) return false;
    }
    for (const other of not) if (this.fits(node, other)) return false;
    return true;
  }

  /** Whether a sibling before a view matches. Each list is searched once, however many of its views ask. */
  private follows(node: ViewNode, compounds: readonly Compound[], index: number): boolean {
    const { views, index: position } = positionOf(node);
    const compound = compounds[index] as Compound;
    const byList = this.searches.get(compound) ?? new Map<readonly ViewNode[], Search>();
    const search = byList.get(views) ?? { misses: 0, found: false };
    this.searches.set(compound, byList.set(views, search));
    while (!search.found && search.misses < position) {
      if (this.matches(views[search.misses] as ViewNode, compounds, index)) search.found = true;
      else search.misses++;
    }
    return search.found && search.misses < position;
  }
}

/** The views for which a rule may have changed, now that some may have started or stopped fitting one of its compounds. */
export function reachOf(changed: readonly ViewNode[], { compounds, index }: Link): readonly ViewNode[] {
  let reached = changed;
  for (const compound of compounds.slice(index + 1)) {
    const next = new Set<ViewNode>();
    for (const node of reached) {
      if (compound.combinator === " ") addDescendants(node, next);
      else if (compound.combinator === ">") for (const child of childrenOf(node)) next.add(child);
      else {
        const { views, index: position } = positionOf(node);
        const end = compound.combinator === "+" ? Math.min(position + 2, views.length) : views.length;
        for (let at = position + 1; at < end && !next.has(views[at] as ViewNode); at++) next.add(views[at] as ViewNode);
      }
    }
    reached = [...next].filter((node) => hasNames(node, compound));
  }
  return reached;
}
