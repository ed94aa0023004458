import { compareStyles, computeStyle, INITIAL_STYLE, type Layer } from "../../style/compute.js";
import type { ComputedStyle } from "../../style/computed.js";
import type { Affects } from "../../style/properties.js";
import type { ViewNode } from "../tree/node.js";
import { Transitions } from "./transitions.js";

/** Where a layer comes from, the weakest first. */
export const Origin = { defaults: 0, sheets: 1, props: 2, important: 3 } as const;

/** Layers are ordered by their origin, then by their state, and then by a prop's precedence, which is below 64. */
export const rankOf = (origin: number, state = 0, precedence = 0): number => (origin * 512 + state) * 64 + precedence;

/** Adds a layer above those of equal or lower rank. The view must then be restyled. */
export function addLayer(node: ViewNode, layer: Layer): Layer {
  let index = node.layers.length;
  while (index > 0 && (node.layers[index - 1] as Layer).rank > layer.rank) index--;
  node.layers = node.layers.toSpliced(index, 0, layer);
  return layer;
}

const styleFor = ({ parentNode: parent, layers, state }: ViewNode): ComputedStyle =>
  computeStyle(parent?.style ?? INITIAL_STYLE, layers, state);

/** Gives a new view its first style. It has no children yet, and nothing of it has been laid out or painted. */
export function styleNewView(node: ViewNode): void {
  node.style = styleFor(node);
  node.hasStyle = true;
  if (node.style.position !== "relative") trackPosition(node);
  if (node.style.transition !== "none") node.transitions = new Transitions(node, showTransition);
  if (node.directionSignal) node.directionSignal.value = node.style.direction;
}

/**
 * Computes a view's style again, and passes a change on to all that depend on it. `inTransition` says that the cause is
 * a step of an ancestor's transition.
 */
export function restyle(node: ViewNode, inTransition = false): void {
  const target = styleFor(node);
  if (target.transition !== "none") node.transitions ??= new Transitions(node, showTransition);
  setStyle(node, node.transitions?.retarget(target, inTransition) ?? target, inTransition);
}

const showTransition = (node: ViewNode, style: ComputedStyle): void => setStyle(node, style, true);

function setStyle(node: ViewNode, style: ComputedStyle, inTransition: boolean): void {
  if (style === node.style) return;
  const { affects, inherited } = compareStyles(node.style, style);
  // Text is aligned as it is painted, but the views among it are placed by layout.
  const movesInlines = affects === "paint" && node.flow?.inlines && style.textAlign !== node.style.textAlign;
  node.style = style;
  invalidate(node, movesInlines ? "layout" : affects);
  updateChildren(node, inherited, inTransition);
  if (node.directionSignal) node.directionSignal.value = node.style.direction;
}

/** A group stands for the view that it is in, and so has that view's style. */
function updateChildren(node: ViewNode, inherited: boolean, inTransition: boolean): void {
  for (const child of node.children) {
    if (child.kind === "group") {
      child.style = node.style;
      updateChildren(child, inherited, inTransition);
    } else if (inherited) restyle(child, inTransition);
  }
}

function invalidate(node: ViewNode, affects: Affects): void {
  const { tree } = node;
  if (affects === "nothing") return;
  tree.repaint(node);
  if (affects === "paint") return;
  tree.relayout(node);
  if (node.box.host) tree.relayout(node.box.host);
  if (affects === "layout" || !node.parentNode) return;

  tree.contentChanged(node.parentNode);
  tree.childBoxesChanged(node);
  // The host of a portal is not around its parent.
  if (node.box.host) tree.childBoxesChanged(node.box.host);
  trackPosition(node);
  // A fixed view that is already laid out may be this one, or may now be hidden by it.
  if (tree.fixed.size > 0) tree.childBoxesChanged(tree.root);
}

function trackPosition(node: ViewNode): void {
  const { tree } = node;
  const isFixed = node.style.position === "fixed" && node.kind !== "span";
  tree.setMembership(tree.fixed, node, isFixed, () => tree.childBoxesChanged(tree.root));
  tree.setMembership(tree.sticky, node, node.style.position === "sticky" && !node.isBoxless);
}

/** Sets or clears one bit of `State`. */
export function setState(node: ViewNode, bit: number, on: boolean): void {
  if (((node.state & bit) !== 0) === on || node.kind === "group") return;
  node.state ^= bit;
  // Sheets go first, since they restyle the view by its props and rules together, and a transition may be in either.
  node.sheets?.stylist?.stateChanged(node, bit);
  if (node.hasStyle && node.layers.some((layer) => layer.when & bit)) restyle(node);
}
