import { type AppRoot, effect, type Input, type MountedApp, mount, read, type Size, untracked } from "../../core.js";
import { backendOf, imageHostOf } from "./backend.js";
import { Backlog } from "./backlog.js";
import { type Capabilities, detectCapabilities, type Env, isBasic, isSet } from "./capabilities.js";
import type { Display, DisplayContext } from "./display.js";
import { InlineRenderer } from "./inline/renderer.js";
import { quirksOf } from "./input/keys.js";
import { InputParser } from "./input/parser.js";
import { keepTypeAhead, takeTypeAhead } from "./input/type-ahead.js";
import type { RunOptions } from "./options.js";
import { FullscreenRenderer } from "./output/fullscreen.js";
import { Pictures } from "./output/pictures.js";
import { PlainRenderer } from "./output/plain.js";
import { Probe } from "./probe.js";
import { openReplyReader } from "./process/controlling-terminal.js";
import { ProcessHost } from "./process/host.js";
import { sendInput } from "./send-input.js";
import { SpokenRenderer } from "./spoken.js";
import { Output, sizeOf, type TerminalInput, type TerminalOutput } from "./streams.js";
import { Terminal } from "./terminal.js";
import { COLOR_QUERIES } from "./terminal-colors.js";

/** What a shell reports for a command that SIGINT ended. */
const INTERRUPTED_STATUS = 130;

/** One run of an app on a pair of streams. */
export class Session implements DisplayContext {
  readonly env: Env;
  readonly isTerminal: boolean;
  /** False for a pipe, a file and `TERM=dumb`. */
  readonly movesCursor: boolean;
  /** Whether the user sees the app while it runs. */
  readonly showsFrames: boolean;
  readonly capabilities: Capabilities;
  readonly output: Output;
  readonly terminal: Terminal;
  readonly probe: Probe;
  readonly backlog: Backlog;
  readonly pictures: Pictures;
  readonly host: ProcessHost | undefined;
  readonly display: Display;
  /** Whether it writes for a screen reader. */
  readonly spoken: boolean;
  app!: MountedApp;
  mouse: boolean | undefined;
  size: Size;
  private readonly stdout: TerminalOutput;
  /** Whether it is safe to send the terminal queries, and to turn on its reports. */
  private readonly modern: boolean;
  /** What stands for the keyboard from one run to the next. The process's terminal may be opened anew for each. */
  private readonly keyboardId: object;
  private ended = false;
  private restoredFinally = false;

  constructor(readonly options: RunOptions) {
    const { stdout = process.stdout, env = process.env, maxPaste } = options;
    this.stdout = stdout;
    this.env = env;
    this.size = sizeOf(stdout, env);
    this.isTerminal = stdout.isTTY === true;
    this.movesCursor = this.isTerminal && env.TERM !== "dumb";
    this.spoken = this.isTerminal && (options.screenReader ?? isSet(env.TRIPTYCH_SCREEN_READER));
    this.showsFrames = this.spoken || this.movesCursor;
    this.modern = this.movesCursor && !this.spoken && !isBasic(env);
    this.capabilities = detectCapabilities(env, this.isTerminal);
    this.output = new Output(stdout);
    this.backlog = new Backlog(this.isTerminal ? "\r\n" : "\n");
    this.host = stdout === process.stdout || stdout === process.stderr ? new ProcessHost(this) : undefined;
    const { stdin = process } = options;
    this.keyboardId = options.stdin?.isTTY && stdin === process.stdin ? process : stdin;
    const quirks = quirksOf(env, this.host ? process : undefined);
    this.terminal = new Terminal(this.output.write, new InputParser(maxPaste, quirks), {
      input: (inputs) => this.receive(inputs),
      lateInput: (inputs) => this.keepForNextApp(inputs),
      reply: (text) => this.reply(text),
      closed: (keyboard) => this.lose(keyboard),
    });
    this.probe = new Probe(this.terminal, this.capabilities, env, this.movesCursor, {
      environment: (changes) => this.app.send({ type: "environment", ...changes }),
      colors: () => {
        this.display.palette = this.probe.colors.palette;
        this.app.repaint();
      },
      extras: () => this.display.restyle?.() && this.app.repaint(),
      drawing: () => {
        this.display.invalidate?.();
        this.app.repaint();
      },
      penReset: () => this.display.invalidatePen?.(),
      concluded: () => options.mode === "inline" && this.app.requestFrame(),
      askColors: () => this.ask("colors", COLOR_QUERIES),
    });
    this.pictures = new Pictures(
      () => (this.canAsk || (env.TRIPTYCH_IMAGES && this.terminal.held) ? imageHostOf(this) : undefined),
      this,
    );
    this.display = this.chooseDisplay();
    this.display.palette = this.probe.colors.palette;
  }

  async run(App: AppRoot): Promise<unknown> {
    const { host, stdout } = this;
    const { signal, stdin, mouse } = this.options;
    const exit = (): void => this.exit();
    const onResize = (): void => this.resize();
    const onError = (): void => this.lose(stdout);
    host?.attach();
    stdout.on("resize", onResize).on("error", onError).on("close", onError);
    signal?.addEventListener("abort", exit);
    // With no keyboard to hold the process open, an app ends when it has nothing left to do.
    if (host || !stdin) process.on("beforeExit", exit);
    let stopFollowing: (() => void) | undefined;
    try {
      if (mouse === undefined) this.captureMouse(undefined);
      else stopFollowing = effect(() => this.captureMouse(read(mouse)));
      this.acquire(true);
      mount(App, backendOf(this));
      const typed = this.terminal.reader.reading ? takeTypeAhead(this.keyboardId) : [];
      if (typed.length > 0) this.receive(typed);
      return await this.app.done;
    } finally {
      this.ended = true;
      stopFollowing?.();
      signal?.removeEventListener("abort", exit);
      process.off("beforeExit", exit);
      await host?.handovers;
      await this.release(true);
      host?.detach();
      stdout.off("resize", onResize).off("close", onError);
      // A write that fails says so on a later tick.
      setImmediate(() => stdout.off("error", onError));
    }
  }

  exit(): void {
    this.app?.exit();
  }

  /** Handles a Ctrl+C that the app did not. Returns whether a signal was sent, which then decides what happens. */
  interrupt(): boolean {
    const { ctrlC, mode } = this.options;
    if (!this.host) return false;
    if (ctrlC === "signal") this.host.interrupt(this.isTerminal && this.terminal.hearsReplies);
    else if (mode === "inline") process.exitCode ??= INTERRUPTED_STATUS;
    return ctrlC === "signal";
  }

  keepForNextApp(inputs: readonly Input[]): void {
    keepTypeAhead(this.keyboardId, inputs);
  }

  backlogChanged(): void {
    if (!this.terminal.modes.screen) this.app?.requestFrame();
  }

  /** Gives the terminal back, and then reads all that it had already sent, so that none of that reaches the next program. */
  async release(final: boolean): Promise<void> {
    this.restore(final);
    if (this.terminal.fencesDue > 0) await this.terminal.drained();
    this.stopReading();
  }

  /** With `overwritten`, the screen is no longer the app's to erase. */
  releaseNow(final: boolean, overwritten = false): void {
    if (overwritten) this.display.leave(false);
    // If replies cannot be read synchronously, no query is sent, because its reply would reach the shell.
    const replies = this.terminal.hearsReplies ? openReplyReader() : undefined;
    this.restore(final, replies !== undefined);
    replies?.drain(this.terminal);
    this.stopReading();
  }

  resume(): void {
    if (this.ended || this.restoredFinally) return;
    // These keys were meant for the program that had the terminal meanwhile.
    takeTypeAhead(this.keyboardId);
    this.acquire(false);
    this.app.repaint();
    this.app.flush();
  }

  get canAsk(): boolean {
    return this.modern && this.terminal.held && this.terminal.hearsReplies;
  }

  /** A server overrides this, to handle its clients' input in time slices. */
  protected receive(inputs: readonly Input[]): void {
    sendInput(this, inputs);
  }

  private chooseDisplay(): Display {
    const { capabilities, terminal, modern } = this;
    const { sink } = this.output;
    terminal.set({ paste: this.movesCursor && !isBasic(this.env), reports: modern });
    if (this.spoken) return new SpokenRenderer(this);
    if (!this.movesCursor) return new PlainRenderer(sink, capabilities, this.backlog);
    if (this.options.mode === "inline") return new InlineRenderer(this, this.size);
    terminal.set({ screen: true });
    return new FullscreenRenderer(sink, capabilities, this.pictures, () => terminal.modes.explicitBidi === true);
  }

  private acquire(first: boolean): void {
    const { terminal, host } = this;
    const { stdin } = this.options;
    const given = host && stdin?.isTTY && stdin === process.stdin ? undefined : stdin;
    const keyboard = host ? host.acquire(given) : (given ?? (this.isTerminal ? process.stdin : undefined));
    // A stream that passes on the terminal's keys needs the terminal in raw mode. Any other carries no replies.
    const isElsewhere = host && given && !given.isTTY && !given.setRawMode && !process.stdin.isRaw;
    const modes = terminal.acquire(keyboard, !isElsewhere);
    const queries = !this.canAsk ? "" : first ? this.probe.queries() : this.probe.colors.answers ? COLOR_QUERIES : "";
    terminal.write(modes + this.display.enter(queries));
  }

  private restore(final: boolean, asks = true): void {
    const { terminal } = this;
    // A signal or `process.exit` can come while the last answer is still awaited.
    if (this.restoredFinally) return;
    this.restoredFinally = final;
    const fence = asks && this.canAsk ? terminal.fence() : "";
    const bytes = this.display.leave(final) + terminal.release();
    terminal.write(bytes + (final ? this.backlog.drainAll() : "") + fence);
    if (final) this.host?.endCapture();
  }

  private stopReading(): void {
    this.terminal.stop();
    this.host?.release();
  }

  private captureMouse(wanted: boolean | undefined): void {
    this.mouse = this.modern ? wanted : false;
    if (this.terminal.modes.screen) this.terminal.set({ mouse: this.mouse ?? true });
    else untracked(() => this.app?.requestFrame());
  }

  ask(kind: string, query: string): void {
    this.output.whenReady(kind, () => this.canAsk && this.terminal.write(query));
  }

  private resize(): void {
    this.size = sizeOf(this.stdout, this.env);
    this.display.resize?.(this.size);
    this.app?.send({ type: "resize", ...this.size });
  }

  private lose(stream: TerminalInput | TerminalOutput): void {
    this.terminal.stop();
    if (this.host && (stream === this.stdout || stream.isTTY)) this.host.lose(stream);
    // What the piped keys started may still be running. The app ends when the process has nothing left to do.
    else if (this.host && stream === process.stdin) this.app?.send({ type: "environment", interactive: false });
    else this.exit();
  }

  private reply(text: string): void {
    // An app that could not be mounted leaves its queries to be answered all the same.
    if (!this.app) return;
    this.probe.reply(text);
    // The code for images asks in an order of its own, and would act too soon on an answer to the first queries.
    if (this.probe.concluded) this.pictures.images?.reply(`\x1b${text}${text[0] === "[" ? "" : "\x1b\\"}`);
  }
}
