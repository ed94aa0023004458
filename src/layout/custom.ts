import type { Size } from "../geometry/size.js";
import type { CustomLayout, LayoutChild } from "../view/tree/custom-layout.js";
import type { Algorithm, LayoutItem } from "./item.js";
import { limitHeight, margin, marginsX, marginsY, naturalHeight, outerWidth, widthIn } from "./sizing.js";

function checkCells(method: string, values: readonly (number | undefined)[]): void {
  if (values.every((value) => value === undefined || Number.isFinite(value))) return;
  throw new RangeError(`In a custom layout, ${method} takes numbers of cells, not ${values.map(String).join(", ")}.`);
}

/** Runs a layout function, and returns how far right and down it placed the items. */
function run(layout: CustomLayout, items: readonly LayoutItem[], width: number, height: number | undefined): Size {
  const reach = { width: 0, height: 0 };
  const childOf = (item: LayoutItem): LayoutChild => {
    const { slot, style } = item;
    const across = marginsX(item, width);
    const down = marginsY(item, width);
    const widthFor = (room: number | undefined): number =>
      widthIn(item, room ?? Infinity, room === undefined ? "flex-start" : "stretch", width, height);
    Object.assign(slot, { x: 0, y: 0, width: 0, height: 0, definite: false });
    return {
      id: item.id,
      measure(room) {
        checkCells("measure", [room]);
        const own = widthFor(room);
        return { width: own + across, height: naturalHeight(item, own, height) + down };
      },
      place(x, y, room, rows) {
        checkCells("place", [x ?? Number.NaN, y ?? Number.NaN, room, rows]);
        slot.x = x + margin(style.marginLeft, width);
        slot.y = y + margin(style.marginTop, width);
        slot.width = widthFor(room);
        slot.definite = rows !== undefined || typeof style.height === "number";
        slot.height =
          rows === undefined ? naturalHeight(item, slot.width, height) : limitHeight(item, rows - down, height);
        reach.width = Math.max(reach.width, x + slot.width + across);
        reach.height = Math.max(reach.height, y + slot.height + down);
      },
    };
  };
  layout(items.map(childOf), { width, height });
  return reach;
}

/** The algorithm of a box whose children are placed by a function of the app's. */
export const customAlgorithm = (layout: CustomLayout): Algorithm => ({
  width({ inFlow }, extent) {
    const widths = inFlow.map((item) => outerWidth(item, extent));
    if (extent === "minContent") return widths.reduce((most, width) => Math.max(most, width), 0);
    // The function needs some width, so it is offered enough for all its children side by side.
    const ample = widths.reduce((sum, width) => sum + width, 0);
    return run(layout, inFlow, ample, undefined).width;
  },
  arrange: ({ inFlow }, width, height, definite) => run(layout, inFlow, width, definite ? height : undefined).height,
});
