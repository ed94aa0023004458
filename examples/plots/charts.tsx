import {
  AreaChart,
  BarChart,
  Box,
  type Child,
  Gauge,
  HeatMap,
  Histogram,
  LineChart,
  Row,
  ScatterChart,
} from "triptych-ui";
import { cached, clusters, DAYS, deploys, HOURS, latency, load, moments, requests, sizes } from "./data.js";

export const PANEL = {
  flex: 1,
  border: "round",
  paddingX: 1,
  focusable: true,
  focusStyle: { borderColor: "accent" },
} as const;

export function Trends(): Child {
  const traffic = [
    { name: "All", x: moments, values: requests },
    { name: "Cached", x: moments, values: cached },
  ];
  const results = [
    { name: "Passed", values: deploys.passed },
    { name: "Failed", values: deploys.failed },
  ];
  return (
    <Box flex={1}>
      <Row flex={1}>
        <AreaChart {...PANEL} flex={3} title="Requests" series={traffic} xAxis={{ scale: "utc" }} />
        <Gauge {...PANEL} title="Cache" value={0.72} caption="hit rate" color="series2" />
      </Row>
      <Row flex={1}>
        <LineChart
          {...PANEL}
          title="Latency, ms"
          series={[{ values: latency, color: "series3" }]}
          yAxis={{ scale: "log" }}
        />
        <BarChart {...PANEL} title="Deploys" stacked categories={DAYS} series={results} />
      </Row>
    </Box>
  );
}

export function Distributions(): Child {
  return (
    <Box flex={1}>
      <Row flex={1}>
        <Histogram {...PANEL} title="Response size, kB" values={sizes} />
        <ScatterChart {...PANEL} title="Memory by CPU" series={clusters} />
      </Row>
      <HeatMap
        {...PANEL}
        title="Load by hour"
        values={load}
        rowNames={DAYS}
        columnNames={HOURS}
        format={(value) => `${value}%`}
      />
    </Box>
  );
}
