import { edgesX, innerLimit, marginsX, sizesAsCss } from "../box-model.js";
import type { Base, Extent, LayoutItem } from "../item.js";
import * as sizing from "../sizing.js";
import { lineOf } from "./cross.js";
import { breakLines, Container, FlexItem, heightInRow, itemsOf } from "./items.js";
import { resolveLengths } from "./lengths.js";

/* "Intrinsic Sizes" in CSS Flexbox: how wide a container's content is. */

const contribution = (child: LayoutItem, extent: Extent, container: Container): number =>
  sizing.outerWidth(
    child,
    extent,
    container.space,
    container.row ? heightInRow(child, container) : sizing.definiteHeight(child, container.space, false),
  );

/**
 * The outer flex base size of an item that would be cut if flexing left it narrower than its content. One that spills,
 * scrolls or has an automatic minimum is in no such danger.
 */
function fragileBasis(child: LayoutItem, { space }: Container): Base {
  const { style } = child;
  if (style.flexBasis === "auto" || style.overflowX !== "auto" || sizesAsCss(style)) return undefined;
  const isZero = typeof style.flexBasis === "object" && style.flexBasis.percent === 0;
  const basis = isZero ? 0 : sizing.widthOf(child, style.flexBasis, space, undefined);
  return basis === undefined ? undefined : Math.max(basis, edgesX(style, undefined)) + marginsX(style, undefined);
}

/** As in Chromium, an item that cannot flex from its base size to its content's width adds that base size. */
function reachableWidth(child: LayoutItem, extent: Extent, container: Container): number {
  const { style } = child;
  const width = contribution(child, extent, container);
  if (typeof style.flexBasis !== "number" || !sizesAsCss(style)) return width;
  const { basis, hypothetical, margins } = new FlexItem(child, container);
  const isStuck = basis + margins < width ? style.flexGrow === 0 : basis + margins > width && style.flexShrink === 0;
  return isStuck ? hypothetical + margins : width;
}

/**
 * Browsers add up the items' widths, and rely on automatic minimums to keep each whole. For items with none, we follow
 * the specification: the row is wide enough that the share of each item holds its content.
 */
function lineWidth(children: readonly LayoutItem[], extent: Extent, container: Container): number {
  let sum = 0;
  let fraction = 0;
  let factors = 0;
  let hasBasis = false;
  for (const child of children) {
    const width = reachableWidth(child, extent, container);
    const basis = fragileBasis(child, container);
    const { flexGrow } = child.style;
    sum += width;
    factors += flexGrow;
    hasBasis ||= basis !== undefined;
    if (basis !== undefined && flexGrow > 0) fraction = Math.max(fraction, (width - basis) / flexGrow);
  }
  if (!hasBasis) return sum;

  // Factors that add up to less than 1 leave a share of the room unused.
  let flexed = fraction * Math.max(0, 1 - factors);
  for (const child of children) {
    const { flexGrow, flexShrink } = child.style;
    const width = reachableWidth(child, extent, container);
    const basis = fragileBasis(child, container) ?? width;
    const keepsBasis = flexShrink === 0 || (extent === "maxContent" && children.length > 1);
    const margins = marginsX(child.style, undefined);
    const share = (keepsBasis ? basis : Math.min(basis, width)) + fraction * flexGrow;
    flexed += sizing.limitWidth(child, share - margins, container.space, undefined, extent) + margins;
  }
  return Math.max(sum, flexed);
}

/** A wrapping column is as wide as the lines that its items form in its height. */
function columnsWidth(children: readonly LayoutItem[], room: number, extent: Extent, container: Container): number {
  let width = -container.crossGap;
  for (const items of breakLines(itemsOf(children, container), room, container.mainGap)) {
    if (container.space.height !== undefined) resolveLengths(items, room, container);
    const thickness =
      extent === "maxContent"
        ? lineOf(items, 0, container, undefined).cross
        : items.reduce((most, { node }) => Math.max(most, contribution(node, extent, container)), 0);
    width += thickness + container.crossGap;
  }
  return width;
}

export function intrinsicWidth(node: LayoutItem, extent: Extent, height: Base): number {
  const children = node.inFlow;
  if (children.length === 0) return 0;
  const container = new Container(node, undefined, height, height !== undefined);
  const { row, wraps, mainGap } = container;
  if (row && (extent === "maxContent" || !wraps)) {
    return Math.max(0, lineWidth(children, extent, container) + mainGap * (children.length - 1));
  }
  const room = height ?? innerLimit(node.style, "maxHeight");
  // CSS lets a wrapping column be as narrow as one of its lines, which would cut off the others.
  const countsLines = wraps && !row && (extent === "maxContent" || !sizesAsCss(node.style));
  if (countsLines && room !== undefined) return columnsWidth(children, room, extent, container);
  let widest = 0;
  for (const child of children) widest = Math.max(widest, contribution(child, extent, container));
  return widest;
}
