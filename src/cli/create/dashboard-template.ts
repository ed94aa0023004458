import type { Template } from "./template.js";

const METRICS = `import { freemem, loadavg, totalmem } from "node:os";
import { signal } from "triptych-ui";

export interface Sample {
  readonly load: number;
  /** The share of the memory that is in use, from 0 to 1. */
  readonly memory: number;
}

export const SAMPLE_MS = 1000;
export const KEPT = 60;

/** A signal at module level is shared by everybody who is connected. */
export const samples = signal<readonly Sample[]>([]);

let lastTick = 0;

/** Every viewer calls this, and it takes one sample a second for them all. */
export function takeSample(): void {
  const tick = Math.floor(Date.now() / SAMPLE_MS);
  if (tick === lastTick) return;
  lastTick = tick;
  const sample = { load: loadavg()[0], memory: 1 - freemem() / totalmem() };
  samples.value = [...samples.value, sample].slice(-KEPT);
}
`;

const APP = `import { Box, LineChart, ProgressBar, Row, Text, computed, onMount, useApp, useInterval, useKeys } from "triptych-ui";
import { KEPT, SAMPLE_MS, samples, takeSample } from "./metrics.js";

export default function Dashboard() {
  const app = useApp();
  const latest = computed(() => samples.value.at(-1) ?? { load: 0, memory: 0 });
  onMount(takeSample);
  useInterval(takeSample, SAMPLE_MS);
  useKeys({ q: () => app.exit() });
  return (
    <Box height="100%">
      <Row>
        <Box border="round" title="Load" paddingX={1} width={16}>
          <Text bold>{() => latest.value.load.toFixed(2)}</Text>
        </Box>
        <Box border="round" title="Memory" paddingX={1} flex={1}>
          <ProgressBar label="Memory" value={() => latest.value.memory} />
        </Box>
      </Row>
      <LineChart
        border="round"
        title="Load, last minute"
        width="100%"
        flex={1}
        series={() => [{ values: samples.value.map((sample) => sample.load) }]}
        xAxis={{ min: 0, max: KEPT }}
        yAxis={{ min: 0 }}
      />
      <Text color="muted">Edit app.tsx and metrics.ts. Press q to leave.</Text>
    </Box>
  );
}
`;

const TEST = `import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import Dashboard from "./app.js";
import { samples } from "./metrics.js";

test("every viewer sees the newest sample", async () => {
  const viewers = [await render(Dashboard), await render(Dashboard)];
  samples.value = [{ load: 12.34, memory: 0.5 }];
  for (const ui of viewers) expect(ui.text()).toContain("12.34");
});
`;

export const DASHBOARD_TEMPLATE: Template = {
  label: "A served dashboard",
  files: { "app.tsx": APP, "metrics.ts": METRICS, "app.test.tsx": TEST },
  scripts: {
    start: ["triptych serve app.tsx --ssh --web", "serve it over SSH and to browsers"],
    dev: ["triptych dev app.tsx", "run it here, reload on each save, inspect with F12"],
    web: ["triptych dev app.tsx --web", "the same, in a browser"],
    test: ["vitest run", "test it"],
    typecheck: ["tsc", "check its types"],
  },
  dependencies: ["ssh2", "ws"],
  tools: [],
};
