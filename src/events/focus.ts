import { State } from "../style/state.js";
import { setState } from "../view/cascade/cascade.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { BaseEvent, dispatch, pathOf } from "./dispatch.js";
import { canTakeFocus, FocusPosition, isFocusable, isPresent, tabStops } from "./focus-order.js";
import { moveState } from "./states.js";

/** A view that took focus as it appeared, such as a search field, and the view that it took it from. */
interface Opening {
  readonly opened: ViewNode;
  readonly opener: ViewNode;
  /** The largest view around `opened` that does not hold `opener`. The opening is forgotten when focus leaves it. */
  readonly region: ViewNode;
}

const MAX_OPENINGS = 16;

/** Decides which view has focus, and finds it a new one when that view is disabled, hidden or removed. */
export class Focus {
  /** Whether the last input was a key, so that focus should show. */
  byKeyboard = true;
  /** The position of the focused view. If that view lost focus and no other has received it, its position is kept. */
  private position: FocusPosition | undefined;
  /**
   * Whether a search for another view to focus has found none. The search is not repeated until a new focusable view
   * appears.
   */
  private searched = false;
  /**
   * A view that lost focus because it was hidden. It gets focus back if it shows again before the next key or move of
   * focus.
   */
  private hidden: ViewNode | undefined;
  /** The last known position of each view that has had focus. */
  private readonly positions = new WeakMap<ViewNode, FocusPosition>();
  private openings: Opening[] = [];
  /** The open focus traps, outermost first, each with the position that focus returns to when it closes. */
  private readonly returns = new Map<ViewNode, FocusPosition | undefined>();

  constructor(private readonly tree: Tree) {
    tree.moveFocus = (to) => this.request(to && !isFocusable(to) ? (tabStops(to.children)[0] ?? to) : to);
  }

  /** The innermost open trap. */
  get trap(): ViewNode | undefined {
    return this.tree.traps.size === 0 ? undefined : [...this.tree.traps].findLast((trap) => trap.shown);
  }

  /** The disabled view that will have focus again once it is enabled. */
  get waiting(): ViewNode | undefined {
    const node = this.position?.node;
    return node && node !== this.tree.focused && isPresent(node) ? node : undefined;
  }

  /** The view that had focus when a trap opened. */
  before(trap: ViewNode): ViewNode | undefined {
    return this.returns.get(trap)?.node;
  }

  move(to: ViewNode | undefined): void {
    const { trap } = this;
    if (trap && !this.returns.has(trap)) this.returns.set(trap, this.position);
    if (to && !(canTakeFocus(to) && (trap?.contains(to) ?? true))) return;
    this.position = to && new FocusPosition(to);
    if (this.position) this.positions.set(this.position.node, this.position);
    this.searched = false;
    this.hidden = undefined;
    if (!trap) this.openings = this.openings.filter(({ region }) => region.contains(to));
    this.transfer(to);
  }

  /** Moves to the next or the previous Tab stop, going round at the ends. */
  step(direction: 1 | -1): void {
    const from = this.waiting ?? this.tree.focused;
    const stops = tabStops((this.trap ?? this.tree.root).children, from);
    const index = from ? stops.indexOf(from) : -1;
    const next = stops.at(index < 0 ? Math.min(0, direction) : (index + direction) % stops.length);
    if (next) this.move(next);
  }

  /** Whether Tab in this direction would wrap around. In a page, Tab then leaves the app instead. */
  isAtEdge(direction: 1 | -1): boolean {
    const from = this.waiting ?? this.tree.focused;
    return !this.trap && tabStops(this.tree.root.children, from).at(direction === 1 ? -1 : 0) === from;
  }

  /**
   * Runs after views have been added or removed. It restores focus from traps that have closed, moves it off a view
   * that can no longer have it, and moves it into a trap that has opened.
   */
  repair(): void {
    const { tree } = this;
    if (tree.newlyFocusable.length > 0) {
      tree.newlyFocusable = [];
      this.searched = false;
    }
    if (!this.position && tree.traps.size + this.returns.size === 0) return;
    const held = this.position?.node;
    if (this.returns.size > 0) this.leaveClosedTraps();
    const { trap } = this;
    if (this.hidden && canTakeFocus(this.hidden)) this.move(this.hidden);
    if (trap && !trap.contains(this.position?.node)) this.enter(trap);

    const { position } = this;
    if (position && !canTakeFocus(position.node)) this.recover(position);
    else if (position && tree.focused !== position.node) this.move(position.node);
    else if (position) {
      position.update();
      if (this.openings.length > 0) this.openings = this.openings.filter(({ opened }) => opened.mounted);
    }
    if (held?.mounted && this.position?.node !== held && !held.shown) this.hidden = held;
  }

  /** Called for each key. Using the keyboard makes focus visible, even if a click put it where it is. */
  noteKey(): void {
    this.byKeyboard = true;
    this.hidden = undefined;
    if (this.searched) {
      // A view that was only hidden may have come to show since the search.
      this.searched = false;
      this.repair();
    }
    if (this.tree.focused) this.mark(this.tree.focused, true);
  }

  /** Code asked for focus, by `focus`, `blur` or `autoFocus`. */
  private request(to: ViewNode | undefined): void {
    const { focused, newlyFocusable } = this.tree;
    const opener = this.position?.node;
    const isNew = to && opener && newlyFocusable.includes(to) && !newlyFocusable.includes(opener);
    // A screen that is uncovered asks for the view that last had focus in it, and that may have gone meanwhile.
    const wantsSuccessor = to && !to.mounted && focused && !isPresent(focused);
    this.move(wantsSuccessor ? (this.positions.get(to)?.neighbour(this.trap ?? this.tree.root) ?? to) : to);
    if (!to || this.trap) return;
    if (to.disabled && isPresent(to) && !focused?.mounted) this.position = new FocusPosition(to);
    if (!isNew || !to.focused) return;
    const region = to.closest(({ parentNode }) => parentNode?.contains(opener) ?? true) as ViewNode;
    this.openings = [...this.openings.slice(1 - MAX_OPENINGS), { opened: to, opener, region }];
  }

  private leaveClosedTraps(): void {
    for (const [trap, before] of [...this.returns].reverse()) {
      if (this.tree.traps.has(trap) && trap.shown) continue;
      this.returns.delete(trap);
      // A trap that opened as this one closed gives focus back to where this one would have.
      for (const [later, position] of this.returns) if (trap.contains(position?.node)) this.returns.set(later, before);
      if (!this.position || trap.contains(this.position.node)) this.giveBack(before);
    }
  }

  private giveBack(to: FocusPosition | undefined): void {
    if (!to || canTakeFocus(to.node)) {
      this.move(to?.node);
      return;
    }
    this.position = to;
    this.searched = false;
    this.transfer(undefined);
    // The view's ancestors get the blur event that they would have had if the view had gone while it was focused.
    dispatch("onBlur", Object.assign(new BaseEvent("blur", to.node), { related: undefined }));
  }

  private enter(trap: ViewNode): void {
    const first = tabStops(trap.children)[0] ?? trap;
    this.move(canTakeFocus(first) ? first : undefined);
  }

  /** Finds focus a new home when the view at `position` is disabled, hidden or removed. */
  private recover(position: FocusPosition): void {
    const { tree, trap } = this;
    const { node } = position;
    // Meanwhile the trap itself has focus. If one of its buttons had it, text that was typed for a disabled field could
    // press that button.
    const standIn = trap && canTakeFocus(trap) ? trap : undefined;
    if (tree.focused !== standIn) this.transfer(undefined);
    // A handler of the blur may have given focus to a view of its choice.
    if (this.position !== position) return;
    if (isPresent(node)) position.update();
    else if (!this.searched) {
      const successor = this.openerOfClosed() ?? position.neighbour(trap ?? tree.root);
      this.searched = true;
      if (successor) this.move(successor);
    }
    if (this.position === position) this.transfer(standIn);
  }

  private openerOfClosed(): ViewNode | undefined {
    if (this.trap) return undefined;
    return this.openings.findLast(({ opened, opener }) => !isPresent(opened) && canTakeFocus(opener))?.opener;
  }

  /** Changes the focused view and sends the blur and focus events, without changing `position`. */
  private transfer(to: ViewNode | undefined): void {
    const { tree } = this;
    const from = tree.focused;
    if (to === from) return;
    tree.focused = to;
    if (from) this.mark(from, false);
    if (to) this.mark(to, true);
    moveState(State.focusWithin, pathOf(from), pathOf(to));
    if (to && this.byKeyboard) to.scrollIntoView();
    tree.changed();
    if (from) dispatch("onBlur", Object.assign(new BaseEvent("blur", from), { related: to }));
    if (to && tree.focused === to) dispatch("onFocus", Object.assign(new BaseEvent("focus", to), { related: from }));
  }

  private mark(node: ViewNode, focused: boolean): void {
    setState(node, State.focus, focused);
    setState(node, State.focusVisible, focused && this.byKeyboard);
  }
}
