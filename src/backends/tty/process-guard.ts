const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/**
 * Calls `restore` before the process ends in any way that can be caught, and leaves its exit status as it would have
 * been. Returns the function that stands the guard down.
 */
export function guardProcess(restore: () => void): () => void {
  const onSignal = (signal: NodeJS.Signals): void => {
    // A program that listens for the signal decides for itself whether to end.
    if (process.listenerCount(signal) > 1) return;
    restore();
    release();
    process.kill(process.pid, signal);
  };
  // Node prints an uncaught error after the exit event, so it lands on the restored screen.
  const release = (): void => {
    process.off("exit", restore);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  process.on("exit", restore);
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  return release;
}
