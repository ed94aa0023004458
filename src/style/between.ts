import { clamp } from "../geometry/clamp.js";
import { lerp } from "../geometry/lerp.js";
import type { Background, LinearGradient } from "./background.js";
import { type PackedColor, TRANSPARENT } from "./color.js";
import { type ComputedStyle, type LineColorName, lineColor, type PropertyName } from "./computed.js";
import { type Ground, mixColors } from "./mix.js";
import type { Shadow } from "./shadow.js";
import type { Length } from "./values.js";

/** Gives the value a share of the way from one to another. An easing may take the share a little past 0 or 1. */
export type Path = (share: number) => unknown;

type Mixer = (from: PackedColor, to: PackedColor, share: number) => PackedColor;

function betweenLengths(name: PropertyName, from: Length | string, to: Length | string): Path | undefined {
  // A minimum that was left out glides as 0 does.
  if (from === "normal" || to === "normal")
    return betweenLengths(name, from === "normal" ? 0 : from, to === "normal" ? 0 : to);
  if (typeof from === "string" || typeof to === "string") return undefined;
  const least = /^(margin|translate|top|right|bottom|left)/.test(name) ? -Infinity : 0;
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

function betweenBackgrounds(from: Background, to: Background, mix: Mixer): Path | undefined {
  if (typeof from === "number" && typeof to === "number") return (share) => mix(from, to, share);
  const like = (typeof from === "number" ? to : from) as LinearGradient;
  const asGradient = (value: Background): LinearGradient =>
    typeof value === "number" ? { ...like, stops: like.stops.map(({ offset }) => ({ offset, color: value })) } : value;
  const start = asGradient(from);
  const end = asGradient(to);
  if (start.stops.length !== end.stops.length || start.toCorner !== end.toCorner) return undefined;
  return (share): LinearGradient => ({
    angle: lerp(start.angle, end.angle, share),
    toCorner: end.toCorner,
    stops: end.stops.map((stop, index) => {
      const { offset, color } = start.stops[index] ?? stop;
      return { offset: lerp(offset, stop.offset, clamp(share, 0, 1)), color: mix(color, stop.color, share) };
    }),
  });
}

const NO_SHADOW: Shadow = { x: 0, y: 0, blur: 0, color: TRANSPARENT };

function betweenShadows(from: Shadow | "none", to: Shadow | "none", mix: Mixer): Path {
  const start = from === "none" ? NO_SHADOW : from;
  const end = to === "none" ? NO_SHADOW : to;
  return (share): Shadow => ({
    x: lerp(start.x, end.x, share),
    y: lerp(start.y, end.y, share),
    blur: Math.max(0, lerp(start.blur, end.blur, share)),
    color: mix(start.color, end.color, share),
  });
}

/** The way from a style's value of a property to another. There is none to or from a keyword, or between units. */
export function between(style: ComputedStyle, name: PropertyName, to: unknown): Path | undefined {
  const ground: Ground = name === "background" || name === "shadow" ? "background" : "foreground";
  const mix: Mixer = (start, end, share) => mixColors(start, end, share, style.theme.palette, ground);
  if (name === "background") return betweenBackgrounds(style.background, to as Background, mix);
  if (name === "shadow") return betweenShadows(style.shadow, to as Shadow, mix);
  if (!/color$/i.test(name)) return betweenLengths(name, style[name] as Length, to as Length);

  const seen = (color: unknown): PackedColor => {
    if (name === "color") return color as PackedColor;
    if (name === "underlineColor") return (color as PackedColor) || style.color;
    return lineColor(style, name as LineColorName, color as PackedColor);
  };
  const [start, end] = [seen(style[name]), seen(to)];
  return (share) => mix(start, end, share);
}
