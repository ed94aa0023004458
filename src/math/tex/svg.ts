// Reads the small part of SVG that MathJax writes, and flattens it into contours.

import { clamp, Rect } from "../../core.js";
import { boxPoints, type Contour } from "../../graphics/curves.js";
import { knownColor, type Marks } from "./parse.js";

/** An element of MathJax's own light DOM. */
export interface SvgNode {
  readonly kind: string;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly SvgNode[];
}

/** One filled shape of a formula. Those that show the same character have the same `key`. */
export interface Glyph extends Marks {
  readonly key: string;
  readonly contours: readonly Contour[];
}

/** A typeset formula, in ems from the left end of its baseline, with y running down. */
export interface Outlines {
  readonly box: Rect;
  readonly glyphs: readonly Glyph[];
}

/** What an element takes from those around it. */
interface Context extends Marks {
  place(x: number, y: number): readonly [x: number, y: number];
}

const UNITS_PER_EM = 1000;
const RULE_WIDTH = 70;
/** A curve is cut into pieces of about this length, which stay smooth in a formula as tall as a slide. */
const PIECE_LENGTH = 30;
const ARGUMENTS: Readonly<Record<string, number>> = { M: 2, L: 2, H: 1, V: 1, Q: 4, T: 2, C: 6, S: 4 };

const numbersIn = (text = ""): number[] => (text.match(/-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/g) ?? []).map(Number);

/** The point of a Bézier curve at `t`, from its controls as x, y, x, y and so on. */
function curveAt(controls: number[], t: number): number[] {
  if (controls.length === 2) return controls;
  return curveAt(
    controls.slice(2).map((next, at) => (controls[at] as number) * (1 - t) + next * t),
    t,
  );
}

/** Path data with absolute commands, as in MathJax's fonts. */
function contoursOf(data: string): number[][] {
  const contours: number[][] = [];
  let [x, y, controlX, controlY] = [0, 0, 0, 0];
  for (const [, command = "", rest] of data.matchAll(/([MLHVQTCS])([^A-Z]*)/g)) {
    const [numbers, count] = [numbersIn(rest), ARGUMENTS[command] as number];
    if (command === "M") contours.push([]);
    for (let at = 0; at + count <= numbers.length; at += count) {
      const given = numbers.slice(at, at + count);
      if (command === "H") given.push(y);
      if (command === "V") given.unshift(x);
      if (command === "T" || command === "S") given.unshift(2 * x - controlX, 2 * y - controlY);
      const [endX = 0, endY = 0] = given.slice(-2);
      const steps = given.length > 2 ? clamp(Math.ceil(Math.hypot(endX - x, endY - y) / PIECE_LENGTH), 2, 12) : 1;
      for (let step = 1; step <= steps; step++) contours.at(-1)?.push(...curveAt([x, y, ...given], step / steps));
      [controlX = endX, controlY = endY] = given.slice(-4, -2);
      [x, y] = [endX, endY];
    }
  }
  return contours;
}

function bar(x0: number, y0: number, x1: number, y1: number, width: number): number[] {
  const scale = width / 2 / (Math.hypot(x1 - x0, y1 - y0) || 1);
  const [dx, dy] = [(y0 - y1) * scale, (x1 - x0) * scale];
  return [x0 + dx, y0 + dy, x1 + dx, y1 + dy, x1 - dx, y1 - dy, x0 - dx, y0 - dy];
}

function shapeOf({ kind, attributes = {} }: SvgNode): number[][] {
  const read = (...names: string[]): number[] => names.map((name) => numbersIn(attributes[name])[0] ?? 0);
  const stroke = Number(attributes["stroke-width"]) || RULE_WIDTH;
  if (kind === "path") return contoursOf(attributes.d ?? "");
  if (kind === "polygon") return [numbersIn(attributes.points)];
  if (kind === "line") return [bar(...(read("x1", "y1", "x2", "y2") as [number, number, number, number]), stroke)];
  if (kind !== "rect" || attributes["data-bgcolor"]) return [];
  const [x = 0, y = 0, width = 0, height = 0] = read("x", "y", "width", "height");
  const grown = (by: number): number[] => boxPoints(x - by, y - by, x + width + by, y + height + by);
  const isFrame = attributes.fill === "none" || attributes["data-frame"];
  return isFrame ? [grown(stroke / 2), grown(-stroke / 2)] : [grown(0)];
}

function placingOf({ kind, attributes = {} }: SvgNode, outer: Context["place"]): Context["place"] {
  if (kind === "svg") {
    // It clips the straight piece of a stretched sign, so holding the points inside it does the same.
    const [left = 0, top = 0, width = 0, height = 0] = numbersIn(attributes.viewBox);
    const [x0, y0] = [Number(attributes.x ?? 0), Number(attributes.y ?? 0)];
    return (x, y) => outer(x0 + clamp(x - left, 0, width), y0 + clamp(y - top, 0, height));
  }
  return [...(attributes.transform ?? "").matchAll(/(\w+)\(([^)]*)\)/g)].reduce<Context["place"]>(
    (place, [, name, list]) => {
      const [a = 0, b, c = 0, d = 0, e = 0, f = 0] = numbersIn(list);
      if (name === "translate") return (x, y) => place(x + a, y + (b ?? 0));
      if (name === "scale") return (x, y) => place(x * a, y * (b ?? a));
      if (name === "matrix") return (x, y) => place(a * x + c * y + e, (b ?? 0) * x + d * y + f);
      throw new Error(`The transform ${name} is not supported.`);
    },
    outer,
  );
}

/** It throws for what would be lost: a character that the font lacks, or a layout that depends on a page's width. */
export function outlinesOf(svg: SvgNode): Outlines {
  const glyphs: Glyph[] = [];
  const visit = (node: SvgNode, outer: Context): void => {
    const { attributes = {}, children = [] } = node;
    if (node.kind === "text") throw new Error("The font lacks a character.");
    const place = placingOf(node, outer.place);
    const color = attributes.fill === "currentColor" ? undefined : knownColor(attributes.fill);
    const tags = (attributes.class ?? "").split(/\s+/).filter((name) => name && !name.startsWith("mjx-"));
    const marks = { color: color ?? outer.color, tags: [...outer.tags, ...tags] };
    const contours = shapeOf(node).map((points) =>
      points.flatMap((x, at) => (at % 2 ? [] : place(x, points[at + 1] as number))),
    );
    if (contours.length > 0) glyphs.push({ ...marks, key: attributes["data-c"] ?? node.kind, contours });
    for (const child of children) visit(child, { ...marks, place });
  };
  const [x = 0, y = 0, width, height = 0] = numbersIn(svg.attributes?.viewBox).map((value) => value / UNITS_PER_EM);
  if (width === undefined) throw new Error("The formula has no width of its own.");
  for (const child of svg.children ?? [])
    visit(child, { tags: [], place: (x, y) => [x / UNITS_PER_EM, y / UNITS_PER_EM] });
  return { box: Rect.of(x, y, width, height), glyphs };
}
