import {
  Box,
  type Child,
  type Color,
  For,
  Gauge,
  LineChart,
  ProgressBar,
  type ReadonlySignal,
  Row,
  ScrollView,
  Text,
  type ViewProps,
} from "triptych-ui";
import { type Meter, percent } from "./source.js";

const severity = (share: number): Color => (share > 0.85 ? "danger" : share > 0.6 ? "warning" : "success");

export function Headline({ meter, color }: { meter: ReadonlySignal<Meter>; color: Color }): Child {
  return (
    <Box flex={1} justifyContent="center">
      <Gauge
        width="100%"
        flex={1}
        maxHeight={7}
        label={meter.value.label}
        value={() => meter.value.share}
        color={color}
      />
      <Text bold textAlign="center" ellipsis>
        {meter.value.label}
      </Text>
      <Text color="muted" textAlign="center" ellipsis>
        {() => meter.value.text}
      </Text>
    </Box>
  );
}

interface TrendsProps extends ViewProps {
  /** The headlines of each reading, the newest last, `step` seconds apart. */
  history: ReadonlySignal<readonly (readonly Meter[])[]>;
  step: number;
  seconds: number;
}

export function Trends({ history, step, seconds, ...props }: TrendsProps): Child {
  const series = () =>
    (history.value.at(-1) ?? []).map(({ label }, index) => ({
      name: label,
      values: history.value.map((meters) => meters[index]?.share ?? Number.NaN),
      x: history.value.map((_, at) => (at + 1 - history.value.length) * step),
    }));
  return (
    <Box {...props} border="round" title={`Last ${seconds} seconds`} paddingX={1}>
      <LineChart
        flex={1}
        width="100%"
        series={series}
        xAxis={{ min: -seconds, max: 0, hidden: true }}
        yAxis={{ min: 0, max: 1, format: percent }}
      />
    </Box>
  );
}

export function Parts({ meters, ...props }: ViewProps & { meters: () => readonly Meter[] }): Child {
  return (
    <ScrollView {...props} border="round" paddingX={1}>
      <For each={meters} key={(meter) => meter.label}>
        {(meter) => (
          <Row gap={1}>
            <Text minWidth={5} color="muted">
              {meter.value.label}
            </Text>
            <ProgressBar
              flex={1}
              label={meter.value.label}
              value={() => meter.value.share}
              color={() => severity(meter.value.share)}
            />
            <Text minWidth={4} textAlign="right">
              {() => meter.value.text}
            </Text>
          </Row>
        )}
      </For>
    </ScrollView>
  );
}
