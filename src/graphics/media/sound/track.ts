/** The sound of one file, which may be played any number of times. */
export interface Track {
  /** In seconds. `Infinity` where there is no end, or it is not known. */
  readonly duration: number;
  play(from: number, volume: number, events: PlaybackEvents): Playback;
}

/** None of these is called once the playback has been stopped. */
export interface PlaybackEvents {
  /** The first samples are being heard. */
  started(): void;
  ended(): void;
  failed(cause: unknown): void;
}

/** One run of a track from some time on. To pause is to stop it, and to seek is to start another. */
export interface Playback {
  /** The time that is being heard, in seconds. It stands still until the sound starts, and while it waits for data. */
  position(): number;
  /** From 0 to 1. */
  setVolume(volume: number): void;
  stop(): void;
}

/** Registers what must be done when a track is no longer wanted, which may be before it has opened. */
export type OnClose = (close: () => void) => void;
