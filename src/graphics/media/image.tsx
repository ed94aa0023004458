import {
  type Bitmap,
  type Child,
  computed,
  effect,
  onCleanup,
  type Reactive,
  read,
  Size,
  signal,
  untracked,
  useApp,
  useClock,
} from "../../core.js";
import { decodeImage, type Picture, still } from "./decode.js";
import { Frame, loadError, type MediaProps, type Showing } from "./frame.js";
import { mediaOf, useCaller, withoutUrl } from "./loading.js";

/** The props of `Image`. */
export interface ImageProps extends MediaProps {
  /** A path, a URL, the bytes of a PNG, JPEG or GIF file, or pixels. */
  src: Reactive<string | { readonly href: string } | Uint8Array | ArrayBuffer | Bitmap | undefined>;
  /** A larger image is refused from its header. 64 million unless given. */
  maxPixels?: number;
  /** Gets the size in pixels. */
  onLoad?: (size: Size) => unknown;
}

const MAX_PIXELS = 64_000_000;
const MAX_BYTES = 256 * 2 ** 20;

/** A picture: in pixels where the terminal or the renderer has them, and otherwise in half blocks. */
export function Image({ src, maxPixels = MAX_PIXELS, onLoad, onError, ...props }: ImageProps): Child {
  if (!(maxPixels > 0)) throw new RangeError(`The maxPixels of <Image> must be above 0, not ${maxPixels}.`);
  const app = useApp();
  const clock = useClock();
  const call = useCaller();
  const showing = signal<Showing>({});
  const animation = signal<{ picture: Picture; fail(cause: unknown): void } | undefined>(undefined);
  const moves = computed(() => !app.environment.value.reducedMotion);
  const source = computed(() => withoutUrl(read(src)));

  // The last picture stays until the next has loaded.
  effect(() => {
    const given = source.value;
    let current = true;
    onCleanup(() => {
      current = false;
    });
    const fail = (cause: unknown): void => {
      if (!current) return;
      const error = loadError("image", given, cause);
      animation.value = undefined;
      showing.value = { error };
      call(() => onError?.(error));
    };
    const show = (picture: Picture): void => {
      if (!current) return;
      const size = { width: picture.width, height: picture.height };
      showing.value = { size, bitmap: picture.frame(0) };
      animation.value = { picture, fail };
      call(() => onLoad?.(size));
    };
    const load = async (file: string | Uint8Array | ArrayBuffer): Promise<Picture> => {
      if (typeof file !== "string")
        return decodeImage(file instanceof ArrayBuffer ? new Uint8Array(file) : file, maxPixels);
      const reading = mediaOf(app).read(file, MAX_BYTES);
      onCleanup(reading.cancel);
      return decodeImage(await reading.bytes, maxPixels);
    };

    if (!given) [showing.value, animation.value] = [{}, undefined];
    else if (typeof given === "string" || given instanceof Uint8Array || given instanceof ArrayBuffer) {
      const work = untracked(() => load(given))
        .then(show)
        .catch(fail);
      app.waitFor?.(work);
    } else if (given.width > 0 && given.data?.length === given.width * given.height * 4) show(still(given));
    else fail("src is not a path, a URL, bytes, or a bitmap with 4 bytes for each pixel");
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

  return <Frame props={props} defaults={{ kind: "Image", role: "img" }} showing={showing} room={signal(Size.zero)} />;
}
