import { signal } from "../../core.js";
import { logBuffer } from "../../widgets/data/log-buffer.js";
import type { Task } from "./task.js";

export type Status = "waiting" | "running" | "retrying" | "done" | "skipped" | "failed" | "cancelled";

/** How many of the last lines of output a failed task leaves, unless its `tail` is more. */
const LINES_AFTER_FAILURE = 20;
/** The rate is taken over about this long, so that it follows a change of speed. */
const RATE_WINDOW_MS = 5000;
const SAMPLE_MS = 250;

/** All that is shown of one task. */
export class TaskState {
  readonly title;
  readonly status = signal<Status>("waiting");
  /** Why it was skipped, or why it last failed. */
  readonly reason = signal("");
  readonly attempt = signal(1);
  readonly total;
  readonly completed = signal(0);
  readonly output;
  readonly children = signal<readonly TaskState[]>([]);
  startedAt = 0;
  /** In milliseconds. It is set when the task ends. */
  duration = 0;
  private samples: { at: number; completed: number }[] = [];

  constructor(
    readonly task: Task,
    readonly parent?: TaskState,
  ) {
    this.title = signal(task.title);
    this.total = signal(task.total);
    this.output = logBuffer({ limit: Math.max(LINES_AFTER_FAILURE, task.tail ?? 0) });
  }

  get isActive(): boolean {
    return this.status.value === "running" || this.status.value === "retrying";
  }

  get hasEnded(): boolean {
    return !this.isActive && this.status.value !== "waiting";
  }

  /** Whether it and everything inside it is done, so that one line says it all. */
  get wentWell(): boolean {
    return this.status.value === "done" && this.children.value.every((child) => child.wentWell);
  }

  /** How much of the total is done, from 0 to 1. */
  get share(): number {
    return Math.min(1, Math.max(0, this.completed.value / (this.total.value ?? 0) || 0));
  }

  /** The last lines of its output that are not empty. */
  lastLines(count = Infinity): string[] {
    const lines = Array.from({ length: this.output.length }, (_, index) => this.output.at(index) ?? "");
    return count > 0 ? lines.filter((line) => line.trim() !== "").slice(-count) : [];
  }

  /** Forgets what an earlier attempt did. */
  beginAttempt(attempt: number, now: number): void {
    this.attempt.value = attempt;
    this.completed.value = 0;
    this.children.value = [];
    this.output.clear();
    this.samples = [{ at: now, completed: 0 }];
  }

  advance(amount: number, now: number): void {
    const { samples } = this;
    this.completed.value = this.completed.peek() + amount;
    if (now - (samples.at(-1)?.at ?? 0) >= SAMPLE_MS) samples.push({ at: now, completed: this.completed.peek() });
    while (samples.length > 2 && now - (samples[1]?.at ?? now) > RATE_WINDOW_MS) samples.shift();
  }

  /** The amount done in a second, or undefined while it is too soon to tell. */
  rate(now: number): number | undefined {
    const [first] = this.samples;
    const gained = this.completed.value - (first?.completed ?? 0);
    return first && now - first.at >= SAMPLE_MS && gained > 0 ? (gained * 1000) / (now - first.at) : undefined;
  }
}
