import { ComputedStyle, type Direction, type LogicalName, type StyleChange } from "./computed.js";
import { type Declarations, PHYSICAL_SIDES } from "./declarations.js";
import { type Affects, INHERIT, PROPERTIES, type Property } from "./properties.js";
import { extendTheme, type PackedTheme } from "./theme.js";

/*
 * A computed style is a pure function of the values that a view inherits and the declarations that apply to it. Styles
 * are therefore never changed, and all views with the same inputs share one.
 */

type Values = Record<string, unknown>;

/** One source of a view's style. */
export interface Layer {
  /** A layer of higher rank wins. */
  readonly rank: number;
  /** The bits of `State` that must all be set for it to apply. */
  readonly when: number;
  values: Declarations | undefined;
}

const INHERITED = Object.values(PROPERTIES).filter((property) => property.inherited);

/** What the root of an app inherits from. */
export const INITIAL_STYLE: ComputedStyle = new ComputedStyle();

/** A theme that keeps its identity lets the views under it keep their styles. */
const extendedThemes = new WeakMap<object, WeakMap<PackedTheme, PackedTheme>>();

function themeOf(parent: ComputedStyle, { position, theme: own }: Declarations): PackedTheme {
  // A highlight colours what lies on it, and a fixed view does not lie on it.
  const outer = (position === "fixed" && parent.theme.unlit) || parent.theme;
  if (own === undefined || own === INHERIT) return outer;
  const byOuter = extendedThemes.get(own as object) ?? new WeakMap<PackedTheme, PackedTheme>();
  const theme = byOuter.get(outer) ?? extendTheme(outer, own as object);
  extendedThemes.set(own as object, byOuter.set(outer, theme));
  return theme;
}

function compute(parent: ComputedStyle, declared: Declarations): ComputedStyle {
  const style = new ComputedStyle();
  const values = style as unknown as Values;
  for (const { name } of INHERITED) values[name] = parent[name];
  style.theme = themeOf(parent, declared);

  // A view that is given a theme takes that theme's text and backdrop, unless it has colours of its own.
  const ownTheme = declared.theme as Partial<PackedTheme> | undefined;
  const leavesHighlight = parent.theme.unlit && !style.theme.unlit;
  if (ownTheme?.text !== undefined || leavesHighlight) declared.color ??= "text";
  if (ownTheme?.backdrop !== undefined) declared.background ??= "backdrop";

  if (declared.clipCorners === true) {
    for (const axis of ["overflowX", "overflowY"] as const) if (declared[axis] !== "scroll") declared[axis] = "hidden";
  }

  if (declared.joinBorders === true) {
    for (const gap of ["columnGap", "rowGap"] as const) {
      const given = declared[gap] ?? 0;
      if (typeof given === "number") declared[gap] = given - 1;
    }
  }

  const properties = Object.keys(declared).map((name) => PROPERTIES[name as Property["name"]]);
  for (const { name, resolve } of properties) {
    const value = declared[name];
    if (name === "theme" || value === INHERIT) continue;
    values[name] = resolve && typeof value !== "number" ? resolve(value as never, style.theme) : value;
  }
  style.declared = properties.filter((property) => !property.inherited);
  if (INHERITED.every(({ name }) => style[name] === parent[name])) style.inheritedValues = parent.inheritedValues;
  return style;
}

/** Merges declarations, the weakest first. A logical side competes with the left or right side that it stands for. */
function merge(parent: ComputedStyle, applying: readonly Declarations[]): Declarations {
  const own = applying.findLast((values) => values.direction !== undefined)?.direction ?? INHERIT;
  const direction = own === INHERIT ? parent.direction : (own as Direction);
  const merged: Declarations = {};
  for (const values of applying) {
    for (const name in values) merged[PHYSICAL_SIDES[name as LogicalName]?.[direction] ?? name] = values[name];
  }
  return merged;
}

/** A node of the cache, which is a trie of declarations. The path to a node is the input, and its style the result. */
interface CacheNode {
  next: Map<object, CacheNode> | undefined;
  style: ComputedStyle | undefined;
}

/** The cache is emptied when it has this many nodes. Views keep the styles that they have. */
const CACHE_SIZE = 1024;
const cache: CacheNode = { next: undefined, style: undefined };
let cacheSize = 0;

function descend(node: CacheNode, key: object): CacheNode {
  let next = node.next?.get(key);
  if (!next) {
    next = { next: undefined, style: undefined };
    node.next = (node.next ?? new Map()).set(key, next);
    cacheSize++;
  }
  return next;
}

/** The style of a view in a state, given its parent's style and its own layers in order of rank. */
export function computeStyle(parent: ComputedStyle, layers: readonly Layer[], state: number): ComputedStyle {
  if (cacheSize >= CACHE_SIZE) {
    cache.next = undefined;
    cacheSize = 0;
  }
  let node = descend(cache, parent.inheritedValues);
  for (let index = 0; index < layers.length; index++) {
    const { when, values } = layers[index] as Layer;
    if (values && (state & when) === when) node = descend(node, values);
  }
  if (!node.style) {
    const applying: Declarations[] = [];
    for (const { when, values } of layers) if (values && (state & when) === when) applying.push(values);
    node.style = compute(parent, merge(parent, applying));
  }
  return node.style;
}

/** A copy of a style with other values for some properties. */
export function overrideStyle(
  style: ComputedStyle,
  overrides: ReadonlyMap<Property, { value: unknown }>,
): ComputedStyle {
  const copy = new ComputedStyle();
  const values = copy as unknown as Values;
  for (const { name } of [...INHERITED, ...style.declared]) values[name] = style[name];
  for (const [{ name }, { value }] of overrides) values[name] = value;
  copy.declared = [...new Set([...style.declared, ...overrides.keys()])].filter((property) => !property.inherited);
  return copy;
}

const BY_WORK: readonly Affects[] = ["structure", "layout", "paint"];

export function compareStyles(from: ComputedStyle, to: ComputedStyle): StyleChange {
  if (to.lastChange?.from === from.id) return to.lastChange;
  const dropped = from.declared.filter((property) => !to.declared.includes(property));
  const properties = INHERITED.concat(to.declared, dropped).filter(({ name }) => from[name] !== to[name]);
  const affects = BY_WORK.find((work) => properties.some((property) => property.affects === work)) ?? "nothing";
  to.lastChange = { from: from.id, properties, affects, inherited: properties.some((property) => property.inherited) };
  return to.lastChange;
}
