import {
  type Child,
  Drawing,
  effect,
  onCleanup,
  onLayout,
  type Painter,
  plainText,
  Size,
  signal,
  untracked,
  useApp,
  useLocale,
  type View,
  type ViewProps,
} from "../core.js";
import { servedApps } from "../platform/served.js";
import { drawScreen } from "./draw.js";
import { inputFor } from "./input.js";
import type { Program } from "./launch.js";
import { type ExitStatus, Session } from "./session.js";

/** The props of `Terminal`. The program is read once, when it starts. */
export interface TerminalProps extends ViewProps, Program {
  /** The program ended by itself. Its last screen stays, and keys go to the app again. */
  onExit?: (status: ExitStatus) => unknown;
  /** The program set its window's title. */
  onTitle?: (title: string) => unknown;
}

/** The size that a program is given if it starts before its pane has been laid out. */
const USUAL_SIZE = { width: 80, height: 24 };

/**
 * A real program in a pane, which ends when the view is removed. With focus it takes every key, Tab and Ctrl+C too, that
 * no `onKey` handler around it has handled. It needs the packages node-pty and @xterm/headless.
 */
export function Terminal(given: TerminalProps): Child {
  const { word } = useLocale();
  const app = useApp();
  const { command, args, cwd, env, inheritEnv = !servedApps.has(app), scrollback, onExit, onTitle, ...props } = given;
  const session = signal<Session | undefined>(undefined);
  const title = signal<string | undefined>(undefined);
  const status = signal<ExitStatus | undefined>(undefined);
  let view: View | undefined;
  let size: Size = USUAL_SIZE;
  let mounted = true;

  // This is an effect so that a rejection reaches the error boundary.
  effect(async () => {
    const preparing = Session.prepare();
    app.waitFor?.(preparing.catch(() => {}));
    const start = await preparing;
    if (!mounted) return;
    const started = start({ command, args, cwd, env, inheritEnv, scrollback }, size);
    started.emulator.terminal.onTitleChange((text) => (title.value = plainText(text)));
    started.emulator.terminal.onBell(() => app.bell?.());
    session.value = started;
    status.value = await started.exited;
  });
  effect(() => title.value !== undefined && untracked(() => Promise.resolve(onTitle?.(title.value as string))));
  effect(() => status.value && untracked(() => Promise.resolve(onExit?.(status.value as ExitStatus))));
  onCleanup(() => {
    mounted = false;
    session.peek()?.close();
  });
  onLayout(() => {
    const room = view?.contentBounds ?? size;
    if (Size.isEmpty(room) || Size.equals(room, size)) return;
    size = room;
    session.peek()?.resize(size);
  });

  /** Reading this subscribes to the screen. */
  const emulator = (): Session["emulator"] | undefined =>
    session.value?.version.value === undefined ? undefined : session.value.emulator;
  const draw = (painter: Painter): void => {
    const terminal = emulator()?.terminal;
    if (terminal) drawScreen(painter, terminal);
  };

  return (
    <Drawing
      {...props}
      draw={draw}
      defaults={{
        kind: "Terminal",
        role: "application",
        label: command ?? (() => word("shell", "Shell")),
        focusable: true,
        flexGrow: 1,
        minHeight: 3,
        focusStyle: { borderColor: "accent" },
        ref: (node) => (view = node),
        caret() {
          const shown = emulator();
          if (!shown?.cursorShown || status.value) return undefined;
          const { cols, rows, buffer } = shown.terminal;
          const y = buffer.active.cursorY + buffer.active.baseY - buffer.active.viewportY;
          return y < rows ? { x: Math.min(buffer.active.cursorX, cols - 1), y, shape: shown.cursorShape } : undefined;
        },
        ...inputFor(() => session.peek()),
      }}
    />
  );
}
