import { clamp } from "../../geometry/clamp.js";
import type { Point } from "../../geometry/point.js";
import { Rect } from "../../geometry/rect.js";
import { type Signal, signal } from "../../state/reactive.js";
import type { Scope } from "../../state/scope.js";
import { INITIAL_STYLE, type Layer } from "../../style/compute.js";
import type { ComputedStyle } from "../../style/computed.js";
import type { Direction } from "../../text/bidi.js";
import type { Transitions } from "../cascade/transitions.js";
import type { Attributes } from "../props.js";
import type { Siblings } from "../sheets/family.js";
import type { SheetScope } from "../sheets/sheet-scope.js";
import type { Styled } from "../sheets/styled.js";
import type { CustomLayout } from "./custom-layout.js";
import { insidePadding, reveal, screenRect, scrolls } from "./geometry.js";
import { LayoutBox, PaintBounds } from "./layout-box.js";
import { NOT_SCROLLED, requestScroll } from "./scroll.js";
import { flowOf, spanBounds, type TextFlow } from "./text-flow.js";
import type { Tree } from "./tree.js";
import type { ScrollPosition, View } from "./view.js";

/**
 * A `span` is a Text inside a Text. A `group` holds the place of children that come and go: it has no box, and its
 * style is its parent's.
 */
export type NodeKind = "box" | "text" | "span" | "group";

export type HandlerTable = Record<string, ((event: never) => unknown) | undefined>;

/** A component that is being mounted, and the one that mounted it. */
export interface ComponentPath {
  readonly component: string;
  readonly outer?: ComponentPath | undefined;
}

/** Node's `console.log` shows what a method of this name returns. */
export const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

const NOWHERE = Rect.of(0, 0, 0, 0);
const NO_BOX = Object.freeze(new LayoutBox()) as LayoutBox;
const NO_BOUNDS = Object.freeze(new PaintBounds()) as PaintBounds;
export const NO_ATTRIBUTES: Attributes = Object.freeze({});
const NO_VIEWS: readonly ViewNode[] = [];
const NO_LAYERS: readonly Layer[] = [];

/** One node of the mounted tree. */
export class ViewNode implements View {
  children: ViewNode[] = [];
  /** How many views lie around it. Groups do not count. */
  readonly depth: number;
  /** It is shared with other views, and so is replaced but never changed. */
  style: ComputedStyle;
  /** False while its props are being set for the first time. Its style is computed once, after that. */
  hasStyle = false;
  /** Whether it is a Text, or inside one. */
  inText: boolean;
  readonly box: LayoutBox;
  readonly paintBounds: PaintBounds;
  /** Its cached measurements. The layout folder makes this, and nothing else looks inside it. */
  layoutNode: object | undefined = undefined;
  /** What it last painted, until it is changed or laid out. Only the paint folder looks inside it. */
  paintCache: object | undefined = undefined;
  /** Places its children, in place of the algorithm that `display` names. */
  customLayout: CustomLayout | undefined = undefined;
  /** How far it is scrolled. Until the next layout, that may be past the limits. */
  scrollOffset = NOT_SCROLLED;
  /** The `x` of `scrollOffset` at which its children are where layout put them: 0, or `maxX` from right to left. */
  scrollOriginX = 0;
  /** A bit for each of the tree's queues that it is in. */
  queuedIn = 0;
  /** Where its style comes from, the weakest first. */
  layers = NO_LAYERS;
  /** Bits of `State`. */
  state = 0;
  /** The nearest sheets, on it or around it. */
  sheets: SheetScope | undefined;
  /** The rules of sheets that match it. Made when the first does. */
  styled: Styled | undefined = undefined;
  /** Made when a selector asks for a child's place, and kept until the children change. */
  indexedChildren: Siblings | undefined = undefined;
  /** Made when it is first given a `transition`. */
  transitions: Transitions | undefined = undefined;
  attributes = NO_ATTRIBUTES;
  handlers: HandlerTable | undefined = undefined;
  defaultActions: HandlerTable | undefined = undefined;
  /** Text held directly, as it was given. */
  content = "";
  flow: TextFlow | undefined = undefined;
  /** Made when `direction` is first read. The cascade keeps it up to date. */
  directionSignal: Signal<Direction> | undefined = undefined;
  /** The components around `component`. */
  outerComponents: ComponentPath | undefined = undefined;
  /** The tree's sets that it will leave when removed. */
  memberships: Set<ViewNode>[] | undefined = undefined;

  constructor(
    public kind: NodeKind,
    readonly tree: Tree,
    /** The node above it, which may be a group. Users get `parent` instead. */
    readonly parentNode: ViewNode | undefined,
    readonly scope: Scope,
    /** The component that made it, for error messages. */
    readonly component: string,
  ) {
    const parent = parentNode;
    this.sheets = parent?.sheets;
    this.depth = parent ? parent.depth + (kind === "group" ? 0 : 1) : 0;
    this.inText = kind === "text" || parent?.inText === true;
    // A view gets its real style once its props are set.
    this.style = kind === "group" && parent ? parent.style : INITIAL_STYLE;
    const hasBox = kind === "box" || kind === "text";
    this.box = hasBox ? new LayoutBox() : NO_BOX;
    this.paintBounds = hasBox ? new PaintBounds() : NO_BOUNDS;
  }

  /** Turns a text into an empty box. The scopes of its children must have ended. */
  becomeBox(): void {
    this.kind = "box";
    this.inText = false;
    this.children = [];
    this.flow = this.paintCache = this.layoutNode = undefined;
    this.tree.repaint(this);
    this.tree.contentChanged(this);
    if (this.parentNode) this.tree.contentChanged(this.parentNode);
  }

  /** This view, or the nearest around it that layout gives a box. */
  enclosingBox(): ViewNode {
    let node: ViewNode = this;
    while (node.parentNode && node.isBoxless) node = node.parentNode;
    return node;
  }

  get isBoxless(): boolean {
    return this.box === NO_BOX || (this.kind === "box" && this.style.display === "contents");
  }

  /** Whether it draws content of its own, which layout cannot look into. */
  get isDrawing(): boolean {
    return false;
  }

  /** Whether it is the framework's own and not a view of the app, so that even `*` does not select it. */
  get ignoresRules(): boolean {
    return false;
  }

  /** Its parent, or for a portal, the target that it shows in. */
  get layoutParent(): ViewNode | undefined {
    return this.parentNode;
  }

  /** False for a portal that another view lays out. */
  get isLaidOutInPlace(): boolean {
    return true;
  }

  /** The portals that it lays out after its own children. */
  get borrowedChildren(): readonly ViewNode[] {
    return NO_VIEWS;
  }

  /** Whether no view from here to the root has `display="none"`. */
  get shown(): boolean {
    return !this.closest((node) => node.style.display === "none");
  }

  get disabled(): boolean {
    return this.closest((node) => node.attributes.disabled === true) !== undefined;
  }

  /** Whether focus is on this view or around it, and no field that could take focus itself lies between. */
  get hasFocusedCaret(): boolean {
    const { focused } = this.tree;
    const owner = this.closest((node) => node === focused || Boolean(node.attributes.focusable));
    return owner !== undefined && owner === focused && this.shown;
  }

  closest(matches: (node: ViewNode) => boolean): ViewNode | undefined {
    let node: ViewNode | undefined = this;
    while (node && !matches(node)) node = node.parentNode;
    return node;
  }

  /** The nearest view around it. Groups and layers are the framework's own, so it passes over them. */
  get parent(): View | undefined {
    return this.parentNode?.closest((node) => !node.parentNode || (node.kind !== "group" && !node.ignoresRules));
  }

  /** A view that is logged, or shown by a failed test, gives these in place of the whole tree. */
  toJSON(): Pick<View, "id" | "role" | "label" | "bounds"> {
    const { id, role, label, bounds } = this;
    return { id, role, label, bounds };
  }

  [INSPECT](): object {
    return this.toJSON();
  }

  get id(): string | undefined {
    return this.attributes.id;
  }

  get role(): string | undefined {
    return this.attributes.role;
  }

  get label(): string | undefined {
    return this.attributes.label;
  }

  get mounted(): boolean {
    return !this.scope.disposed;
  }

  get focused(): boolean {
    return this.tree.focused === this;
  }

  get bounds(): Rect {
    if (!this.mounted) return NOWHERE;
    if (this.kind === "span") return spanBounds(this);
    if (!this.isBoxless) return screenRect(this) ?? NOWHERE;
    return this.children.reduce((all, child) => Rect.union(all, child.bounds), NOWHERE);
  }

  get contentBounds(): Rect {
    return this.isBoxless ? this.bounds : insidePadding(this.bounds, this.box);
  }

  get text(): string {
    if (this.style.display === "none") return "";
    const boxed = this.enclosingBox();
    if (boxed.kind === "text") return flowOf(boxed).textWithin(this);
    return this.children.flatMap((child) => child.text || []).join("\n");
  }

  get direction(): Direction {
    this.directionSignal ??= signal(this.style.direction);
    return this.directionSignal.value;
  }

  private get scrollDelegate(): Attributes["scrollDelegate"] {
    const { scrollDelegate } = this.attributes;
    return scrollDelegate && !scrolls(this.style) ? scrollDelegate : undefined;
  }

  get scroll(): ScrollPosition {
    if (this.scrollDelegate) return this.scrollDelegate.scroll;
    const { x, y, maxX, maxY } = this.scrollOffset;
    return { x: clamp(x, 0, maxX), y: clamp(y, 0, maxY), maxX, maxY };
  }

  contains(other: View | undefined): boolean {
    return (other as ViewNode | undefined)?.closest((node) => node === this) !== undefined;
  }

  focus(): void {
    this.tree.moveFocus(this);
  }

  blur(): void {
    if (this.focused) this.tree.moveFocus(undefined);
  }

  scrollTo(position: Partial<Point>): void {
    const { x = this.scrollOffset.x, y = this.scrollOffset.y } = position;
    if (Number.isNaN(x) || Number.isNaN(y)) throw new RangeError(`scrollTo takes numbers, not ${x} and ${y}.`);
    if (this.scrollDelegate) this.scrollDelegate.scrollTo(position);
    else if (!this.isBoxless && (x !== this.scrollOffset.x || y !== this.scrollOffset.y)) requestScroll(this, x, y);
  }

  scrollIntoView(): void {
    this.tree.afterLayout(() => reveal(this));
  }

  /** Calls the handlers of an event that does not travel. */
  notify(name: string, event: unknown): void {
    for (const handler of [this.defaultActions?.[name], this.handlers?.[name]]) {
      if (handler && this.mounted) this.scope.guard(() => handler(event as never));
    }
  }

  listens(name: string): boolean {
    return this.handlers?.[name] !== undefined || this.defaultActions?.[name] !== undefined;
  }
}
