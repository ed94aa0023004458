/** On Windows, SIGBREAK is Ctrl+Break and SIGHUP is the closing of the console. Elsewhere SIGBREAK never comes. */
const SIGNALS = [
  "SIGINT",
  "SIGTERM",
  "SIGHUP",
  "SIGQUIT",
  "SIGBREAK",
  "SIGUSR2",
  "SIGALRM",
  "SIGXCPU",
  "SIGABRT",
] as const;

/** The status with which Windows ends a process that leaves Ctrl+C, Ctrl+Break or a closing console unhandled. */
const STATUS_CONTROL_C_EXIT = 0xc000013a | 0;

/** Ends the process as a signal would have. Windows cannot raise the signals that stand for events of its console. */
export function endBy(signal: NodeJS.Signals): void {
  if (process.platform === "win32" && signal !== "SIGTERM") process.exit(STATUS_CONTROL_C_EXIT);
  process.kill(process.pid, signal);
}

/** How many guards are installed. There can be several, because a suspended app may be running another app. */
let guards = 0;

type Counter = { count?: number } | undefined;

/** The signal-exit package, which many tools load, listens only to end the process if nobody else does. */
function signalExitListeners(): number {
  const current = Reflect.get(globalThis, Symbol.for("signal-exit emitter")) as Counter;
  const former = Reflect.get(process, "__signal_exit_emitter__") as Counter;
  return (current?.count ?? 0) + (former?.count ?? 0);
}

/** How many listeners a signal has, apart from those that only tidy up before it ends the process. */
export const listenersOf = (signal: NodeJS.Signals): number =>
  process.listenerCount(signal) - signalExitListeners() - guards;

/**
 * Calls `restore` before the process ends in any way that can be caught, and leaves its exit status as it would have
 * been. `ignores` says whether a signal is meant for another program. Returns the function that stands the guard down.
 */
export function guardProcess(restore: () => void, ignores: (signal: NodeJS.Signals) => boolean): () => void {
  const onSignal = (signal: NodeJS.Signals): void => {
    // A program that listens for the signal decides for itself whether to end.
    if (ignores(signal) || listenersOf(signal) > 0) return;
    restore();
    release();
    endBy(signal);
  };
  const release = (): void => {
    if (!process.listeners("exit").includes(restore)) return;
    guards--;
    process.off("exit", restore);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  guards++;
  // Node prints an uncaught error after the exit event, so it lands on the restored screen.
  process.prependListener("exit", restore);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  return release;
}
