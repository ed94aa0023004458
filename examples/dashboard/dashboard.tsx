import {
  Box,
  Button,
  type Child,
  computed,
  For,
  KeyHints,
  Row,
  Spacer,
  signal,
  Text,
  useApp,
  useCommands,
  useInterval,
} from "triptych-ui";
import { Headline, Parts, Trends } from "./meters.js";
import { Rows } from "./rows.js";
import type { Source } from "./source.js";

const INTERVAL_MS = 500;
const HISTORY_SECONDS = 30;
const THEMES = ["terminal", "dark", "light", "highContrast"] as const;

const WIDE = {
  areas: ["bar bar", "dials trends", "parts rows", "keys keys"],
  columns: "minmax(30, 2fr) minmax(0, 3fr)",
  rows: "auto minmax(7, 2fr) minmax(4, 3fr) auto",
};
const NARROW = {
  areas: ["bar", "dials", "trends", "parts", "rows", "keys"],
  columns: "minmax(0, 1fr)",
  rows: "auto 6 minmax(4, 2fr) minmax(3, 1fr) minmax(4, 2fr) auto",
};

/** A live monitor of whatever its source measures. */
export function Dashboard({ source }: { source: Source }): Child {
  const app = useApp();
  const reading = signal(source.read());
  const history = signal([...(source.past ?? []), reading.value.headlines]);
  const paused = signal(false);
  const theme = signal(0);
  const layout = computed(() => (app.size.value.width > 60 ? WIDE : NARROW));
  const pauseLabel = (): string => (paused.value ? "Resume" : "Pause");
  const togglePause = (): void => {
    paused.value = !paused.value;
  };
  const nextTheme = (): void => {
    theme.value = (theme.value + 1) % THEMES.length;
  };

  useCommands([
    { label: "quit", keys: "q", run: () => app.exit() },
    { label: () => pauseLabel().toLowerCase(), keys: "p", run: togglePause },
    { label: "theme", keys: "t", run: nextTheme },
  ]);
  useInterval(
    () => {
      reading.value = source.read();
      history.value = [...history.value.slice((-HISTORY_SECONDS * 1000) / INTERVAL_MS), reading.value.headlines];
    },
    () => (paused.value ? undefined : INTERVAL_MS),
  );

  return (
    <Box
      theme={() => THEMES[theme.value]}
      height="100%"
      paddingX={1}
      columnGap={1}
      display="grid"
      gridTemplateAreas={() => layout.value.areas}
      gridTemplateColumns={() => layout.value.columns}
      gridTemplateRows={() => layout.value.rows}
    >
      <Row gridArea="bar" gap={1} paddingX={1}>
        <Text bold color="accent" ellipsis>
          {source.name}
        </Text>
        <Text color={() => (paused.value ? "warning" : "muted")} ellipsis>
          {() => (paused.value ? "paused" : reading.value.status)}
        </Text>
        <Spacer />
        <Button variant="quiet" onPress={nextTheme}>
          Theme
        </Button>
        <Button width={9} onPress={togglePause}>
          {pauseLabel}
        </Button>
      </Row>
      <Row gridArea="dials" border="round" title="Now" paddingX={1} gap={1} overflow="hidden">
        <For each={() => reading.value.headlines} key={(meter) => meter.label}>
          {(meter, index) => <Headline meter={meter} color={`series${index.value + 1}`} />}
        </For>
      </Row>
      <Trends gridArea="trends" history={history} seconds={HISTORY_SECONDS} step={INTERVAL_MS / 1000} />
      <Parts gridArea="parts" title={source.partsTitle} meters={() => reading.value.parts} />
      <Rows gridArea="rows" source={source} rows={() => reading.value.rows} />
      <KeyHints gridArea="keys" paddingX={1} />
    </Box>
  );
}
