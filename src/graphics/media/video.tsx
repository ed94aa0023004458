import {
  type Child,
  computed,
  effect,
  type Reactive,
  read,
  Size,
  signal,
  untracked,
  useApp,
  useLocale,
  type VideoSource,
} from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import { Frame, fitted, loadError, type MediaProps, PIXELS_PER_COLUMN, type Showing } from "./frame.js";
import { mediaOf, useCaller, withoutUrl } from "./loading.js";
import { usePlayer } from "./player.js";
import { playerBar } from "./player-bar.js";
import { useSound } from "./sound/use-sound.js";
import { useTransport } from "./transport.js";

/** The props of `Video`. */
export interface VideoProps extends MediaProps {
  /** A path, a URL, or a source of your own, which stays yours to close. */
  src: Reactive<string | { readonly href: string } | VideoSource | undefined>;
  /** Whether it plays. A signal is kept in sync. True by default, except for a video where motion is reduced. */
  playing?: Reactive<boolean>;
  /** Where it starts, in seconds. A signal is kept in sync, and setting it seeks. Defaults to 0. */
  time?: Reactive<number>;
  /** Starts again from the beginning when it ends. Defaults to false. */
  loop?: Reactive<boolean>;
  /** From 0 to 1, the default. Giving it asks a video for its sound. A signal is kept in sync. */
  volume?: Reactive<number>;
  /** False by default, except for a video that has no `volume`. A signal is kept in sync. */
  muted?: Reactive<boolean>;
  /** Adds a bar to click on, and keys: Space, Left, Right and Home, and for sound Up, Down and M. Defaults to false. */
  controls?: boolean;
  /** It has reached its end, and does not loop. */
  onEnd?: () => unknown;
  /** It plays on without its sound, and the error says why. Unless this is given, the view says "no sound". */
  onSilent?: (reason: Error) => unknown;
  /** Gets the size in pixels and the length in seconds. */
  onLoad?: (video: Size & { readonly duration: number }) => unknown;
}

/** Frames are asked for no larger than this, in pixels each way. */
const LARGEST = 1280;

/** Moving pictures, with their sound if that is asked for: from ffmpeg in Node, and from a video element in a page. */
export function Video(all: VideoProps): Child {
  const { src, playing, time, loop, volume, muted, controls, onLoad, onEnd, onError, onSilent, ...props } = all;
  const app = useApp();
  const call = useCaller();
  const { word } = useLocale();
  const hasSound = volume !== undefined || muted !== undefined;
  const transport = useTransport(all, { playing: !app.environment.peek().reducedMotion, muted: !hasSound });
  const showing = signal<Showing>({});
  const room = signal(Size.zero);
  const source = signal<VideoSource | undefined>(undefined);
  const wanted = computed(() => withoutUrl(read(src)));
  const fail = (cause: unknown): void => {
    const error = loadError("video", wanted.peek(), cause);
    source.value = undefined;
    showing.value = { error };
    call(() => onError?.(error));
  };

  let first = true;
  effect(() => {
    const given = wanted.value;
    let opened: VideoSource | undefined;
    let current = true;
    const begin = (video: VideoSource): void => {
      const { width, height, duration } = video;
      showing.value = { size: { width, height } };
      source.value = video;
      call(() => onLoad?.({ width, height, duration }));
    };
    const open = async (name: string): Promise<void> => {
      opened = await mediaOf(app).openVideo(name, app.signal);
      if (current) begin(opened);
      else opened.close?.();
    };
    if (!first) transport.time.value = 0;
    first = false;
    if (!given) showing.value = {};
    else if (typeof given === "string") {
      const work = untracked(() => open(given)).catch((cause) => current && fail(cause));
      app.waitFor?.(work);
    } else if (typeof given.frame === "function" && !Size.isEmpty(given) && given.duration > 0) begin(given);
    else fail("src is not a path, a URL, or a source with a width, a height, a duration and frame()");
    return () => {
      current = false;
      source.value = undefined;
      opened?.close?.();
    };
  });

  const size = computed(() => {
    const box = { width: room.value.width, height: room.value.height - (controls ? 1 : 0) };
    if (!source.value || Size.isEmpty(box)) return Size.zero;
    const { width, height } = source.value;
    const cells = fitted(source.value, box, read(props.fit));
    const needed = Math.max(cells.width / width, (cells.height * CELL_ASPECT) / height) * PIXELS_PER_COLUMN;
    const scale = Math.min(1, needed, LARGEST / Math.max(width, height));
    return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
  });
  // The sound's file is opened when it is first unmuted, and stays open.
  let wasUnmuted = false;
  const soundFile = computed(() => {
    wasUnmuted ||= !transport.muted.value;
    return wasUnmuted && source.value && typeof wanted.value === "string" ? wanted.value : undefined;
  });
  const sound = useSound({ ...transport, src: soundFile }, (reason) => call(() => onSilent?.(reason)));
  usePlayer({
    ...transport,
    source,
    sound,
    size,
    loops: () => read(loop) ?? false,
    onFrame: (bitmap) => (showing.value = { ...showing.peek(), bitmap }),
    onEnd: () => call(() => onEnd?.()),
    onError: fail,
  });

  const defaults = { kind: "Video", role: "img" };
  if (!controls) {
    const notice = (): string | undefined =>
      sound.silence.value && !transport.muted.value && !onSilent ? word("noSound", "no sound") : undefined;
    return <Frame props={props} defaults={defaults} showing={showing} room={room} notice={notice} />;
  }
  const bar = playerBar(transport, () => source.value?.duration ?? Infinity, room, hasSound ? sound : undefined);
  return (
    <Frame
      props={props}
      defaults={{ ...defaults, ...bar.defaults }}
      showing={showing}
      room={room}
      footer={bar.draw}
      cover={bar.cover}
    />
  );
}
