import type { AsyncLocalStorage } from "node:async_hooks";
import { StringDecoder } from "node:string_decoder";
import type { ReadStream } from "node:tty";
import { builtin } from "../../../platform/builtin.js";
import type { Session } from "../session.js";
import type { TerminalInput } from "../streams.js";
import { openKeyboard } from "./controlling-terminal.js";
import { endBy, guardProcess, listenersOf } from "./guard.js";

type Callback = () => void;

/**
 * Passes what is written to a stream to `intercept`. If that returns false, the write goes through. Returns a function
 * that ends the capture.
 */
function capture(stream: NodeJS.WriteStream, intercept: (text: string) => boolean): () => void {
  const original = stream.write;
  let decoder: StringDecoder | undefined;
  let ended = false;
  const write = (chunk: string | Uint8Array, encoding?: BufferEncoding | Callback, callback?: Callback): boolean => {
    const data = typeof chunk === "string" && typeof encoding === "string" ? Buffer.from(chunk, encoding) : chunk;
    if (data instanceof Uint8Array) decoder ??= new StringDecoder("utf8");
    const text = data instanceof Uint8Array ? decoder?.write(data) : data;
    if (ended || typeof text !== "string" || !intercept(text)) {
      return original.call(stream, chunk, encoding as BufferEncoding, callback);
    }
    const done = typeof encoding === "function" ? encoding : callback;
    if (done) process.nextTick(done, null);
    return true;
  };
  stream.write = write as typeof stream.write;
  return () => {
    ended = true;
    // If other code has wrapped `write` since, this wrapper cannot be removed, so it stays and passes writes through.
    if (stream.write === write) stream.write = original;
  };
}

const HAS_JOBS = process.platform !== "win32";
const KEYBOARD_SIGNALS = ["SIGINT", "SIGQUIT", "SIGBREAK"];

/** The host whose app has the process's terminal now. */
let holder: ProcessHost | undefined;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/**
 * Handles signals, job control and the capture of console output. It is used only when the app runs on the process's
 * own streams.
 */
export class ProcessHost {
  /** Settles when every handover of the terminal, by `suspend` or Ctrl+Z, has ended. */
  handovers: Promise<unknown> = Promise.resolve();
  private keyboard: ReadStream | undefined;
  private opened: ReadStream | undefined;
  private undoCapture: (() => void)[] = [];
  private removeGuard: (() => void) | undefined;
  private inWork: AsyncLocalStorage<boolean> | undefined;
  /** How many calls of `suspend` are running, or ended so recently that their signals may still arrive. */
  private runningHandovers = 0;
  private expectsContinue = false;

  constructor(private readonly session: Session) {}

  attach(): void {
    const { session } = this;
    if (session.isTerminal) {
      if (holder)
        throw new Error("Another app is running in this terminal. Wait for it, or run this one in its suspend().");
      const terminals = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
      this.undoCapture = terminals.map((stream) => capture(stream, (text) => this.divert(text)));
    }
    // Ctrl+C in a pager reaches the whole job, and is not meant for the app.
    const ignores = (signal: string): boolean => this.runningHandovers > 0 && KEYBOARD_SIGNALS.includes(signal);
    this.removeGuard = guardProcess(() => this.abort(), ignores);
  }

  endCapture(): void {
    for (const undo of this.undoCapture.splice(0)) undo();
  }

  detach(): void {
    this.endCapture();
    this.removeGuard?.();
  }

  /** Gives the terminal to the app, and returns the stream that keys come from. */
  acquire(given: TerminalInput | undefined): TerminalInput | undefined {
    if (!this.session.isTerminal) return given;
    holder = this;
    if (HAS_JOBS) process.on("SIGTSTP", this.onStop).on("SIGCONT", this.onContinue);
    if (given) return given;
    this.opened = process.stdin.isTTY ? undefined : openKeyboard();
    this.keyboard = process.stdin.isTTY ? process.stdin : this.opened;
    // A dumb terminal shows nothing until the end, so nobody would know that a key is waited for.
    return this.session.showsFrames ? this.keyboard : this.keyboard?.unref();
  }

  /**
   * Gives the terminal up. A keyboard stream that was opened here is closed, because a paused one would still consume
   * input meant for the next program.
   */
  release(): void {
    if (holder === this) holder = undefined;
    process.off("SIGTSTP", this.onStop).off("SIGCONT", this.onContinue);
    if (!this.session.showsFrames) this.keyboard?.ref();
    this.opened?.destroy();
    this.opened = this.keyboard = undefined;
  }

  suspend<T>(work: () => T | Promise<T>): Promise<T> {
    this.inWork ??= new (builtin("async_hooks").AsyncLocalStorage)();
    const { inWork } = this;
    if (inWork.getStore() && !this.session.terminal.held) return Promise.resolve().then(work);
    return this.handOver(async () => {
      this.runningHandovers++;
      try {
        return await inWork.run(true, work);
      } finally {
        inWork.disable();
        // A signal that came while the work blocked the thread is delivered in the next turn of the loop.
        void nextTurn()
          .then(nextTurn)
          .then(() => this.runningHandovers--);
      }
    });
  }

  /** Does what Ctrl+Z does outside raw mode: it stops the whole job, so that `npm run` and the like stop too. */
  stopJob(): void {
    if (HAS_JOBS) void this.handOver(() => this.stop(0));
  }

  /**
   * Does what Ctrl+C does outside raw mode. With `wholeJob`, child processes and a calling script get the signal too. The
   * terminal is restored first, because the shell takes it back as soon as such a script has ended.
   */
  interrupt(wholeJob: boolean): void {
    const isHandled = listenersOf("SIGINT") > 0;
    if (!isHandled) {
      this.abort();
      this.detach();
    }
    if (HAS_JOBS) process.kill(wholeJob ? 0 : process.pid, "SIGINT");
    else if (isHandled) process.emit("SIGINT", "SIGINT");
    else endBy("SIGINT");
  }

  /** The terminal or the pipe has gone. The process ends as it would have by the signal, unless it listens for that. */
  lose(stream: NodeJS.EventEmitter): void {
    const { isTerminal } = this.session;
    this.abort();
    this.detach();
    if (isTerminal && process.listenerCount("SIGHUP") === 0) endBy("SIGHUP");
    else if (!isTerminal && stream.listenerCount("error") <= 1) process.exit();
  }

  private handOver<T>(work: () => T | Promise<T>): Promise<T> {
    const { session } = this;
    const result = this.handovers.then(async () => {
      await session.release(false);
      // Node stops reading a paused standard input only on the next tick.
      await nextTurn();
      try {
        return await work();
      } finally {
        this.reacquire();
      }
    });
    this.handovers = result.catch(() => {});
    return result;
  }

  /** A background job gets no resize signal, so Node is made to read the size again before the app resumes. */
  private reacquire(): void {
    process.emit("SIGWINCH", "SIGWINCH");
    this.session.resume();
  }

  /** This returns when the process is continued, or at once if there is no shell that could continue it. */
  private stop(target: number): void {
    this.expectsContinue = true;
    process.kill(target, "SIGTSTP");
    void nextTurn()
      .then(nextTurn)
      .then(() => {
        this.expectsContinue = false;
      });
  }

  private readonly onStop = (): void => {
    if (process.listenerCount("SIGTSTP") > 1) return;
    this.session.releaseNow(false);
    this.stop(process.pid);
    this.reacquire();
  };

  /** After a stop that could not be caught, the shell has had the terminal and may have changed anything. */
  private readonly onContinue = (): void => {
    if (this.expectsContinue || !this.session.terminal.held) return;
    this.session.releaseNow(false, true);
    this.reacquire();
  };

  /** While other work has the terminal, its own writes go through, as does the echo of whatever reads the keyboard. */
  private divert(text: string): boolean {
    const isHandedOver = this.runningHandovers > 0 && !this.session.terminal.held;
    if (isHandedOver && (this.inWork?.getStore() || holder || process.stdin.readableFlowing)) return false;
    this.session.backlog.add(text);
    this.session.backlogChanged();
    return true;
  }

  private abort(): void {
    this.session.exit();
    this.session.releaseNow(true);
  }
}
