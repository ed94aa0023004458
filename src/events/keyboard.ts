import type { Clock } from "../motion/clock.js";
import { type ReadonlySignal, untracked } from "../state/reactive.js";
import { Ambient, type Scope } from "../state/scope.js";
import type { KeyEvent } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { chordsOf, FIND_KEYS, parseChord } from "./chord.js";
import { type DialogGuard, isField } from "./dialog-guard.js";
import { BaseEvent, callHandler, dispatch, handlersInOrder } from "./dispatch.js";
import type { Focus } from "./focus.js";
import type { KeyInput, PasteInput } from "./input.js";
import { type KeyHandler, type KeyTable, sequenceStarters, tableOfHandler } from "./key-map.js";
import { type Candidate, type SequenceHost, Sequencer } from "./key-sequence.js";
import { inserterFor } from "./text-run.js";

/** The key map of one call of `useKeys`. */
interface Binding {
  readonly scope: Scope;
  readonly active: ReadonlySignal<boolean>;
  readonly table: ReadonlySignal<KeyTable>;
}

/** How far a key had come when a sequence held it back. */
interface Progress {
  /** The handlers that have seen the key, and so do not get it again. */
  readonly seen: Set<unknown>;
  /** The handler that held it. That one gets it again, as an ordinary key. */
  readonly holder: unknown;
}

const keyEvent = (target: ViewNode, { key, text }: KeyInput): BaseEvent & KeyEvent =>
  Object.assign(new BaseEvent("key", target), { key, text });

/** Sees a paste before any view does, and returns whether it took it. `within` is the open trap, or else the root. */
export type PasteInterceptor = (text: string, focused: ViewNode, within: ViewNode) => boolean;

export const ambientKeyboard = new Ambient<Keyboard>();

/**
 * Sends keys and pastes to the focused view. A key that it leaves goes to the bindings of `useKeys`, and then to Tab
 * navigation.
 */
export class Keyboard {
  readonly sequencer: Sequencer;
  readonly pasteInterceptors = new Set<PasteInterceptor>();
  /**
   * The bindings, newest first. The array is replaced rather than changed, so that a handler can add a binding while it
   * is being read.
   */
  private bindings: readonly Binding[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly focus: Focus,
    private readonly guard: DialogGuard,
    clock: Clock,
    /** Lays out what a key changed, so that the next of several held keys finds focus where it now belongs. */
    private readonly settle: () => void,
    /** Whether Tab past the last stop is left to the platform. */
    private readonly tabLeaves: boolean,
  ) {
    const host: SequenceHost = {
      complete: ({ table, view, scope }, { keys }, last) =>
        this.guarded(last, () => {
          const event = Object.assign(keyEvent(this.target(), last), { currentTarget: view });
          callHandler({ scope }, () => table.run(event, keys), event);
          return event.defaultPrevented;
        }),
      resend: (input) => {
        settle();
        return this.key(input);
      },
    };
    this.sequencer = new Sequencer(host, clock, tree.root.scope);
  }

  bind(binding: Binding): void {
    const update = (bindings: readonly Binding[]): void => {
      this.bindings = bindings;
      // Hints follow the bindings from `onLayout`.
      if (this.tree.observers.size > 0) this.tree.changed();
    };
    update([binding, ...this.bindings]);
    binding.scope.own(() => update(this.bindings.filter((other) => other !== binding)));
  }

  /** Returns whether anything handled the key. */
  key(input: KeyInput): boolean {
    this.focus.noteKey();
    return this.sequencer.isPending ? this.sequencer.next(input) : this.guarded(input, () => this.deliver(input));
  }

  /** Ends a pending sequence, because input that is not a key has come. */
  interrupt(): void {
    if (!this.sequencer.isPending) return;
    this.sequencer.flush();
    this.settle();
  }

  /** Gives printable keys to the focused field as one edit. Returns false if they must be sent one by one instead. */
  textRun(keys: readonly KeyInput[]): boolean {
    this.focus.noteKey();
    const field = this.tree.focused;
    const inserter = field && (this.focus.trap?.contains(field) ?? true) && inserterFor(field, keys);
    if (!field || !inserter || this.sequencer.isPending) return false;
    return this.guard.textRun(() => {
      let accepted = false;
      const offer = (): void => {
        accepted = inserter.accepts();
        if (accepted) inserter.insert(keys.map(({ text }) => text).join(""));
      };
      callHandler(field, offer, undefined);
      return accepted;
    });
  }

  private guarded(input: KeyInput, deliver: () => boolean): boolean {
    return this.guard.key(input, deliver, (field) => dispatch("onKey", keyEvent(field, input), field));
  }

  private deliver(input: KeyInput, progress?: Progress): boolean {
    const { key } = input;
    const event = keyEvent(this.target(), input);
    const { trap } = this.focus;
    event.skipped = progress?.seen;
    event.seen = new Set(progress?.seen);
    sequenceStarters.set(event, (table) => this.startInView(event, input, table, progress));
    dispatch("onKey", event, trap);
    const isOpen = (): boolean => !event.stopped && !event.defaultPrevented;
    const bound = isOpen() ? this.bound(trap).filter(({ table }) => table.has(key)) : [];
    if (!progress && bound.some(({ table, view }) => table.startingWith([key], view).length > 0)) {
      this.startSequence(input, { seen: event.seen, holder: undefined });
      return true;
    }
    for (const { scope, table } of bound) if (isOpen()) callHandler({ scope }, () => table.run(event), event);
    if (event.defaultPrevented || (key !== "tab" && key !== "shift+tab")) return event.defaultPrevented;
    const direction = key === "tab" ? 1 : -1;
    if (this.tabLeaves && this.focus.isAtEdge(direction)) return false;
    this.focus.step(direction);
    return true;
  }

  /** Starts a sequence for the view whose handler is running. Returns false if the key is to be an ordinary one there. */
  private startInView(event: BaseEvent, input: KeyInput, table: KeyTable, progress: Progress | undefined): boolean {
    const { currentTarget: view, seen = new Set() } = event;
    const holder = [...seen].at(-1);
    // The views around a field see its keys before it does, and must not take its text for commands.
    const isOthersText = this.isText(input) && view !== event.target;
    if (event.defaultPrevented || isOthersText || holder === progress?.holder) return false;
    event.preventDefault();
    event.stopPropagation();
    this.startSequence(input, { seen, holder }, { table, view, scope: view.scope });
    return true;
  }

  private startSequence(input: KeyInput, progress: Progress, own?: Candidate): void {
    const stillGetsKeys = ({ view }: Candidate): boolean => view.contains(this.target()) && !view.disabled;
    this.sequencer.begin({
      input,
      isText: this.isText(input),
      candidates: () => [...(own && stillGetsKeys(own) ? [own] : []), ...this.bound()],
      release: () => {
        progress.seen.delete(progress.holder);
        this.guarded(input, () => this.deliver(input, progress));
      },
    });
  }

  private isText({ text }: KeyInput): boolean {
    return text !== "" && isField(this.tree.focused);
  }

  /** The key maps of `useKeys` that can get keys now, newest first. */
  private bound(trap = this.focus.trap): Candidate[] {
    const view = this.target();
    return this.bindings
      .filter(({ scope, active }) => active.value && (!trap || scope.isWithin(trap.scope)))
      .map(({ scope, table }) => ({ scope, table: table.value, view }));
  }

  /** The handler that a chord or a sequence would run. It asks the handlers on the way, and runs none. */
  handlerOf(keys: string): KeyHandler | undefined {
    const first = parseChord(chordsOf(keys)[0] as string);
    const isSequence = first.key !== keys;
    const whole = isSequence ? { key: keys, text: "" } : first;
    const target = this.target();
    const { trap } = this.focus;
    for (const [view, handler] of handlersInOrder("onKey", target, trap) as [ViewNode, KeyHandler][]) {
      const probe = { ...whole, currentTarget: view };
      const canStart = !isSequence || view === target || !this.isText(first);
      if (canStart && handler.takes?.(probe)) return tableOfHandler.get(handler)?.taker(probe) ?? handler;
      if (isSequence && handler.takes?.({ ...first, currentTarget: view })) return undefined;
      // A field or a terminal that does not tell what it takes is assumed to take what such views usually do.
      const isSilent = !handler.takes && view.focused && handler === view.defaultActions?.onKey;
      if (isSilent && (view.role === "application" || this.isText(first))) return handler;
    }
    for (const { table } of this.bound(trap)) {
      const handler = table.taker({ ...whole, currentTarget: target });
      if (handler) return handler;
    }
    return undefined;
  }

  /** Those of `FIND_KEYS` that are bound, or that the focused view would take, as a code editor or a terminal does. */
  findKeys(): string[] | undefined {
    const takesAll = this.tree.focused?.role === "application" || this.sequencer.isPending;
    const isBound = (key: string): boolean =>
      this.bindings.some(({ table, active }) => table.peek().has(key) && active.peek());
    const isTaken = (key: string): boolean => untracked(() => this.handlerOf(key)) !== undefined;
    const keys = FIND_KEYS.filter((key) => isBound(key) || isTaken(key) || (takesAll && !key.startsWith("meta+")));
    return keys.length > 0 ? keys : undefined;
  }

  paste({ text }: PasteInput): boolean {
    this.interrupt();
    const send = (target: ViewNode, within: ViewNode | undefined): boolean => {
      const event = Object.assign(new BaseEvent("paste", target), { text: text.replace(/\r\n?/g, "\n") });
      dispatch("onPaste", event, within);
      return event.defaultPrevented;
    };
    const takes = (intercept: PasteInterceptor): boolean =>
      intercept(text, this.target(), this.focus.trap ?? this.tree.root);
    return this.guard.paste(
      () => [...this.pasteInterceptors].some(takes) || send(this.target(), this.focus.trap),
      (field) => send(field, field),
    );
  }

  /**
   * The view that key events go to. With nothing focused, that is the disabled view that waits for focus, then the open
   * trap, and then the app's outermost view.
   */
  private target(): Tree["root"] {
    const holder = this.tree.focused ?? this.focus.waiting ?? this.focus.trap;
    if (holder) return holder;
    // Fixed views are painted last.
    const first = this.tree.root.box.painted[0];
    return first && first.style.position !== "fixed" ? first : this.tree.root;
  }
}
