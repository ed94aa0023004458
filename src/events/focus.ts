import { State } from "../style/state.js";
import { setState } from "../view/cascade/cascade.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { BaseEvent, dispatch, pathOf } from "./dispatch.js";
import { canTakeFocus, isFocusable, isPresent, Place, tabStops } from "./focus-order.js";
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
  /** Where focus belongs: at the focused view, or at one that lost it and that no other has taken over from. */
  private place: Place | undefined;
  /** Whether the search for a view to take over has failed. It is not repeated until there is a new view to find. */
  private searched = false;
  /** A view that lost focus by being hidden. It gets it back if it shows again before the user has gone on. */
  private hidden: ViewNode | undefined;
  /** The place of each view that has had focus. */
  private readonly places = new WeakMap<ViewNode, Place>();
  private openings: Opening[] = [];
  /** The open traps, outermost first, each with the place that focus had before it. */
  private readonly returns = new Map<ViewNode, Place | undefined>();

  constructor(private readonly tree: Tree) {
    tree.moveFocus = (to) => this.request(to && !isFocusable(to) ? (tabStops(to.children)[0] ?? to) : to);
  }

  /** The innermost open trap. */
  get trap(): ViewNode | undefined {
    return this.tree.traps.size === 0 ? undefined : [...this.tree.traps].findLast((trap) => trap.shown);
  }

  /** The disabled view that will have focus again once it is enabled. */
  get waiting(): ViewNode | undefined {
    const node = this.place?.node;
    return node && node !== this.tree.focused && isPresent(node) ? node : undefined;
  }

  /** The view that had focus when a trap opened. */
  before(trap: ViewNode): ViewNode | undefined {
    return this.returns.get(trap)?.node;
  }

  move(to: ViewNode | undefined): void {
    const { trap } = this;
    if (trap && !this.returns.has(trap)) this.returns.set(trap, this.place);
    if (to && !(canTakeFocus(to) && (trap?.contains(to) ?? true))) return;
    this.place = to && new Place(to);
    if (this.place) this.places.set(this.place.node, this.place);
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

  /** Whether Tab in this direction would go round, which is where a page takes the keyboard back. */
  isAtEdge(direction: 1 | -1): boolean {
    const from = this.waiting ?? this.tree.focused;
    return !this.trap && tabStops(this.tree.root.children, from).at(direction === 1 ? -1 : 0) === from;
  }

  /** After views came or went: gives focus back from closed traps, takes it off dead views, and into a new trap. */
  repair(): void {
    const { tree } = this;
    if (tree.newlyFocusable.length > 0) {
      tree.newlyFocusable = [];
      this.searched = false;
    }
    if (!this.place && tree.traps.size + this.returns.size === 0) return;
    const held = this.place?.node;
    if (this.returns.size > 0) this.leaveClosedTraps();
    const { trap } = this;
    if (this.hidden && canTakeFocus(this.hidden)) this.move(this.hidden);
    if (trap && !trap.contains(this.place?.node)) this.enter(trap);

    const { place } = this;
    if (place && !canTakeFocus(place.node)) this.recover(place);
    else if (place && tree.focused !== place.node) this.move(place.node);
    else if (place) {
      place.update();
      if (this.openings.length > 0) this.openings = this.openings.filter(({ opened }) => opened.mounted);
    }
    if (held?.mounted && this.place?.node !== held && !held.shown) this.hidden = held;
  }

  /** A key makes the focus show, also where a click put it. */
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
    const opener = this.place?.node;
    const isNew = to && opener && newlyFocusable.includes(to) && !newlyFocusable.includes(opener);
    // A screen that is uncovered asks for the view that last had focus in it, and that may have gone meanwhile.
    const wantsSuccessor = to && !to.mounted && focused && !isPresent(focused);
    this.move(wantsSuccessor ? (this.places.get(to)?.neighbour(this.trap ?? this.tree.root) ?? to) : to);
    if (!to || this.trap) return;
    if (to.disabled && isPresent(to) && !focused?.mounted) this.place = new Place(to);
    if (!isNew || !to.focused) return;
    const region = to.closest(({ parent }) => parent?.contains(opener) ?? true) as ViewNode;
    this.openings = [...this.openings.slice(1 - MAX_OPENINGS), { opened: to, opener, region }];
  }

  private leaveClosedTraps(): void {
    for (const [trap, before] of [...this.returns].reverse()) {
      if (this.tree.traps.has(trap) && trap.shown) continue;
      this.returns.delete(trap);
      // A trap that opened as this one closed gives focus back to where this one would have.
      for (const [later, place] of this.returns) if (trap.contains(place?.node)) this.returns.set(later, before);
      if (!this.place || trap.contains(this.place.node)) this.giveBack(before);
    }
  }

  private giveBack(to: Place | undefined): void {
    if (!to || canTakeFocus(to.node)) {
      this.move(to?.node);
      return;
    }
    this.place = to;
    this.searched = false;
    this.transfer(undefined);
    // The views around it learn that focus is lost, as they would have if it had gone while it held focus.
    dispatch("onBlur", Object.assign(new BaseEvent("blur", to.node), { related: undefined }));
  }

  private enter(trap: ViewNode): void {
    const first = tabStops(trap.children)[0] ?? trap;
    this.move(canTakeFocus(first) ? first : undefined);
  }

  /** The view that focus belongs to cannot have it. */
  private recover(place: Place): void {
    const { tree, trap } = this;
    const { node } = place;
    // A trap holds the keys meanwhile. One of its buttons would be pressed by what was typed for a disabled field.
    const standIn = trap && canTakeFocus(trap) ? trap : undefined;
    if (tree.focused !== standIn) this.transfer(undefined);
    // A handler of the blur may have given focus to a view of its choice.
    if (this.place !== place) return;
    if (isPresent(node)) place.update();
    else if (!this.searched) {
      const successor = this.openerOfClosed() ?? place.neighbour(trap ?? tree.root);
      this.searched = true;
      if (successor) this.move(successor);
    }
    if (this.place === place) this.transfer(standIn);
  }

  private openerOfClosed(): ViewNode | undefined {
    if (this.trap) return undefined;
    return this.openings.findLast(({ opened, opener }) => !isPresent(opened) && canTakeFocus(opener))?.opener;
  }

  /** Changes the focused view and tells the views, but leaves the place where focus belongs as it is. */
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
