import { type DragEvent, Point, type PointerEvent, signal, type ViewProps } from "../../core.js";
import { type Item, isHit, type Owner } from "./items.js";
import type { ShapeHandlers } from "./model.js";

type Name = keyof ShapeHandlers;

const listens = ({ options }: Owner, prefix = "on"): boolean =>
  Object.entries(options).some(([name, value]) => name.startsWith(prefix) && value !== undefined);

interface Pointing {
  readonly pointer: ViewProps;
  /** A view with these takes drags from all around it, so it is mounted only while `draggable`. */
  readonly drags: ViewProps;
  draggable(): boolean;
}

/**
 * The props that pass a view's pointer events on to the shapes in it. The view gets them as any other does, so a shape
 * that is clipped, scrolled away or covered is not hit.
 */
export function pointAtShapes(
  items: () => readonly Item[],
  toUnits: (point: Point) => Point,
  canvas: ViewProps,
): Pointing {
  const hovered = signal<readonly Owner[]>([]);
  let pressed: readonly Owner[] = [];
  let dragged: Owner | undefined;

  const middleOf = ({ local }: PointerEvent): Point => Point.translate(local, 0.5, 0.5);
  const under = (event: PointerEvent): readonly Owner[] =>
    items().findLast((item) => item.owners.some((owner) => listens(owner)) && isHit(item, middleOf(event)))?.owners ??
    [];
  const isAmong = (owners: readonly Owner[], { key }: Owner): boolean => owners.some((owner) => owner.key === key);
  const latest = (old: Owner): Owner =>
    items()
      .flatMap(({ owners }) => owners)
      .find(({ key }) => key === old.key) ?? old;

  const send = (name: Name, owners: readonly Owner[], event: PointerEvent): Promise<unknown> => {
    let stopped = false;
    const { stopPropagation } = event;
    event.stopPropagation = () => {
      stopped = true;
      stopPropagation.call(event);
    };
    const point = toUnits(middleOf(event));
    // The promise takes the failure of an async handler to the error boundary.
    return Promise.all(owners.map(({ options }) => (stopped ? undefined : options[name]?.(event as DragEvent, point))));
  };
  const hover = (owners: readonly Owner[], event: PointerEvent): Promise<unknown> => {
    const before = hovered.peek();
    hovered.value = owners;
    return Promise.all([
      send(
        "onPointerLeave",
        before.filter((owner) => !isAmong(owners, owner)),
        event,
      ),
      send("onPointerEnter", owners.filter((owner) => !isAmong(before, owner)).reverse(), event),
    ]);
  };
  const click = (name: Name) => (event: PointerEvent) =>
    send(
      name,
      under(event).filter((owner) => isAmong(pressed, owner)),
      event,
    );
  /** A drag that starts on no shape is the canvas's own. */
  const drag = (name: "onDragStart" | "onDrag" | "onDragEnd") => (event: DragEvent) =>
    dragged ? send(name, [latest(dragged)], event) : canvas[name]?.(event);

  const pointer: ViewProps = {
    cursor: () =>
      hovered.value.some((owner) => listens(owner, "onClick") || listens(owner, "onDrag")) ? "pointer" : undefined,
    onPointerMove: (event) => Promise.all([hover(under(event), event), send("onPointerMove", under(event), event)]),
    onPointerLeave: (event) => hover([], event),
    onPointerDown(event) {
      pressed = under(event);
      return Promise.all([hover(pressed, event), send("onPointerDown", pressed, event)]);
    },
    onPointerUp: (event) => send("onPointerUp", under(event), event),
    onClick: click("onClick"),
    onDoubleClick: click("onDoubleClick"),
  };
  const drags: ViewProps = {
    onDragStart(event) {
      dragged = pressed.find((owner) => listens(owner, "onDrag"));
      if (!dragged && !(canvas.onDragStart ?? canvas.onDrag ?? canvas.onDragEnd)) event.preventDefault();
      return drag("onDragStart")(event);
    },
    onDrag: drag("onDrag"),
    onDragEnd: drag("onDragEnd"),
  };
  return {
    pointer,
    drags,
    draggable: () => items().some(({ owners }) => owners.some((owner) => listens(owner, "onDrag"))),
  };
}
