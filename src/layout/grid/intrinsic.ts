import type { Span } from "./placement.js";

/* "Resolve Intrinsic Track Sizes" in CSS Grid Layout. */

type Keyword = "auto" | "min-content" | "max-content";

/** A track while it is sized. Its percentages are resolved, and `fr` is set if it is flexible. */
export interface SizedTrack {
  readonly min: number | Keyword;
  readonly max: number | Keyword | "flex";
  readonly fr: number;
  /** The argument of `fit-content()`, or infinity. */
  readonly cap: number;
  base: number;
  limit: number;
  /** Its limit was infinite until the last step. */
  growable: boolean;
}

/** What one item needs of the tracks that it spans, margins included. Each is measured only if a track asks. */
export interface Demand {
  readonly span: Span;
  /** `automatic` says whether its content may set the minimum. */
  minimum(automatic: boolean, fixedRoom: number): number;
  minContent(): number;
  maxContent(): number;
}

export const spanned = (tracks: readonly SizedTrack[], { start, count }: Span): SizedTrack[] =>
  tracks.slice(start, start + count);

export const sum = <T>(items: readonly T[], amount: (item: T) => number): number =>
  items.reduce((all, item) => all + amount(item), 0);

/** Shares an amount by weight, giving no track more than its room. Adds to `shares`, and returns what is left. */
export function shareOut(
  amount: number,
  tracks: readonly SizedTrack[],
  room: (track: SizedTrack) => number,
  shares: Map<SizedTrack, number>,
  weight = (_: SizedTrack): number => 1,
): number {
  let left = amount;
  let weights = sum(tracks, weight);
  const capacity = (track: SizedTrack): number => Math.min(Number.MAX_VALUE, room(track) / (weight(track) || 1));
  for (const track of tracks.toSorted((a, b) => capacity(a) - capacity(b))) {
    const share = weights > 0 ? Math.min(Math.max(0, room(track)), (left * weight(track)) / weights) : 0;
    shares.set(track, (shares.get(track) ?? 0) + share);
    left -= share;
    weights -= weight(track);
  }
  return left;
}

const hasIntrinsicMax = ({ max }: SizedTrack): boolean => typeof max === "string" && max !== "flex";
const hasContentMax = ({ max }: SizedTrack): boolean => max === "auto" || max === "max-content";
const finiteLimit = ({ base, limit }: SizedTrack): number => (limit === Infinity ? base : limit);

interface Step {
  readonly grows: "base" | "limit";
  readonly affects: (track: SizedTrack) => boolean;
  /** The tracks that take what is left once all have reached their limits. */
  readonly overflows: (track: SizedTrack) => boolean;
  readonly need: (item: Demand, tracks: readonly SizedTrack[], gaps: number) => number;
}

function minimumOf(item: Demand, tracks: readonly SizedTrack[], gaps: number): number {
  const automatic =
    tracks.some(({ min }) => min === "auto") && (tracks.length === 1 || !tracks.some(({ max }) => max === "flex"));
  return item.minimum(automatic, gaps + sum(tracks, ({ max }) => (typeof max === "number" ? max : Infinity)));
}

const STEPS: readonly Step[] = [
  { grows: "base", affects: ({ min }) => typeof min === "string", overflows: hasIntrinsicMax, need: minimumOf },
  {
    grows: "base",
    affects: ({ min }) => min === "min-content" || min === "max-content",
    overflows: hasIntrinsicMax,
    need: (item) => item.minContent(),
  },
  {
    grows: "base",
    affects: ({ min }) => min === "max-content",
    overflows: hasContentMax,
    need: (item) => item.maxContent(),
  },
  { grows: "limit", affects: hasIntrinsicMax, overflows: hasIntrinsicMax, need: (item) => item.minContent() },
  { grows: "limit", affects: hasContentMax, overflows: hasContentMax, need: (item) => item.maxContent() },
];

function accommodate(
  step: Step,
  items: readonly Demand[],
  tracks: readonly SizedTrack[],
  gap: number,
  flexible: boolean,
): void {
  const sizeOf = step.grows === "base" ? (track: SizedTrack): number => track.base : finiteLimit;
  const belowCap = (track: SizedTrack): number => (step.grows === "limit" ? track.cap - sizeOf(track) : Infinity);
  const room = (track: SizedTrack): number =>
    Math.min(belowCap(track), step.grows === "limit" && track.growable ? Infinity : track.limit - sizeOf(track));
  const planned = new Map<SizedTrack, number>();
  for (const item of items) {
    const covered = spanned(tracks, item.span);
    const affected = covered.filter((track) => step.affects(track) && (!flexible || track.max === "flex"));
    if (affected.length === 0) continue;
    const gaps = gap * (covered.length - 1);
    const extra = Math.max(0, step.need(item, covered, gaps) - gaps - sum(covered, sizeOf));
    const shares = new Map<SizedTrack, number>();
    const byFactor = flexible && sum(affected, ({ fr }) => fr) > 0;
    const left = shareOut(extra, affected, room, shares, byFactor ? ({ fr }) => fr : undefined);
    const takers = affected.filter(step.overflows);
    const beyond = (track: SizedTrack): number => belowCap(track) - (shares.get(track) ?? 0);
    if (left > 1e-9) shareOut(left, takers.length > 0 ? takers : affected, beyond, shares);
    for (const [track, share] of shares) planned.set(track, Math.max(share, planned.get(track) ?? 0));
  }
  for (const [track, increase] of planned) {
    track.growable = step.grows === "limit" && track.limit === Infinity;
    track[step.grows] = sizeOf(track) + increase;
    track.limit = Math.max(track.limit, track.base);
  }
}

/** Grows the tracks that depend on content: for items of one track first, then wider ones, and last those on flexible tracks. */
export function fitContent(tracks: readonly SizedTrack[], items: readonly Demand[], gap: number): void {
  const groups = new Map<number, Demand[]>();
  for (const item of items) {
    const key = spanned(tracks, item.span).some(({ max }) => max === "flex") ? Infinity : item.span.count;
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  for (const [count, group] of [...groups].sort(([a], [b]) => a - b)) {
    for (const step of STEPS) accommodate(step, group, tracks, gap, count === Infinity);
    for (const track of tracks) track.growable = false;
  }
  for (const track of tracks) track.limit = finiteLimit(track);
}
