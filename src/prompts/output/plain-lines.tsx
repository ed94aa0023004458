import { type Clock, type Locale, Text } from "../../core.js";
import type { Host } from "../host.js";
import { Line, MARKS } from "../look.js";
import { indented, printPlain } from "./messages.js";
import type { RunnerListener } from "./runner.js";
import { STATUS_MARKS } from "./task-list.js";
import type { TaskState } from "./task-state.js";
import { attemptText, completedText, durationText, joined, progressText, statusText } from "./wording.js";

/** Progress gets a line as it passes each of this many equal parts. */
const PARTS = 4;

const pathOf = ({ parent, title }: TaskState): string => (parent ? `${pathOf(parent)} > ` : "") + title.peek();

/** Tells of tasks in lines that never change, for a log or a screen reader. Each line names its task and its state. */
export class PlainLines implements RunnerListener {
  private readonly partsTold = new WeakMap<TaskState, number>();
  private hasBegun = false;

  constructor(
    private readonly host: Host,
    private readonly clock: Clock,
    private readonly locale: Locale,
  ) {}

  changed(state: TaskState): void {
    const { locale } = this;
    const status = state.status.peek();
    const remarks = joined(
      statusText(status, locale),
      status !== "retrying" && state.attempt.peek() > 1 && attemptText(state, locale),
      status !== "running" && state.reason.peek().trim(),
      status === "done" && completedText(state, locale),
      durationText(state.duration, locale),
    );
    this.partsTold.delete(state);
    this.print(state, remarks, status === "failed" ? state.lastLines() : []);
  }

  advanced(state: TaskState): void {
    const parts = Math.floor(state.share * PARTS);
    if (parts <= (this.partsTold.get(state) ?? 0) || parts === PARTS) return;
    this.partsTold.set(state, parts);
    this.print(state, progressText(state, this.clock.now(), this.locale), []);
  }

  private print(state: TaskState, remarks: string, output: readonly string[]): void {
    const { host } = this;
    const text = [`${pathOf(state)}: ${remarks}`, ...output.map(indented)].join("\n");
    if (!host.interactive) {
      printPlain(host, text);
      return;
    }
    if (!this.hasBegun) host.print(<Line mark={MARKS.rail} />);
    this.hasBegun = true;
    host.print(
      <Line mark={STATUS_MARKS[state.status.peek()]}>
        <Text>{text}</Text>
      </Line>,
    );
  }
}
