import {
  type Bitmap,
  computed,
  effect,
  type Reactive,
  type ReadonlySignal,
  Rect,
  read,
  type Size,
  signal,
  useApp,
  useInterval,
} from "../../core.js";
import { filtered, type ImageFilter } from "./filters.js";
import type { Showing } from "./frame.js";

/** How an image is divided into equal frames, which are counted along each row from 0. */
export interface SpriteSheet {
  readonly columns: number;
  /** Defaults to 1. */
  readonly rows?: number;
  /** The frames to play in turn, or how many from the first. Defaults to all of them. */
  readonly frames?: number | readonly number[];
  /** Frames a second. With 0, the default, it does not play. */
  readonly fps?: number;
}

/** The props of `Image` that change its pixels. */
export interface RetouchProps {
  /** Blurs the image or changes its colours. There is none by default. */
  filter?: Reactive<ImageFilter | undefined>;
  /** The part to show, in the image's own pixels. Defaults to all of it. */
  crop?: Reactive<Rect | undefined>;
  /** Shows one frame of a sprite sheet at a time. The sheet is what `crop` leaves. There is none by default. */
  sprite?: Reactive<SpriteSheet | undefined>;
  /** Which of the sheet's `frames` shows, or where it starts playing. It wraps round. Defaults to 0. */
  frame?: Reactive<number>;
}

/** Frames that have been cut out and filtered are kept while they come to no more than this many pixels. */
const MOST_KEPT = 8_000_000;

/** The area of one frame of a sheet that covers `area`. */
function frameArea(area: Rect, { columns, rows = 1, frames = columns * rows }: SpriteSheet, step: number): Rect {
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0))
    throw new RangeError(`A sprite sheet needs a whole number of columns and rows, not ${columns}×${rows}.`);
  const count = Math.max(1, typeof frames === "number" ? frames : frames.length);
  const place = ((Math.floor(step) % count) + count) % count || 0;
  const index = typeof frames === "number" ? place : (frames[place] ?? 0);
  if (!Number.isInteger(index) || index < 0 || index >= columns * rows)
    throw new RangeError(`A sprite sheet of ${columns}×${rows} has no frame ${index}.`);
  const [width, height] = [area.width / columns, area.height / rows];
  return Rect.of(area.x + (index % columns) * width, area.y + Math.floor(index / columns) * height, width, height);
}

/** The bitmap may be a smaller copy of the image, whose own size is `size`. */
export function cropped(bitmap: Bitmap, size: Size, area: Rect): Bitmap {
  const span = (start: number, length: number, side: "width" | "height"): [start: number, length: number] => {
    const ratio = bitmap[side] / size[side];
    const first = Math.min(Math.round(start * ratio), bitmap[side] - 1);
    return [first, Math.max(1, Math.round((start + length) * ratio) - first)];
  };
  const [[left, width], [top, height]] = [span(area.x, area.width, "width"), span(area.y, area.height, "height")];
  if (width === bitmap.width && height === bitmap.height) return bitmap;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    const from = ((top + y) * bitmap.width + left) * 4;
    data.set(bitmap.data.subarray(from, from + width * 4), y * width * 4);
  }
  return { width, height, data };
}

/** How many frames a sheet has moved on since it began to play. Another sequence starts from its beginning. */
function useSteps(sprite: RetouchProps["sprite"], isShown: () => boolean): ReadonlySignal<number> {
  const { environment } = useApp();
  const steps = signal(0);
  const sequence = computed(() => JSON.stringify(read(sprite)?.frames));
  const period = computed(() => {
    const fps = read(sprite)?.fps ?? 0;
    return fps > 0 && isShown() && !environment.value.reducedMotion ? 1000 / fps : undefined;
  });
  effect(() => {
    void sequence.value;
    steps.value = 0;
  });
  useInterval(() => steps.value++, period);
  return steps;
}

/** What shows of an image once it has been cropped, cut into frames and filtered. */
export function useRetouched(whole: ReadonlySignal<Showing>, props: RetouchProps): ReadonlySignal<Showing> {
  const steps = useSteps(props.sprite, () => whole.value.bitmap !== undefined);
  // Renderers keep what they make of a bitmap, so a frame that comes round again must be the same object.
  let kept = { source: undefined as Bitmap | undefined, pixels: 0, frames: new Map<string, Bitmap>() };

  return computed((): Showing => {
    const { size, bitmap } = whole.value;
    if (!size) return whole.value;
    const [filter = {}, crop, sprite] = [read(props.filter), read(props.crop), read(props.sprite)];
    const all = Rect.of(0, 0, size.width, size.height);
    const sheet = crop ? Rect.intersect(crop, all) : all;
    if (!(sheet.width > 0 && sheet.height > 0)) return {};
    const area = sprite ? frameArea(sheet, sprite, (read(props.frame) ?? 0) + steps.value) : sheet;
    const shown = { width: area.width, height: area.height };
    if (!bitmap) return { size: shown };

    if (kept.source !== bitmap || kept.pixels > MOST_KEPT) kept = { source: bitmap, pixels: 0, frames: new Map() };
    const key = JSON.stringify([area, filter]);
    let frame = kept.frames.get(key);
    if (!frame) {
      frame = filtered(cropped(bitmap, size, area), filter, bitmap.width / size.width);
      kept.frames.set(key, frame);
      // A tiny frame costs more to keep than its pixels do.
      kept.pixels += Math.max(frame.width * frame.height, 4096);
    }
    return { size: shown, bitmap: frame };
  });
}
