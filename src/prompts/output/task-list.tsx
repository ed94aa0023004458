import {
  type Child,
  Column,
  computed,
  For,
  type ReadonlySignal,
  Row,
  Show,
  signal,
  Text,
  useApp,
  useClock,
  useInterval,
  useLocale,
} from "../../core.js";
import { ProgressBar } from "../../widgets/progress-bar.js";
import { Line, MARKS, type Mark } from "../look.js";
import type { Status, TaskState } from "./task-state.js";
import { attemptText, completedText, durationText, joined, progressText, statusText } from "./wording.js";

export const STATUS_MARKS: Record<Status, Mark> = {
  waiting: { symbol: "○", color: "muted" },
  running: MARKS.active,
  retrying: { symbol: "↻", color: "warning" },
  done: MARKS.success,
  skipped: { symbol: "↓", color: "muted" },
  failed: MARKS.error,
  cancelled: MARKS.cancelled,
};

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 80;
const DEFAULT_TAIL = 5;
const BAR_WIDTH = 24;
/** The rows that a long list leaves for output, nested tasks and whatever else is live. */
const SPARE_ROWS = 10;

interface TaskProps {
  state: TaskState;
  /** The time on the app's clock. It is undefined in a list that has ended. */
  now: ReadonlySignal<number> | undefined;
}

function Heading({ state, now }: TaskProps): Child {
  const locale = useLocale();
  const remarks = computed(() => {
    const status = state.status.value;
    if (status === "waiting") return "";
    if (status === "skipped") return joined(statusText(status, locale), state.reason.value);
    const elapsed = state.hasEnded ? state.duration : (now?.value ?? 0) - state.startedAt;
    return joined(
      (status === "cancelled" || status === "retrying") && statusText(status, locale),
      state.attempt.value > 1 && attemptText(state, locale),
      status === "done" && completedText(state, locale),
      durationText(elapsed, locale),
    );
  });
  return (
    <Text
      role="status"
      label={state.title}
      valueText={() => statusText(state.status.value, locale)}
      color={() => (state.status.value === "waiting" ? "muted" : undefined)}
    >
      {state.title}
      <Text color="muted">{() => remarks.value && ` · ${remarks.value}`}</Text>
    </Text>
  );
}

function Progress({ state, now }: TaskProps): Child {
  const locale = useLocale();
  return (
    <Row columnGap={1} flexWrap="wrap">
      <Show when={() => Number.isFinite(state.total.value)}>
        <ProgressBar value={() => state.share} label={state.title} width={BAR_WIDTH} maxWidth="100%" />
      </Show>
      <Text color="muted" decorative selectable>
        {() => progressText(state, now?.value ?? 0, locale)}
      </Text>
    </Row>
  );
}

/** What a task leaves under its line when it has failed. */
function Failure({ state }: { state: TaskState }): Child {
  const reason = state.reason.peek().trim();
  return [
    state.lastLines().map((line) => <Text color="muted">{line}</Text>),
    reason !== "" && <Text color="danger">{reason}</Text>,
  ];
}

function Details({ state, now }: TaskProps): Child {
  const counts = (): boolean => state.total.value !== undefined || state.completed.value > 0;
  const tail = (): string[] => state.lastLines(state.task.tail ?? DEFAULT_TAIL);
  return [
    <Show when={() => state.children.value.length > 0 && !state.wentWell}>
      <Siblings states={() => state.children.value} now={now} nested />
    </Show>,
    <Show when={() => state.isActive}>
      <Show when={state.reason}>
        <Text color="warning" ellipsis children={() => state.reason.value.trim().split("\n")[0]} />
      </Show>
      <Show when={counts}>
        <Progress state={state} now={now} />
      </Show>
      <For each={tail} key={(_, index) => index}>
        {(line) => <Text color="muted" ellipsis decorative selectable children={line} />}
      </For>
    </Show>,
    <Show when={() => state.status.value === "failed"}>
      <Failure state={state} />
    </Show>,
  ];
}

function TaskView({ state, now, nested }: TaskProps & { nested: boolean }): Child {
  const { environment } = useApp();
  const mark = (): Mark => {
    const status = state.status.value;
    if (status !== "running" || !now || environment.value.reducedMotion) return STATUS_MARKS[status];
    return { symbol: SPINNER.charAt(Math.floor(now.value / FRAME_MS) % SPINNER.length), color: "accent" };
  };
  const content = [<Heading state={state} now={now} />, <Details state={state} now={now} />];
  if (!nested) return <Line mark={mark}>{content}</Line>;
  return (
    <Row columnGap={1} flexShrink={0}>
      <Text width={1} flexShrink={0} decorative color={() => mark().color} children={() => mark().symbol} />
      <Column flex={1}>{content}</Column>
    </Row>
  );
}

/** At most `room` of the tasks, in their order: those that run, then the next to start, then the last to end. */
function inSight(states: readonly TaskState[], room: number): readonly TaskState[] {
  if (states.length <= room) return states;
  const active = states.filter((state) => state.isActive);
  const waiting = states.filter((state) => state.status.value === "waiting");
  const ended = states.filter((state) => state.hasEnded).reverse();
  const chosen = new Set([...active, ...waiting, ...ended].slice(0, room));
  return states.filter((state) => chosen.has(state));
}

interface SiblingsProps extends Pick<TaskProps, "now"> {
  states: () => readonly TaskState[];
  nested: boolean;
}

function Siblings({ states, now, nested }: SiblingsProps): Child {
  const { size } = useApp();
  const locale = useLocale();
  const shown = computed(() => (now ? inSight(states(), Math.max(3, size.value.height - SPARE_ROWS)) : states()));
  const tally = (): string => {
    const word = locale.word("tasksFinished", (finished, count) => `${finished} of ${count} finished`);
    return word(states().filter((state) => state.hasEnded).length, states().length);
  };
  const count = <Text color="muted">{tally}</Text>;
  return [
    <For each={shown}>{(state) => <TaskView state={state} now={now} nested={nested} />}</For>,
    <Show when={() => shown.value.length < states().length}>
      {nested ? count : <Line mark={MARKS.rail}>{count}</Line>}
    </Show>,
  ];
}

function useNow(): ReadonlySignal<number> {
  const clock = useClock();
  const { environment } = useApp();
  const now = signal(clock.now());
  const tick = (): void => {
    now.value = clock.now();
  };
  useInterval(tick, () => (environment.value.reducedMotion ? 1000 : FRAME_MS));
  return now;
}

/** A list of tasks beside the rail. While it is live, a list that is taller than the window shows what is under way. */
export function TaskList({ states, isLive }: { states: readonly TaskState[]; isLive: boolean }): Child {
  return (
    <Column flexShrink={0}>
      <Line mark={MARKS.rail} />
      <Siblings states={() => states} now={isLive ? useNow() : undefined} nested={false} />
    </Column>
  );
}
