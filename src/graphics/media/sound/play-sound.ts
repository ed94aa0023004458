import { type App, computed, effect, onCleanup, signal, untracked, useApp, useClock } from "../../../core.js";
import { loadError } from "../frame.js";
import { mediaOf } from "../loading.js";
import { type AudioElement, openElementTrack } from "./element-track.js";
import { openFfmpegTrack } from "./ffmpeg-track.js";
import type { OnClose, Playback, Track } from "./track.js";
import type { Sound, SoundControls } from "./use-sound.js";

/** The picture waits this long for its sound to start, and then goes on without it. */
const LONGEST_START_MS = 10_000;

async function openTrack(app: App, src: string, onClose: OnClose, now: () => number): Promise<Track> {
  const media = mediaOf(app);
  if (media.createAudio) return openElementTrack(media.createAudio() as AudioElement, src, onClose);
  if (media.ffmpeg) return openFfmpegTrack(await media.ffmpeg(), src, onClose, now);
  throw new Error("this backend cannot read sound");
}

/** Why an app must not sound on this machine, if it must not. */
function reasonForSilence({ isLocal, waitFor }: App): string | undefined {
  if (waitFor) return "a test or a picture has no audio device";
  return isLocal ? undefined : "the app's user is not at this machine";
}

/** Opens the sound of a source, and plays it whenever the controls say so. It reports to `sound`. */
export function playSound(src: string, controls: SoundControls, sound: Sound): void {
  const app = useApp();
  const clock = useClock();
  const { playing, time, volume, muted, jumps } = controls;
  const forbidden = reasonForSilence(app);
  /** The track, or why there is none. It is nothing while the track opens. */
  const opened = signal<Track | { readonly failure: unknown } | undefined>(undefined);
  const wanted = computed(() => playing.value && !muted.value);
  let playback: Playback | undefined;

  const fallSilent = (cause: unknown): void => {
    const error = loadError("sound", src, cause, "play");
    if (sound.silence.peek()?.message !== error.message) sound.silence.value = error;
  };
  sound.position = () => (wanted.peek() && !forbidden && !opened.peek() ? time.peek() : playback?.position());

  // Where it cannot be heard, only a sound without a picture needs opening, for its length.
  if (!forbidden || controls.onOpen) {
    let current = true;
    const closers: (() => void)[] = [];
    const onClose: OnClose = (close) => (current ? closers.push(close) : close());
    const work = openTrack(app, src, onClose, () => clock.now()).then(
      (track) => {
        if (!current) return;
        controls.onOpen?.(track.duration);
        opened.value = track;
      },
      (failure) => {
        if (!current) return;
        if (controls.onError) controls.onError(failure);
        else opened.value = { failure };
      },
    );
    app.waitFor?.(work);
    onCleanup(() => {
      current = false;
      for (const close of closers) close();
    });
  }

  const start = (track: Track): (() => void) => {
    const stop = (): void => {
      cancelWait();
      playback?.stop();
      playback = undefined;
    };
    const failed = (cause: unknown): void => {
      stop();
      fallSilent(cause);
    };
    const cancelWait = clock.after(LONGEST_START_MS, () => failed("it did not start in time"));
    const started = (): void => {
      cancelWait();
      sound.silence.value = undefined;
    };
    const ended = (): void => {
      stop();
      controls.onEnded?.();
    };
    try {
      playback = track.play(Math.max(0, time.value || 0), volume.value, { started, ended, failed });
    } catch (cause) {
      failed(cause);
    }
    return stop;
  };

  let wasWanted = false;
  effect(() => {
    void jumps.value;
    const track = opened.value;
    // A sound that has failed is tried again when it is resumed or unmuted, and not at every seek or loop.
    const hasFailed = wasWanted && sound.silence.peek() !== undefined;
    wasWanted = wanted.value;
    if (!wanted.value || hasFailed) return;
    if (forbidden && (track || !controls.onOpen)) return fallSilent(forbidden);
    if (!track) return;
    return "failure" in track ? fallSilent(track.failure) : untracked(() => start(track));
  });
  effect(() => {
    const level = volume.value;
    playback?.setVolume(level);
  });
}
