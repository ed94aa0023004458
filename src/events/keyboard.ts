import type { ReadonlySignal } from "../state/reactive.js";
import { Ambient, requireScope, type Scope } from "../state/scope.js";
import { ALWAYS, useActive } from "../view/components/keep.js";
import type { KeyEvent } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { FIND_KEYS, parseChord } from "./chord.js";
import type { DialogGuard } from "./dialog-guard.js";
import { BaseEvent, callHandler, dispatch } from "./dispatch.js";
import type { Focus } from "./focus.js";
import type { KeyInput, PasteInput } from "./input.js";
import { chordsOfHandler, inserterFor } from "./text-run.js";

/** Handlers by chord. One key may list several chords, separated by spaces: `"q escape"`. */
export type KeyMap = Record<string, (event: KeyEvent) => unknown>;

interface Bindings {
  readonly scope: Scope;
  readonly active: ReadonlySignal<boolean>;
  readonly handlers: Map<string, KeyMap[string]>;
}

function byChord(keys: KeyMap): Bindings["handlers"] {
  const entries = Object.entries(keys).flatMap(([chords, handler]) =>
    (chords === " " ? [chords] : chords.trim().split(/\s+/)).map(
      (source) => [parseChord(source).key, handler] as const,
    ),
  );
  return new Map(entries);
}

/** Makes an `onKey` handler from a map of chords. A key that is in the map is handled, unless its handler returns false. */
export function keyHandler(keys: KeyMap): (event: KeyEvent) => unknown {
  const handlers = byChord(keys);
  const handler = (event: KeyEvent): unknown => handle(handlers, event);
  chordsOfHandler.set(handler, handlers);
  return handler;
}

function handle(handlers: Bindings["handlers"], event: KeyEvent): unknown {
  const handler = handlers.get(event.key);
  const result = handler ? handler(event) : false;
  if (result !== false) event.preventDefault();
  return result;
}

const keyEvent = (target: ViewNode, { key, text }: KeyInput): BaseEvent & KeyEvent =>
  Object.assign(new BaseEvent("key", target), { key, text });

export const ambientKeyboard = new Ambient<Keyboard>();

/**
 * Sends keys and pastes to the focused view. A key that it leaves goes to the bindings of `useKeys`, and then to Tab
 * navigation.
 */
export class Keyboard {
  /**
   * The bindings, newest first. The array is replaced rather than changed, so that a handler can add a binding while it
   * is being read.
   */
  bindings: readonly Bindings[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly focus: Focus,
    private readonly guard: DialogGuard,
    /** Whether Tab past the last stop is left to the platform. */
    private readonly tabLeaves: boolean,
  ) {}

  /** Returns whether anything handled the key. */
  key(input: KeyInput): boolean {
    this.focus.noteKey();
    return this.guard.key(
      input,
      () => this.deliver(input),
      (field) => dispatch("onKey", keyEvent(field, input), field),
    );
  }

  /** Gives printable keys to the focused field as one edit. Returns false if they must be sent one by one instead. */
  textRun(keys: readonly KeyInput[]): boolean {
    this.focus.noteKey();
    const field = this.tree.focused;
    const inserter = field && (this.focus.trap?.contains(field) ?? true) && inserterFor(field, keys);
    if (!field || !inserter) return false;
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

  private deliver(input: KeyInput): boolean {
    const { key } = input;
    const event = keyEvent(this.target(), input);
    const { trap } = this.focus;
    dispatch("onKey", event, trap);
    const { bindings } = this;
    for (let index = 0; index < bindings.length && !event.stopped && !event.defaultPrevented; index++) {
      const { scope, active, handlers } = bindings[index] as Bindings;
      if (!handlers.has(key) || (active !== ALWAYS && !active.peek()) || (trap && !scope.isWithin(trap.scope)))
        continue;
      callHandler({ scope }, () => handle(handlers, event), event);
    }
    if (event.defaultPrevented || (key !== "tab" && key !== "shift+tab")) return event.defaultPrevented;
    const direction = key === "tab" ? 1 : -1;
    if (this.tabLeaves && this.focus.isAtEdge(direction)) return false;
    this.focus.step(direction);
    return true;
  }

  /** Those of `FIND_KEYS` that are bound, or that would go to a view which takes every key, such as a terminal. */
  findKeys(): string[] | undefined {
    const takesAll = this.tree.focused?.role === "application";
    const isBound = (key: string): boolean =>
      this.bindings.some(({ handlers, active }) => handlers.has(key) && active.peek());
    const keys = FIND_KEYS.filter((key) => isBound(key) || (takesAll && !key.startsWith("meta+")));
    return keys.length > 0 ? keys : undefined;
  }

  paste({ text }: PasteInput): boolean {
    const send = (target: ViewNode, within: ViewNode | undefined): boolean => {
      const event = Object.assign(new BaseEvent("paste", target), { text: text.replace(/\r\n?/g, "\n") });
      dispatch("onPaste", event, within);
      return event.defaultPrevented;
    };
    return this.guard.paste(
      () => send(this.target(), this.focus.trap),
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

/**
 * Binds chords while the calling component is mounted, wherever focus is. A binding gets the keys that the focused
 * view did not handle; the newest goes first, and one outside an open focus trap waits. Return false to pass a key on.
 */
export function useKeys(keys: KeyMap): void {
  const keyboard = ambientKeyboard.use("useKeys");
  const entry = { scope: requireScope("useKeys"), active: useActive(), handlers: byChord(keys) };
  keyboard.bindings = [entry, ...keyboard.bindings];
  entry.scope.own(() => {
    keyboard.bindings = keyboard.bindings.filter((other) => other !== entry);
  });
}
