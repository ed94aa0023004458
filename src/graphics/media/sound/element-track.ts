import type { OnClose, Track } from "./track.js";

/** What is used of a browser's audio element. */
export interface AudioElement {
  currentTime: number;
  volume: number;
  readonly duration: number;
  readonly ended: boolean;
  readonly error: { readonly message: string } | null;
  onerror: (() => void) | null;
  onended: (() => void) | null;
  onpause: (() => void) | null;
  play(): Promise<void>;
  pause(): void;
  load(): void;
  removeAttribute(name: string): void;
}

/** Sound in a page. */
export async function openElementTrack(audio: AudioElement, src: string, onClose: OnClose): Promise<Track> {
  const failure = (): Error => new Error(audio.error?.message || "the browser cannot play it");
  await new Promise<void>((resolve, reject) => {
    Object.assign(audio, { onloadedmetadata: resolve, onerror: () => reject(failure()), preload: "auto", src });
    onClose(() => {
      audio.removeAttribute("src");
      audio.load();
      reject(new Error("it is no longer wanted"));
    });
  });
  return {
    duration: audio.duration || Infinity,
    play(from, volume, events) {
      let isStopped = false;
      const started = (): void => {
        // A media key or a phone call pauses the element, and the picture must not wait for it.
        audio.onpause = () => audio.ended || events.failed("the browser has paused it");
        events.started();
      };
      const refused = (cause: Error): void =>
        events.failed(
          cause.name === "NotAllowedError" ? "the browser allows none until the user clicks or types" : cause,
        );
      Object.assign(audio, {
        volume,
        currentTime: from,
        onended: events.ended,
        onerror: () => events.failed(failure()),
      });
      audio.play().then(
        () => isStopped || started(),
        (cause) => isStopped || refused(cause),
      );
      return {
        position: () => audio.currentTime,
        setVolume: (next) => (audio.volume = next),
        stop() {
          isStopped = true;
          audio.onended = audio.onerror = audio.onpause = null;
          audio.pause();
        },
      };
    },
  };
}
