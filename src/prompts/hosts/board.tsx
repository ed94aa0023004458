import {
  batch,
  type Child,
  Column,
  computed,
  ErrorBoundary,
  For,
  type KeyEvent,
  onCleanup,
  onMount,
  type PasteEvent,
  signal,
  type View,
  type ViewProps,
} from "../../core.js";
import type { KeyInput, PasteInput } from "../../events/input.js";
import { ambientKeyboard } from "../../events/keyboard.js";
import { Cancelled } from "../errors.js";
import type { Live, ShowOptions } from "../host.js";

/** Keys beyond this many are not kept for the next question. */
const MOST_HELD = 100_000;
/** These act at once, whether or not a question is open. */
const NEVER_HELD = new Set(["ctrl+c", "escape", "ctrl+z"]);

interface Entry {
  readonly isQuestion: boolean;
  readonly view: () => Child;
  readonly abort: (reason: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** What a board needs of its host. */
export interface BoardOwner {
  print(view: Child): void;
  /** A view has been added. */
  opened?(): void;
  /** The last view has gone. Its promise settles after the one that this returns. */
  emptied?(): Promise<unknown>;
}

/** The live views of one host, and the keys that were typed ahead of its next question. */
export class Board {
  private readonly entries = signal<readonly Entry[]>([]);
  private readonly question = computed(() => this.entries.value.find((entry) => entry.isQuestion));
  private readonly held: (KeyInput | PasteInput)[] = [];
  /** The question that is mounted and takes keys. */
  private listening: { entry: Entry; view: View; send(input: KeyInput | PasteInput): void } | undefined;
  /** The questions that have asked for keys to be kept back. */
  private readonly busy = new WeakSet<Entry>();
  private root: View | undefined;
  /** Once no more questions will come, keys are left to the views around. */
  finished = false;

  constructor(private readonly owner: BoardOwner) {}

  get isEmpty(): boolean {
    return this.entries.peek().length === 0;
  }

  show<T>(view: (live: Live<T>) => Child, { isQuestion = false }: ShowOptions = {}): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const controller = new AbortController();
      const live: Live<T> = {
        signal: controller.signal,
        resolve: (value, summary) => this.remove(entry, summary, () => resolve(value)),
        reject: (error, summary) => this.remove(entry, summary, () => reject(error)),
        holdKeys: (work) => this.holdKeys(entry, work),
      };
      const entry: Entry = {
        isQuestion,
        view: () => view(live),
        abort: (reason) => controller.abort(reason),
        reject: live.reject,
      };
      this.entries.value = [...this.entries.peek(), entry];
      this.owner.opened?.();
    });
  }

  /** Ends every live view. The newest goes first, because it may belong to an older one, such as a group. */
  abort(reason: unknown): void {
    this.held.length = 0;
    batch(() => {
      for (const entry of this.entries.peek().toReversed()) this.fail(entry, reason);
    });
  }

  /** The component that shows the live views, under its children. */
  readonly View = ({ children, ...props }: ViewProps & { children?: Child }): Child => {
    // The question goes last, so that it stays visible under a long list of tasks.
    const shown = (): Entry[] => {
      const others = this.entries.value.filter((entry) => !entry.isQuestion);
      return this.question.value ? [...others, this.question.value] : others;
    };
    const Mounted = this.Mounted;
    return (
      <Column
        {...props}
        focusable="pointer"
        autoFocus
        ref={(view) => {
          this.root = view;
        }}
        onFocus={({ target }) => target === this.root && this.listening?.view.focus()}
        onKeyCapture={(event) =>
          NEVER_HELD.has(event.key) || this.hold(event, { type: "key", key: event.key, text: event.text })
        }
        onPasteCapture={(event) => this.hold(event, { type: "paste", text: event.text })}
        defaults={{ ...props.defaults, onKey: (event) => this.cancelOn(event) }}
      >
        {children}
        <For each={shown}>{(entry) => <Mounted entry={entry} />}</For>
      </Column>
    );
  };

  private readonly Mounted = ({ entry }: { entry: Entry }): Child => {
    const keyboard = ambientKeyboard.use("A prompt");
    const send = (input: KeyInput | PasteInput): boolean =>
      input.type === "key" ? keyboard.key(input) : keyboard.paste(input);
    let view: View;
    const Listen = (): Child => {
      onMount(() => {
        if (this.question.peek() !== entry) return;
        this.listening = { entry, view, send };
        if (!view.focused) view.focus();
        this.replay();
      });
      onCleanup(() => {
        if (this.listening?.entry === entry) this.listening = undefined;
      });
      return undefined;
    };
    const Failed = ({ error }: { error: Error }): Child => void onMount(() => this.fail(entry, error));
    return (
      <Column
        flexShrink={0}
        ref={(mounted) => {
          view = mounted;
        }}
      >
        <ErrorBoundary fallback={(error) => <Failed error={error} />}>
          <entry.view />
          {entry.isQuestion && <Listen />}
        </ErrorBoundary>
      </Column>
    );
  };

  private get takesKeys(): boolean {
    return this.listening !== undefined && !this.busy.has(this.listening.entry);
  }

  private hold(event: KeyEvent | PasteEvent, input: KeyInput | PasteInput): void {
    if (this.takesKeys || this.finished) return;
    event.preventDefault();
    event.stopPropagation();
    if (this.held.length < MOST_HELD) this.held.push(input);
  }

  private replay(): void {
    while (this.takesKeys && this.held.length > 0) this.listening?.send(this.held.shift() as KeyInput | PasteInput);
  }

  private holdKeys(entry: Entry, work: Promise<unknown>): void {
    const release = (): void => {
      this.busy.delete(entry);
      this.replay();
    };
    this.busy.add(entry);
    work.then(release, release);
  }

  private cancelOn(event: KeyEvent): void {
    if ((event.key !== "ctrl+c" && event.key !== "escape") || this.isEmpty) return;
    event.preventDefault();
    this.abort(new Cancelled());
  }

  private fail(entry: Entry, reason: unknown): void {
    entry.abort(reason);
    entry.reject(reason);
  }

  private remove(entry: Entry, summary: Child, settle: () => void): void {
    if (!this.entries.peek().includes(entry)) return;
    if (this.listening?.entry === entry) {
      // The board keeps the focus between questions, so that it hears what is typed ahead.
      this.listening = undefined;
      this.root?.focus();
    }
    this.entries.value = this.entries.peek().filter((other) => other !== entry);
    if (summary !== undefined) this.owner.print(summary);
    const closing = this.isEmpty ? this.owner.emptied?.() : undefined;
    if (closing) closing.then(settle, settle);
    else settle();
  }
}
