import { type Breadth, isTrack, MAX_TRACKS, type Track, type TrackList } from "../../style/grid-values.js";
import { cellsOf } from "../../style/values.js";
import type { Base, Extent } from "../item.js";
import { type Demand, fitContent, type SizedTrack, shareOut, spanned, sum } from "./intrinsic.js";

/* "Track Sizing Algorithm" in CSS Grid Layout. */

/** The size to share among the tracks, or which extent of their content is being measured. */
export type Room = number | Extent;

const resolve = (breadth: Breadth, base: number | undefined): SizedTrack["min"] =>
  typeof breadth === "string" ? breadth : (cellsOf(breadth, base) ?? "auto");

function begin({ min, max, cap }: Track, base: number | undefined): SizedTrack {
  const flexible = typeof max === "object" && "fr" in max;
  const [least, most] = [resolve(min, base), flexible ? ("flex" as const) : resolve(max, base)];
  const start = typeof least === "number" ? least : 0;
  const limit = typeof most === "number" ? Math.max(start, most) : Infinity;
  const fitsWithin = (cap === undefined ? undefined : cellsOf(cap, base)) ?? Infinity;
  return { min: least, max: most, fr: flexible ? max.fr : 0, cap: fitsWithin, base: start, limit, growable: false };
}

/** The size of some tracks with the gaps between them, if each has a fixed maximum. */
export function fixedSize(tracks: readonly Track[], base: Base, gap: number): Base {
  const size = sum(tracks, (track) => begin(track, base).limit + gap) - gap;
  return size === Infinity ? undefined : size;
}

/** Automatic repeats fill `most` without passing it. If that is unknown, there are just enough to reach `least`. */
export interface RepeatRoom {
  readonly most: Base;
  readonly least: Base;
  readonly gap: number;
}

/** How many times the automatic repeat of a list is repeated. */
export function repeatCount({ before, repeated, after }: TrackList, { most, least, gap }: RepeatRoom): number {
  if (repeated.length === 0) return 0;
  const room = most ?? least;
  if (room === undefined) return 1;
  const breadth = (track: Track): number => {
    const { base, limit } = begin(track, room);
    return (limit === Infinity ? base : limit) + gap;
  };
  const tracks = repeated.filter(isTrack);
  const exact = (room + gap - sum([...before, ...after].filter(isTrack), breadth)) / Math.max(1, sum(tracks, breadth));
  const count = most === undefined ? Math.ceil(exact - 1e-9) : Math.floor(exact + 1e-9);
  return Math.max(1, Math.min(count, Math.floor(MAX_TRACKS / tracks.length)));
}

/** The size of 1fr at which some tracks fill a room. One whose base is more than its share keeps its base. */
function frSize(tracks: readonly SizedTrack[], room: number): number {
  let flexible = tracks.filter(({ max }) => max === "flex");
  for (;;) {
    const left = room - sum(tracks, ({ base }) => base) + sum(flexible, ({ base }) => base);
    const size =
      left /
      Math.max(
        1,
        sum(flexible, ({ fr }) => fr),
      );
    const growing = flexible.filter(({ fr, base }) => fr * size >= base);
    if (growing.length === flexible.length) return size;
    flexible = growing;
  }
}

function contentFrSize(tracks: readonly SizedTrack[], items: readonly Demand[], gap: number): number {
  let size = tracks.reduce(
    (most, { max, base, fr }) => (max === "flex" ? Math.max(most, base / Math.max(1, fr)) : most),
    0,
  );
  for (const item of items) {
    const covered = spanned(tracks, item.span);
    if (covered.some(({ max }) => max === "flex"))
      size = Math.max(size, frSize(covered, item.maxContent() - gap * (covered.length - 1)));
  }
  return size;
}

/** The size of each track. With `stretches`, auto tracks share what is left at the end. */
export function sizeTracks(
  definitions: readonly Track[],
  items: readonly Demand[],
  room: Room,
  gap: number,
  stretches: boolean,
): number[] {
  const tracks = definitions.map((track) => begin(track, typeof room === "number" ? room : undefined));
  const inner = typeof room === "number" ? room - gap * (tracks.length - 1) : 0;
  const grow = (some: readonly SizedTrack[], most: (track: SizedTrack) => number): void => {
    const shares = new Map<SizedTrack, number>();
    shareOut(Math.max(0, inner - sum(tracks, ({ base }) => base)), some, most, shares);
    for (const [track, share] of shares) track.base += share;
  };

  fitContent(tracks, items, gap);
  if (room === "maxContent") for (const track of tracks) track.base = track.limit;
  else grow(tracks, ({ base, limit }) => limit - base);
  const fr =
    room === "maxContent" ? contentFrSize(tracks, items, gap) : room === "minContent" ? 0 : frSize(tracks, inner);
  for (const track of tracks) track.base = Math.max(track.base, fr * track.fr);
  if (stretches)
    grow(
      tracks.filter(({ max }) => max === "auto"),
      () => Infinity,
    );
  return tracks.map(({ base }) => base);
}
