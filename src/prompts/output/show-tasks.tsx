import { type Child, useApp, useClock, useLocale } from "../../core.js";
import type { Host, Live } from "../host.js";
import { PlainLines } from "./plain-lines.js";
import { Runner, statesOf } from "./runner.js";
import type { Task, TasksOptions } from "./task.js";
import { TaskList } from "./task-list.js";

/** How long aborted tasks get to clean up, before the rejection that may end the process. */
const CLEAN_UP_MS = 500;

function cleanedUp({ unfinished }: Runner): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, CLEAN_UP_MS);
    void Promise.all(unfinished).then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** Runs tasks, and shows them on a host until they have ended. */
export async function showTasks(host: Host, list: readonly Task[], options: TasksOptions): Promise<unknown[]> {
  const states = statesOf(list, options);
  if (states.length === 0) return [];
  const { animated } = host;
  let started: Runner | undefined;

  const view = (live: Live<unknown[]>): Child => {
    const [app, clock] = [useApp(), useClock()];
    const lines = animated ? undefined : new PlainLines(host, clock, useLocale());
    const runner = new Runner(clock, {
      changed(state) {
        lines?.changed(state);
        // The task may block the thread, as `execSync` does, so it is shown as running before it starts.
        if (state.status.peek() === "running") app.drawNow?.();
      },
      advanced: (state) => lines?.advanced(state),
    });
    const summary = animated ? <TaskList states={states} isLive={false} /> : undefined;
    const stop = new AbortController();
    live.signal.addEventListener("abort", () => {
      stop.abort(live.signal.reason);
      live.reject(live.signal.reason, summary);
    });
    started = runner;
    // The tasks start once this component has returned, so that it does not own what they make.
    Promise.resolve()
      .then(() => runner.runAll(states, options, stop.signal))
      .then(
        (results) => live.resolve(results, summary),
        (error) => live.reject(error, summary),
      );
    return animated && <TaskList states={states} isLive />;
  };

  try {
    return await host.show(view);
  } catch (error) {
    if (started) await host.load(cleanedUp(started));
    throw error;
  }
}
