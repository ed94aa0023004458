import {
  Box,
  type Child,
  type Color,
  For,
  ProgressBar,
  type ReadonlySignal,
  Row,
  ScrollView,
  Sparkline,
  Text,
} from "triptych-ui";
import { type Meter, percent } from "./source.js";

const severity = (share: number): Color => (share > 0.85 ? "danger" : share > 0.6 ? "warning" : "success");

export interface HeadlineProps {
  meter: ReadonlySignal<Meter>;
  history: () => number[];
  color: Color;
}

export function Headline({ meter, history, color }: HeadlineProps): Child {
  return (
    <Box flex={1} border="round" paddingX={1} title={() => meter.value.label}>
      <Row gap={1}>
        <Text bold color={color}>
          {() => percent(meter.value.share)}
        </Text>
        <Text flex={1} color="muted" textAlign="right" ellipsis>
          {() => meter.value.text}
        </Text>
      </Row>
      <Sparkline flexGrow={1} label={() => `${meter.value.label} history`} values={history} max={1} color={color} />
    </Box>
  );
}

export function Parts({ title, meters }: { title: string; meters: () => readonly Meter[] }): Child {
  return (
    <ScrollView flex={1} border="round" paddingX={1} title={title}>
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
