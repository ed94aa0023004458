import type { Clock } from "../motion/clock.js";
import { Ambient } from "../state/scope.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import type { Focus } from "./focus.js";
import { canTakeFocus } from "./focus-order.js";
import type { KeyInput } from "./input.js";

/** Once no key has been pressed for this long, the user is assumed to have seen a dialog. */
const PAUSE_MS = 500;
/** A user who pressed a key this recently is probably about to press another. */
const RECENT_MS = 3000;
/** A dialog that opens this soon after a command is that command's result. */
const AT_ONCE_MS = 10;

const NAVIGATION = /^(shift\+)?(up|down|left|right|home|end|pageup|pagedown|tab)$/;

const FIELD_ROLES = new Set(["textbox", "searchbox", "combobox", "spinbutton"]);

/** A `Select` has the role of a field too, but no caret. */
const hasCaret = (view: ViewNode): boolean => view.attributes.caret !== undefined || view.children.some(hasCaret);
export const isField = (view: ViewNode | undefined): boolean =>
  view !== undefined && (view.attributes.caret !== undefined || (FIELD_ROLES.has(view.role ?? "") && hasCaret(view)));

const editsText = ({ key, text }: KeyInput): boolean => text !== "" || key === "backspace" || key === "delete";

/**
 * What the user was doing. A dialog counts as asked for only after a command or a click, never after typing or
 * navigation.
 */
type ActionKind = "typing" | "moving" | "command" | "click";

/** The user's last key or click. */
interface Action {
  readonly kind: ActionKind;
  time: number;
  /** How many of the promises that its handlers returned have yet to settle. */
  pending: number;
}

export const ambientDialogGuard = /* @__PURE__ */ new Ambient<DialogGuard>();

/**
 * Keeps keys that were meant for something else from answering a dialog, which here is any focus trap. A dialog that
 * opens by itself while the user is pressing keys gets no keys until the user pauses. A dialog that the user opened
 * gets keys at once.
 */
export class DialogGuard {
  private last: Action | undefined;
  private isHandling = false;
  private readonly known = new WeakSet<ViewNode>();
  /** The dialogs that the user may not have seen yet, each with the time until which it takes no keys. */
  private readonly unseen = new WeakMap<ViewNode, number>();

  constructor(
    private readonly tree: Tree,
    private readonly focus: Focus,
    private readonly clock: Clock,
  ) {}

  /** Takes note of the dialogs that have opened since the last call. */
  noticeDialogs(): void {
    const { last } = this;
    for (const trap of this.tree.traps) {
      if (!trap.shown) this.known.delete(trap);
      if (this.known.has(trap) || !trap.shown) continue;
      this.known.add(trap);
      this.unseen.delete(trap);
      if (this.isHandling) continue;
      const now = this.clock.now();
      const isResult = last?.kind === "command" && (last.pending > 0 || now - last.time <= AT_ONCE_MS);
      const interrupts = last && last.kind !== "click" && !isResult && now - last.time < RECENT_MS;
      this.unseen.set(trap, interrupts ? now + PAUSE_MS : now);
    }
  }

  /** A handler has started some work. A dialog that opens before it ends is one that the user asked for. */
  noteWork(work: Promise<unknown>): void {
    const { last } = this;
    if (!last || !this.isHandling) return;
    const settled = (): void => {
      last.pending--;
    };
    last.pending++;
    work.then(settled, settled);
  }

  /**
   * Runs `deliver` for a press or a release of the pointer. The user aims these at what is on screen, so they are never
   * held back.
   */
  click(deliver: () => boolean): boolean {
    const { trap } = this.focus;
    if (trap) this.unseen.delete(trap);
    return this.handle("click", deliver);
  }

  /**
   * Runs `deliver` for a key, unless the user has not yet seen the open dialog. In that case, typed text goes to the
   * field that had focus before the dialog opened, and other keys are dropped.
   */
  key(input: KeyInput, deliver: () => boolean, typeInto: (field: ViewNode) => void): boolean {
    const { trap } = this.focus;
    const isTyping = editsText(input) && isField(this.tree.focused);
    const kind = isTyping ? "typing" : NAVIGATION.test(input.key) ? "moving" : "command";
    // Ctrl+C must always end the app. Escape after navigation keys can only be meant for the dialog, so it passes too.
    const isDeliberate = input.key === "ctrl+c" || (input.key === "escape" && this.last?.kind === "moving");
    const until = trap && !trap.disabled && !isDeliberate ? this.unseen.get(trap) : undefined;
    if (!trap || until === undefined) return this.handle(kind, deliver);

    if (this.clock.now() >= until) {
      const handled = this.handle(kind, deliver);
      // A letter that means nothing to the dialog shows that the user has begun to type in the field behind it.
      if (handled || input.text === "" || !isField(this.focus.before(trap))) {
        this.unseen.delete(trap);
        return handled;
      }
    }
    this.divert(trap, editsText(input) ? typeInto : undefined);
    return true;
  }

  /** Runs `deliver` for a run of keys that a field takes whole. Returns false if they may be stray ones. */
  textRun(deliver: () => boolean): boolean {
    const { trap } = this.focus;
    if (trap && this.clock.now() < (this.unseen.get(trap) ?? -Infinity)) return false;
    const handled = this.handle("typing", deliver);
    if (trap && handled) this.unseen.delete(trap);
    return handled;
  }

  /** Like `key`, for a paste. */
  paste(deliver: () => boolean, pasteInto: (field: ViewNode) => void): boolean {
    const { trap } = this.focus;
    if (!trap || this.clock.now() >= (this.unseen.get(trap) ?? -Infinity)) return this.handle("typing", deliver);
    this.divert(trap, pasteInto);
    return true;
  }

  private divert(trap: ViewNode, send: ((field: ViewNode) => void) | undefined): void {
    const { tree } = this;
    const time = this.clock.now();
    this.unseen.set(trap, time + PAUSE_MS);
    this.last = { kind: "typing", time, pending: 0 };
    const field = this.focus.before(trap);
    if (!send || !field || !canTakeFocus(field) || !isField(field)) return;
    // A field takes text only while it is focused, so it borrows the focus for the length of the event.
    const { focused } = tree;
    tree.focused = field;
    try {
      send(field);
    } finally {
      if (tree.focused === field) tree.focused = focused;
    }
  }

  private handle(kind: ActionKind, deliver: () => boolean): boolean {
    const action = { kind, time: 0, pending: 0 };
    this.last = action;
    this.isHandling = true;
    try {
      return deliver();
    } finally {
      if (this.tree.traps.size > 0) this.noticeDialogs();
      this.isHandling = false;
      action.time = this.clock.now();
    }
  }
}
