import {
  Box,
  Button,
  type Child,
  computed,
  For,
  Row,
  Spacer,
  signal,
  Text,
  useApp,
  useInterval,
  useKeys,
} from "triptych-ui";
import { Headline, Parts } from "./meters.js";
import { Rows } from "./rows.js";
import type { Source } from "./source.js";

const INTERVAL_MS = 500;
const HISTORY = 400;
const COLORS = ["cyan", "magenta", "blue"];
const HINTS = { q: "quit", p: "pause", s: "sort", tab: "next panel", "↑↓": "scroll" };

/** A live monitor of whatever its source measures. */
export function Dashboard({ source }: { source: Source }): Child {
  const app = useApp();
  const reading = signal(source.read());
  const history = signal([reading.value.headlines]);
  const paused = signal(false);
  const narrow = computed(() => app.size.value.width < 70);
  const togglePause = (): void => {
    paused.value = !paused.value;
  };

  useKeys({ "q escape": () => app.exit(), p: togglePause });
  useInterval(
    () => {
      reading.value = source.read();
      history.value = [...history.value.slice(1 - HISTORY), reading.value.headlines];
    },
    () => (paused.value ? undefined : INTERVAL_MS),
  );

  return (
    <Box height="100%" paddingX={1}>
      <Row gap={2} paddingX={1}>
        <Text bold color="accent" ellipsis>
          {source.name}
        </Text>
        <Text color={() => (paused.value ? "warning" : "muted")}>
          {() => (paused.value ? "paused" : reading.value.status)}
        </Text>
        <Spacer />
        <Button width={8} onPress={togglePause}>
          {() => (paused.value ? "Resume" : "Pause")}
        </Button>
      </Row>
      <Row flex={2} columnGap={1}>
        <For each={() => reading.value.headlines} key={(meter) => meter.label}>
          {(meter, index) => (
            <Headline
              meter={meter}
              history={() => history.value.map((meters) => meters[index.value]?.share ?? Number.NaN)}
              color={COLORS[index.value] ?? "accent"}
            />
          )}
        </For>
      </Row>
      <Box flex={3} columnGap={1} flexDirection={() => (narrow.value ? "column" : "row")}>
        <Parts title={source.partsTitle} meters={() => reading.value.parts} />
        <Rows source={source} rows={() => reading.value.rows} />
      </Box>
      <Text paddingX={1} color="muted" ellipsis>
        {Object.entries(HINTS).map(([key, action]) => (
          <>
            <Text color="text" bold>
              {key}
            </Text>
            {` ${action}   `}
          </>
        ))}
      </Text>
    </Box>
  );
}
