import { Rect } from "../geometry/rect.js";
import { walk } from "../paint/walk.js";
import type { ViewNode } from "../view/tree/node.js";

/** A string matches text that holds it. Where some match it whole, only those count. */
export type TextMatch = string | RegExp;

/** Every view that is shown, in source order. */
export function allViews(root: ViewNode, found: ViewNode[] = []): ViewNode[] {
  for (const node of root.children) {
    if (node.style.display === "none") continue;
    if (node.kind !== "group") found.push(node);
    allViews(node, found);
  }
  return found;
}

function matching(nodes: ViewNode[], match: TextMatch, textOf: (node: ViewNode) => string): ViewNode[] {
  if (typeof match !== "string") return nodes.filter((node) => textOf(node).search(match) >= 0);
  const holding = nodes.filter((node) => textOf(node).includes(match));
  const whole = holding.filter((node) => textOf(node).trim() === match.trim());
  return whole.length > 0 ? whole : holding;
}

export const byId = (root: ViewNode, id: string): ViewNode[] => allViews(root).filter((node) => node.id === id);

/** The innermost views whose text, or whose title, matches. */
export function byText(root: ViewNode, match: TextMatch): ViewNode[] {
  const found = matching(allViews(root), match, (node) => (node.kind === "box" ? node.style.title : node.text));
  return found.filter((node, index) => node.kind === "box" || !node.contains(found[index + 1]));
}

/** A view's name is its label, or else its title or its text. */
export function byRole(root: ViewNode, role: string, name?: TextMatch): ViewNode[] {
  const found = allViews(root).filter((node) => node.role === role);
  return name === undefined ? found : matching(found, name, (node) => node.label ?? (node.style.title || node.text));
}

/** The views that show, from the bottom to the top, each with the part of it that is not clipped away. */
export function paintedViews(root: ViewNode): { node: ViewNode; visible: Rect }[] {
  const found: { node: ViewNode; visible: Rect }[] = [];
  walk(root, 0, 0, Rect.of(0, 0, root.box.width, root.box.height), (node, x, y, clip) => {
    const visible = Rect.intersect(Rect.of(x, y, node.box.width, node.box.height), clip);
    if (node !== root && !Rect.isEmpty(visible)) found.push({ node, visible });
    return true;
  });
  return found;
}
