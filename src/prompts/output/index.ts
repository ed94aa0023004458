import type { Host } from "../host.js";
import { logOn, type PromptLog, printEnd, printNote } from "./messages.js";
import { printTable, type TableOptions } from "./table.js";
import type { RunningTask, Task, TaskResults, TasksOptions } from "./task.js";

/** The prompts that show something and ask nothing. */
export interface PromptOutput {
  /** Runs a list of tasks, and resolves with what each returned. The first failure aborts the rest, and is the rejection. */
  tasks<const List extends readonly Task[]>(list: List, options?: TasksOptions): Promise<TaskResults<List>>;
  /** Shows a spinner while some work runs, and resolves with what that returned. */
  spinner<Result>(title: string, run: (task: RunningTask) => Result | Promise<Result>): Promise<Result>;
  /** Shows a bar, the rate and the time left while some work calls `advance`, and resolves with what that returned. */
  progress<Result>(task: Omit<Task<Result>, "skip">): Promise<Result>;
  /** Prints a title that opens the rail. */
  intro(title: string): void;
  /** Prints a message that closes the rail. */
  outro(message: string): void;
  /** Prints a message. */
  readonly log: PromptLog;
  /** Prints text in a box, under a title. */
  note(message: string, title?: string): void;
  /** Prints rows in columns. */
  table<Item extends object>(rows: readonly Item[], options?: TableOptions<Item>): void;
}

export function outputOn(host: () => Host): PromptOutput {
  const show = async (list: readonly Task[], options: TasksOptions = {}): Promise<unknown[]> => {
    const { showTasks } = await host().load(import("./show-tasks.js"));
    return showTasks(host(), list, options);
  };
  const showOne = async <Result>(task: Task<Result>): Promise<Result> => (await show([task]))[0] as Result;
  return {
    tasks: show as PromptOutput["tasks"],
    spinner(title, run) {
      if (typeof title === "string" && typeof run === "function") return showOne({ title, run });
      // A rejection would be hidden by the error of the `start()` that follows in code from ora or clack.
      throw new TypeError(
        'spinner takes a title and the work, and has no start or stop: await spinner("Saving", () => save()).',
      );
    },
    progress: showOne,
    intro: (title) => printEnd(host(), "start", title),
    outro: (message) => printEnd(host(), "end", message),
    log: logOn(host),
    note: (message, title) => printNote(host(), message, title),
    table: (rows, options) => printTable(host(), rows, options),
  };
}
