import type { Clock } from "../motion/clock.js";
import { signal } from "../state/reactive.js";
import type { Scope } from "../state/scope.js";
import type { ViewNode } from "../view/tree/node.js";
import type { KeyInput } from "./input.js";
import type { KeyTable, Sequence } from "./key-map.js";

const DEFAULT_TIMEOUT_MS = 1500;
/** Timers overflow beyond this, so a longer time-out never ends. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A key map that a sequence may belong to, with the view and the scope in which its handlers run. */
export interface Candidate {
  readonly table: KeyTable;
  readonly view: ViewNode;
  readonly scope: Scope;
}

/** What the keyboard tells about the first key of a sequence. */
export interface SequenceStart {
  readonly input: KeyInput;
  /** Whether the focused field would have typed it. */
  readonly isText: boolean;
  /** The key maps that can get keys now, nearest first. */
  candidates(): readonly Candidate[];
  /** Delivers the key to the handlers that have yet to see it as an ordinary key. */
  release(): void;
}

/** What a `Sequencer` needs of the keyboard. */
export interface SequenceHost {
  /** Runs a sequence's handler for its last key, and returns whether that took it. */
  complete(candidate: Candidate, sequence: Sequence, last: KeyInput): boolean;
  /** Delivers a key that was held back as if it had just been pressed. Returns whether anything handled it. */
  resend(input: KeyInput): boolean;
}

/**
 * Holds back the keys of a sequence until it is complete. If it is broken or times out, the longest sequence among the held
 * keys runs, or else the first is an ordinary key. The keys after that are delivered again, in order, so none is lost.
 */
export class Sequencer {
  /** The keys that are held back. */
  readonly held = signal<readonly KeyInput[]>([]);
  readonly timeout = signal(DEFAULT_TIMEOUT_MS);
  private start: SequenceStart | undefined;
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly host: SequenceHost,
    private readonly clock: Clock,
    private readonly scope: Scope,
  ) {
    scope.own(() => this.cancelTimer?.());
  }

  get isPending(): boolean {
    return this.start !== undefined;
  }

  begin(start: SequenceStart): void {
    this.hold(start, [start.input]);
  }

  /** The sequences that start with some keys, each with its key map, nearest first. */
  matching(keys: readonly KeyInput[], start = this.start): [Candidate, Sequence][] {
    const chords = keys.map(({ key }) => key);
    return (start?.candidates() ?? []).flatMap((candidate) =>
      candidate.table
        .startingWith(chords, candidate.view)
        .map((sequence): [Candidate, Sequence] => [candidate, sequence]),
    );
  }

  /** Takes the next key of the pending sequence. Returns whether anything handled it. */
  next(input: KeyInput): boolean {
    const start = this.start as SequenceStart;
    const keys = [...this.held.peek(), input];
    const matches = this.matching(keys);
    if (matches.some(([, { chords }]) => chords.length > keys.length)) {
      this.hold(start, keys);
      return true;
    }
    this.hold(undefined, []);
    // Escape takes back the start of a command, but not a letter that was typed into a field.
    const isCancelled = input.key === "escape" && matches.length === 0 && !start.isText;
    return isCancelled || this.resolve(start, keys);
  }

  /** Stops waiting. A key that is delivered again may start another sequence, which ends too. */
  flush(): void {
    while (this.start) {
      const [start, keys] = [this.start, this.held.peek()];
      this.hold(undefined, []);
      this.resolve(start, keys);
    }
  }

  private hold(start: SequenceStart | undefined, keys: readonly KeyInput[]): void {
    this.start = start;
    this.cancelTimer?.();
    const ms = this.timeout.peek();
    const expire = (): void => this.scope.guard(() => this.flush());
    this.cancelTimer = start && ms <= LONGEST_TIMER_MS ? this.clock.after(Math.max(0, ms), expire) : undefined;
    this.held.value = keys;
  }

  /** Returns whether the last of the keys was handled. */
  private resolve(start: SequenceStart, keys: readonly KeyInput[]): boolean {
    let used = keys.length;
    while (used > 1 && !this.complete(start, keys.slice(0, used))) used--;
    if (used === 1) start.release();
    let handled = true;
    for (const input of keys.slice(used)) handled = this.host.resend(input);
    return handled;
  }

  private complete(start: SequenceStart, keys: readonly KeyInput[]): boolean {
    return this.matching(keys, start).some(
      ([candidate, sequence]) =>
        sequence.chords.length === keys.length && this.host.complete(candidate, sequence, keys.at(-1) as KeyInput),
    );
  }
}
