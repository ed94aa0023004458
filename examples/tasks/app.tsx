import {
  Box,
  Button,
  type Child,
  computed,
  ProgressBar,
  Row,
  Show,
  Spinner,
  signal,
  Text,
  TextInput,
  useApp,
  useInterval,
  useKeys,
} from "triptych-ui";
import { PLAN, type Task } from "./plan.js";

const TICK_MS = 100;
const NAME_WIDTH = 8;

function TaskRow({ task, elapsed }: { task: Task; elapsed: () => number | undefined }): Child {
  const state = computed(() => (elapsed() === undefined ? "waiting" : elapsed() === task.ms ? "done" : "running"));
  const name = task.name.padEnd(NAME_WIDTH);
  const views = {
    waiting: <Text color="muted">{`· ${name} waiting`}</Text>,
    running: (
      <Row gap={1}>
        <Spinner width={NAME_WIDTH + 2} flexShrink={0}>
          {task.name}
        </Spinner>
        <ProgressBar label={task.name} value={() => elapsed() ?? 0} max={task.ms} flexGrow={1} maxWidth={30} />
      </Row>
    ),
    done: (
      <Text>
        <Text color="success">✓</Text> {name} <Text color="muted">{(task.ms / 1000).toFixed(1)} s</Text>
      </Text>
    ),
  };
  return () => views[state.value];
}

function Prompt({ onAnswer }: { onAnswer: (tag: string | undefined) => void }): Child {
  const tag = signal("");
  const publish = (): void => onAnswer(tag.value.trim() || "latest");
  useKeys({ escape: () => onAnswer(undefined) });
  return (
    <Row columnGap={1} flexWrap="wrap">
      <Text bold>Publish under the tag</Text>
      <TextInput label="Tag" value={tag} placeholder="latest" width={14} autoFocus onSubmit={publish} />
      <Button variant="primary" onPress={publish}>
        Publish
      </Button>
      <Button onPress={() => onAnswer(undefined)}>Skip</Button>
    </Row>
  );
}

/** A task runner for inline mode. Logs go into the scrollback, and it exits with the tag that was chosen, if one was. */
export default function Tasks(): Child {
  const app = useApp();
  /** The milliseconds that each task has run, once it has started. */
  const elapsed = signal<Record<string, number>>({});
  const outcome = signal("");
  const isDone = (name: string): boolean => PLAN.some((task) => task.name === name && elapsed.value[name] === task.ms);
  const finished = computed(() => PLAN.every((task) => isDone(task.name)));

  const answer = (tag: string | undefined): void => {
    outcome.value = tag ? `Published under the tag ${tag}.` : "Not published.";
    app.exit(tag);
  };
  const advance = (task: Task): void => {
    const before = elapsed.value[task.name] ?? 0;
    const linesAt = (ms: number): number => Math.floor((task.log.length * ms) / task.ms);
    elapsed.value = { ...elapsed.value, [task.name]: before + TICK_MS };
    for (const line of task.log.slice(linesAt(before), linesAt(before + TICK_MS))) {
      app.print(
        <Text>
          <Text color="muted">{task.name.padEnd(NAME_WIDTH)}</Text> {line}
        </Text>,
      );
    }
  };
  useInterval(
    () => {
      for (const task of PLAN.filter(({ name, needs }) => !isDone(name) && needs.every(isDone))) advance(task);
      if (finished.value && !app.environment.value.interactive) answer(undefined);
    },
    () => (finished.value ? undefined : TICK_MS),
  );

  return (
    <Box>
      <Box border="round" title="Release" paddingX={1} maxWidth={60}>
        {PLAN.map((task) => (
          <TaskRow task={task} elapsed={() => elapsed.value[task.name]} />
        ))}
      </Box>
      <Show when={() => finished.value && !outcome.value}>
        <Prompt onAnswer={answer} />
      </Show>
      <Show when={outcome}>
        <Text>{outcome}</Text>
      </Show>
    </Box>
  );
}
