import { type Reactive, type ReadonlySignal, read, untracked, watch } from "../state/reactive.js";
import { requireScope } from "../state/scope.js";
import { Player } from "./player.js";
import { timekeeperOf } from "./ticker.js";
import { checkTimeline, type KeyframeEvent, type Timeline } from "./timeline.js";

/** The options of `useAnimation`. */
export interface AnimationOptions {
  /** How many times it plays, or `true` for ever. */
  loop?: boolean | number;
  /** Every second loop runs backwards. */
  alternate?: boolean;
  /** Defaults to 1. */
  speed?: number;
  /** Keeps it from playing. A signal or a function pauses and resumes it. */
  paused?: Reactive<boolean>;
  /** It plays even under reduced motion, because the movement is itself the content. */
  essential?: boolean;
  onKeyframe?: (keyframe: KeyframeEvent) => unknown;
  /** Called as it passes from one loop into another, with the number of that one, counted from 0. */
  onLoop?: (loop: number) => unknown;
  onEnd?: () => unknown;
}

/** The controls of a timeline that is being played. */
export interface Animation {
  /** Milliseconds from the start, over all loops. */
  readonly time: ReadonlySignal<number>;
  readonly playing: ReadonlySignal<boolean>;
  /** Of all loops together. */
  readonly duration: number;
  /** 2 is twice as fast, and -1 is backwards. */
  speed: number;
  /** Goes on from where it is, or starts again if it has ended. */
  play(): void;
  pause(): void;
  /** Shows the values of a time, with no events. */
  seek(ms: number): void;
}

/** Plays a timeline on the app's clock, while the calling component is mounted. */
export function useAnimation(timeline: Timeline, options: AnimationOptions = {}): Animation {
  const scope = requireScope("useAnimation");
  const { ticker, still } = timekeeperOf(scope, "useAnimation");
  const player = untracked(() => new Player(checkTimeline("useAnimation", timeline), options, ticker, scope));
  scope.own(() => ticker.remove(player));
  if (!options.essential) {
    watch(scope, () => {
      const now = still();
      untracked(() => player.setStill(now));
    });
  }
  let last: boolean | undefined;
  watch(scope, () => {
    const paused = Boolean(read(options.paused));
    if (paused !== last) untracked(() => (paused ? player.pause() : player.play()));
    last = paused;
  });
  return player;
}
