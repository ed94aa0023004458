import { development } from "../../state/development.js";
import { read, Signal, signal, untracked } from "../../state/reactive.js";
import { Portal } from "../components/portal.js";
import { Box, Column, Row, Spacer, Stack, Text } from "../components/primitives.js";
import type { ViewNode } from "../tree/node.js";
import { build, isText, Primitive } from "./build.js";
import { type Child, Element, Fragment } from "./element.js";
import { fingerprintOf, sameFingerprint } from "./fingerprint.js";

/**
 * One part of a description, such as an element or a prop, in a form that can be changed after it has been mounted.
 * The parts that can change are signals or functions in `live`, so the views follow them as they follow any prop.
 */
export interface Template {
  /** What to mount, or to pass as a prop, in place of the part. */
  readonly live: unknown;
  /** Whether `update` can take the same part of a later description. With `wholly`, it must also remount nothing. */
  fits(next: unknown, wholly: boolean): boolean;
  update(next: unknown): void;
}

type Props = Record<string, unknown>;

/** These follow every prop and take any child. Other components may read a plain prop once, or inspect their children. */
const PRIMITIVES: readonly unknown[] = [Box, Text, Row, Column, Stack, Spacer, Portal, Fragment];

const TEXT_FIELD_ROLES: readonly unknown[] = ["textbox", "searchbox", "combobox"];

const isHandler = (name: string): boolean => /^on[A-Z]/.test(name);
const isRef = (name: string): boolean => name === "ref" || name.endsWith("Ref");
const isElement = (value: unknown): value is Element => value instanceof Element && !(value instanceof Primitive);
const isObject = (value: unknown): value is Props => typeof value === "object" && value !== null;

/** Above zero while a slot mounts its content. */
let mounting = 0;

/** A value that cannot change, though an equal one will do. */
function constant(value: unknown): Template {
  const print = isObject(value) ? fingerprintOf(value) : undefined;
  return {
    live: value,
    fits: (next) => (print ? sameFingerprint(print, fingerprintOf(next)) : Object.is(value, next)),
    update() {},
  };
}

/** A style or an attribute of a primitive. */
function variable(value: unknown): Template {
  const latest = signal(value);
  return {
    live: () => read(latest.value),
    fits: () => true,
    update(next) {
      latest.value = next;
    },
  };
}

type Callback = (...parameters: unknown[]) => unknown;

/** A function prop. Calls go to the latest function, which has the latest data in its closure. */
function forwarded(name: string, first: Callback): Template {
  let followed = false;
  let mountedWith: unknown[] | undefined;
  const latest = signal(first, { watched: () => (followed = true) });
  const live: Callback = (...parameters) => {
    if (mounting > 0 || isRef(name)) mountedWith = parameters;
    return latest.value(...parameters);
  };
  Object.defineProperties(live, { length: { value: first.length }, name: { value: first.name } });
  // A component that called the function as it mounted, and does not follow it, still shows the old result.
  const isSpent = (): boolean => mountedWith !== undefined && !followed && !isHandler(name) && !isRef(name);
  return {
    live,
    fits: (next) => next === latest.peek() || (typeof next === "function" && !isSpent()),
    update(next) {
      if (next === latest.peek()) return;
      latest.value = next as Callback;
      if (isRef(name) && mountedWith) (next as Callback)(...mountedWith);
    },
  };
}

/** An object of props, or an array of children, with a template for each member. */
function group(members: object, templateOf: (value: unknown, name: string) => Template): Template {
  const isArray = Array.isArray(members);
  const parts = Object.entries(members).map(([name, value]) => ({ name, template: templateOf(value, name) }));
  return {
    live: isArray
      ? parts.map(({ template }) => template.live)
      : Object.fromEntries(parts.map(({ name, template }) => [name, template.live])),
    fits: (next, wholly) =>
      isObject(next) &&
      Array.isArray(next) === isArray &&
      Object.keys(next).length === parts.length &&
      parts.every(({ name, template }) => name in next && template.fits(next[name], wholly)),
    update(next) {
      for (const { name, template } of parts) template.update((next as Props)[name]);
    },
  };
}

function primitiveProp(value: unknown, name: string, inText: boolean): Template {
  if (name === "children") return slot(value as Child, inText);
  if (isHandler(name) || isRef(name) || name === "layout") return componentProp(value, name);
  if (name === "key") return constant(value);
  if (name !== "defaults" && !name.endsWith("Style")) return variable(value);
  return isObject(value)
    ? group(value, (inner, innerName) => primitiveProp(inner, innerName, inText))
    : constant(value);
}

function componentProp(value: unknown, name: string): Template {
  if (isElement(value)) return element(value);
  if (name === "children" && Array.isArray(value)) return group(value, (child) => componentProp(child, name));
  if (typeof value !== "function") return constant(value);
  // A child function with parameters may be called at any time, and what it made then cannot be reached from here.
  const makesViews = name === "children" && value.length > 0;
  return makesViews || Object.keys(value).length > 0 ? constant(value) : forwarded(name, value as Callback);
}

function element(first: Element): Template {
  const { type, props } = first;
  const isPrimitive = PRIMITIVES.includes(type);
  const inner = group(props, isPrimitive ? (value, name) => primitiveProp(value, name, type === Text) : componentProp);
  const live = new Element(type, inner.live as object);
  development.errorListeners?.set(live, development.errorListeners.get(first));
  return {
    live,
    fits: (next, wholly) => isElement(next) && next.type === type && inner.fits(next.props, wholly),
    update: (next) => inner.update((next as Element).props),
  };
}

/** In a box, strings and signals that stand side by side are one line of text. They must stay so, each in its slot. */
function joinAdjacentText(children: readonly Child[]): Child[] {
  const result: Child[] = [];
  for (let start = 0, end = 0; start < children.length; start = end) {
    while (isText(children[end]) || children[end] instanceof Signal) end++;
    end = Math.max(end, start + 1);
    const run = children.slice(start, end);
    if (run.length > 1 && run.some(isText)) result.push(new Element(Text, { children: run }));
    else result.push(...run);
  }
  return result;
}

/** The indices of the children that lead from one node down to another, if it is inside. */
function pathTo(node: ViewNode | undefined, from: ViewNode): number[] | undefined {
  const path: number[] = [];
  for (let at = node; at?.parentNode; at = at.parentNode) {
    path.unshift(at.parentNode.children.indexOf(at));
    if (at.parentNode === from) return path;
  }
  return undefined;
}

/** A function child. What a later function gives is patched in, but a signal that it reads remounts, as anywhere else. */
function reactiveChild(first: () => Child, inText: boolean): Template {
  const latest = signal(first);
  let shown: { source: () => Child; child: Child; content: Template } | undefined;
  return {
    live() {
      const source = latest.value;
      const child = source();
      const kept = shown && (shown.source !== source || shown.child === child) ? shown.content : undefined;
      if (!isObject(child)) shown = undefined;
      else {
        untracked(() => kept?.update(child));
        shown = { source, child, content: kept ?? slot(child, inText) };
      }
      return shown ? shown.content.live : child;
    },
    fits: (next) => typeof next === "function",
    update(next) {
      latest.value = next as () => Child;
    },
  };
}

/** A place for any child. Where a later child does not fit the mounted one, it replaces that one alone. */
export function slot(first: Child, inText: boolean): Template {
  const normalized = (child: unknown): Child =>
    Array.isArray(child) && !inText ? joinAdjacentText(child) : (child as Child);
  const templateOf = (child: Child): Template => {
    if (Array.isArray(child)) return group(child, (member) => slot(member as Child, inText));
    if (typeof child === "function") return reactiveChild(child, inText);
    return isElement(child) ? element(child) : constant(child);
  };
  let given = normalized(first);
  let template = templateOf(given);
  /** The node that holds the content, unless that is only text. */
  let holder: ViewNode | undefined;
  const mountable = (): Child => {
    const content = template.live as Child;
    if (!isObject(content) && typeof content !== "function") return content;
    return new Primitive((site) => {
      holder = site.parent;
      mounting++;
      try {
        build(content, site);
      } finally {
        mounting--;
      }
    });
  };
  const shown = signal(mountable());

  /** A plain `value` is only where a field starts, so a new one must not take the field from under the user's hands. */
  const keepingTypedText = (next: Child): Child => {
    const focused = holder?.tree.focused;
    if (!focused || !TEXT_FIELD_ROLES.includes(focused.role)) return next;
    if (focused.parentNode !== holder || !isElement(given) || !isElement(next)) return next;
    const { value } = given.props as Props;
    const arePlain = isText(value as Child) && isText((next.props as Props).value as Child);
    return arePlain && focused.tree.carets.size > 0 ? new Element(next.type, { ...next.props, value }) : next;
  };

  const replace = (next: Child): void => {
    const from = holder;
    const path = from && pathTo(from.tree.focused, from);
    given = next;
    template = templateOf(next);
    shown.value = mountable();
    if (!path) return;
    from.tree.afterLayout(() => {
      path.reduce<ViewNode | undefined>((node, index) => node?.children[index], from)?.focus();
    });
  };

  return {
    live: () => shown.value,
    fits(next, wholly) {
      // Text holds no state, and a function patches what it gave, so neither loses anything.
      return !wholly || !isObject(given) || given instanceof Signal || template.fits(normalized(next), true);
    },
    update(child) {
      const next = normalized(child);
      const kept = keepingTypedText(next);
      if (template.fits(kept, false)) template.update(kept);
      else replace(next);
    },
  };
}
