import type { TextLayout } from "../../../contract/common.js";
import { Rect, type SemanticNode } from "../../../core.js";
import { element, type Field, isField, setAttribute } from "../dom.js";
import { safeLink } from "../links.js";

const RANGES = /^(meter|progressbar|scrollbar|separator|slider|spinbutton)$/;
/** No rule of the page may show an element or move its text. `all:unset` would do, but sets hundreds of properties. */
export const UNSEEN =
  "margin:0;padding:0;border:0;outline:0;background:none;box-shadow:none;color:transparent;text-shadow:none;" +
  "text-decoration:none;font:inherit;cursor:inherit;";
/** Each letter takes one column, less a little so that rounding wraps no line. */
const PLACED = `${UNSEEN}position:absolute;display:block;box-sizing:border-box;letter-spacing:calc(var(--triptych-column) - 1ch - .01px);`;

const columns = (count: number): string => `calc(${count} * var(--triptych-column))`;
const rows = (count: number): string => `calc(${count} * var(--triptych-row))`;

const USUAL_LAYOUT: TextLayout = { top: 0, left: 0, right: 0, align: "left", wrap: "word" };

const DESCRIBING = [
  "role",
  "label",
  "valueText",
  "href",
  "checked",
  "expanded",
  "selected",
  "disabled",
  "language",
] as const;

type Tag = "div" | "a" | "textarea" | "input";

export function tagOf({ role, href, secret, editing, children }: SemanticNode): Tag {
  if (secret) return "input";
  // A combo box that is typed in draws its own text, and one that only offers choices holds a Text.
  if (role === "textbox" || role === "searchbox" || (role === "combobox" && (editing || children.length === 0)))
    return "textarea";
  return href !== undefined && (role ?? "link") === "link" && safeLink(href) ? "a" : "div";
}

/** A native field can hold no elements, so the find bar and the messages inside one become its next siblings. */
export function liftedOutOfFields(nodes: readonly SemanticNode[]): SemanticNode[] {
  return nodes.flatMap((node) => {
    if (node.children.length === 0) return node;
    const children = liftedOutOfFields(node.children);
    if (node.role !== "textbox") return { ...node, children };
    return [node, ...children.filter(({ role }) => role === "search" || role === "status")];
  });
}

/** A field that the browser neither corrects nor completes. Phones zoom in on one whose type is under 16 pixels. */
export function plainField(tag: "textarea" | "input"): Field {
  const field = element(
    tag,
    `all:unset;${PLACED}overflow:hidden;white-space:pre;font-size:16px;caret-color:transparent`,
  );
  // Text that an input method is composing shows as it is, and browsers allow none in a password field.
  if (tag === "input") field.setAttribute("type", "password");
  // A browser paints its own colours and buttons on a password field.
  if (tag === "input") field.style.opacity = "0";
  for (const name of ["autocomplete", "autocorrect", "autocapitalize"]) field.setAttribute(name, "off");
  field.spellcheck = false;
  return field;
}

/** The element that stands for one view. */
export class Reflection {
  readonly element: HTMLElement;
  private placed: Rect | undefined;
  private described = false;
  private layout = "";
  private gap: HTMLElement | undefined;
  private lift: HTMLElement | undefined;

  constructor(
    readonly tag: Tag,
    public node: SemanticNode,
  ) {
    this.element =
      tag === "textarea" || tag === "input"
        ? plainField(tag)
        : element(tag, `${PLACED}overflow:clip;overflow-wrap:anywhere`);
  }

  update(node: SemanticNode): void {
    const before = this.described && this.node;
    this.node = node;
    this.described = true;
    if (node.text !== undefined || isField(this.element)) this.layOutText(node);
    // Most updates change only text, and each call into the DOM costs more than all of these comparisons.
    if (
      before &&
      before.bounds.height === node.bounds.height &&
      DESCRIBING.every((name) => before[name] === node[name])
    )
      return;
    const { role, label, valueText, href } = node;
    const set = (name: string, value: string | number | boolean | undefined): void =>
      setAttribute(this.element, name, value);
    const isRange = RANGES.test(role ?? "") && !node.secret;
    // An element with no role may have no name.
    set("role", role ?? (label === undefined || this.tag === "a" ? undefined : "group"));
    set("aria-label", label);
    set("lang", node.language);
    set("aria-valuetext", isRange ? valueText : undefined);
    set("aria-description", isRange || isField(this.element) ? undefined : valueText);
    set(role === "button" ? "aria-pressed" : "aria-checked", node.checked);
    set("aria-expanded", node.expanded);
    set("aria-selected", node.selected);
    set("aria-disabled", node.disabled || undefined);
    if (this.tag === "a") set("href", safeLink(href ?? ""));
    if (this.tag === "textarea") set("aria-multiline", node.bounds.height > 1);
  }

  /** For a span, which is positioned absolutely: an element that keeps its place in the line of its parent's text. */
  spacer(): HTMLElement {
    this.gap ??= element("i", `${UNSEEN}display:inline-block`);
    this.gap.style.width = columns(this.node.bounds.width);
    return this.gap;
  }

  /**
   * What goes before a text whose first rows are scrolled out of view. Padding cannot be negative, but a margin can.
   */
  leadIn(): HTMLElement[] {
    const top = this.node.textLayout?.top ?? 0;
    if (top >= 0) return [];
    this.lift ??= element("i", `${UNSEEN}display:block`);
    this.lift.style.marginTop = rows(top);
    return [this.lift];
  }

  private layOutText({ textLayout = USUAL_LAYOUT, bounds }: SemanticNode): void {
    const { top, left, right, align, wrap } = textLayout;
    const wraps = wrap !== "none" && bounds.height - top > 1;
    const layout = `${top} ${left} ${right} ${align} ${wrap} ${wraps}`;
    if (layout === this.layout) return;
    this.layout = layout;
    Object.assign(this.element.style, {
      padding: `${rows(Math.max(0, top))} ${columns(Math.max(0, right))} 0 ${columns(Math.max(0, left))}`,
      textIndent: columns(Math.min(0, left)),
      textAlign: align,
      whiteSpace: wraps ? "pre-wrap" : "pre",
      wordBreak: wrap === "char" ? "break-all" : "normal",
    });
  }

  /** Lies over some cells, by shares of its parent, so that it follows the size of a cell by itself. */
  place(bounds: Rect, parent: Rect): void {
    const from = Rect.translate(bounds, -parent.x, -parent.y);
    const share = Rect.scale(from, 100 / (parent.width || 1), 100 / (parent.height || 1));
    if (this.placed && Rect.equals(this.placed, share)) return;
    this.placed = share;
    const { x, y, width, height } = share;
    Object.assign(this.element.style, { left: `${x}%`, top: `${y}%`, width: `${width}%`, height: `${height}%` });
  }
}

const chosenIn = ({ children }: SemanticNode): SemanticNode[] =>
  children.flatMap((child) => (child.selected || (child.role === "radio" && child.checked) ? child : chosenIn(child)));

/**
 * The item that a screen reader should announce while a list, table or tree has focus: the selected one, if there is
 * exactly one.
 */
export function activeItem(node: SemanticNode): SemanticNode | undefined {
  const chosen = /^(grid|listbox|menu|menubar|radiogroup|tablist|tree)$/.test(node.role ?? "") ? chosenIn(node) : [];
  return chosen.length === 1 ? chosen[0] : undefined;
}

/** A view's text and its children in reading order. A span's text is a part of its parent's, and is given once. */
export function contentOf({ text = "", children }: SemanticNode): (string | SemanticNode)[] {
  const content: (string | SemanticNode)[] = [];
  let done = 0;
  for (const child of children) {
    const at = child.text ? text.indexOf(child.text, done) : -1;
    if (at > done) content.push(text.slice(done, at));
    if (at >= 0) done = at + (child.text as string).length;
    content.push(child);
  }
  if (done < text.length) content.push(text.slice(done));
  return content;
}

/** Makes a parent hold these children, and touches only those that differ. Strings go in as text. */
export function arrange(parent: HTMLElement, children: readonly (string | HTMLElement)[]): void {
  const wanted = new Set<unknown>(children);
  let next = parent.firstChild;
  const drop = (child: ChildNode): ChildNode | null => {
    const after = child.nextSibling;
    child.remove();
    return after;
  };
  for (const child of children) {
    while (next && !wanted.has(next) && !(next instanceof Text && typeof child === "string")) next = drop(next);
    if (typeof child === "string" && next instanceof Text) {
      if (next.data !== child) next.data = child;
      next = next.nextSibling;
    } else if (child === next) next = next.nextSibling;
    else parent.insertBefore(typeof child === "string" ? new Text(child) : child, next);
  }
  while (next) next = drop(next);
}
