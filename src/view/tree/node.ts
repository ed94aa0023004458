import { clamp } from "../../geometry/clamp.js";
import type { Point } from "../../geometry/point.js";
import { Rect } from "../../geometry/rect.js";
import type { Scope } from "../../state/scope.js";
import { ComputedStyle } from "../../style/computed.js";
import { inheritedStyle, type Layer } from "../cascade/cascade.js";
import type { Transitions } from "../cascade/transitions.js";
import type { Attributes } from "../props.js";
import type { SheetScope } from "../sheets/sheet-scope.js";
import { setScroll } from "../slide.js";
import { insidePadding, reveal, screenRect } from "./geometry.js";
import { FAR, LayoutBox } from "./layout-box.js";
import { flowOf, spanBounds, type TextFlow } from "./text-flow.js";
import type { Tree } from "./tree.js";
import type { ScrollPosition, View } from "./view.js";

/**
 * A `span` is a Text inside a Text. A `group` holds the place of children that come and go: it has no box, and its
 * style is its parent's.
 */
export type NodeKind = "box" | "text" | "span" | "group";

export type HandlerTable = Record<string, ((event: never) => unknown) | undefined>;

const NOWHERE = Rect.of(0, 0, 0, 0);
const NO_BOX = Object.freeze(new LayoutBox()) as LayoutBox;
export const NO_ATTRIBUTES: Attributes = Object.freeze({});
const NO_LAYERS: readonly Layer[] = [];

/** One node of the mounted tree. */
export class ViewNode implements View {
  children: ViewNode[] = [];
  /** How many views lie around it. Groups do not count. */
  readonly depth: number;
  /** A view with nothing of its own shares its parent's `heritage`, until a value of it changes. */
  style: ComputedStyle;
  /** A style with only the values that its children inherit. It is never changed, only replaced. */
  heritage: ComputedStyle | undefined = undefined;
  /** Whether it is a Text, or inside one. */
  readonly inText: boolean;
  readonly box: LayoutBox;
  /** Where its style comes from, the strongest first. */
  layers = NO_LAYERS;
  /** Bits of `State`. */
  state = 0;
  /** The nearest sheets, on it or around it. */
  sheets: SheetScope | undefined;
  /** Made when it is first given a `transition`. */
  transitions: Transitions | undefined = undefined;
  attributes = NO_ATTRIBUTES;
  handlers: HandlerTable | undefined = undefined;
  defaultActions: HandlerTable | undefined = undefined;
  /** Text held directly, as it was given. */
  content = "";
  flow: TextFlow | undefined = undefined;
  /** The tree's sets that it will leave when removed. */
  enlisted: Set<ViewNode>[] | undefined = undefined;

  constructor(
    readonly kind: NodeKind,
    readonly tree: Tree,
    readonly parent: ViewNode | undefined,
    readonly scope: Scope,
    /** The component that made it, for error messages. */
    readonly component: string,
  ) {
    this.sheets = parent?.sheets;
    this.depth = parent ? parent.depth + (kind === "group" ? 0 : 1) : 0;
    this.inText = kind === "text" || parent?.inText === true;
    if (!parent) this.style = new ComputedStyle();
    else if (kind === "group") this.style = parent.style;
    else this.style = this.heritage = parent.heritage ??= inheritedStyle(parent.style);
    if (kind === "group") this.heritage = parent?.heritage;
    this.box = kind === "box" || kind === "text" ? new LayoutBox() : NO_BOX;
  }

  /** This view, or the nearest around it that layout gives a box. */
  enclosingBox(): ViewNode {
    let node: ViewNode = this;
    while (node.parent && node.isBoxless) node = node.parent;
    return node;
  }

  get isBoxless(): boolean {
    return this.box === NO_BOX || (this.kind === "box" && this.style.display === "contents");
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
    while (node && !matches(node)) node = node.parent;
    return node;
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
    return this.isBoxless ? this.bounds : insidePadding(this.bounds, this.style);
  }

  get text(): string {
    if (this.style.display === "none") return "";
    const boxed = this.enclosingBox();
    if (boxed.kind === "text") return flowOf(boxed).textWithin(this);
    return this.children.flatMap((child) => child.text || []).join("\n");
  }

  get scroll(): ScrollPosition {
    const { scrollX, scrollY, maxScrollX: maxX, maxScrollY: maxY } = this.box;
    return { x: clamp(scrollX, 0, maxX), y: clamp(scrollY, 0, maxY), maxX, maxY };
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

  scrollTo({ x = this.box.scrollX, y = this.box.scrollY }: Partial<Point>): void {
    if (Number.isNaN(x) || Number.isNaN(y)) throw new RangeError(`scrollTo takes numbers, not ${x} and ${y}.`);
    if (this.isBoxless || (x === this.box.scrollX && y === this.box.scrollY)) return;
    this.tree.scrolled.add(this);
    this.tree.changed();
    setScroll(this, Math.round(clamp(x, 0, FAR)), Math.round(clamp(y, 0, FAR)));
  }

  scrollIntoView(): void {
    this.tree.afterLayout(() => reveal(this));
  }

  /** Its children were added to, removed or put in another order. */
  childrenChanged(): void {
    this.sheets?.stylist.childrenChanged(this);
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
