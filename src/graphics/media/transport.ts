import { binding, bindProp, clamp, effect, type Reactive, type Signal, signal } from "../../core.js";

/** The state of a player, which its app, its controls and the passing of time can all change. */
export interface Transport {
  readonly playing: Signal<boolean>;
  readonly time: Signal<number>;
  readonly volume: Signal<number>;
  readonly muted: Signal<boolean>;
  /** Counts the seeks and the loops. */
  readonly jumps: Signal<number>;
}

interface TransportProps {
  readonly playing?: Reactive<boolean>;
  readonly time?: Reactive<number>;
  readonly volume?: Reactive<number>;
  readonly muted?: Reactive<boolean>;
}

/** State that follows a prop, and is written back if the prop is a writable signal. */
function steeredBy<T>(prop: Reactive<T> | undefined, fallback: T, limited = (value: T): T => value): Signal<T> {
  const given = bindProp(prop, fallback);
  const own = signal(given.peek());
  effect(() => {
    own.value = given.value;
  });
  return binding(
    () => limited(own.value),
    (value) => {
      own.value = limited(value);
      given.value = limited(value);
    },
  );
}

export function useTransport(props: TransportProps, defaults: { playing: boolean; muted: boolean }): Transport {
  return {
    playing: steeredBy(props.playing, defaults.playing),
    time: steeredBy(props.time, 0),
    volume: steeredBy(props.volume, 1, (volume) => clamp(volume || 0, 0, 1)),
    muted: steeredBy(props.muted, defaults.muted),
    jumps: signal(0),
  };
}
