import {
  type Child,
  computed,
  effect,
  type Reactive,
  read,
  Show,
  Size,
  signal,
  Text,
  useLocale,
  type VideoSource,
  type ViewProps,
} from "../../core.js";
import { Surface } from "../surface.js";
import { loadError } from "./frame.js";
import { useCaller, withoutUrl } from "./loading.js";
import { usePlayer } from "./player.js";
import { playerBar } from "./player-bar.js";
import { useSound } from "./sound/use-sound.js";
import { useTransport } from "./transport.js";
import type { VideoProps } from "./video.js";

/** The props of `Audio`. */
export interface AudioProps
  extends ViewProps,
    Pick<VideoProps, "playing" | "time" | "loop" | "volume" | "muted" | "controls" | "onEnd" | "onSilent"> {
  /** A path or a URL. */
  src: Reactive<string | { readonly href: string } | undefined>;
  /** Gets the length in seconds. */
  onLoad?: (audio: { readonly duration: number }) => unknown;
  /** The message names the source and the cause. Unless this is given, the view shows it. */
  onError?: (error: Error) => unknown;
}

const BAR_SIZE: Size = { width: 40, height: 1 };

/** The player keeps time for a source, and asks one with no pixels for no frames. */
const timeline = (duration: number): VideoSource => ({ ...Size.zero, duration, frameRate: 10, frame: () => undefined });

/** Sound: from ffmpeg's tools in Node, and from an audio element in a page. Without `controls` it takes no room. */
export function Audio(props: AudioProps): Child {
  const { src, playing, time, loop, volume, muted, controls, onLoad, onEnd, onError, onSilent, ...view } = props;
  const { word } = useLocale();
  const call = useCaller();
  const transport = useTransport(props, { playing: true, muted: false });
  const name = computed(() => withoutUrl(read(src)) || undefined);
  const source = signal<VideoSource | undefined>(undefined);
  const error = signal<Error | undefined>(undefined);
  const fail = (cause: unknown): void => {
    const failure = loadError("sound", name.peek(), cause);
    error.value = failure;
    call(() => onError?.(failure));
  };

  let last = name.peek();
  effect(() => {
    if (name.value === last) return;
    last = name.value;
    source.value = error.value = undefined;
    transport.time.value = 0;
  });
  const sound = useSound(
    {
      ...transport,
      src: name,
      onOpen(duration) {
        source.value = timeline(duration);
        call(() => onLoad?.({ duration }));
      },
      onError: fail,
      onEnded() {
        if (source.peek()?.duration === Infinity) source.value = timeline(transport.time.peek());
      },
    },
    (reason) => call(() => onSilent?.(reason)),
  );
  usePlayer({
    ...transport,
    source,
    sound,
    size: signal(Size.zero),
    loops: () => read(loop) ?? false,
    onEnd: () => call(() => onEnd?.()),
    onError: fail,
  });

  const notice = computed(() => {
    if (error.value) return onError ? undefined : word("mediaError", ({ message }) => message)(error.value);
    return sound.silence.value && !controls && !onSilent ? word("noSound", "no sound") : undefined;
  });
  const room = signal(Size.zero);
  const silence = computed(() => error.value ?? sound.silence.value);
  const bar = controls && playerBar(transport, () => source.value?.duration ?? Infinity, room, { silence });
  const label = (): string => word("audio", "Audio");
  return (
    <Show
      when={notice}
      fallback={
        bar && (
          <Surface
            view={view}
            defaults={{ kind: "Audio", label, flexShrink: 0, ...bar.defaults }}
            natural={BAR_SIZE}
            draw={(painter) => bar.draw(painter, painter.size.height - 1)}
            cover={{ ...bar.cover, onResize: (size) => (room.value = size) }}
          />
        )
      }
    >
      <Text {...view} defaults={{ kind: "Audio", role: "status", color: "muted", italic: true }}>
        {notice}
      </Text>
    </Show>
  );
}
