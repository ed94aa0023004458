import { computed, effect, type ReadonlySignal, type Signal, signal, untracked } from "../../../core.js";
import { Lazy } from "../../lazy.js";

/** What a player tells its sound. */
export interface SoundControls {
  /** Nothing where there is no file to take sound from, or none has been asked for. */
  readonly src: ReadonlySignal<string | undefined>;
  readonly playing: ReadonlySignal<boolean>;
  readonly time: ReadonlySignal<number>;
  /** From 0 to 1. */
  readonly volume: ReadonlySignal<number>;
  readonly muted: ReadonlySignal<boolean>;
  /** Counts the seeks and the loops. */
  readonly jumps: ReadonlySignal<number>;
  /** These three are for a sound that has no picture. The first gets its length in seconds. */
  onOpen?(duration: number): void;
  onError?(cause: unknown): void;
  onEnded?(): void;
}

/** What a sound tells its player. */
export interface Sound {
  /** Why it cannot be heard, if it has been asked for and cannot. */
  readonly silence: Signal<Error | undefined>;
  /** The time that is being heard or is about to be, in seconds. It is nothing while there is no sound to follow. */
  position(): number | undefined;
}

const library = /* @__PURE__ */ new Lazy(() => import("./play-sound.js"));

/** The code that plays sound loads when there is first some to play. */
export function useSound(controls: SoundControls, onSilent: (reason: Error) => void): Sound {
  const isNeeded = computed(() => controls.src.value !== undefined);
  const loaded = library.use(() => isNeeded.value);
  const sound: Sound = {
    silence: signal<Error | undefined>(undefined),
    position: () => (isNeeded.peek() && !controls.muted.peek() ? controls.time.peek() : undefined),
  };
  effect(() => {
    const [src, playSound] = [controls.src.value, loaded()?.playSound];
    sound.silence.value = undefined;
    if (src !== undefined) untracked(() => playSound?.(src, controls, sound));
  });
  effect(() => {
    const reason = sound.silence.value;
    if (reason) untracked(() => onSilent(reason));
  });
  return sound;
}
