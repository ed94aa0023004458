import type { TerminalInput } from "../streams.js";
import type { InputParser, Parsed } from "./parser.js";

/** Reads a stream in raw mode, and times out an escape sequence that is left unfinished. */
export class Reader {
  /**
   * Whether a server is holding back bytes that have already arrived. An unfinished sequence must not time out then.
   */
  isBehind: () => boolean = () => false;
  private stream: TerminalInput | undefined;
  private wasRaw = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    readonly parser: InputParser,
    private readonly deliver: (parsed: Parsed[]) => void,
    private readonly closed: (stream: TerminalInput) => void,
  ) {}

  get reading(): boolean {
    return this.stream !== undefined;
  }

  start(stream: TerminalInput): void {
    this.stream = stream;
    this.wasRaw = stream.isRaw ?? false;
    stream.on("error", this.onEnd).on("end", this.onEnd);
    stream.setRawMode?.(true);
    stream.on("data", this.onData).resume();
  }

  stop(): void {
    const { stream } = this;
    this.stream = undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
    const unfinished = this.parser.timeOut();
    // A terminal that has closed emits an error for this, so the listener goes last.
    stream?.setRawMode?.(this.wasRaw);
    stream?.off("data", this.onData).off("end", this.onEnd).off("error", this.onEnd).pause();
    if (unfinished.length > 0) this.deliver(unfinished);
  }

  private readonly onEnd = (): void => {
    if (this.stream) this.closed(this.stream);
  };

  readonly onData = (chunk: Uint8Array | string): void => {
    if (this.timer) clearTimeout(this.timer);
    const parsed = this.parser.feed(chunk);
    const { timeoutMs } = this.parser;
    this.timer = timeoutMs === undefined ? undefined : setTimeout(this.onSilence, timeoutMs);
    if (parsed.length > 0) this.deliver(parsed);
    // Asking for more now saves the stream from scheduling a tick to do so, which would cost as much as a small frame.
    if (this.stream?.isTTY) this.stream.read(0);
  };

  /** After a long task, timers run before reads. So the rest of a sequence gets one more turn to arrive. */
  private readonly onSilence = (): void => {
    const { timer } = this;
    if (this.isBehind()) timer?.refresh();
    else setImmediate(() => this.timer === timer && this.deliver(this.parser.timeOut()));
  };
}
