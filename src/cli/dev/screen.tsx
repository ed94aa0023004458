import type { PointerInput } from "../../events/input.js";
import {
  Box,
  type Child,
  effect,
  formatColor,
  type KeyEvent,
  type PointerEvent,
  Rect,
  type SemanticNode,
  signal,
  Text,
  useTimeout,
  type View,
  type ViewEvent,
  type WheelEvent,
} from "../../index.js";
import { hitTest } from "../../paint/hit.js";
import { TRANSPARENT } from "../../style/color.js";
import type { Guest } from "./guest.js";
import type { Inspection } from "./inspector.js";
import { Picture } from "./picture.js";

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

const laidOut = (layout: SemanticNode["textLayout"]) =>
  layout && {
    marginTop: layout.top,
    marginLeft: layout.left,
    marginRight: layout.right,
    textAlign: layout.align,
    wrap: layout.wrap,
  };

/** The app under development is shown as a picture, so its semantics are copied into the host for screen readers. */
const mirror = (nodes: readonly SemanticNode[], around = Rect.of(0, 0, 0, 0)): Child =>
  nodes.map(({ key: _, focused: __, bounds, children, text, textLayout, ...attributes }) => (
    <Box {...attributes} {...placed(Rect.translate(bounds, -around.x, -around.y))}>
      {text && (
        <Text color="transparent" {...laidOut(textLayout)}>
          {text}
        </Text>
      )}
      {mirror(children, bounds)}
    </Box>
  ));

interface ScreenProps {
  guest: Guest;
  inspection: Inspection;
  mirrored: boolean;
  ref: (view: View) => void;
}

/** Shows the app under development, and passes input to it. */
export function Screen({ guest, inspection, mirrored, ref }: ScreenProps): Child {
  const { open, picking, picked } = inspection;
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
    const forInspector = event.key === "f12" || (event.key === "f6" && open.value);
    if (!forInspector) pass(event, guest.send({ type: "key", key: event.key, text: event.text }));
  };
  const onWheel = (event: WheelEvent): void => {
    const { x, y, deltaX, deltaY, ctrl, alt, shift } = event;
    pass(event, guest.send({ type: "wheel", x, y, deltaX, deltaY, ctrl, alt, shift }));
  };
  return (
    <Picture
      ref={ref}
      flex={1}
      autoFocus
      overflow="hidden"
      frame={() => guest.frame.value}
      caret={() => guest.frame.value?.caret}
      caretColor={() => formatColor(guest.frame.value?.caretColor ?? TRANSPARENT)}
      cursor={() => (picking.value ? "crosshair" : guest.frame.value?.pointer)}
      onResize={(size) => guest.resize(size)}
      onKey={onKey}
      onPaste={(event) => pass(event, guest.send({ type: "paste", text: event.text }))}
      onWheel={onWheel}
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
