import { clamp } from "../geometry/clamp.js";
import { lerp } from "../geometry/lerp.js";
import type { Background, GradientStyle, RadialShape } from "./background.js";
import { type PackedColor, TRANSPARENT } from "./color.js";
import { type ComputedStyle, type LineColorName, lineColor, type PropertyName, UNSET } from "./computed.js";
import { type Ground, mixColors } from "./mix.js";
import { CORNERS, mapRadii, type Radii } from "./radius.js";
import { type Shadow, type Shadows, shadowList } from "./shadow.js";
import type { Length } from "./values.js";

/** Gives the value a share of the way from one to another. An easing may take the share a little past 0 or 1. */
export type Path = (share: number) => unknown;

type Mixer = (from: PackedColor, to: PackedColor, share: number) => PackedColor;

function betweenLengths(name: PropertyName, from: Length | string, to: Length | string): Path | undefined {
  // A minimum that was left out glides as 0 does.
  if (from === "normal" || to === "normal")
    return betweenLengths(name, from === "normal" ? 0 : from, to === "normal" ? 0 : to);
  if (typeof from === "string" || typeof to === "string") return undefined;
  const least = /^(margin|trans|rotate|scale|top|right|bottom|left)/.test(name) ? -Infinity : 0;
  const most = name === "opacity" ? 1 : Infinity;
  const along = (start: number, end: number, share: number): number => clamp(lerp(start, end, share), least, most);
  if (typeof from === "number" && typeof to === "number") {
    return name.startsWith("padding")
      ? (share) => Math.round(along(from, to, share))
      : (share) => along(from, to, share);
  }
  const [start, end] = [from, to].map((length) => (typeof length === "object" ? length.percent : length && Number.NaN));
  return Number.isNaN(Number(start) + Number(end))
    ? undefined
    : (share) => ({ percent: along(Number(start), Number(end), share) });
}

/** The centre and the radii glide where their units allow. Otherwise they, like the keywords, must be the same. */
function betweenShapes(from: RadialShape, to: RadialShape): ((share: number) => RadialShape) | undefined {
  const hasKeyword = typeof from.size === "string" || typeof to.size === "string";
  if (from.circle !== to.circle || (hasKeyword && from.size !== to.size)) return undefined;
  const lengths = ({ center, size }: RadialShape): readonly Length[] =>
    hasKeyword ? center : center.concat(size as []);
  const paths = lengths(from).map((start, at) =>
    betweenLengths(at < 2 ? "left" : "width", start, lengths(to)[at] ?? 0),
  );
  if (paths.includes(undefined)) return undefined;
  return (share) => {
    const values = paths.map((path) => path?.(share) as Length);
    return { circle: to.circle, center: values.slice(0, 2), size: hasKeyword ? to.size : values.slice(2) };
  };
}

function betweenBackgrounds(from: Background, to: Background, mix: Mixer): Path | undefined {
  if (typeof from === "number" && typeof to === "number") return (share) => mix(from, to, share);
  const like = (typeof from === "number" ? to : from) as GradientStyle;
  const asGradient = (value: Background): GradientStyle =>
    typeof value === "number" ? { ...like, stops: like.stops.map(({ offset }) => ({ offset, color: value })) } : value;
  const start = asGradient(from);
  const end = asGradient(to);
  if (start.stops.length !== end.stops.length || start.toCorner !== end.toCorner) return undefined;
  const shape = start.radial && end.radial && betweenShapes(start.radial, end.radial);
  if ((start.radial || end.radial) && !shape) return undefined;
  return (share): GradientStyle => ({
    ...(shape && { radial: shape(share) }),
    angle: lerp(start.angle, end.angle, share),
    toCorner: end.toCorner,
    stops: end.stops.map((stop, index) => {
      const { offset, color } = start.stops[index] ?? stop;
      return { offset: lerp(offset, stop.offset, clamp(share, 0, 1)), color: mix(color, stop.color, share) };
    }),
  });
}

const NO_SHADOW: Shadow = { x: 0, y: 0, blur: 0, color: TRANSPARENT };

/** As in CSS, the shorter list is filled up with shadows that cannot be seen. */
function betweenShadows(from: Shadows, to: Shadows, mix: Mixer): Path {
  const [starts, ends] = [shadowList(from), shadowList(to)];
  return (share): Shadows => {
    const shadows = (starts.length > ends.length ? starts : ends).map((_, index) => {
      const [start, end] = [starts[index] ?? NO_SHADOW, ends[index] ?? NO_SHADOW];
      return {
        x: lerp(start.x, end.x, share),
        y: lerp(start.y, end.y, share),
        blur: Math.max(0, lerp(start.blur, end.blur, share)),
        color: mix(start.color, end.color, share),
      };
    });
    return shadows.length > 1 ? shadows : (shadows[0] as Shadow);
  };
}

/** A corner that has no radius of its own glides from, or to, its part of `radius`. */
function betweenRadii(style: ComputedStyle, name: PropertyName, to: number | Radii): Path | undefined {
  const shared = mapRadii(style.radius, Number)[(CORNERS as readonly string[]).indexOf(name)] ?? 0;
  const [start = 0, end = 0] = [style[name] as number | Radii, to].map((value) => (value === UNSET ? shared : value));
  if (typeof start === "number" && typeof end === "number") return betweenLengths(name, start, end);
  const ends = mapRadii(end, Number);
  return (share) => mapRadii(start, (radius, corner) => Math.max(0, lerp(radius, ends[corner] as number, share)));
}

/** The way from a style's value of a property to another. There is none to or from a keyword, or between units. */
export function between(style: ComputedStyle, name: PropertyName, to: unknown): Path | undefined {
  const ground: Ground = name === "background" || name === "shadow" ? "background" : "foreground";
  const mix: Mixer = (start, end, share) => mixColors(start, end, share, style.theme.palette, ground);
  if (name === "background") return betweenBackgrounds(style.background, to as Background, mix);
  if (name === "shadow") return betweenShadows(style.shadow, to as Shadows, mix);
  if (name.startsWith("radius")) return betweenRadii(style, name, to as number | Radii);
  if (!/color$/i.test(name)) return betweenLengths(name, style[name] as Length, to as Length);

  const seen = (color: unknown): PackedColor => {
    if (name === "color") return color as PackedColor;
    if (name === "underlineColor" || name === "caretColor") return (color as PackedColor) || style.color;
    return lineColor(style, name as LineColorName, color as PackedColor);
  };
  const [start, end] = [seen(style[name]), seen(to)];
  return (share) => mix(start, end, share);
}
