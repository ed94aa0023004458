import type { Bitmap, MediaService, Size } from "../../core.js";
import { decodeImage, type Picture } from "./decode.js";
import type { Header } from "./header.js";
import { mediaOf } from "./loading.js";
import { anyHeader, isOther, type OtherHeader } from "./other-formats/headers.js";
import { turned } from "./shrink.js";
import { areaOf, levelFor, scaled, sizeAtLevel } from "./sizes.js";
import type { Frames } from "./worker/job.js";
import type { WorkerPool } from "./worker/pool.js";

const MAX_BYTES = 256 * 2 ** 20;
/** An image this small is decoded on the app's thread, because that is quicker than starting a worker. */
const ICON = { pixels: 128 * 128, bytes: 256 * 1024 };
/** Up to this size, a GIF is decoded on the app's thread, a frame at a time as it plays. */
const MOST_GIF_PIXELS = 1_000_000;
/** An SVG is drawn as large as its view needs, up to this many pixels on its longer side. */
const LONGEST_SVG_SIDE = 2048;

/** One reference to a reference-counted value. The value is dropped when its last lease is released. */
export interface Lease<T> {
  readonly value: T;
  release(): void;
}

/** Values that are made for their first user, and dropped after their last. */
class Shared<Key, T> {
  private readonly entries = new Map<Key, { lease: Lease<T>; users: number }>();

  keys(): Key[] {
    return [...this.entries.keys()];
  }

  lease(key: Key, make: () => Lease<T>): Lease<T> {
    const entry = this.entries.get(key) ?? { lease: make(), users: 0 };
    this.entries.set(key, entry);
    entry.users++;
    let isHeld = true;
    const release = (): void => {
      if (!isHeld) return;
      isHeld = false;
      if (--entry.users > 0) return;
      this.entries.delete(key);
      entry.lease.release();
    };
    return { value: entry.lease.value, release };
  }
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  const [left, right] = [a, b].map(({ buffer, byteOffset }) => new DataView(buffer, byteOffset)) as [
    DataView,
    DataView,
  ];
  let at = 0;
  while (at + 4 <= a.length && left.getInt32(at) === right.getInt32(at)) at += 4;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length;
}

/** The bytes of an image, which are kept to decode it again when it is shown at another size. */
export class ImageFile {
  /** In pixels, once it is turned upright. */
  readonly size: Size;
  /** The size that its levels of detail are taken from. */
  private readonly fullSize: Size;
  private readonly decoded = new Shared<number, Promise<Picture>>();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly header: Header | OtherHeader,
    private readonly pool: () => Promise<WorkerPool>,
  ) {
    this.size = turned(header, header.orientation);
    const growth = header.format === "svg" ? LONGEST_SVG_SIDE / Math.max(header.width, header.height) : 1;
    this.fullSize = scaled(this.size, growth);
  }

  /** The last level that has at least the pixels that are needed each way. */
  levelFor(needed: Size): number {
    return levelFor(this.fullSize, needed);
  }

  /** Whether a smaller level gives smaller frames. */
  get hasLevels(): boolean {
    return !(this.header.format === "gif" && areaOf(this.size) <= MOST_GIF_PIXELS);
  }

  /** The picture at a level of detail. `owner` is the app, which takes turns with others for a worker. */
  decode(level: number, maxPixels: number, owner: object, isSnapshot: boolean): Lease<Promise<Picture>> {
    const size = sizeAtLevel(this.fullSize, level);
    const otherFormat = isOther(this.header) ? this.header.format : undefined;
    const isIcon = !otherFormat && areaOf(this.size) <= ICON.pixels && this.bytes.length <= ICON.bytes;
    // A worker may shrink the frames of an animation, and a snapshot must have them as they are.
    const isPlayedHere = this.header.format === "gif" && (isSnapshot || !this.hasLevels);
    if (isIcon || isPlayedHere) return { value: decodeImage(this.bytes, maxPixels, size), release: () => {} };
    return this.decoded.lease(level, () => {
      let isWanted = true;
      let cancel: (() => void) | undefined;
      const frames = this.pool().then((pool): Promise<Frames> => {
        if (!isWanted) throw new Error("it is no longer wanted");
        const task = pool.run({ bytes: this.bytes, maxPixels, size, otherFormat }, owner);
        cancel = task.cancel;
        return task.frames;
      });
      const release = (): void => {
        isWanted = false;
        cancel?.();
      };
      return { value: frames.then((decoded) => pictureOf(decoded, this.size)), release };
    });
  }
}

const pictureOf = ({ bitmaps, delays, plays }: Frames, size: Size): Picture => ({
  ...size,
  delays,
  plays,
  frame: (index) => bitmaps[index] as Bitmap,
});

/** The images in use on one platform. However many apps show a picture, it is kept and decoded once for each size. */
export class ImageFiles {
  private readonly reads = new Shared<string, Promise<Uint8Array>>();
  private readonly files = new Shared<Uint8Array, ImageFile>();
  /** For each array that `read` gave, the equal one that is kept. Many apps can then open it without comparing it. */
  private readonly keptFor = new WeakMap<Uint8Array, Uint8Array | undefined>();
  private workers: Promise<WorkerPool> | undefined;

  constructor(private readonly media: MediaService | undefined) {}

  /** Only reads that overlap are shared, since a file may change from one to the next. */
  read(src: string): Lease<Promise<Uint8Array>> {
    return this.reads.lease(src, () => {
      const { bytes, cancel } = mediaOf({ media: this.media }).read(src, MAX_BYTES);
      const noted = bytes.then((read) => {
        this.keptFor.set(read, undefined);
        return read;
      });
      return { value: noted, release: cancel };
    });
  }

  /** It throws if the header is damaged or past the limit. */
  open(bytes: Uint8Array, maxPixels: number): Lease<ImageFile> {
    const header = anyHeader(bytes, maxPixels);
    const wasRead = this.keptFor.has(bytes);
    // An array of the app's own is copied, since the app may go on to use it for something else.
    const kept =
      this.keptFor.get(bytes) ??
      this.files.keys().find((known) => areEqual(known, bytes)) ??
      (wasRead ? bytes : new Uint8Array(bytes));
    if (wasRead) this.keptFor.set(bytes, kept);
    return this.files.lease(kept, () => ({ value: new ImageFile(kept, header, () => this.pool()), release: () => {} }));
  }

  private pool(): Promise<WorkerPool> {
    this.workers ??= import("./worker/pool.js").then(
      ({ WorkerPool }) => new WorkerPool(this.media),
      (error) => {
        // In a browser, the network may be back for the next image.
        this.workers = undefined;
        throw error;
      },
    );
    return this.workers;
  }
}

const byService = /* @__PURE__ */ new WeakMap<object, ImageFiles>();

export function imageFilesOf(media: MediaService | undefined): ImageFiles {
  const key = media ?? byService;
  const files = byService.get(key) ?? new ImageFiles(media);
  byService.set(key, files);
  return files;
}
