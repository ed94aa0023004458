import type { Bitmap } from "../../core.js";
import {
  clamp,
  computed,
  effect,
  type FrameRequest,
  type ReadonlySignal,
  Size,
  untracked,
  useApp,
  useClock,
  useInterval,
  type VideoSource,
} from "../../core.js";
import type { Sound } from "./sound/use-sound.js";
import type { Transport } from "./transport.js";

interface Controls extends Transport {
  readonly source: ReadonlySignal<VideoSource | undefined>;
  readonly sound: Sound;
  /** Of the frames to ask for, in pixels. */
  readonly size: ReadonlySignal<Size>;
  loops(): boolean;
  onFrame?(bitmap: Bitmap): void;
  onEnd(): void;
  onError(cause: unknown): void;
}

const rateOf = ({ frameRate = 30 }: VideoSource): number => clamp(frameRate, 0.1, 60);

/**
 * Time follows the sound while there is one, and otherwise the app's clock. It never waits for a frame. One frame is asked for at a time, and the next is that of
 * the moment when it arrives, so a source that is behind has the ones between dropped.
 */
export function usePlayer(controls: Controls): void {
  const { source, sound, playing, time, jumps, size, loops, onFrame, onEnd, onError } = controls;
  const app = useApp();
  const clock = useClock();
  const running = computed(() => playing.value && source.value !== undefined);
  /** What `time` was last set to here, and when. Any other value is a seek. */
  let last = { time: time.peek(), at: clock.now() };
  let seen = time.peek();
  let asking: VideoSource | undefined;
  let asked: (FrameRequest & { from: VideoSource }) | undefined;

  const moveTo = (seconds: number): void => {
    last = { time: seconds, at: clock.now() };
    time.value = seconds;
  };
  const noteJump = (): void => {
    jumps.value = jumps.peek() + 1;
  };
  const reachEnd = (duration: number, reached: number): void => {
    if (loops() && duration > 0) {
      // A sound must be heard from its very start.
      moveTo(sound.position() === undefined ? reached % duration : 0);
      noteJump();
    } else {
      playing.value = false;
      moveTo(duration);
      onEnd();
    }
  };

  const ask = (): void => {
    const from = source.peek();
    if (!from || asking === from || Size.isEmpty(size.peek())) return;
    const latest = Math.max(0, from.duration - 1 / rateOf(from));
    const request = { ...size.peek(), time: clamp(time.peek() || 0, 0, latest), playing: playing.peek() };
    if (
      asked?.from === from &&
      asked.time === request.time &&
      asked.playing === request.playing &&
      Size.equals(asked, request)
    )
      return;
    [asking, asked] = [from, { ...request, from }];
    const show = (bitmap: Bitmap | undefined): void => {
      if (asking === from) asking = undefined;
      if (source.peek() !== from) return;
      if (bitmap) onFrame?.(bitmap);
      else if (from.duration === Infinity && playing.peek() && time.peek() >= request.time) reachEnd(request.time, 0);
      ask();
    };
    const fail = (cause: unknown): void => {
      if (asking === from) asking = undefined;
      if (source.peek() === from) onError(cause);
    };
    try {
      const frame = from.frame(request);
      if (!(frame instanceof Promise)) show(frame);
      else {
        const work = frame.then(show, fail);
        app.waitFor?.(work);
      }
    } catch (cause) {
      fail(cause);
    }
  };

  effect(() => {
    if (!running.value) return;
    const isAtEnd = time.peek() >= (source.peek()?.duration ?? Infinity);
    untracked(() => moveTo(isAtEnd ? 0 : time.value));
    if (isAtEnd) noteJump();
  });
  effect(() => {
    if (time.value !== last.time) {
      last = { time: Math.max(0, time.value || 0), at: clock.now() };
      if (!Object.is(time.value, seen)) noteJump();
    }
    seen = time.value;
    void [source.value, size.value, playing.value];
    untracked(ask);
  });
  useInterval(
    () => {
      const heard = sound.position();
      // The picture waits for a sound that is behind, since going back would mean a seek.
      const reached = heard === undefined ? last.time + (clock.now() - last.at) / 1000 : Math.max(last.time, heard);
      const { duration = Infinity } = source.peek() ?? {};
      if (reached < duration) moveTo(reached);
      else reachEnd(duration, reached);
    },
    () => (running.value && source.value ? 1000 / rateOf(source.value) : undefined),
  );
}
