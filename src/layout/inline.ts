import type { InlineLayout, InlineRoom, InlineSize } from "../view/tree/inline-views.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf } from "../view/tree/text-flow.js";
import { cellsOrZero, marginsX, marginsY, wholeCells } from "./box-model.js";
import type { LayoutItem } from "./item.js";
import { definiteHeight, heightIn, isDefinite, outerWidth, spaceIn, widthIn } from "./sizing.js";

/* Sizes and places the views that sit among the words of a Text. The text's flow decides which line each is on. */

interface Item extends LayoutItem {
  readonly view: ViewNode;
  readonly inFlow: readonly Item[];
}

/** Where a view goes when its part of the line is cut off. No screen reaches this far to the left. */
const OUT_OF_SIGHT = -1e6;

/** Writes the size of an item's slot, and returns the cells that it takes. */
function sizeItem(text: Item, item: Item, room: InlineRoom): InlineSize {
  const { slot, style } = item;
  const space = spaceIn(text, typeof room === "number" ? room : undefined, undefined);
  const given = definiteHeight(item, space, false);
  if (typeof room !== "number")
    return { width: wholeCells(outerWidth(item, room, space, given)), height: 1, ascent: 1 };

  slot.width = wholeCells(widthIn(item, space, "never", given));
  slot.height = wholeCells(heightIn(item, slot.width, space, false));
  slot.definite = isDefinite(item, space, false);
  slot.baseWidth = room;
  const height = wholeCells(slot.height + marginsY(style, room));
  const { scale } = flowOf(text.view);
  let ascent = wholeCells(cellsOrZero(style.marginTop, room) + item.baseline());
  if (style.alignSelf.endsWith("start")) ascent = scale;
  else if (style.alignSelf.endsWith("end")) ascent = height;
  else if (style.alignSelf.endsWith("center")) ascent = (height + scale) >> 1;
  return { width: wholeCells(slot.width + marginsX(style, room)), height, ascent };
}

/** Measures the inline views of a text before it is measured or placed in some room. */
function fitInlines(text: Item, room: InlineRoom): void {
  const { flow } = text.view;
  if (!flow?.inlines) return;
  flow.inlines.measure ??= (within) => new Map(text.inFlow.map((item) => [item.view, sizeItem(text, item, within)]));
  flow.fitInlines(room);
}

/** Writes the slots of the inline views of a text whose content box is known. */
function arrangeInlines(text: Item, width: number): void {
  fitInlines(text, width);
  const flow = flowOf(text.view);
  const items = new Map(text.inFlow.map((item) => [item.view, item]));
  for (const { slot } of items.values()) [slot.x, slot.y] = [OUT_OF_SIGHT, 0];
  for (let line = 0; line < flow.lines.length; line++) {
    for (const { x, span } of flow.rowWithInlines(line)) {
      const item = items.get(span.owner);
      if (!item || !flow.inlines) continue;
      const { ascent } = flow.inlines.sizeOf(item.view);
      item.slot.x = x + cellsOrZero(item.style.marginLeft, width);
      item.slot.y = flow.topOf(line) + flow.scale - ascent + cellsOrZero(item.style.marginTop, width);
    }
  }
}

export const inlineLayout: InlineLayout<Item> = { fit: fitInlines, arrange: arrangeInlines };
