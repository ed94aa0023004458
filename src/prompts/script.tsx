import {
  type Child,
  type Component,
  For,
  type KeyEvent,
  onCleanup,
  onMount,
  signal,
  useApp,
  type WheelEvent,
} from "../core.js";
import { requireScope } from "../state/scope.js";
import type { FileSystem } from "../widgets/controls/files.js";
import { Cancelled } from "./errors.js";
import type { Host } from "./host.js";
import { Board } from "./hosts/board.js";
import { type Prompts, promptsOn } from "./prompts.js";

/** What a script may reach beyond its own screen. It gets nothing that is not given here. */
export interface ScriptOptions {
  /** The files that `path` offers. Without it, a path is typed with no completion and no check. */
  fileSystem?: FileSystem;
  /** Edits the text of `editor`, whose file would end in `extension`. Without it, the text is edited in place. */
  edit?: (text: string, extension: string) => Promise<string>;
}

/** The props of the component that `script` makes. */
export interface ScriptProps<Result> {
  /** Gets what the program returned. By default, the app exits with that value. */
  onDone?: (result: Result) => unknown;
  /** Called if the program lets a `Cancelled` through. By default, the app exits. */
  onCancel?: () => unknown;
}

function scrollBack(event: WheelEvent): void {
  const { y, maxY } = event.currentTarget.scroll;
  if (event.deltaY < 0 ? y === 0 : y === maxY) return;
  event.preventDefault();
  event.currentTarget.scrollTo({ y: y + event.deltaY });
}

/** As in a terminal, a key brings back the end of the transcript. */
function scrollToEnd({ currentTarget }: KeyEvent): void {
  if (currentTarget.scroll.y < currentTarget.scroll.maxY) currentTarget.scrollTo({ y: Infinity });
}

/** Makes a component of a program that asks questions. The program runs once for each place where it is mounted. */
export function script<Result>(
  program: (prompts: Prompts & { readonly signal: AbortSignal }) => Result | Promise<Result>,
  { fileSystem, edit }: ScriptOptions = {},
): Component<ScriptProps<Result>> {
  if (typeof program !== "function") throw new TypeError("script takes a function, such as async (prompts) => {}.");
  return function Script({ onDone, onCancel }): Child {
    const app = useApp();
    const scope = requireScope("script");
    const removed = new AbortController();
    const transcript = signal<readonly { readonly view: Child }[]>([]);
    const print = (view: Child): void => {
      if (host.group) host.group.print(view);
      else transcript.value = [...transcript.peek(), { view }];
    };
    const board = new Board({ print });
    const host: Host = {
      get interactive() {
        return app.environment.peek().interactive;
      },
      get animated() {
        return app.environment.peek().interactive;
      },
      show: (view, how) => (removed.signal.aborted ? Promise.reject(removed.signal.reason) : board.show(view, how)),
      print,
      load(loading) {
        scope.await(loading.catch(() => {}));
        return loading;
      },
      readLine: async () => undefined,
      fileSystem: async () => fileSystem,
      edit: edit && ((text, extension) => edit(text, extension)),
    };

    const exit = (result?: Result): void => {
      // A terminal clears a fullscreen app away, and its user has yet to read how the script ended.
      if (app.fillsScreen && host.interactive) app.print(transcript.peek().map(({ view }) => view));
      app.exit(result);
    };
    const finish = (conclude: () => unknown): void => {
      board.finished = true;
      if (!scope.disposed) scope.guard(conclude);
    };
    const start = async (): Promise<void> => {
      try {
        const result = await program({ ...promptsOn(() => host), signal: removed.signal });
        finish(() => (onDone ? onDone(result) : exit(result)));
      } catch (error) {
        if (error instanceof Cancelled) finish(() => (onCancel ? onCancel() : exit()));
        else if (scope.disposed) app.reportError(error);
        else scope.fail(error);
      }
    };
    // The promise is not returned, because a script that waits for its user is idle.
    onMount(() => void start());
    onCleanup(() => {
      removed.abort(new Cancelled());
      board.abort(removed.signal.reason);
    });
    return (
      <board.View
        defaults={{
          kind: "Script",
          overflowY: "scroll",
          scrollAnchor: "end",
          flexShrink: 1,
          onWheel: scrollBack,
          onKeyCapture: scrollToEnd,
        }}
      >
        <For each={transcript}>{({ view }) => view}</For>
      </board.View>
    );
  };
}
