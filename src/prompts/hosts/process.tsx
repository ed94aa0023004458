import { detectCapabilities, isSet } from "../../backends/tty/capabilities.js";
import { styledLines } from "../../backends/tty/output/lines.js";
import { plainLines } from "../../backends/tty/output/plain.js";
import { prepareForReordering } from "../../backends/tty/output/reordering.js";
import { run } from "../../backends/tty/run.js";
import { clean } from "../../backends/tty/spoken.js";
import { sizeOf, type TerminalOutput } from "../../backends/tty/streams.js";
import { TerminalColors } from "../../backends/tty/terminal-colors.js";
import { CellGrid, drawCells } from "../../contract/common.js";
import {
  type App,
  type Child,
  type Frame,
  LocaleProvider,
  mount,
  onCleanup,
  plainText,
  signal,
  useApp,
  useLocale,
} from "../../core.js";
import { builtin } from "../../platform/builtin.js";
import type { Words } from "../../view/locale/words.js";
import type { FileSystem } from "../../widgets/controls/files.js";
import { Cancelled, Unanswered } from "../errors.js";
import type { Host, Live, OpenGroup, ShowOptions } from "../host.js";
import { Line, MARKS, Spoken } from "../look.js";
import { Board } from "./board.js";
import { showDraft } from "./draft.js";

/** Where prompts are drawn. Standard output is left to the program's results unless it is the terminal. */
function chooseOutput(): TerminalOutput {
  if (process.stdout.isTTY) return process.stdout;
  if (process.stderr.isTTY || !builtin("tty").isatty(0)) return process.stderr;
  try {
    const descriptor = builtin("fs").openSync(process.platform === "win32" ? "\\\\.\\CONOUT$" : "/dev/tty", "r+");
    return new (builtin("tty").WriteStream)(descriptor);
  } catch {
    return process.stderr;
  }
}

/** Shows prompts on the process's own terminal. It holds the terminal only while some view is live. */
export class ProcessHost implements Host {
  private readonly output = chooseOutput();
  readonly interactive = this.output.isTTY === true;
  /** A terminal that cannot move its cursor is given the lines that a screen reader gets. */
  readonly spoken = this.interactive && (isSet(process.env.TRIPTYCH_SCREEN_READER) || process.env.TERM === "dumb");
  readonly animated = this.interactive && !this.spoken && !isSet(process.env.CI);
  private readonly board = new Board({
    print: (view) => this.print(view),
    opened: () => this.open(),
    emptied: () => this.close(),
  });
  group: OpenGroup | undefined;
  private app: App | undefined;
  /** Settles when the terminal has been given back. It is undefined while no app runs. */
  private running: Promise<void> | undefined;
  private closing = false;
  private hasRun = false;
  private readonly locale = signal<{ tag?: string; words?: Partial<Words> }>({});

  constructor() {
    // A monitor changes nothing for other errors, nor for a program that handles uncaught ones itself.
    process.on("uncaughtExceptionMonitor", (error) => {
      if (process.listenerCount("uncaughtException") === 0) this.exitOn(error);
    });
  }

  show<T>(view: (live: Live<T>) => Child, options?: ShowOptions): Promise<T> {
    const isEnglish = this.locale.peek().words === undefined;
    if (options?.draft && this.animated && !this.hasRun && isEnglish) showDraft(options.draft, this.output);
    return this.board.show(view, options);
  }

  print(view: Child): void {
    const shown = this.localized(<Spoken.Provider value={this.spoken}>{view}</Spoken.Provider>);
    if (this.group) this.group.print(shown);
    else if (this.app) this.app.print(shown);
    else this.printDirectly(shown);
  }

  writeText(text: string): void {
    this.output.write(`${plainText(text)}\n`);
  }

  load<T>(loading: Promise<T>): Promise<T> {
    return loading;
  }

  async readLine(): Promise<string | undefined> {
    return (await import("./piped-input.js")).readLine(process.stdin);
  }

  async fileSystem(): Promise<FileSystem> {
    return (await import("../../platform/file-system.js")).nodeFileSystem();
  }

  async edit(text: string, extension: string, app: App): Promise<string> {
    return (await import("./external-editor.js")).editExternally(text, extension, app);
  }

  setLocale(tag: string | undefined, words: Partial<Words> | undefined): void {
    // Intl's error comes now, and not from the next question.
    Intl.getCanonicalLocales(tag);
    // What goes to a log, and what is read from a pipe, is the same in every language.
    if (this.interactive) this.locale.value = { tag, words };
  }

  private localized(view: Child): Child {
    const { locale } = this;
    return <LocaleProvider locale={() => locale.value.tag} words={() => locale.value.words} children={view} />;
  }

  private open(): void {
    if (this.running || this.board.isEmpty) return;
    const { board } = this;
    this.hasRun = true;
    const Prompts = (): Child => {
      this.app = useApp();
      onCleanup(() => {
        this.app = undefined;
        if (!this.closing) board.abort(new Cancelled());
      });
      return this.localized(<board.View />);
    };
    let ended = (): void => {};
    this.running = new Promise((resolve) => {
      ended = resolve;
    });
    run(Prompts, { mode: "inline", stdout: this.output, mouse: false, screenReader: this.spoken })
      .catch((error) => board.abort(error))
      .then(() => {
        this.running = undefined;
        this.closing = false;
        ended();
        this.open();
      });
  }

  private async close(): Promise<void> {
    this.closing = true;
    this.app?.exit();
    await this.running;
  }

  /** Writes at once, so that the lines keep their order with `console.log` and survive `process.exit`. */
  private printDirectly(view: Child): void {
    const { output, interactive, spoken } = this;
    const capabilities = detectCapabilities(process.env, interactive);
    const colors = new TerminalColors(capabilities, process.env, interactive);
    const linesOf = (frame: Frame): string[] => {
      const grid = new CellGrid(frame.size);
      grid.palette = colors.palette;
      drawCells(grid, frame);
      if (spoken) return grid.lines().map(clean).filter(Boolean);
      if (!interactive) return plainLines(grid, capabilities);
      prepareForReordering(grid, frame, capabilities.reordering);
      return styledLines(grid, capabilities, true);
    };
    const app = mount(() => void useApp().print(view), {
      renderer: { retains: true, render() {} },
      size: sizeOf(output, process.env),
      fit: "content",
      legibleColors: colors.adapts,
      environment: { interactive: false, color: capabilities.colors !== "none" },
      print: (frame) => output.write(linesOf(frame).reduce((text, line) => `${text}${line}\n`, "")),
    });
    app.exit();
  }

  private exitOn(error: unknown): void {
    if (error instanceof Cancelled) {
      const isGeneral = error.message === new Cancelled().message;
      const Reason = (): Child => (isGeneral && useLocale().word("taskStates", {}).cancelled) || error.message;
      const line = this.interactive ? (
        <Line mark={MARKS.end} rail="none">
          <Reason />
        </Line>
      ) : (
        error.message
      );
      this.print(line);
      process.exit(130);
    } else if (error instanceof Unanswered) {
      process.stderr.write(`${error.message}\n`);
      process.exit(1);
    }
  }
}
