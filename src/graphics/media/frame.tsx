import {
  type Bitmap,
  Box,
  type Child,
  computed,
  type Defaults,
  type DrawingProps,
  lineStarts,
  type Painter,
  type Reactive,
  type ReadonlySignal,
  Rect,
  read,
  Show,
  type Signal,
  Size,
  Text,
  textWidth,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import { Surface } from "../surface.js";

/** The props that `Image` and `Video` share. */
export interface MediaProps extends ViewProps {
  /** Shown if it cannot be loaded, and read by screen readers. By default, a failure shows its error message. */
  alt?: Reactive<string | undefined>;
  /** `contain`, the default, shows all of it; `cover` fills the box and crops; `fill` stretches. */
  fit?: Reactive<"contain" | "cover" | "fill">;
  /** The message names the source and the cause. */
  onError?: (error: Error) => unknown;
}

/** What is on show. */
export interface Showing {
  /** In pixels. */
  readonly size?: Size;
  readonly bitmap?: Bitmap;
  readonly error?: Error;
}

interface FrameProps {
  props: Omit<MediaProps, "onError">;
  defaults: Defaults;
  showing: ReadonlySignal<Showing>;
  /** Is told the size of the content box. */
  room: Signal<Size>;
  /** Draws the last row, which the picture then leaves free. */
  footer?: (painter: Painter, y: number) => void;
  cover?: Partial<DrawingProps>;
  /** A few words to show over a corner of the picture. */
  notice?: () => string | undefined;
}

/** Where nothing else decides its size, a picture takes a column for this many pixels. */
export const PIXELS_PER_COLUMN = 8;

/** Where a picture lies in a box of cells. */
export function fitted(picture: Size, box: Size, fit: string = "contain"): Rect {
  if (fit === "fill") return Rect.of(0, 0, box.width, box.height);
  if (fit !== "contain" && fit !== "cover") throw new TypeError(`The fit is contain, cover or fill, not "${fit}".`);
  const scale = Math[fit === "cover" ? "max" : "min"](
    box.width / picture.width,
    (box.height * CELL_ASPECT) / picture.height,
  );
  const [width, height] = [picture.width * scale, (picture.height * scale) / CELL_ASPECT];
  // Starting on a whole cell keeps the edge crisp in a terminal.
  const start = (spare: number): number => (spare > 0 ? Math.floor(spare / 2) : spare / 2);
  return Rect.of(start(box.width - width), start(box.height - height), width, height);
}

export function loadError(what: string, src: unknown, cause: unknown, verb = "load"): Error {
  const name = typeof src === "string" ? ` "${src.length > 200 ? `${src.slice(0, 60)}…` : src}"` : "";
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(`Cannot ${verb} the ${what}${name}: ${reason.replace(/\.$/, "")}.`, { cause });
}

/** The box of an image or a video. Given a width or a height, it takes the other from the picture. */
export function Frame({
  props: { alt, fit, ...view },
  defaults,
  showing,
  room,
  footer,
  cover,
  notice,
}: FrameProps): Child {
  const { word } = useLocale();
  const reserved = footer ? 1 : 0;
  const pixels = computed(() => showing.value.size);
  const message = computed(
    () => showing.value.error && (read(alt) ?? word("mediaError", (error) => error.message)(showing.value.error)),
  );

  const natural = computed((): Size => {
    const { width, height } = room.value;
    if (message.value)
      return { width: textWidth(message.value), height: lineStarts(message.value, Math.max(1, width)).length };
    if (!pixels.value) return Size.zero;
    const columnsPerRow = (pixels.value.width * CELL_ASPECT) / pixels.value.height;
    const own = Math.ceil(pixels.value.width / PIXELS_PER_COLUMN);
    const columns = read(view.width) !== undefined ? width : Math.min(own, width || own);
    const rows = Math.max(1, Math.round(columns / columnsPerRow)) + reserved;
    return {
      width: read(view.height) === undefined ? own : Math.max(1, Math.round((height - reserved) * columnsPerRow)),
      height: rows,
    };
  });

  const draw = (painter: Painter): void => {
    const { size, bitmap } = showing.value;
    const box = Rect.of(0, 0, painter.size.width, painter.size.height - reserved);
    if (size && bitmap) painter.within(box, () => painter.image(fitted(size, box, read(fit)), bitmap));
    if (size) footer?.(painter, box.height);
  };

  return (
    <Surface
      view={view}
      defaults={{ label: () => read(alt), ...defaults }}
      natural={natural}
      draw={draw}
      cover={{ ...cover, onResize: (size) => (room.value = size) }}
    >
      <Show when={message}>
        <Box position="absolute" inset={0} justifyContent="center">
          <Text color="muted" italic textAlign="center">
            {message}
          </Text>
        </Box>
      </Show>
      {notice && (
        <Show when={notice}>
          <Text position="absolute" right={0} bottom={0} paddingX={1} color="muted" background="surface">
            {notice}
          </Text>
        </Show>
      )}
    </Surface>
  );
}
