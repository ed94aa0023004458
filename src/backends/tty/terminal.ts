import type { Input, Point } from "../../core.js";
import { LineFeeds } from "./input/line-feeds.js";
import type { InputParser, Parsed } from "./input/parser.js";
import { Reader } from "./input/reader.js";
import { type Modes, transition } from "./modes.js";
import type { TerminalInput } from "./streams.js";

/**
 * The query for primary device attributes. Every terminal replies to it, and replies come in order, so its reply shows
 * that all earlier queries have been answered or ignored.
 */
export const FENCE = "\x1b[c";
const FENCE_REPLY = /^\[\?[\d;]*c$/;
const POSITION_REPLY = /^\[(\d+);(\d+)R$/;
/** How long to wait for an answer from a terminal that has given one before, and from one that may never. */
const ANSWER_MS = 1000;
const FIRST_ANSWER_MS = 250;

export interface TerminalListener {
  input(inputs: Input[]): void;
  /** Input that arrived after the terminal was released, while its last replies were awaited. */
  lateInput(inputs: Input[]): void;
  reply(text: string): void;
  /** The keyboard's stream ended or failed. */
  closed(keyboard: TerminalInput): void;
}

/** One terminal's modes, keyboard and replies. It can be acquired and released any number of times. */
export class Terminal {
  readonly reader: Reader;
  /** Whether the app has the terminal. */
  held = false;
  /** False if keys come from somewhere else, such as a pipe. Nothing would then read the terminal's replies. */
  private readsTerminal = true;
  private readonly lineFeeds = new LineFeeds();
  private wanted: Modes = {};
  private applied: Modes = {};
  private onDrained: (() => void) | undefined;
  private hasReplied = false;
  private readonly fences: (() => void)[] = [];
  private readonly positions: ((cell: Point) => void)[] = [];

  constructor(
    readonly write: (text: string) => void,
    parser: InputParser,
    private readonly listener: TerminalListener,
  ) {
    this.reader = new Reader(parser, (parsed) => this.route(this.lineFeeds.translate(parsed)), listener.closed);
  }

  get modes(): Modes {
    return this.wanted;
  }

  /** Whether what the terminal sends is being read, so that it may be asked questions and told to send reports. */
  get hearsReplies(): boolean {
    return this.reader.reading && this.readsTerminal;
  }

  get replyTimeoutMs(): number {
    return this.hasReplied ? ANSWER_MS : FIRST_ANSWER_MS;
  }

  /** How many fences are still to be answered. */
  get fencesDue(): number {
    return this.fences.length;
  }

  /** Declares the modes that the app wants. They are applied whenever the app has the terminal. */
  set(changes: Modes): void {
    this.wanted = { ...this.wanted, ...changes };
    this.write(this.apply());
  }

  /** Starts reading the keyboard, and returns the escape sequences that set the modes, for the caller to write. */
  acquire(keyboard: TerminalInput | undefined, readsTerminal = true): string {
    this.held = true;
    this.readsTerminal = readsTerminal;
    if (!readsTerminal) this.lineFeeds.expectPipe();
    else if (keyboard?.isRaw === false) this.lineFeeds.expectTypeAhead();
    if (keyboard) this.reader.start(keyboard);
    return this.apply();
  }

  /**
   * Returns the escape sequences that undo the modes. From now on no input reaches the app, but replies are read until `stop`.
   */
  release(): string {
    this.held = false;
    return this.apply();
  }

  /**
   * Returns a query to write. `answered` is called on its reply, which comes after the replies to all earlier queries.
   */
  fence(answered = (): void => {}): string {
    this.fences.push(answered);
    return FENCE;
  }

  /** Resolves when every fence has been answered, or after the timeout. */
  drained(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.replyTimeoutMs);
      this.onDrained = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** Returns a query whose answer is the cell of the screen where the cursor is when the terminal reads it. */
  position(answered: (cell: Point) => void): string {
    this.reader.parser.positionsDue = this.positions.push(answered);
    return "\x1b[6n";
  }

  /** Whether more positions may be asked for. A terminal that gives none must not make the queue grow. */
  get canQueryPosition(): boolean {
    return this.held && this.hearsReplies && this.positions.length < 64;
  }

  /**
   * Stops reading, and forgets the queries that are unanswered. Otherwise the reply to a later query would be matched
   * with one of them.
   */
  stop(): void {
    this.reader.stop();
    this.fences.length = this.positions.length = this.reader.parser.positionsDue = 0;
    this.onDrained?.();
  }

  /**
   * Returns the escape sequences that bring the modes up to date. Without a keyboard no reports are turned on, because
   * the terminal would echo them.
   */
  private apply(): string {
    const { applied, wanted } = this;
    this.applied = !this.held ? {} : this.hearsReplies ? wanted : { screen: wanted.screen, title: wanted.title };
    return transition(applied, this.applied);
  }

  /**
   * Delivers input and replies in the order in which they arrived, because a reply can change what later input means.
   */
  private route(parsed: Parsed[]): void {
    let inputs: Input[] = [];
    for (const item of parsed) {
      if (item.type !== "reply") {
        inputs.push(item);
        continue;
      }
      this.deliver(inputs);
      inputs = [];
      this.reply(item.text);
    }
    this.deliver(inputs);
  }

  private deliver(inputs: Input[]): void {
    if (inputs.length === 0) return;
    if (this.held) this.listener.input(inputs);
    else this.listener.lateInput(inputs);
  }

  private reply(text: string): void {
    const position = POSITION_REPLY.exec(text);
    if (position) this.positions.shift()?.({ x: Number(position[2]) - 1, y: Number(position[1]) - 1 });
    else this.listener.reply(text);
    if (!FENCE_REPLY.test(text)) return;
    this.hasReplied = true;
    this.fences.shift()?.();
    if (this.fences.length === 0) this.onDrained?.();
  }
}
