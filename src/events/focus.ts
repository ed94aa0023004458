import { State, setState } from "../view/cascade.js";
import type { ViewNode } from "../view/node.js";
import type { Tree } from "../view/tree.js";
import { BaseEvent, dispatch, pathOf } from "./dispatch.js";
import { moveState } from "./states.js";

export const isFocusable = ({ attributes }: ViewNode): boolean =>
  Boolean(attributes.focusable ?? (attributes.autoFocus || attributes.trapFocus));

const isUsable = (node: ViewNode): boolean => node.mounted && node.shown && !node.disabled;

/** The views that Tab stops at, in source order. `from` is listed too, so that Tab can go on from a view that is no stop. */
function tabStops(root: ViewNode, from: ViewNode | undefined, stops: ViewNode[] = []): ViewNode[] {
  for (const node of root.children) {
    const { focusable, autoFocus, disabled } = node.attributes;
    if (node.style.display === "none" || disabled) continue;
    if (node === from || (focusable ?? autoFocus) === true) stops.push(node);
    tabStops(node, from, stops);
  }
  return stops;
}

/** Decides which view has focus. */
export class Focus {
  /** Whether the last input was a key, so that focus should show. */
  byKeyboard = true;
  /** The open traps, outermost first, each with the view that had focus before it. */
  private returns = new Map<ViewNode, ViewNode | undefined>();

  constructor(private readonly tree: Tree) {
    tree.moveFocus = (to) => this.move(to && !isFocusable(to) ? (tabStops(to, undefined)[0] ?? to) : to);
  }

  /** The innermost open trap. */
  get trap(): ViewNode | undefined {
    return this.tree.traps.size === 0 ? undefined : [...this.tree.traps].findLast((trap) => trap.shown);
  }

  move(to: ViewNode | undefined): void {
    const { tree, trap } = this;
    if (trap && !this.returns.has(trap)) this.returns.set(trap, tree.focused);
    const from = tree.focused;
    if (to === from || (to && !(isFocusable(to) && isUsable(to) && (trap?.contains(to) ?? true)))) return;
    tree.focused = to;
    if (from) this.mark(from, false);
    if (to) this.mark(to, true);
    moveState(State.focusWithin, pathOf(from), pathOf(to));
    if (to && this.byKeyboard) to.scrollIntoView();
    tree.changed();
    if (from) dispatch("onBlur", Object.assign(new BaseEvent("blur", from), { related: to }));
    if (to && tree.focused === to) dispatch("onFocus", Object.assign(new BaseEvent("focus", to), { related: from }));
  }

  /** Moves to the next or the previous Tab stop, going round at the ends. */
  step(direction: 1 | -1): void {
    const { focused, root } = this.tree;
    const stops = tabStops(this.trap ?? root, focused);
    const index = focused ? stops.indexOf(focused) : -1;
    const next = stops.at(index < 0 ? Math.min(0, direction) : (index + direction) % stops.length);
    if (next) this.move(next);
  }

  /** Whether Tab in this direction would go round, which is where a page takes the keyboard back. */
  isAtEdge(direction: 1 | -1): boolean {
    const stops = tabStops(this.tree.root, this.tree.focused);
    return !this.trap && stops.at(direction === 1 ? -1 : 0) === this.tree.focused;
  }

  /** After views came or went: gives focus back from closed traps, takes it off dead views, and into a new trap. */
  repair(): void {
    const { tree } = this;
    if (!tree.focused && tree.traps.size + this.returns.size === 0) return;
    for (const [trap, before] of this.returns.size > 0 ? [...this.returns].reverse() : []) {
      if (tree.traps.has(trap) && trap.shown) continue;
      this.returns.delete(trap);
      // A trap that opened as this one closed gives focus back to where this one would have.
      for (const [later, held] of this.returns) if (trap.contains(held)) this.returns.set(later, before);
      if (!tree.focused || trap.contains(tree.focused)) this.giveBack(before);
    }
    if (tree.focused && !(isUsable(tree.focused) && isFocusable(tree.focused))) this.move(undefined);
    const { trap } = this;
    if (!trap || trap.contains(tree.focused)) return;
    this.move(trap.disabled ? undefined : (tabStops(trap, undefined)[0] ?? trap));
  }

  private giveBack(to: ViewNode | undefined): void {
    const isGone = to !== undefined && !isUsable(to);
    this.move(isGone ? undefined : to);
    // The views around it learn that focus is lost, as they would have if it had gone while it held focus.
    if (isGone) dispatch("onBlur", Object.assign(new BaseEvent("blur", to), { related: undefined }));
  }

  private mark(node: ViewNode, focused: boolean): void {
    setState(node, State.focus, focused);
    setState(node, State.focusVisible, focused && this.byKeyboard);
  }

  /** A key makes the focus show, also where a click put it. */
  noteKey(): void {
    this.byKeyboard = true;
    if (this.tree.focused) this.mark(this.tree.focused, true);
  }
}
