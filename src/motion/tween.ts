import { type Reactive, type ReadonlySignal, read, signal, untracked, watch } from "../state/reactive.js";
import { requireScope } from "../state/scope.js";
import { Glide } from "./glide.js";
import { timekeeperOf } from "./ticker.js";
import { type Animatable, checkValue, paceOf, type Timing, valueBetween } from "./values.js";

/**
 * A colour whose target keeps changing becomes a mix of mixes. Past this depth the oldest are dropped, since they
 * contribute least.
 */
const DEEPEST_MIX = 8;

interface Leg {
  readonly to: Animatable;
  readonly share: number;
}

/** A signal that follows a number or a colour, gliding to each new value from wherever it is. */
export function useTween(target: Reactive<number>, timing?: Timing): ReadonlySignal<number>;
export function useTween(target: Reactive<string>, timing?: Timing): ReadonlySignal<string>;
export function useTween(target: Reactive<Animatable>, timing: Timing = {}): ReadonlySignal<Animatable> {
  const scope = requireScope("useTween");
  const { ticker, still } = timekeeperOf(scope, "useTween");
  const pace = paceOf("useTween", timing);
  let goal = untracked(() => read(target));
  const value = signal(goal);
  let glide: Glide | undefined;
  /** The tweens since the value was last at rest, one for each change of target. The first is treated as finished. */
  let legs: Leg[] = [];

  const rest = (): void => {
    glide = undefined;
    legs = [{ to: goal, share: 1 }];
    value.value = goal;
  };

  const setOut = (): void => {
    const from = legs.reduce((at, { to, share }) => valueBetween(at, to, share), legs[0]?.to as Animatable);
    if (typeof from === "number") legs = [{ to: from, share: 1 }];
    else legs = legs.slice(-DEEPEST_MIX);
    glide = new Glide(ticker, scope, pace, (share, done) => {
      if (done) rest();
      else value.value = valueBetween(from, goal, share);
    });
  };

  rest();
  scope.own(() => glide?.stop());
  watch(scope, () => {
    const next = read(target);
    const jumps = still() || pace.duration + pace.delay === 0;
    checkValue("useTween", next, goal);
    if (next === goal && !jumps) return;
    glide?.stop();
    if (glide) legs.push({ to: goal, share: glide.shareAt(ticker.clock.now()) });
    goal = next;
    if (jumps) rest();
    else setOut();
  });
  return value;
}
