import type { Size } from "../geometry/size.js";
import type { CustomLayout, LayoutChild } from "../view/tree/custom-layout.js";
import { cellsOrZero, marginsX, marginsY } from "./box-model.js";
import type { Algorithm, LayoutItem } from "./item.js";
import { definiteHeight, heightIn, limitHeight, outerWidth, spaceIn, stretchOf, widthIn } from "./sizing.js";

function checkCells(method: string, values: readonly (number | undefined)[]): void {
  if (values.every((value) => value === undefined || Number.isFinite(value))) return;
  throw new RangeError(`In a custom layout, ${method} takes numbers of cells, not ${values.map(String).join(", ")}.`);
}

/** Runs a layout function, and returns how far across and down it placed the items. */
function run(layout: CustomLayout, container: LayoutItem, width: number, height: number | undefined): Size {
  const reach = { width: 0, height: 0 };
  const space = spaceIn(container, width, height);
  const childOf = (item: LayoutItem): LayoutChild => {
    const { slot, style } = item;
    const across = marginsX(style, width);
    const down = marginsY(style, width);
    const stretch = stretchOf(style, "normal", true, false);
    const widthFor = (room: number | undefined): number =>
      widthIn(
        item,
        { ...space, roomX: room },
        room === undefined ? "never" : stretch,
        definiteHeight(item, space, false),
      );
    Object.assign(slot, { x: 0, y: 0, width: 0, height: 0, definite: false, baseWidth: width, baseHeight: height });
    return {
      id: item.id,
      measure(room) {
        checkCells("measure", [room]);
        const own = widthFor(room);
        return { width: own + across, height: heightIn(item, own, space, false) + down };
      },
      place(x, y, room, rows) {
        checkCells("place", [x ?? Number.NaN, y ?? Number.NaN, room, rows]);
        slot.y = y + cellsOrZero(style.marginTop, width);
        slot.width = widthFor(room);
        const left = container.style.direction === "rtl" ? width - x - slot.width - across : x;
        slot.x = left + cellsOrZero(style.marginLeft, width);
        slot.definite = rows !== undefined || typeof style.height === "number";
        slot.height =
          rows === undefined
            ? heightIn(item, slot.width, space, false)
            : limitHeight(item, rows - down, space, slot.width);
        reach.width = Math.max(reach.width, x + slot.width + across);
        reach.height = Math.max(reach.height, y + slot.height + down);
      },
    };
  };
  layout(container.inFlow.map(childOf), { width, height });
  return reach;
}

/** The algorithm of a box whose children are placed by a function of the app's. */
export const customAlgorithm = (layout: CustomLayout): Algorithm => ({
  width(node, extent) {
    const space = spaceIn(node, undefined, undefined);
    const widths = node.inFlow.map((item) => outerWidth(item, extent, space, definiteHeight(item, space, false)));
    if (extent === "minContent") return widths.reduce((most, width) => Math.max(most, width), 0);
    // The function needs some width, so it is offered enough for all its children side by side.
    const ample = widths.reduce((sum, width) => sum + width, 0);
    return run(layout, node, ample, undefined).width;
  },
  arrange: (node, width, height, definite) => run(layout, node, width, definite ? height : undefined).height,
});
