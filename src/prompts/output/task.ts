/** What the code of a task is given. */
export interface RunningTask {
  /** Aborts when the user cancels, when the app ends, and when another task's failure ends the list. */
  readonly signal: AbortSignal;
  /** Counts from 1, and goes up with each retry. */
  readonly attempt: number;
  /** Assign to it to change what the task is called. */
  title: string;
  /** How much there is to do. While it is a number, the task shows a bar, its rate and the time left. */
  total: number | undefined;
  /** Counts an amount as done. The amount defaults to 1. */
  advance(amount?: number): void;
  /** Adds to the task's output, in pieces that may end anywhere. Bytes are read as UTF-8. */
  write(output: string | Uint8Array): void;
  /** Ends the task as skipped. It throws, so the code after it does not run. */
  skip(reason?: string): never;
  /** Runs tasks inside this one. */
  tasks<const List extends readonly Task[]>(list: List, options?: TasksOptions): Promise<TaskResults<List>>;
}

/** A piece of work with a line of its own. */
export interface Task<Result = unknown> {
  title: string;
  /** Does the work. A throw or a rejection fails the task. */
  run(task: RunningTask): Result | Promise<Result>;
  /** True, or a reason, skips the task. A function is asked when the task's turn comes. Defaults to false. */
  skip?: boolean | string | (() => boolean | string | undefined | Promise<boolean | string | undefined>);
  /** How many more times to try after a failure. Defaults to 0. */
  retries?: number;
  /** How long to wait before each retry, in milliseconds. Defaults to 0. */
  retryDelay?: number;
  /** How many of the last lines of output show while it runs. Defaults to 5. */
  tail?: number;
  /** The first value of `task.total`. There is no bar by default. */
  total?: number;
  /** What is counted, such as `"files"`. With `"bytes"`, amounts show as kB, MB and so on. None by default. */
  unit?: string;
}

/** The options of `tasks`. */
export interface TasksOptions {
  /** How many tasks run at once. 1 by default, and `Infinity` starts them all. */
  concurrency?: number;
  /** Runs the other tasks after a failure, and then rejects with an `AggregateError`. Defaults to false. */
  keepGoing?: boolean;
}

/** What each task of a list returned, or undefined for one that was skipped. */
export type TaskResults<List extends readonly Task[]> = {
  -readonly [Index in keyof List]: Awaited<ReturnType<List[Index]["run"]>> | undefined;
};
