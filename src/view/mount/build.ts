import { development, runBody } from "../../state/development.js";
import { guardBranch } from "../../state/failures.js";
import { isReactive, read, Signal, untracked, watch, watchBranches } from "../../state/reactive.js";
import { type Controller, requireScope, Scope } from "../../state/scope.js";
import type { BoxProps } from "../props.js";
import { type ComponentPath, type NodeKind, ViewNode } from "../tree/node.js";
import { applyProps } from "./apply-props.js";
import { type Child, type Component, Element, Fragment } from "./element.js";

const MAX_DEPTH = 256;

/** Where a child is being mounted, and which component put it there. */
export interface Site extends ComponentPath {
  readonly parent: ViewNode;
}

const NO_PROPS = {};

/** What the built-in components return: the one kind of element that makes nodes itself. */
export class Primitive extends Element {
  constructor(readonly mount: (site: Site) => void) {
    super(() => this, NO_PROPS);
  }
}

export const isText = (child: Child): child is string | number | bigint =>
  typeof child === "string" || typeof child === "number" || typeof child === "bigint";
const isNothing = (child: Child): boolean => child === undefined || child === null || typeof child === "boolean";

export function addNode(kind: NodeKind, site: Site, scope = requireScope("Mounting"), Node = ViewNode): ViewNode {
  const { parent, component } = site;
  const node = new Node(kind, parent.tree, parent, scope, component);
  if (node.depth > MAX_DEPTH) {
    throw new RangeError(`The children of ${component} nest more than ${MAX_DEPTH} views deep. Does it mount itself?`);
  }
  node.outerComponents = site.outer;
  parent.children.push(node);
  return node;
}

/** For each text that can become a box, the function that asks it to. */
export const boxListeners = /* @__PURE__ */ new WeakMap<ViewNode, () => void>();

/** An empty span stands in for a box until the text around it has become a box too, and has mounted its children again. */
function boxInText(site: Site, Node: typeof ViewNode): ViewNode {
  const text = site.parent.closest(({ kind }) => kind !== "group") as ViewNode;
  const listener = boxListeners.get(text);
  if (!listener) throw new TypeError(`A <Text> in ${text.component} holds a box. Put the box in an <Inline>.`);
  listener();
  const node = addNode("span", site, undefined, Node);
  applyProps(node, NO_PROPS);
  return node;
}

/**
 * The root of a widget belongs to the component that used the widget, and not to the parts that the widget is made of.
 * Its `kind` is the widget's name, which tells where those parts begin.
 */
export function siteOfRoot(site: Site, { defaults }: BoxProps): Site {
  if (defaults?.kind === undefined) return site;
  let path: ComponentPath | undefined = site;
  while (path && path.component !== defaults.kind) path = path.outer;
  return path?.outer ? { parent: site.parent, component: path.outer.component, outer: path.outer.outer } : site;
}

/** Mounts a Box or a Text with its props and children. */
export function addView(kind: "box" | "text", props: BoxProps, given: Site, Node = ViewNode): ViewNode {
  const site = siteOfRoot(given, props);
  const inline = site.parent.inText;
  if (inline && kind === "box") return boxInText(site, Node);
  const node = addNode(inline ? "span" : kind, site, undefined, Node);
  applyProps(node, props);
  const { children } = props;
  if (kind === "text" && isText(children)) node.content = String(children);
  else if (kind === "text" && isReactive(children)) follow(node, children as () => Child);
  else build(children, { parent: node, component: site.component, outer: site.outer });
  // A `ref` may have read the text before all of it was there.
  node.flow?.invalidate();
  return node;
}

/** Makes the nodes that a child describes, at the end of the site's parent. */
export function build(child: Child, site: Site): void {
  if (child instanceof Primitive) child.mount(site);
  else if (child instanceof Element) buildComponent(child, site);
  else if (isNothing(child)) return;
  else if (Array.isArray(child)) buildChildren(child, site);
  else if (isReactive(child)) follow(addNode("group", site), child as () => Child);
  else if (!isText(child)) throw notAView(child, site);
  else if (site.parent.inText) addNode("group", site).content = String(child);
  else if (child !== "") addView("text", { children: child }, site);
}

const isResource = (value: unknown): boolean => value instanceof Object && "data" in value && "reload" in value;

function notAView(child: unknown, site: Site): TypeError {
  abandonPromises(child);
  return new TypeError(`${site.component} has a child that is not a view: ${describeNonView(child)}.`);
}

function describeNonView(child: unknown): string {
  if (child instanceof Promise) return "a promise. Components cannot be async";
  if (child instanceof Error) return "an Error. Show its message";
  if (child instanceof Date) return "a Date. Format it as a string";
  if (isResource(child)) return "a resource. Show its data";
  return `a value of type ${typeof child}`;
}

/** Mounting has failed and says why. The promises among these children must not also end the process by rejecting. */
function abandonPromises(child: unknown): void {
  if (child instanceof Promise) child.catch(() => {});
  else if (Array.isArray(child)) child.forEach(abandonPromises);
  else if (child instanceof Element) abandonPromises((child.props as BoxProps).children);
}

function siteInside(type: Component<never>, site: Site): Site {
  return type.name && type !== Fragment ? { parent: site.parent, component: type.name, outer: site } : site;
}

function buildComponent(element: Element, site: Site): void {
  const { type, props } = element;
  try {
    const result = runBody(type as Component<object>, props);
    build(result, result instanceof Primitive ? site : siteInside(type, site));
  } catch (error) {
    development.errorListeners?.get(element)?.(error);
    throw error;
  }
}

/** Runs the components among some children now, and gives children that mount their results without running them again. */
export function runComponents(child: Child): Child {
  if (Array.isArray(child)) return child.map(runComponents);
  if (!(child instanceof Element) || child instanceof Primitive) return child;
  const { type, props } = child;
  const given = runBody(type as Component<object>, props);
  if (given instanceof Primitive) return given;
  const result = runComponents(given);
  return new Primitive((site) => build(result, siteInside(type, site)));
}

function buildChildren(children: readonly Child[], site: Site): void {
  try {
    buildList(children, site);
  } catch (error) {
    abandonPromises(children);
    throw error;
  }
}

/** In a box, strings and the signals next to them are one line of text, as they would be in a Text. */
function buildList(children: readonly Child[], site: Site): void {
  const inBox = !site.parent.inText;
  for (let start = 0, end = 0; start < children.length; start = end) {
    while (inBox && (isText(children[end]) || children[end] instanceof Signal)) end++;
    if (end - start > 1 && children.slice(start, end).some(isText)) {
      addView("text", { children: children.slice(start, end) }, site);
    } else {
      end = Math.max(end, start + 1);
      for (let index = start; index < end; index++) build(children[index], site);
    }
  }
}

/** A function child gets no arguments, so a component that is given as one fails as it reads its props. */
function readChild(source: () => Child): Child {
  try {
    return read<Child>(source);
  } catch (cause) {
    if (!(source.length > 0 && cause instanceof TypeError)) throw cause;
    throw new TypeError(`${source.name || "A function"} is a child, so it gets no props. Write it as a <Tag />.`, {
      cause,
    });
  }
}

/** Keeps the inside of a node equal to what a signal or function gives. */
function follow(node: ViewNode, source: () => Child): void {
  const inline = node.inText;
  let shown: Child;
  let branch: Scope | undefined;
  let owned = false;
  // The first content is mounted along with the node, so the tree need not be told of a change.
  let fresh = true;

  const show = (child: Child, controller?: Controller): void => {
    // New text goes into the node that held the old, so a ticking number mounts nothing.
    const holder = inline ? node : isText(shown) && child !== "" ? node.children[0] : undefined;
    const reuses = holder !== undefined && isText(child);
    shown = child;
    if (branch && (inline || !reuses)) {
      untracked(() => branch?.dispose());
      branch = undefined;
      node.children = [];
    }
    if (reuses) holder.content = String(child);
    else untracked(() => mountBranch(child, controller));
    if (!fresh) node.tree.contentChanged(reuses ? holder : node);
  };

  const mountBranch = (child: Child, controller: Controller | undefined): void => {
    node.content = "";
    if (!owned) node.scope.own(() => branch?.dispose());
    owned = true;
    branch = new Scope(node.scope, controller);
    guardBranch(branch, () => build(child, { parent: node, component: node.component, outer: node.outerComponents }));
  };

  const update = (child: Child, controller?: Controller): void => {
    if (child !== shown) show(child, controller);
  };
  // The content of a Text is nearly always a string, which has no effects inside it to keep in order.
  if (node.kind === "text") watch(node.scope, () => update(readChild(source)));
  else watchBranches(node.scope, () => readChild(source), update);
  fresh = false;
}
