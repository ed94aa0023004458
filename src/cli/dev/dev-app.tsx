import type { PointerInput } from "../../events/input.js";
import {
  Box,
  type Child,
  computed,
  effect,
  For,
  type KeyEvent,
  type PointerEvent,
  Rect,
  Row,
  type SemanticNode,
  Show,
  signal,
  Text,
  useKeys,
  useTimeout,
  type View,
  type ViewEvent,
} from "../../index.js";
import { hitTest } from "../../paint/hit.js";
import type { ViewNode } from "../../view/node.js";
import { ErrorOverlay } from "./error-overlay.js";
import { Guest } from "./guest.js";
import { type Inspection, Inspector } from "./inspector.js";
import { Picture } from "./picture.js";
import type { Project } from "./project.js";

const FLASH_MS = 250;

const placed = ({ x, y, width, height }: Rect) =>
  ({ position: "absolute", left: x, top: y, width, height, pointerEvents: "none" }) as const;

/** Tints the picked view, and flashes the rows that were just repainted. */
function Marks({ guest, inspection }: { guest: Guest; inspection: Inspection }): Child {
  const flashing = signal<readonly Rect[]>([]);
  effect(() => {
    const damage = inspection.showsRepaints.value ? guest.frame.value?.damage : undefined;
    if (damage?.length) flashing.value = damage;
  });
  useTimeout(
    () => (flashing.value = []),
    () => (flashing.value.length > 0 ? FLASH_MS : undefined),
  );
  return () => [
    guest.frame.value && inspection.picked.value && (
      <Box {...placed(inspection.picked.value.bounds)} background="rgba(80, 150, 255, 0.35)" />
    ),
    flashing.value.map((band) => <Box {...placed(band)} background="rgba(255, 90, 60, 0.3)" />),
  ];
}

/** The guest's views are not the host's, so a page would have nothing to tell a screen reader without these. */
const mirror = (nodes: readonly SemanticNode[], around = Rect.of(0, 0, 0, 0)): Child =>
  nodes.map(({ key: _, focused: __, bounds, children, text, ...attributes }) => (
    <Box {...attributes} {...placed(Rect.translate(bounds, -around.x, -around.y))}>
      {text && <Text color="transparent">{text}</Text>}
      {mirror(children, bounds)}
    </Box>
  ));

interface ScreenProps {
  guest: Guest;
  inspection: Inspection;
  mirrored: boolean;
  ref: (view: View) => void;
}

function Screen({ guest, inspection, mirrored, ref }: ScreenProps): Child {
  const { picking, picked } = inspection;
  const pointer =
    (action: PointerInput["action"]) =>
    (event: PointerEvent): void => {
      const { x, y, button, pointerType, ctrl, alt, shift, meta } = event;
      event.preventDefault();
      if (action === "down") {
        event.capturePointer();
        event.currentTarget.focus();
      }
      if (!picking.value) guest.send({ type: "pointer", action, x, y, button, pointerType, ctrl, alt, shift, meta });
      else if (action !== "leave") picked.value = guest.root && hitTest(guest.root, event);
      if (action === "up") picking.value = false;
    };
  const pass = (event: ViewEvent, handled: boolean): void => {
    if (handled) event.preventDefault();
  };
  const onKey = (event: KeyEvent): void => {
    if (event.key !== "f12") pass(event, guest.send({ type: "key", key: event.key, text: event.text }));
  };
  return (
    <Picture
      ref={ref}
      flex={1}
      autoFocus
      overflow="hidden"
      frame={() => guest.frame.value}
      caret={() => guest.frame.value?.caret}
      cursor={() => (picking.value ? "crosshair" : guest.frame.value?.pointer)}
      onResize={(size) => guest.resize(size)}
      onKey={onKey}
      onPaste={(event) => pass(event, guest.send({ type: "paste", text: event.text }))}
      onWheel={(event) =>
        pass(
          event,
          guest.send({
            type: "wheel",
            x: event.x,
            y: event.y,
            shift: event.shift,
            ctrl: event.ctrl,
            alt: event.alt,
            deltaX: event.deltaX,
            deltaY: event.deltaY,
          }),
        )
      }
      onPointerDown={pointer("down")}
      onPointerUp={pointer("up")}
      onPointerMove={pointer("move")}
      onPointerLeave={pointer("leave")}
    >
      <Marks guest={guest} inspection={inspection} />
      {mirrored && (() => guest.frame.value && mirror(guest.running?.semantics() ?? []))}
    </Picture>
  );
}

/** What `dev` runs: the app, the inspector on F12, and any error over both. */
export function DevApp({ project, web }: { project: Project; web: boolean }): Child {
  const guest = new Guest(project);
  const open = signal(false);
  const inspection = {
    picked: signal<ViewNode | undefined>(undefined),
    picking: signal(false),
    showsRepaints: signal(false),
  };
  const errors = computed(() => [project.error.value ?? guest.error.value ?? []].flat());
  let screen: View | undefined;
  useKeys({
    f12() {
      open.value = !open.value;
      inspection.picked.value = undefined;
      inspection.picking.value = inspection.showsRepaints.value = false;
      screen?.focus();
    },
  });
  return (
    <Row height="100%">
      <Screen ref={(view) => (screen = view)} guest={guest} inspection={inspection} mirrored={web} />
      <Show when={open}>
        <Inspector project={project} guest={guest} inspection={inspection} />
      </Show>
      <For each={errors}>{(error) => <ErrorOverlay error={error} />}</For>
    </Row>
  );
}
