import {
  type Bitmap,
  type Child,
  computed,
  effect,
  onCleanup,
  type Reactive,
  type ReadonlySignal,
  read,
  Size,
  signal,
  untracked,
  useApp,
  useClock,
} from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import { Lazy } from "../lazy.js";
import type { Picture } from "./decode.js";
import { Frame, fitted, loadError, type MediaProps, type Showing } from "./frame.js";
import type { ImageFile, ImageFiles } from "./image-files.js";
import { useCaller, withoutUrl } from "./loading.js";
import type { RetouchProps } from "./retouch.js";

/** The props of `Image`. */
export interface ImageProps extends MediaProps, RetouchProps {
  /** A path, a URL, the bytes of an image file, or pixels. */
  src: Reactive<string | { readonly href: string } | Uint8Array | ArrayBuffer | Bitmap | undefined>;
  /** A larger image is refused from its header. Defaults to 64 million. */
  maxPixels?: number;
  /** Gets the size in pixels. */
  onLoad?: (size: Size) => unknown;
}

const MAX_PIXELS = 64_000_000;
/** An app is not told how large a cell is. This many pixels across are enough for a screen of double density. */
const CELL_PIXELS = 20;

const imageFiles = /* @__PURE__ */ new Lazy(() => import("./image-files.js"));
const retouching = /* @__PURE__ */ new Lazy(() => import("./retouch.js"));

/** What shows of a picture. One that is to be retouched shows nothing until the code for that has loaded. */
function useShown(whole: ReadonlySignal<Showing>, props: RetouchProps): ReadonlySignal<Showing> {
  if (!props.filter && !props.crop && !props.sprite) return whole;
  const loaded = retouching.use();
  const retouched = signal<ReadonlySignal<Showing> | undefined>(undefined);
  effect(() => {
    const library = loaded();
    retouched.value = untracked(() => library?.useRetouched(whole, props));
  });
  return computed(() => retouched.value?.value ?? {});
}

/** A file that has been read, with what to do when a picture of it is ready. */
interface Opened {
  readonly file: ImageFile;
  show(picture: Picture): void;
  fail(cause: unknown): void;
}

/** A picture: in pixels where the terminal or the renderer has them, and otherwise in half blocks. */
export function Image({
  src,
  maxPixels = MAX_PIXELS,
  onLoad,
  onError,
  filter,
  crop,
  sprite,
  frame,
  ...props
}: ImageProps): Child {
  if (!(maxPixels > 0)) throw new RangeError(`The maxPixels of <Image> must be above 0, not ${maxPixels}.`);
  const app = useApp();
  const clock = useClock();
  const call = useCaller();
  const showing = signal<Showing>({});
  const animation = signal<{ picture: Picture; fail(cause: unknown): void } | undefined>(undefined);
  const moves = computed(() => !app.environment.value.reducedMotion);
  const source = computed(() => withoutUrl(read(src)));
  const room = signal(Size.zero);
  const opened = signal<Opened | undefined>(undefined);
  // What is drawn only once, as in a test, may be drawn at any scale, and must not depend on the sizes that came before.
  const isSnapshot = app.waitFor !== undefined;

  // The last picture stays until the next has loaded.
  effect(() => {
    const given = source.value;
    let current = true;
    onCleanup(() => {
      current = false;
      opened.value = undefined;
    });
    const fail = (cause: unknown): void => {
      if (!current) return;
      const error = loadError("image", given, cause);
      opened.value = undefined;
      animation.value = undefined;
      showing.value = { error };
      call(() => onError?.(error));
    };
    let hasLoaded = false;
    const show = (picture: Picture): void => {
      if (!current) return;
      const size = { width: picture.width, height: picture.height };
      showing.value = { size, bitmap: picture.frame(0) };
      animation.value = { picture, fail };
      if (!hasLoaded) call(() => onLoad?.(size));
      hasLoaded = true;
    };
    let close: (() => void) | undefined;
    onCleanup(() => close?.());
    const open = (files: ImageFiles, bytes: Uint8Array): void => {
      if (!current) return;
      const { value: file, release } = files.open(bytes, maxPixels);
      close = release;
      // With its size known the view can be laid out, which tells how many pixels to keep.
      if (!isSnapshot && !showing.peek().bitmap) showing.value = { size: file.size };
      opened.value = { file, show, fail };
    };
    const load = async (file: string | Uint8Array): Promise<void> => {
      const files = imageFiles.peek()?.imageFilesOf(app.media);
      if (!files) {
        // The app may use its array for something else in the meantime.
        const kept = typeof file === "string" ? file : new Uint8Array(file);
        await imageFiles.load();
        return current ? load(kept) : undefined;
      }
      if (typeof file !== "string") return open(files, file);
      const reading = files.read(file);
      close = reading.release;
      open(files, await reading.value.finally(reading.release));
    };

    if (!given) [showing.value, animation.value] = [{}, undefined];
    else if (typeof given === "string" || given instanceof Uint8Array || given instanceof ArrayBuffer) {
      const work = untracked(() => load(given instanceof ArrayBuffer ? new Uint8Array(given) : given)).catch(fail);
      app.waitFor?.(work);
    } else if (given.width > 0 && given.data?.length === given.width * given.height * 4)
      show({ width: given.width, height: given.height, delays: [0], plays: 1, frame: () => given });
    else fail("src is not a path, a URL, bytes, or a bitmap with 4 bytes for each pixel");
  });

  let last: { file: ImageFile; level: number } | undefined;
  const level = computed(() => {
    const file = opened.value?.file;
    // A part of a picture may fill the view, and a smaller copy would smear the edges between frames.
    if (!file?.hasLevels || isSnapshot || read(crop) || read(sprite)) return 0;
    const { width, height } = fitted(file.size, room.value, read(props.fit));
    const wanted = file.levelFor({ width: width * CELL_PIXELS, height: height * CELL_PIXELS * CELL_ASPECT });
    // A picture is not decoded again for being hidden, or a little smaller.
    const serves = last?.file === file && (Size.isEmpty(room.value) || wanted === last.level + 1);
    if (!serves || !last) last = { file, level: wanted };
    return last.level;
  });

  effect(() => {
    if (!opened.value) return;
    const { file, show, fail } = opened.value;
    const { value: picture, release } = file.decode(level.value, maxPixels, app, isSnapshot);
    let current = true;
    const work = picture.then((decoded) => current && show(decoded)).catch((cause) => current && fail(cause));
    app.waitFor?.(work);
    return () => {
      current = false;
      release();
    };
  });

  effect(() => {
    if (!animation.value || !moves.value) return;
    const { picture, fail } = animation.value;
    const { delays, plays } = picture;
    let [step, due] = [0, clock.now()];
    let cancel: (() => void) | undefined;
    const wait = (): void => {
      if (delays.length === 1 || step + 1 >= delays.length * plays) return;
      // A late frame is made up for, but a long stall is not.
      due = Math.max(clock.now(), due + (delays[step % delays.length] as number));
      cancel = clock.after(due - clock.now(), () => {
        try {
          showing.value = { ...showing.peek(), bitmap: picture.frame(++step % delays.length) };
          wait();
        } catch (cause) {
          fail(cause);
        }
      });
    };
    wait();
    return () => cancel?.();
  });

  const shown = useShown(showing, { filter, crop, sprite, frame });
  return <Frame props={props} defaults={{ kind: "Image", role: "img" }} showing={shown} room={room} />;
}
