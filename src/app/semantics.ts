import { isFocusable } from "../events/focus-order.js";
import { Rect } from "../geometry/rect.js";
import { walk } from "../paint/walk.js";
import { physicalAlign } from "../style/computed.js";
import { DEFAULT_LOCALE, type Locale, localeIn } from "../view/locale/locale.js";
import type { EditedText } from "../view/props.js";
import { insidePadding } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { wrapMode } from "../view/tree/text-flow.js";

/** How a view's text is laid out within its `bounds`. The distances are in cells, and negative where it is clipped. */
export interface TextLayout {
  readonly top: number;
  readonly left: number;
  readonly right: number;
  readonly align: "left" | "center" | "right";
  readonly wrap: "word" | "char" | "none";
}

/** What a screen reader is told of one view, as plain data. */
export interface SemanticNode {
  /** The same for a view from one frame to the next. */
  readonly key: number;
  /** Undefined for plain text. */
  readonly role?: string;
  readonly label?: string;
  readonly text?: string;
  readonly valueText?: string;
  readonly editing?: EditedText;
  /** For a text or a field. Undefined where the text fills `bounds` from the left and wraps at words. */
  readonly textLayout?: TextLayout;
  readonly secret?: boolean;
  readonly href?: string;
  readonly checked?: boolean;
  readonly expanded?: boolean;
  readonly selected?: boolean;
  readonly disabled?: boolean;
  readonly focusable?: boolean;
  readonly focused?: boolean;
  /** The tag of its locale, if one is set. */
  readonly language?: string;
  /** The words that its locale has for its role and its states, by their English names. */
  readonly wording?: Readonly<Record<string, string>>;
  /** The part of the view that shows. */
  readonly bounds: Rect;
  readonly children: SemanticNode[];
}

const keys = new WeakMap<ViewNode, number>();
let lastKey = 0;

/** `whole` is the view's place on the screen, of which `bounds` is the part that shows. */
function textLayoutOf(node: ViewNode, bounds: Rect, whole: Rect): TextLayout | undefined {
  const isText = node.kind === "text";
  if (!isText && node.attributes.editing === undefined) return undefined;
  const content = insidePadding(whole, node.box);
  const [top, left, right] = [content.y - bounds.y, content.x - bounds.x, Rect.right(bounds) - Rect.right(content)];
  const [align, mode] = isText
    ? [physicalAlign(node.style.textAlign, node.style.direction), wrapMode(node.style)]
    : (["left", "word"] as const);
  // A page that mirrors the text wraps its words as prose already.
  const wrap = mode === "prose" ? "word" : mode;
  return top || left || right || align !== "left" || wrap !== "word" ? { top, left, right, align, wrap } : undefined;
}

function wordingOf(node: ViewNode, locale: Locale): SemanticNode["wording"] {
  const { role, secret, checked, expanded, selected } = node.attributes;
  const name = role && locale.word("roles", {})[role];
  const hasState = secret || checked !== undefined || expanded !== undefined || selected || node.disabled;
  const wording = { ...(hasState && locale.word("states", {})), ...(name && { [role]: name }) };
  return Object.keys(wording).length > 0 ? wording : undefined;
}

function describe(node: ViewNode, bounds: Rect, whole = bounds): SemanticNode {
  if (!keys.has(node)) keys.set(node, ++lastKey);
  const { role, label, valueText, secret, checked, expanded, selected } = node.attributes;
  const { disabled } = node;
  const locale = localeIn(node.scope);
  return {
    key: keys.get(node) as number,
    role,
    label: label ?? (node.style.title || undefined),
    text: node.kind === "box" ? undefined : node.text,
    valueText,
    editing: secret ? undefined : node.attributes.editing,
    textLayout: textLayoutOf(node, bounds, whole),
    secret: secret || undefined,
    href: node.style.href || undefined,
    checked,
    expanded,
    selected,
    disabled: disabled || undefined,
    focusable: (isFocusable(node) && !disabled) || undefined,
    focused: node.focused || undefined,
    ...(locale !== DEFAULT_LOCALE && { language: locale.tag, wording: wordingOf(node, locale) }),
    bounds,
    children: [],
  };
}

const spansWithRoles = (node: ViewNode): ViewNode[] =>
  node.children.flatMap((child) => (!child.inText ? [] : child.role ? [child] : spansWithRoles(child)));

/** The words of an inline view are read as a part of the text around it. */
const isInlineText = ({ box: { host } }: ViewNode): boolean =>
  host !== undefined && (host.kind === "text" || isInlineText(host));

/** The views on screen that have text, a role, a label or focus, nested as they are laid out. */
export function semanticsOf(root: ViewNode): SemanticNode[] {
  const top: SemanticNode[] = [];
  const described = new Map<ViewNode, SemanticNode[]>([[root, top]]);
  walk(root, 0, 0, Rect.of(0, 0, root.box.width, root.box.height), (node, x, y, clip) => {
    if (node.attributes.decorative) return false;
    const siblings = described.get(node.box.host ?? root) as SemanticNode[];
    described.set(node, siblings);
    const isText = node.kind === "text" && !isInlineText(node) && node.text.trim() !== "";
    if (!(isText || node.role || node.label || node.style.title || node.focused)) return true;
    const whole = Rect.of(x, y, node.box.width, node.box.height);
    const semantic = describe(node, Rect.intersect(whole, clip), whole);
    for (const span of isText ? spansWithRoles(node) : []) {
      semantic.children.push(describe(span, Rect.intersect(span.bounds, clip)));
    }
    siblings.push(semantic);
    described.set(node, semantic.children);
    return true;
  });
  return top;
}

/** The view that a `SemanticNode` with this key described, if it is still mounted. */
export function viewWithKey(within: ViewNode, key: number): ViewNode | undefined {
  if (keys.get(within) === key) return within;
  for (const child of within.children) {
    const found = viewWithKey(child, key);
    if (found) return found;
  }
  return undefined;
}

const handlesClicks = (node: ViewNode): boolean => node.listens("onClick");
const hasClickableSpan = (node: ViewNode): boolean =>
  node.children.some((span) => handlesClicks(span) || hasClickableSpan(span));

/** Whether a view that handles clicks, or a text with such a span, shows in an area. */
export function showsClickable(root: ViewNode, area: Rect): boolean {
  let found = false;
  walk(root, 0, 0, area, (node) => {
    found ||= handlesClicks(node) || (node.kind === "text" && hasClickableSpan(node));
    return !found;
  });
  return found;
}
