import { Rect } from "../../geometry/rect.js";
import { drawFill } from "../../paint/cells/draw-fill.js";
import { CellGrid } from "../../paint/cells/grid.js";
import {
  type BorderOp,
  type FillOp,
  type Frame,
  type Op,
  TextAttribute,
  type TextOp,
} from "../../paint/display-list.js";
import { sharedBox, textBox } from "../../paint/op-geometry.js";
import { alphaOf, type Palette, TRANSPARENT } from "../../style/color.js";
import { mirrorCluster } from "../../text/bidi.js";
import { clusterWidth, graphemes, isSimple } from "../../text/width.js";
import { Cover } from "./cover.js";
import { fixed } from "./terminal.js";

const isOpaque = ({ gradient, color }: FillOp): boolean =>
  gradient ? gradient.stops.every((stop) => alphaOf(stop.color) === 1) : alphaOf(color) === 1;

/** Whether a run has a size or a font of its own. */
const isSized = (op: TextOp): boolean => op.scaled !== undefined || op.font !== undefined;

const isInside = ({ x, y, width }: TextOp, area: Rect): boolean =>
  x >= area.x && x + width <= area.x + area.width && y >= area.y && y < area.y + area.height;

/** A right-to-left run as one op for each cluster, mirrored and in its place. The last cluster, the leftmost, is first. */
export function inVisualOrder({ rtl, ...op }: TextOp): TextOp[] {
  let x = op.x + op.width;
  const clusters = Array.from(graphemes(op.text), (cluster) => {
    const width = clusterWidth(cluster);
    x -= width;
    return { ...op, x, width, text: mirrorCluster(cluster) };
  });
  return clusters.filter(({ width }) => width > 0).reverse();
}

const isRightToLeft = (op: Op): op is TextOp => op.kind === "text" && op.rtl === true && !isSized(op);

/** The parts of a run that show. What shows of a cluster that is partly hidden becomes spaces. */
function visibleText(op: TextOp, cover: Cover): TextOp[] {
  const row = Rect.intersect(Rect.of(op.x, op.y, op.width, 1), op.clip);
  if (Rect.isEmpty(row) || op.color === TRANSPARENT) return [];
  const spans = cover.open(row);
  cover.add(row);
  return spans.map((span) => cutText(op, span));
}

/** The part of a left-to-right run that lies in some of its columns. */
function cutText(op: TextOp, { x, width }: Rect): TextOp {
  if (isSimple(op.text)) return { ...op, x, width, text: op.text.slice(x - op.x, x - op.x + width) };
  let text = "";
  let column = op.x;
  for (const cluster of graphemes(op.text)) {
    if (column >= x + width) break;
    const end = column + clusterWidth(cluster);
    const inside = Math.min(end, x + width) - Math.max(column, x);
    if (inside > 0) text += inside === end - column ? cluster : " ".repeat(inside);
    column = end;
  }
  return { ...op, x, width, text };
}

/**
 * A run with a size or a font of its own, once for each rectangle in which it may show. Runs that share their cells come
 * one after another, so the cells are taken by the first of them, which is the last to come here.
 */
function visibleSizedText(source: TextOp, cover: Cover): TextOp[] {
  if (source.color === TRANSPARENT) return [];
  const area = Rect.intersect(sharedBox(source), source.clip);
  const clips = cover.open(area);
  if (!source.font?.index) cover.add(area);
  const { scaled, font, rtl, ...rest } = source;
  const plain = rtl
    ? {
        ...rest,
        text: inVisualOrder(source)
          .map(({ text }) => text)
          .join(""),
      }
    : rest;
  return clips.map((clip) => {
    const row = Rect.intersect(textBox(plain), clip);
    const part = Rect.isEmpty(row) ? { ...plain, x: clip.x, y: clip.y, width: 0, text: "" } : cutText(plain, row);
    return { ...part, clip, source };
  });
}

/** A border once for each stretch of it that shows, with that stretch as its clip. */
function visibleBorder({ gap, ...op }: BorderOp, cover: Cover): BorderOp[] {
  const { x, y, width, height } = op.rect;
  const strips = [
    Rect.of(x, y, width, 1),
    Rect.of(x + width - 1, y, 1, height),
    Rect.of(x, y + height - 1, width, 1),
    Rect.of(x, y, 1, height),
  ].flatMap((strip, side) => (op.sides[side] === "none" ? [] : Rect.intersect(strip, op.clip)));
  if (gap) cover.add(Rect.intersect(Rect.of(gap.x, y, gap.width, 1), op.clip));
  const whole = strips.every((strip) => cover.isOpen(strip));
  const clips = whole ? [op.clip] : cover.open(Rect.intersect(op.rect, op.clip));
  for (const strip of strips) cover.add(strip);
  return clips.filter((clip) => strips.some((strip) => Rect.intersects(strip, clip))).map((clip) => ({ ...op, clip }));
}

/** Turns each inverse run into a fill, and text in the colour that lay under it. */
function withoutInverse(ops: Op[], frame: Frame, palette: Palette): Op[] {
  const isInverse = (op: Op): op is TextOp => op.kind === "text" && (op.attributes & TextAttribute.inverse) !== 0;
  if (!ops.some(isInverse)) return ops;
  const grid = new CellGrid(frame.size);
  grid.palette = palette;
  return ops.flatMap((op): Op | Op[] => {
    if (op.kind === "fill") drawFill(grid, op);
    if (!isInverse(op)) return op;
    const color = fixed(grid.cell(op.x, op.y).background, palette, "background");
    const rect = textBox(op.source ?? op);
    return [
      {
        kind: "fill",
        clip: op.clip,
        rect,
        color: fixed(op.color, palette, "foreground"),
        ...(op.transform && { transform: op.transform }),
      },
      { ...op, color, attributes: op.attributes ^ TextAttribute.inverse },
    ];
  });
}

/**
 * A whole frame's ops, made fit to be laid one over another. In cells a character replaces the one under it, so text
 * and lines that later ops hide are cut out here. The text that is left is inside its clip and is not inverse, and no
 * border has a gap.
 */
export function richOps(frame: Frame, palette: Palette): Op[] {
  const screen = Rect.of(0, 0, frame.size.width, frame.size.height);
  const cover = new Cover(frame.size);
  const ops = frame.ops.some(isRightToLeft)
    ? frame.ops.flatMap((op): Op | Op[] => (isRightToLeft(op) ? inVisualOrder(op) : op))
    : frame.ops;
  const backwards: Op[] = [];
  for (let index = ops.length - 1; index >= 0; index--) {
    const given = ops[index] as Op;
    if (given.kind === "text" && given.only === "cells") continue;
    // Nearly every op is a run that shows whole, and a frame can have thousands.
    if (
      given.kind === "text" &&
      !isSized(given) &&
      given.color !== TRANSPARENT &&
      isInside(given, given.clip) &&
      isInside(given, screen)
    ) {
      if (cover.claim(given.x, given.y, given.width)) {
        backwards.push(given);
        continue;
      }
    }
    const op = Rect.contains(screen, given.clip) ? given : { ...given, clip: Rect.intersect(given.clip, screen) };
    if (Rect.isEmpty(op.clip)) continue;
    if (op.kind === "text") backwards.push(...(isSized(op) ? visibleSizedText : visibleText)(op, cover));
    else if (op.kind === "border") backwards.push(...visibleBorder(op, cover));
    else if (op.kind !== "fill") backwards.push(op);
    else {
      backwards.push(op);
      if (isOpaque(op)) cover.add(Rect.intersect(Rect.roundIn(op.rect), op.clip));
    }
  }
  return withoutInverse(backwards.reverse(), frame, palette);
}
