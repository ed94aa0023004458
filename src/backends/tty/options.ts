import type { Reactive } from "../../core.js";
import type { Env } from "./capabilities.js";
import type { TerminalInput, TerminalOutput } from "./streams.js";

/** The options of `run`. */
export interface RunOptions {
  /** `fullscreen`, the default, takes the whole window. `inline` draws under the shell's history, and stays on exit. */
  mode?: "fullscreen" | "inline";
  /**
   * Where keys come from. By default it is the process's terminal, even when its standard input is a pipe. Pass
   * `process.stdin` to read keys from that pipe.
   */
  stdin?: TerminalInput;
  /** It counts as a terminal if `isTTY` is true. Defaults to the process's standard output. */
  stdout?: TerminalOutput;
  /** The terminal's variables, such as `TERM`. Defaults to the process's own. */
  env?: Env;
  /**
   * Whether to capture the mouse. By default, a fullscreen app does, and an inline one while it has something to click.
   */
  mouse?: Reactive<boolean>;
  /** Writes what changes as lines of plain text. By default, the variable `TRIPTYCH_SCREEN_READER` decides. */
  screenReader?: boolean;
  /** The most frames a second, 60 by default, or 2 if `CI` is set. A key is answered at once regardless. */
  maxFps?: number;
  /** A paste of more bytes than this, 16 MiB by default, arrives in parts. */
  maxPaste?: number;
  /** Ends the app, as `exit()` does. */
  signal?: AbortSignal;
  /**
   * What a Ctrl+C that no handler takes does. `exit`, the default, ends the app, and in inline mode makes the process's
   * status 130. `signal` sends SIGINT to the job, as the terminal does outside raw mode.
   */
  ctrlC?: "exit" | "signal";
}

export function checkOptions({ mode = "fullscreen", maxPaste = 1, ctrlC = "exit" }: RunOptions): void {
  if (mode !== "fullscreen" && mode !== "inline") {
    throw new TypeError(`mode must be "fullscreen" or "inline", not ${JSON.stringify(mode)}.`);
  }
  if (ctrlC !== "exit" && ctrlC !== "signal") {
    throw new TypeError(`ctrlC must be "exit" or "signal", not ${JSON.stringify(ctrlC)}.`);
  }
  if (!(maxPaste >= 1)) throw new RangeError(`maxPaste must be 1 or more, not ${maxPaste}.`);
}
