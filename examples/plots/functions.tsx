import { Box, type Child, FunctionPlot, Row } from "triptych-ui";
import { PANEL } from "./charts.js";

const { cos, exp, sin } = Math;

export function Functions(): Child {
  return (
    <Box flex={1}>
      <FunctionPlot
        {...PANEL}
        flex={2}
        title="Explicit"
        xAxis={{ min: 0, max: 12 }}
        curves={[
          { name: "wave", y: (x) => exp(-x / 4) * cos(3 * x) },
          { name: "envelope", y: (x) => exp(-x / 4), dash: [1, 1.5] },
        ]}
      />
      <Row flex={3}>
        <FunctionPlot
          {...PANEL}
          title="Parametric"
          curves={[{ x: (t) => 1.4 * sin(3 * t), y: (t) => sin(2 * t), color: "series3" }]}
        />
        <FunctionPlot {...PANEL} title="Polar" curves={[{ radius: (angle) => sin(5 * angle), color: "series4" }]} />
      </Row>
    </Box>
  );
}
