import { Ambient, type Scope } from "../../state/scope.js";
import { Damage } from "../damage.js";
import type { Slide } from "../slide.js";
import { BARE, simpleLength } from "../traits.js";
import { screenTop } from "./geometry.js";
import { UNASKED } from "./layout-box.js";
import { ViewNode } from "./node.js";

export const ambientTree = new Ambient<Tree>();

/** The views of one app, and the work that their changes leave for the next frame. */
export class Tree {
  readonly root: ViewNode;
  readonly damage = new Damage();
  slide: Slide | undefined = undefined;
  /** Views whose content changed since the last layout. */
  stale: ViewNode[] = [];
  /** Views whose scroll position or limits changed. */
  readonly scrolled = new Set<ViewNode>();
  /** These are laid out by the root. Like `traps`, they are in the order in which they appeared. */
  readonly fixed = new Set<ViewNode>();
  readonly traps = new Set<ViewNode>();
  readonly carets = new Set<ViewNode>();
  /** Run once, after the next layout. */
  tasks: (() => void)[] = [];
  /** Run after every layout. */
  readonly observers = new Set<() => void>();
  /** Whether anything has changed since the last layout began. */
  unsettled = true;
  focused: ViewNode | undefined = undefined;
  /** The views that were made focusable or enabled since the focus manager last looked. */
  newlyFocusable: ViewNode[] = [];
  /** Set once a style sheet has work that must wait until views have their siblings. */
  beforeLayout: (() => void) | undefined = undefined;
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

  /** Marks the rows where a view is now. If it then moves, layout marks the rows where it lands. */
  repaint(node: ViewNode): void {
    const boxed = node.kind === "text" ? node : node.enclosingBox();
    const top = screenTop(boxed);
    if (top === undefined) return;
    this.damage.add(top + boxed.box.inkTop, top + boxed.box.inkBottom);
    this.changed();
  }

  /** The view's content must be measured and placed again. */
  relayout(node: ViewNode): void {
    const { box } = node;
    box.needsPlacing = true;
    if (!box.host && node !== this.root) {
      box.forgetAnswers();
    } else if (!box.queued) {
      box.queued = true;
      this.stale.push(node);
      this.changed();
    }
  }

  /** What is inside a view changed: its text, or the list of its children. */
  contentChanged(node: ViewNode): void {
    const boxed = node.kind === "text" ? node : node.enclosingBox();
    const { box } = boxed;
    node.childrenChanged();
    if (boxed.kind !== "text") {
      box.needsChildren = box.rearranged = true;
      // Layout knows which of a box's children have stayed, and marks the rest.
      this.relayout(boxed);
      return;
    }
    const { heights, simpleLength: before } = box;
    boxed.flow = undefined;
    box.simpleLength = UNASKED;
    this.repaint(boxed);
    // Text has no say in any layout if nobody asked for its size, or only for its height, and it is still one line.
    if (box.minContent !== UNASKED || box.maxContent !== UNASKED) this.relayout(boxed);
    else if (heights) {
      const room = heights.length === 2 && box.traits & BARE ? (heights[0] as number) : UNASKED;
      if (before === UNASKED || before > room || simpleLength(boxed) > room) this.relayout(boxed);
    }
  }

  /** Keeps a view in one of the tree's sets for as long as `member` holds and it is mounted. */
  enlist(set: Set<ViewNode>, node: ViewNode, member: boolean, changed = (): void => this.changed()): void {
    if (member === set.has(node)) return;
    if (member) set.add(node);
    else set.delete(node);
    changed();
    if (!member || node.enlisted?.includes(set)) return;
    node.enlisted = [...(node.enlisted ?? []), set];
    node.scope.own(() => set.delete(node) && changed());
  }
}
