import { computed, type ReadonlySignal, signal, useInterval } from "../../core.js";
import type { TextBuffer } from "../input/buffer.js";
import type { Viewport } from "../input/viewport.js";
import type { TokenizedLine, Tokenizer } from "../rich-text/highlight.js";
import type { CodeToken } from "../rich-text/highlighter.js";

/** The lines from one checkpoint to the next. */
const STRIDE = 32;
/** Up to this many missing checkpoints are worked out at once. With more, colours are guessed until the rest are there. */
const MOST_STRIDES_AT_ONCE = 8;
/** Catching up works for this many milliseconds, and then pauses for as many. */
const SLICE = 5;

/** The tokens of a changing text. An edit costs the visible lines whose text or starting state it has changed. */
export class TokenCache {
  /** The highlighter's true state before every `STRIDE`th line, as far as it is known. */
  private readonly checkpoints: unknown[] = [undefined];
  /** The lines that were last asked for, from the line `first`. */
  private recent: (TokenizedLine | undefined)[] = [];
  private first = 0;
  /** The checkpoint that those lines should have started from. */
  private wanted = 0;

  constructor(
    private readonly tokenizer: Tokenizer,
    private buffer: TextBuffer,
  ) {}

  /** Whether the last lines were coloured from a guess. */
  get isBehind(): boolean {
    return this.wanted >= this.checkpoints.length;
  }

  /** The tokens of the lines from `from` up to `to`. */
  lines(buffer: TextBuffer, from: number, to: number): (readonly CodeToken[])[] {
    this.follow(buffer);
    this.wanted = Math.floor(from / STRIDE);
    if (this.wanted - this.checkpoints.length < MOST_STRIDES_AT_ONCE) while (this.isBehind) this.advance();
    const start = (this.isBehind ? this.wanted - 1 : this.wanted) * STRIDE;
    let state = this.checkpoints[start / STRIDE];
    const lines: TokenizedLine[] = [];
    for (let index = start; index < to; index++) {
      const line = this.tokenize(index, state);
      lines.push(line);
      state = line.stateAfter;
    }
    [this.recent, this.first] = [lines, start];
    return lines.slice(from - start).map(({ tokens }) => tokens);
  }

  /** Works out the next checkpoint. */
  advance(): void {
    const start = (this.checkpoints.length - 1) * STRIDE;
    let state = this.checkpoints.at(-1);
    for (let index = start; index < start + STRIDE; index++) state = this.tokenize(index, state).stateAfter;
    this.checkpoints.push(state);
  }

  private tokenize(index: number, state: unknown): TokenizedLine {
    return this.tokenizer.line(this.buffer.line(index).text, state, this.recent[index - this.first]);
  }

  /** Drops the checkpoints after an edit, and moves the recent lines that it pushed down or pulled up. */
  private follow(buffer: TextBuffer): void {
    if (buffer === this.buffer) return;
    const line = buffer.lineAt(buffer.changeSince(this.buffer).from).index;
    const added = buffer.lineCount - this.buffer.lineCount;
    this.buffer = buffer;
    this.checkpoints.length = Math.min(this.checkpoints.length, Math.floor(line / STRIDE) + 1);
    const at = line - this.first;
    if (at < 0) this.first += added;
    else if (added < 0) this.recent.splice(at, -added);
    else this.recent.splice(at, 0, ...Array<undefined>(Math.min(added, this.recent.length)));
  }
}

/** Gives the tokens of the lines from `from` up to `to`. A line that is plain may have none. */
export type TokenSource = (from: number, to: number) => readonly (readonly CodeToken[] | undefined)[];

/** The tokens of the visible lines, and a way to get those of any others. */
export function useTokens(
  tokenizer: ReadonlySignal<Tokenizer | undefined>,
  viewport: Viewport,
): {
  inSight: ReadonlySignal<{ from: number; to: number; tokens: ReturnType<TokenSource> }>;
  anywhere: (buffer: TextBuffer, from: number, to: number) => ReturnType<TokenSource>;
} {
  const cache = computed(() => tokenizer.value && new TokenCache(tokenizer.value, viewport.buffer.peek()));
  const caughtUp = signal(0);
  const anywhere = (buffer: TextBuffer, from: number, to: number) => cache.value?.lines(buffer, from, to) ?? [];
  const inSight = computed(() => {
    void caughtUp.value;
    const rows = viewport.rows.value;
    const [from, to] = [rows[0]?.line.index ?? 0, (rows.at(-1)?.line.index ?? -1) + 1];
    return { from, to, tokens: anywhere(viewport.buffer.value, from, to), isGuess: cache.value?.isBehind };
  });
  const catchUp = (): void => {
    const [current, end] = [cache.value, Date.now() + SLICE];
    while (current?.isBehind && Date.now() < end) current.advance();
    if (!current?.isBehind) caughtUp.value++;
  };
  useInterval(
    catchUp,
    computed(() => (inSight.value.isGuess ? SLICE : undefined)),
  );
  return { inSight, anywhere };
}
