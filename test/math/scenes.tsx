import { Box, Canvas, FunctionPlot, Markdown, Rect, Row, Scene3D, Shape } from "triptych-ui";
import * as math from "triptych-ui/math";
import { Tex, texMath, useTex } from "triptych-ui/tex";

const tex = String.raw;
const TILES = { width: 2, height: 1, data: Uint8Array.of(255, 60, 60, 255, 60, 120, 255, 255) };

export const SIZE = { columns: 90, rows: 36 };

/** Everything in `triptych-ui/math` and `triptych-ui/tex`, on one screen that each renderer must draw alike. */
export function Everything() {
  const [from, to] = [useTex("a+b", { at: [12, 6], size: 6 }), useTex("b=a", { at: [12, 6], size: 6 })];
  const shapes = () => [
    Shape.morph(from.value, to.value, 0.8),
    math.Tagged.restyle(math.curvedArrow([2, 18], [24, 18], { tags: "arrow" }), "arrow", { stroke: "warning" }),
    math.imageShape(TILES, Rect.of(6, 20, 12, 6)),
  ];
  const solids = [
    math.axes3D(),
    math.revolve(
      [
        [0, 0],
        [0.4, 0],
        [0.1, 0.7],
      ],
      { at: [-0.5, 0, 0] },
    ),
    math.extrude(Shape.rect(0, 0, 0.4, 0.4), 0.2, { at: [0.6, 0.2, 0] }),
    math.billboard(TILES, 0.5, { at: [0.6, 0.9, 0] }),
  ];
  return (
    <Box>
      <Row height={6} columnGap={3} alignItems="center">
        <Tex>{tex`\sum_{k=1}^n \frac{\sqrt{k+1}}{\textcolor{accent}{2}} \in \mathbb R`}</Tex>
        <Tex size={2}>{tex`\begin{pmatrix} a & b \\ c & d \end{pmatrix}`}</Tex>
        <Markdown flex={1} math={texMath({ inlineOutlines: true })} children="For $5, $x^2$ is yours." />
      </Row>
      <Row height={15}>
        <FunctionPlot
          flex={1}
          curves={[math.vectorField((x, y) => [-y, x]), math.implicitCurve((x, y) => x * x + y * y - 9)]}
        />
        <math.PolarPlot flex={1} curves={[{ radius: (angle) => 1 + Math.cos(angle) }]} />
      </Row>
      <Row height={15}>
        <Canvas width={30} shapes={shapes} />
        <Scene3D flex={1} solids={solids} />
      </Row>
    </Box>
  );
}
