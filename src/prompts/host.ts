import type { App, Child } from "../core.js";
import type { FileSystem } from "../widgets/controls/files.js";

/** What a view that `Host.show` has mounted can do. Only the first call of `resolve` or `reject` counts. */
export interface Live<T> {
  /**
   * Aborts with a `Cancelled` on Ctrl+C or Escape, and when the app ends. A listener may call `reject` to leave a
   * summary. Otherwise the host rejects with that reason, and leaves none.
   */
  readonly signal: AbortSignal;
  /** Removes the view, prints the summary in its place, and resolves the promise. */
  resolve(value: T, summary?: Child): void;
  /** Removes the view, prints the summary in its place, and rejects the promise. */
  reject(error: unknown, summary?: Child): void;
  /** Keeps back what the user types until `work` settles. Those keys then go to whichever question is open. */
  holdKeys(work: Promise<unknown>): void;
}

/** What an empty text question shows, for a host that can draw that sooner than it can mount it. */
export interface Draft {
  readonly message: string;
  readonly placeholder: string;
}

export interface ShowOptions {
  readonly draft?: Draft;
  /** The view takes the keyboard, so it waits until the questions before it have been answered. */
  readonly isQuestion?: boolean;
}

/** A question, as the group around it sees it. */
export interface Turn<T> {
  /** What the user answered before going back over this question. */
  readonly previous?: T;
  /** Returns to the question before. The first question has none. */
  readonly back?: (live: Live<T>) => void;
}

/** A running `group`. It keeps what is printed live, so that going back can take it away again. */
export interface OpenGroup {
  print(view: Child): void;
  /** Gives an earlier answer again, with its summary, or else calls `show`. `name` is the question's kind and message. */
  ask<T>(name: string, summary: (answer: T) => Child, show: (turn: Turn<T>) => Promise<T>): Promise<T>;
}

/** Where prompts appear: the process's terminal, or the component that `script` makes. */
export interface Host {
  /** Whether somebody can answer with keys. */
  readonly interactive: boolean;
  /** Whether a live view may keep changing by itself. It is false in CI and with no terminal, where plain lines are wanted. */
  readonly animated: boolean;
  /** Whether it is known that a screen reader speaks the output. */
  readonly spoken?: boolean;
  group?: OpenGroup;
  /** Mounts a component under any others that are live, until it settles. It may use hooks, and may be mounted late. */
  show<T>(view: (live: Live<T>) => Child, options?: ShowOptions): Promise<T>;
  /** Draws a view once, above the live ones. */
  print(view: Child): void;
  /** Writes lines to a file or a pipe as they are, since a line that is wrapped there cannot be searched for. */
  writeText?(text: string): void;
  /** Waits for code that is loaded on use, and counts the app as busy meanwhile. */
  load<T>(loading: Promise<T>): Promise<T>;
  /** The next line of piped input, or undefined if there is no more. */
  readLine(): Promise<string | undefined>;
  /** The files that `path` offers, if the host may read any. */
  fileSystem(): Promise<FileSystem | undefined>;
  /** Opens text in an editor and gives it back, if the host may start one. */
  readonly edit: ((text: string, extension: string, app: App) => Promise<string>) | undefined;
}
