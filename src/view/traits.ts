import { TRANSPARENT } from "../style/color.js";
import type { ComputedStyle } from "../style/computed.js";
import { isSimple } from "../text/width.js";
import { edgesX, edgesY } from "./tree/geometry.js";
import { FAR, UNASKED } from "./tree/layout-box.js";
import type { ViewNode } from "./tree/node.js";

/* Facts about a view that let layout and paint take short cuts. Most views use few of their many properties. */

const KNOWN = 1;
/** It draws nothing but its content, which fills its box. */
export const BARE = 2;
/** Its place follows from its size alone, and that from `width`, `height`, `minHeight` and its content. */
export const PLAIN = 4;

/** Tests turn the short cuts off, to hold them to the general paths. */
export const shortCuts = { taken: true };

const isBare = (style: ComputedStyle): boolean =>
  edgesX(style) + edgesY(style) === 0 &&
  style.background === TRANSPARENT &&
  style.shadow === "none" &&
  style.outline === "none" &&
  style.opacity === 1;

const isWhole = (size: unknown): boolean => size === "auto" || Number.isInteger(size);

const isPlain = (style: ComputedStyle): boolean =>
  isWhole(style.width) &&
  isWhole(style.height) &&
  Number.isInteger(style.minHeight) &&
  style.minWidth === 0 &&
  style.maxWidth === "none" &&
  style.maxHeight === "none" &&
  style.aspectRatio === 0 &&
  style.marginTop === 0 &&
  style.marginRight === 0 &&
  style.marginBottom === 0 &&
  style.marginLeft === 0 &&
  style.top === "auto" &&
  style.right === "auto" &&
  style.bottom === "auto" &&
  style.left === "auto" &&
  style.translateX === 0 &&
  style.translateY === 0 &&
  style.flexGrow === 0 &&
  style.flexShrink === "auto" &&
  style.flexBasis === "auto" &&
  style.alignSelf === "auto";

/** Works out `box.traits`, which a change of style sets to 0. Read them as `box.traits || findTraits(node)`. */
export function findTraits({ box, style, layers }: ViewNode): number {
  if (!shortCuts.taken) box.traits = KNOWN;
  else if (layers.length === 0) box.traits = KNOWN | BARE | PLAIN;
  else box.traits = KNOWN | (isBare(style) ? BARE : 0) | (isPlain(style) ? PLAIN : 0);
  return box.traits;
}

/** The length of a Text's content if that is one line with a cell for each code unit, and otherwise more than any width. */
export function simpleLength({ box, content, children }: ViewNode): number {
  if (box.simpleLength === UNASKED) {
    const simple = shortCuts.taken && children.length === 0 && isSimple(content) && !content.includes("\n");
    box.simpleLength = simple ? content.length : FAR;
  }
  return box.simpleLength;
}
