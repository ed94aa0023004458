import { ComputedStyle } from "../../style/computed.js";
import { DECLARABLE, type Declarations, declared } from "../../style/declarations.js";
import { COLORS, INHERIT, PROPERTIES, type Property } from "../../style/properties.js";
import { DEFAULT_THEME, extendTheme, type PackedTheme } from "../../style/theme.js";
import type { ViewNode } from "../tree/node.js";
import { Transitions } from "./transitions.js";

export { State } from "../../style/state.js";

/** Where a layer comes from. Within one origin, a state's bit is added to its rank. */
export const Rank = { defaults: 0, sheets: 2 ** 10, props: 2 ** 20, important: 2 ** 29 } as const;

/** One source of a view's style. */
export interface Layer {
  readonly rank: number;
  /** The states that must all hold. */
  readonly when: number;
  values: Declarations;
}

type Values = Record<string, unknown>;

export function inheritedStyle(parent: ComputedStyle): ComputedStyle {
  const style = new ComputedStyle();
  // Spelt out, because every view comes this way and access by a computed name is slow. A test holds it to the table.
  style.theme = parent.theme;
  style.color = parent.color;
  style.bold = parent.bold;
  style.dim = parent.dim;
  style.italic = parent.italic;
  style.inverse = parent.inverse;
  style.strikethrough = parent.strikethrough;
  style.underline = parent.underline;
  style.underlineColor = parent.underlineColor;
  style.href = parent.href;
  style.textAlign = parent.textAlign;
  style.cursor = parent.cursor;
  return style;
}

export function addLayer(node: ViewNode, rank: number, when: number): Layer {
  const layer = { rank, when, values: {} };
  node.layers = node.layers.length === 0 ? [layer] : [layer, ...node.layers].sort((a, b) => b.rank - a.rank);
  return layer;
}

/** What the strongest layer that is in force says of a property. */
function winner(node: ViewNode, property: Property): unknown {
  for (let index = 0; index < node.layers.length; index++) {
    const layer = node.layers[index] as Layer;
    if ((node.state & layer.when) !== layer.when) continue;
    const value = declared(layer.values, property);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A view that is given a theme takes that theme's text and backdrop, unless it has colours of its own. */
function fromOwnTheme(node: ViewNode, property: Property): unknown {
  const theme = winner(node, PROPERTIES.theme) as Partial<PackedTheme> | undefined;
  const role = property === PROPERTIES.color ? "text" : property === PROPERTIES.background ? "backdrop" : undefined;
  const leavesHighlight = role === "text" && node.parent?.style.theme.unlit && !node.style.theme.unlit;
  return role && (theme?.[role] !== undefined || leavesHighlight) ? role : undefined;
}

/** The theme that a view starts from. A highlight colours what lies on it, and a fixed view does not. */
function outerTheme({ parent, style }: ViewNode): PackedTheme {
  const theme = parent?.style.theme ?? DEFAULT_THEME;
  return (style.position === "fixed" && theme.unlit) || theme;
}

function cascade(node: ViewNode, property: Property): unknown {
  const inherited = node.parent?.style;
  let value = winner(node, property);
  if (value === undefined && node.style.theme !== inherited?.theme) value = fromOwnTheme(node, property);
  if (value !== undefined && value !== INHERIT) {
    if (property === PROPERTIES.theme) return extendTheme(outerTheme(node), value as object);
    return property.resolve && typeof value !== "number" ? property.resolve(value as never, node.style.theme) : value;
  }
  if (property === PROPERTIES.theme) return outerTheme(node);
  return property.inherited && inherited ? inherited[property.name] : property.initial;
}

/**
 * Works out one property of one view again, and passes a change on to all that depend on it.
 * `gliding` says that the cause is one step of a transition further out.
 */
export function restyle(node: ViewNode, property: Property, gliding = false): void {
  const value = cascade(node, property);
  if (node.transitions === undefined || !node.transitions.take(property, value, gliding)) {
    commit(node, property, value, gliding);
  }
}

/** The groups in a view stand for it, and so have its styles. */
function share(node: ViewNode, style: ComputedStyle, heritage: ComputedStyle | undefined): void {
  node.style = style;
  node.heritage = heritage;
  for (let index = 0; index < node.children.length; index++) {
    const child = node.children[index] as ViewNode;
    if (child.kind === "group") share(child, style, heritage);
  }
}

function commit(node: ViewNode, property: Property, value: unknown, gliding: boolean): void {
  if ((node.style as unknown as Values)[property.name] === value) return;
  if (node.style === node.heritage) share(node, inheritedStyle(node.style), node.heritage);
  if (property.inherited) share(node, node.style, undefined);
  (node.style as unknown as Values)[property.name] = value;
  invalidate(node, property);
  if (property === PROPERTIES.theme) for (const color of COLORS) restyle(node, color);
  else if (property === PROPERTIES.position && node.parent?.style.theme.unlit) restyle(node, PROPERTIES.theme);
  else if (property === PROPERTIES.transition) node.transitions ??= new Transitions(node, commit);
  if (property.inherited && node.children.length > 0) restyleChildren(node, property, gliding);
}

function restyleChildren(node: ViewNode, property: Property, gliding: boolean): void {
  for (const child of node.children) {
    if (child.kind === "group") restyleChildren(child, property, gliding);
    else restyle(child, property, gliding);
  }
}

function invalidate(node: ViewNode, { affects, inherited }: Property): void {
  const { tree } = node;
  if (affects === "nothing") return;
  if (!inherited && node.kind !== "span") node.box.traits = 0;
  tree.repaint(node);
  if (affects === "paint") return;
  if (node.kind !== "span") tree.relayout(node);
  if (node.box.host) tree.relayout(node.box.host);
  if (affects === "layout" || !node.parent) return;

  tree.contentChanged(node.parent);
  if (node.kind === "box") node.box.needsChildren = true;
  const fixedChanged = (): void => tree.contentChanged(tree.root);
  tree.enlist(tree.fixed, node, node.style.position === "fixed" && node.kind !== "span", fixedChanged);
  // A fixed view that is already laid out may be this one, or hidden by it.
  if (tree.fixed.size > 0) fixedChanged();
}

/** Works out again every property that a layer names. */
function restyleLayer(node: ViewNode, layer: Layer): void {
  // As in CSS, a change glides by the transition that holds after it.
  if (layer.values.transition !== undefined) restyle(node, PROPERTIES.transition);
  for (const name in layer.values) for (const property of DECLARABLE.get(name)?.sets ?? []) restyle(node, property);
}

export function setState(node: ViewNode, bit: number, on: boolean): void {
  if (((node.state & bit) !== 0) === on || node.kind === "group") return;
  node.state ^= bit;
  for (const layer of node.layers) if (layer.when & bit) restyleLayer(node, layer);
  node.sheets?.stylist.stateChanged(node, bit);
}
