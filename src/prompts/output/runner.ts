import { batch, type Clock } from "../../core.js";
import { Cancelled } from "../errors.js";
import type { RunningTask, Task, TaskResults, TasksOptions } from "./task.js";
import { type Status, TaskState } from "./task-state.js";

class Skip {
  constructor(readonly reason: string) {}
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message || error.name : String(error));

function checkCount(name: string, value: number | undefined, title: string): void {
  if (value === undefined || (Number.isInteger(value) && value >= 0)) return;
  throw new RangeError(`Invalid ${name} for "${title}": expected a whole number from 0, not ${value}.`);
}

/** Checks a list before any of it runs, and gives the state of each task. */
export function statesOf(list: readonly Task[], { concurrency = 1 }: TasksOptions, parent?: TaskState): TaskState[] {
  if (!Array.isArray(list)) throw new TypeError('tasks takes an array, as in tasks([{ title: "Build", run }]).');
  if (!(concurrency >= 1)) throw new RangeError(`concurrency must be 1 or more, not ${concurrency}.`);
  return list.map((task: Task, index) => {
    if (typeof task?.title !== "string") throw new TypeError(`Task ${index + 1} needs a title.`);
    if (typeof task.run !== "function") throw new TypeError(`The task "${task.title}" needs a run function.`);
    for (const name of ["retries", "retryDelay", "tail"] as const) checkCount(name, task[name], task.title);
    return new TaskState(task, parent);
  });
}

/** A controller that also aborts when `outer` does, until `release` is called. */
function follow(outer: AbortSignal): { controller: AbortController; release(): void } {
  const controller = new AbortController();
  const abort = (): void => controller.abort(outer.reason);
  if (outer.aborted) abort();
  outer.addEventListener("abort", abort);
  return { controller, release: () => outer.removeEventListener("abort", abort) };
}

export interface RunnerListener {
  /** A task's status has changed. */
  changed(state: TaskState): void;
  advanced(state: TaskState): void;
}

/** Runs tasks and keeps their states up to date. It shows nothing itself. */
export class Runner {
  /** The calls of `run` that have not returned, which may be so even after their tasks were aborted. */
  readonly unfinished = new Set<Promise<unknown>>();

  constructor(
    private readonly clock: Clock,
    private readonly listener: RunnerListener,
  ) {}

  /** It rejects as soon as `signal` aborts, whether or not the tasks obey. */
  async runAll(states: readonly TaskState[], options: TasksOptions, signal: AbortSignal): Promise<unknown[]> {
    const { concurrency = 1, keepGoing = false } = options;
    const results: unknown[] = [];
    const errors: unknown[] = [];
    // Each task has a signal of its own, because Node warns of more than ten listeners on one.
    const active = new Map<TaskState, AbortController>();
    const { controller: list, release } = follow(signal);
    list.signal.addEventListener("abort", () => {
      for (const [state, controller] of active) {
        controller.abort(list.signal.reason);
        this.end(state, "cancelled");
      }
    });
    const queue = states.entries();
    const work = async (): Promise<void> => {
      for (const [index, state] of queue) {
        if (list.signal.aborted) return;
        const controller = new AbortController();
        active.set(state, controller);
        try {
          results[index] = await this.run(state, controller.signal);
          active.delete(state);
        } catch (error) {
          if (list.signal.aborted) return;
          errors.push(error);
          if (error instanceof Cancelled) list.abort(error);
          else if (!keepGoing) list.abort(new Cancelled(`Stopped, because "${state.title.peek()}" failed`));
        }
      }
    };
    await Promise.all(Array.from({ length: Math.min(concurrency, states.length) }, work));
    release();
    signal.throwIfAborted();
    if (errors.length === 0) return results;
    if (!keepGoing || errors.at(-1) instanceof Cancelled) throw errors.at(-1);
    throw new AggregateError(errors, `${errors.length} of ${states.length} tasks failed`);
  }

  private async run(state: TaskState, signal: AbortSignal): Promise<unknown> {
    const { skip } = state.task;
    state.startedAt = this.clock.now();
    try {
      const skips = typeof skip === "function" ? await this.untilAborted(skip, signal) : skip;
      if (skips) throw new Skip(skips === true ? "" : skips);
      const result = await this.runWithRetries(state, signal);
      this.end(state, "done");
      return result;
    } catch (error) {
      if (error instanceof Skip) {
        this.end(state, "skipped", error.reason);
        return undefined;
      }
      if (error instanceof Cancelled) this.end(state, "cancelled");
      // A failure inside it has been shown at the task where it happened.
      else this.end(state, "failed", failedWithin(state, error) ? "" : messageOf(error));
      throw error;
    }
  }

  private async runWithRetries(state: TaskState, signal: AbortSignal): Promise<unknown> {
    const { task } = state;
    for (let attempt = 1; ; attempt++) {
      signal.throwIfAborted();
      const { controller, release } = follow(signal);
      state.beginAttempt(attempt, this.clock.now());
      this.change(state, "running");
      try {
        return await this.untilAborted(() => task.run(this.controlOf(state, controller.signal)), signal);
      } catch (error) {
        // What the attempt left running must not go on beside the next one.
        controller.abort(new Cancelled(`Stopped, because "${state.title.peek()}" ended`));
        const isFinal = error instanceof Skip || error instanceof Cancelled || signal.aborted;
        if (isFinal || attempt > (task.retries ?? 0)) throw error;
        this.change(state, "retrying", messageOf(error));
      } finally {
        release();
      }
      if (task.retryDelay) await this.wait(task.retryDelay, signal);
    }
  }

  private controlOf(state: TaskState, signal: AbortSignal): RunningTask {
    const decoder = new TextDecoder();
    return {
      signal,
      attempt: state.attempt.peek(),
      get title() {
        return state.title.peek();
      },
      set title(title) {
        state.title.value = String(title);
      },
      get total() {
        return state.total.peek();
      },
      set total(total) {
        state.total.value = total;
      },
      advance: (amount = 1) => {
        if (!Number.isFinite(amount)) throw new RangeError(`advance takes a number, not ${amount}.`);
        if (signal.aborted || state.hasEnded) return;
        state.advance(amount, this.clock.now());
        this.listener.advanced(state);
      },
      write(output) {
        if (signal.aborted) return;
        state.output.write(output instanceof Uint8Array ? decoder.decode(output, { stream: true }) : String(output));
      },
      skip(reason = "") {
        throw new Skip(reason);
      },
      tasks: async <List extends readonly Task[]>(list: List, options: TasksOptions = {}) => {
        const children = statesOf(list, options, state);
        state.children.value = [...state.children.peek(), ...children];
        return (await this.runAll(children, options, signal)) as TaskResults<List>;
      },
    };
  }

  private untilAborted<T>(work: () => T | Promise<T>, signal: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const abort = (): void => reject(signal.reason);
      signal.addEventListener("abort", abort);
      const running: Promise<unknown> = (async () => work())()
        .then(resolve, reject)
        .finally(() => {
          signal.removeEventListener("abort", abort);
          this.unfinished.delete(running);
        });
      this.unfinished.add(running);
    });
  }

  private wait(ms: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const finish = (): void => {
        cancel();
        signal.removeEventListener("abort", finish);
        resolve();
      };
      const cancel = this.clock.after(ms, finish);
      signal.addEventListener("abort", finish);
    });
  }

  private end(state: TaskState, status: Status, reason = ""): void {
    if (state.hasEnded) return;
    state.duration = this.clock.now() - state.startedAt;
    this.change(state, status, reason);
  }

  private change(state: TaskState, status: Status, reason = state.reason.peek()): void {
    batch(() => {
      state.status.value = status;
      state.reason.value = reason;
    });
    this.listener.changed(state);
  }
}

function failedWithin(state: TaskState, error: unknown): boolean {
  const causes = (error instanceof AggregateError ? error.errors : [error]).map(messageOf);
  const shows = (child: TaskState): boolean =>
    child.status.peek() === "failed" && (causes.includes(child.reason.peek()) || failedWithin(child, error));
  return state.children.peek().some(shows);
}
