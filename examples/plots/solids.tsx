import { type Child, Row, Scene3D, Solid, signal, useKeys } from "triptych-ui";
import { PANEL } from "./charts.js";

export function Solids(): Child {
  const wireframe = signal(false);
  useKeys({
    w: () => {
      wireframe.value = !wireframe.value;
    },
  });

  const bodies = [
    Solid.torus(1.1, 0.42, { at: [0, 1.5, 0], rotate: [55, 20, 0] }),
    Solid.box(1.3, 1.3, 1.3, { at: [-1.9, -0.9, 0.2] }),
    Solid.sphere(0.85, { at: [0.2, -1, 1.9] }),
    Solid.cone(0.8, 1.7, { at: [2, -0.8, 0.3] }),
    Solid.cylinder(0.6, 1.5, { at: [0.6, -0.9, -1.8] }),
  ];
  const ripple = (x: number, z: number): number =>
    0.55 * Math.cos(Math.hypot(x, z) * 7) * Math.exp(-1.6 * (x * x + z * z));
  return (
    <Row flex={1}>
      <Scene3D {...PANEL} title="Drag to turn" solids={bodies} wireframe={wireframe} camera={{ yaw: 10, pitch: 18 }} />
      <Scene3D
        {...PANEL}
        title="W for wireframe"
        solids={[Solid.surface(ripple, { segments: 32 })]}
        wireframe={wireframe}
        camera={{ pitch: 32 }}
      />
    </Row>
  );
}
