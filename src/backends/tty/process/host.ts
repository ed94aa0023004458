import type { AsyncLocalStorage } from "node:async_hooks";
import type { ReadStream } from "node:tty";
import { builtin } from "../../../platform/builtin.js";
import type { Session } from "../session.js";
import type { TerminalInput } from "../streams.js";
import { capture } from "./capture.js";
import { openKeyboard } from "./controlling-terminal.js";
import { endBy, guardProcess } from "./guard.js";

const HAS_JOBS = process.platform !== "win32";
const KEYBOARD_SIGNALS = ["SIGINT", "SIGQUIT", "SIGBREAK"];

/** The host whose app has the process's terminal now. */
let holder: ProcessHost | undefined;

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** All that an app does to its process, which it has a right to only when it runs on the process's own streams. */
export class ProcessHost {
  /** Settles when the terminal has come back from everybody it was handed to. */
  handovers: Promise<unknown> = Promise.resolve();
  private keyboard: ReadStream | undefined;
  private opened: ReadStream | undefined;
  private undoCapture: (() => void)[] = [];
  private standDown: (() => void) | undefined;
  private inWork: AsyncLocalStorage<boolean> | undefined;
  /** How many pieces of work have the terminal, or have only just given it back. */
  private guests = 0;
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
    const ignores = (signal: string): boolean => this.guests > 0 && KEYBOARD_SIGNALS.includes(signal);
    this.standDown = guardProcess(() => this.abort(), ignores);
  }

  endCapture(): void {
    for (const undo of this.undoCapture.splice(0)) undo();
  }

  detach(): void {
    this.endCapture();
    this.standDown?.();
  }

  /** The app takes the terminal. Returns its keyboard. */
  take(given: TerminalInput | undefined): TerminalInput | undefined {
    if (!this.session.isTerminal) return given;
    holder = this;
    if (HAS_JOBS) process.on("SIGTSTP", this.onStop).on("SIGCONT", this.onContinue);
    if (given) return given;
    this.opened = process.stdin.isTTY ? undefined : openKeyboard();
    this.keyboard = process.stdin.isTTY ? process.stdin : this.opened;
    // A dumb terminal shows nothing until the end, so nobody would know that a key is waited for.
    return this.session.showsFrames ? this.keyboard : this.keyboard?.unref();
  }

  /** A stream of our own making is closed, because one that is only paused would still take a read from the next program. */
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
      this.guests++;
      try {
        return await inWork.run(true, work);
      } finally {
        inWork.disable();
        // A signal that came while the work blocked the thread is delivered in the next turn of the loop.
        void nextTurn()
          .then(nextTurn)
          .then(() => this.guests--);
      }
    });
  }

  /** Does what Ctrl+Z does outside raw mode: it stops the whole job, so that `npm run` and the like stop too. */
  stopJob(): void {
    if (HAS_JOBS) void this.handOver(() => this.stop(0));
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
        this.retake();
      }
    });
    this.handovers = result.catch(() => {});
    return result;
  }

  /** A job in the background hears of no resize, so Node is made to read the size again. */
  private retake(): void {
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
    this.retake();
  };

  /** After a stop that could not be caught, the shell has had the terminal and may have changed anything. */
  private readonly onContinue = (): void => {
    if (this.expectsContinue || !this.session.terminal.held) return;
    this.session.releaseNow(false, true);
    this.retake();
  };

  /** While other work has the terminal, its own writes go through, as does the echo of whatever reads the keyboard. */
  private divert(text: string): boolean {
    const lent = this.guests > 0 && !this.session.terminal.held;
    if (lent && (this.inWork?.getStore() || holder || process.stdin.readableFlowing)) return false;
    this.session.backlog.add(text);
    this.session.backlogChanged();
    return true;
  }

  private abort(): void {
    this.session.exit();
    this.session.releaseNow(true);
  }
}
