import {
  binding,
  bindProp,
  type Child,
  clamp,
  computed,
  keyHandler,
  type Painter,
  type Reactive,
  read,
  useApp,
  type ViewProps,
} from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import { Surface } from "../surface.js";
import { type Camera, drawSolids, radiusOf } from "./project.js";
import { checkedSolid, type Solid } from "./solid.js";

/** The props of `Scene3D`. */
export interface Scene3DProps extends ViewProps {
  /** The solids to draw. */
  solids: Reactive<readonly Solid[]>;
  /**
   * As a control's `value`: where the camera starts, a signal that is kept in sync, or a function that is followed. By
   * default, it has a yaw of 30, a pitch of 25 and a zoom of 1.
   */
  camera?: Reactive<Partial<Camera>>;
  /** The user has turned the camera, or zoomed. */
  onChange?: (camera: Camera) => unknown;
  /** Draws only the edges of the solids that do not set this themselves. Defaults to true where there is no colour. */
  wireframe?: Reactive<boolean>;
  /** How far from the origin the picture reaches. Left out, it fits the solids, and so changes if they move. */
  radius?: Reactive<number>;
}

const NATURAL = { width: 40, height: 16 };
const START: Camera = { yaw: 30, pitch: 25, zoom: 1 };
const DEGREES_PER_COLUMN = 3;
const DEGREES_PER_KEY = 10;
const ZOOM = { step: 1.1, least: 0.2, most: 10 };

/** Solids in perspective. A drag or the arrow keys turn the camera; + and -, or the wheel while it has focus, zoom. */
export function Scene3D({ solids, camera: given, onChange, wireframe, radius, ...view }: Scene3DProps): Child {
  const partial = bindProp<Partial<Camera>>(given, START, (next) => onChange?.({ ...START, ...next }));
  const camera = binding<Camera>(
    () => ({ ...START, ...partial.value }),
    (next) => (partial.value = next),
  );
  const { environment } = useApp();
  const bodies = computed(() => read(solids).map(checkedSolid));
  const reach = computed(() => read(radius) ?? radiusOf(bodies.value));
  const home = camera.peek();
  let grabbed = home;

  const turn = (from: Camera, yaw: number, pitch: number): void => {
    camera.value = { ...camera.peek(), yaw: from.yaw + yaw, pitch: clamp(from.pitch + pitch, -90, 90) };
  };
  const zoom = (steps: number): void => {
    camera.value = { ...camera.peek(), zoom: clamp(camera.peek().zoom * ZOOM.step ** steps, ZOOM.least, ZOOM.most) };
  };
  const draw = (painter: Painter): void =>
    drawSolids(painter, bodies.value, camera.value, reach.value || 1, read(wireframe) ?? !environment.value.color);

  return (
    <Surface
      view={view}
      natural={NATURAL}
      draw={draw}
      defaults={{
        kind: "Scene3D",
        role: "img",
        focusable: true,
        focusStyle: { borderColor: "accent" },
        onKey: keyHandler({
          left: () => turn(camera.peek(), DEGREES_PER_KEY, 0),
          right: () => turn(camera.peek(), -DEGREES_PER_KEY, 0),
          up: () => turn(camera.peek(), 0, -DEGREES_PER_KEY),
          down: () => turn(camera.peek(), 0, DEGREES_PER_KEY),
          "+ =": () => zoom(1),
          "-": () => zoom(-1),
          home: () => (camera.value = home),
        }),
        onDragStart: () => (grabbed = camera.peek()),
        onDrag: ({ deltaX, deltaY }) =>
          turn(grabbed, -deltaX * DEGREES_PER_COLUMN, deltaY * CELL_ASPECT * DEGREES_PER_COLUMN),
        onDragEnd: ({ cancelled }) => cancelled && turn(grabbed, 0, 0),
        onWheel(event) {
          // The wheel zooms only while the scene has focus, so that a page can be scrolled past it.
          if (!event.currentTarget.focused) return;
          event.preventDefault();
          zoom(-Math.sign(event.deltaY));
        },
      }}
    />
  );
}
