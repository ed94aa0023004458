import { Ambient, type Scope } from "../../state/scope.js";
import type { Stylist } from "../sheets/stylist.js";
import { screenTop } from "./geometry.js";
import { ViewNode } from "./node.js";

export const ambientTree = new Ambient<Tree>();

/** Views that wait for one kind of work. Each is listed once, which a bit of its `queuedIn` records. */
class Queue {
  private views: ViewNode[] = [];

  constructor(private readonly bit: number) {}

  has(view: ViewNode): boolean {
    return (view.queuedIn & this.bit) !== 0;
  }

  add(view: ViewNode): void {
    if (this.has(view)) return;
    view.queuedIn |= this.bit;
    this.views.push(view);
  }

  /** Empties the queue, and returns what it held. */
  drain(): readonly ViewNode[] {
    const { views } = this;
    if (views.length === 0) return NONE;
    this.views = [];
    for (const view of views) view.queuedIn &= ~this.bit;
    return views;
  }
}

const NONE: readonly ViewNode[] = [];

/** The views of one app, and the work that their changes leave for the next frame. */
export class Tree {
  readonly root: ViewNode;
  /** Matches the rules of sheets. The first sheet that the tree is given sets it. */
  stylist: Stylist | undefined;
  /** Views that must be painted again. */
  readonly changedLooks = new Queue(1);
  /** Views that must be measured again, and laid out inside. */
  readonly changedLayouts = new Queue(2);
  /** Texts whose content changed. They have no children to place, so they need only be measured again. */
  readonly changedTexts = new Queue(8);
  /** Views that have other children to lay out, or the same in another order. */
  readonly changedChildren = new Queue(4);
  /** Views whose scroll position or limits changed. */
  readonly scrolled = new Set<ViewNode>();
  /** These are laid out by the root. Like `traps`, they are in the order in which they appeared. */
  readonly fixed = new Set<ViewNode>();
  readonly sticky = new Set<ViewNode>();
  readonly traps = new Set<ViewNode>();
  readonly carets = new Set<ViewNode>();
  /** Run once, after the next layout. */
  readonly tasks: (() => void)[] = [];
  /** Run after every layout. */
  readonly observers = new Set<() => void>();
  /** Whether anything has changed since the last layout began. */
  unsettled = true;
  /** Whether the app is shown in the rich look, where the pointer meets views as they are turned and scaled. */
  isRich = false;
  /** Whether any view has ever been laid out with `rotate` or `scale`. Until then, nothing looks for one. */
  hasTransforms = false;
  focused: ViewNode | undefined = undefined;
  /** The views that were made focusable or enabled since the focus manager last looked. */
  newlyFocusable: ViewNode[] = [];
  /** Run before every layout, for work that must wait until all views of a change are mounted. */
  readonly beforeLayout = new Set<() => void>();
  /** Set by the focus manager. */
  moveFocus: (to: ViewNode | undefined) => void = () => {};

  constructor(
    scope: Scope,
    private readonly onChange: () => void,
  ) {
    ambientTree.provide(scope, this);
    this.root = new ViewNode("box", this, undefined, scope, "the app");
  }

  /** Asks for a frame. */
  changed(): void {
    this.unsettled = true;
    this.onChange();
  }

  afterLayout(task: () => void): void {
    this.tasks.push(task);
    this.changed();
  }

  /** Says that a view looks different. One that is not on the screen is painted when layout puts it there. */
  repaint(node: ViewNode): void {
    const view = node.kind === "text" ? node : node.enclosingBox();
    view.flow?.markAllChanged();
    this.queuePaint(view);
  }

  private queuePaint(view: ViewNode): void {
    view.paintCache = undefined;
    if (this.changedLooks.has(view) || screenTop(view) === undefined) return;
    this.changedLooks.add(view);
    this.changed();
  }

  /** Says that a view's content must be measured and placed again. Nothing is cached for one that was never laid out. */
  relayout(view: ViewNode): void {
    if (!view.box.placed) return;
    this.changedLayouts.add(view);
    this.changed();
  }

  /** Says that the views which a box lays out have changed. */
  childBoxesChanged(view: ViewNode): void {
    if (view.box.placed) this.changedChildren.add(view);
    this.relayout(view);
  }

  /** Says that what is inside a node changed: its text, or the list of its children. */
  contentChanged(node: ViewNode): void {
    const view = node.kind === "text" ? node : node.enclosingBox();
    if (view.children.length > 0 || view.kind !== "text") node.sheets?.stylist?.childrenChanged(node);
    if (view.kind === "text") {
      view.flow?.invalidate();
      this.queuePaint(view);
      if (view.flow?.inlines) this.childBoxesChanged(view);
      else if (view.box.placed) this.changedTexts.add(view);
    } else {
      this.childBoxesChanged(view);
    }
  }

  /** Keeps a view in one of the tree's sets for as long as `isMember` holds and the view is mounted. */
  setMembership(set: Set<ViewNode>, node: ViewNode, isMember: boolean, changed = (): void => this.changed()): void {
    if (isMember === set.has(node)) return;
    if (isMember) set.add(node);
    else set.delete(node);
    changed();
    if (!isMember || node.memberships?.includes(set)) return;
    node.memberships = [...(node.memberships ?? []), set];
    node.scope.own(() => set.delete(node) && changed());
  }
}
