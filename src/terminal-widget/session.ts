import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Xterm from "@xterm/headless";
import type * as Pty from "node-pty";
import { type Size, signal } from "../core.js";
import { importPeer } from "../platform/peer.js";
import { Emulator } from "./emulator.js";
import { allowSpawnHelper, launchOf, type Program } from "./launch.js";

/** How a program ended. */
export interface ExitStatus {
  readonly code: number;
  /** The number of the signal that ended it, if one did. */
  readonly signal?: number;
}

/** A program is held up while this many characters of its output wait to be read. */
const BACKLOG = 256 * 1024;
/** How long a program has to end after it is hung up on. */
const GRACE_MS = 1000;

/** The folder that node-pty is installed in. An app that is bundled may have it elsewhere, where it is left alone. */
function ptyFolder(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve("node-pty/package.json"));
  } catch {
    return undefined;
  }
}

/** Both packages are CommonJS, whose names Node cannot always see from an import. */
async function load<Module>(name: string): Promise<Module> {
  const module = await importPeer<Module & { default?: Module }>(name, "<Terminal>");
  return module.default ?? module;
}

/** xterm.js takes no fewer columns than this. */
const atLeast = ({ width, height }: Size): Size => ({ width: Math.max(2, width), height: Math.max(1, height) });

/** A program on a pseudo-terminal, and the screen that it has drawn. */
export class Session {
  /** Counts changes to the screen. */
  readonly version = signal(0);
  readonly emulator: Emulator;
  /** Resolves once the program has ended and all that it wrote is on the screen. */
  readonly exited: Promise<ExitStatus>;
  running = true;
  private readonly child: Pty.IPty;
  private closed = false;

  /** Loads the packages, and gives what starts a program. */
  static async prepare(): Promise<(program: Program, size: Size) => Session> {
    const [pty, xterm] = await Promise.all([load<typeof Pty>("node-pty"), load<typeof Xterm>("@xterm/headless")]);
    const folder = process.platform === "darwin" ? ptyFolder() : undefined;
    if (folder) allowSpawnHelper(folder, process.arch);
    return (program, size) => new Session(pty, xterm, program, atLeast(size));
  }

  private constructor(pty: typeof Pty, xterm: typeof Xterm, program: Program, size: Size) {
    const { cwd, scrollback = 5000 } = program;
    const { file, args, env } = launchOf(program);
    this.emulator = new Emulator(xterm, size, scrollback);
    this.child = pty.spawn(file, args, {
      name: env.TERM,
      cols: size.width,
      rows: size.height,
      cwd,
      env,
    });
    const { terminal } = this.emulator;

    let waiting = 0;
    this.child.onData((data) => {
      if (this.closed) return;
      waiting += data.length;
      if (waiting > BACKLOG) this.child.pause();
      terminal.write(data, () => {
        waiting -= data.length;
        if (waiting < BACKLOG / 2) this.child.resume();
      });
    });
    terminal.onWriteParsed(() => this.changed());
    terminal.onData((reply) => this.write(reply));
    this.exited = new Promise((resolve) =>
      this.child.onExit(({ exitCode: code, signal }) => {
        this.running = false;
        if (this.closed) resolve({ code });
        else terminal.write("", () => resolve(signal ? { code, signal } : { code }));
      }),
    );
  }

  write(data: string | Buffer): void {
    if (this.running) this.child.write(data);
  }

  resize(size: Size): void {
    const { width, height } = atLeast(size);
    this.emulator.terminal.resize(width, height);
    try {
      if (this.running) this.child.resize(width, height);
    } catch {
      // The program has already exited, and its exit event will follow.
    }
    this.changed();
  }

  /** Scrolls through the history, towards the newest lines if `lines` is positive. Returns whether anything moved. */
  scroll(lines: number): boolean {
    const { terminal } = this.emulator;
    const { viewportY, baseY } = terminal.buffer.active;
    const by = Math.max(-viewportY, Math.min(baseY - viewportY, lines));
    if (by === 0) return false;
    terminal.scrollLines(by);
    this.changed();
    return true;
  }

  /** Hangs up, as closing a terminal's window does, and kills a program that takes no notice. */
  close(): void {
    this.closed = true;
    this.emulator.terminal.dispose();
    if (!this.running) return;
    this.child.resume();
    this.child.kill();
    if (process.platform === "win32") return;
    const kill = (): void => {
      try {
        process.kill(-this.child.pid, "SIGKILL");
      } catch {
        // It has just ended by itself.
      }
    };
    const timer = setTimeout(kill, GRACE_MS);
    process.once("exit", kill);
    void this.exited.then(() => {
      clearTimeout(timer);
      process.off("exit", kill);
    });
  }

  private changed(): void {
    this.version.value = this.version.peek() + 1;
  }
}
