import type { Curve } from "./easing.js";

/** A spring is at rest once it stays within this share of the whole way. */
const REST = 0.001;
const LONGEST_SECONDS = 60;

/** How far a damped spring is from its end after some seconds, and a bound on that from then on, starting from 1. */
function motionOf(natural: number, ratio: number, velocity: number): (seconds: number) => [gap: number, most: number] {
  const decay = ratio * natural;
  const lead = decay - velocity;
  const beat = natural * Math.sqrt(Math.abs(1 - ratio * ratio));
  return (seconds) => {
    const fade = Math.exp(-decay * seconds);
    if (beat < 1e-6) return [fade * (1 + lead * seconds), fade * (1 + Math.abs(lead) * seconds)];
    const lean = lead / beat;
    const turn = beat * seconds;
    if (ratio < 1) {
      const most = fade * Math.min(Math.hypot(1, lean), 1 + Math.abs(lead) * seconds);
      return [fade * (Math.cos(turn) + lean * Math.sin(turn)), most];
    }
    const slow = (Math.exp(turn - decay * seconds) * (1 + lean)) / 2;
    const fast = (Math.exp(-turn - decay * seconds) * (1 - lean)) / 2;
    return [slow + fast, Math.abs(slow) + Math.abs(fast)];
  };
}

/** The way that a mass on a spring goes from 0 to 1. `velocity` is in whole ways a second. */
export function springCurve(mass: number, stiffness: number, damping: number, velocity: number): Curve {
  const at = motionOf(Math.sqrt(stiffness / mass), damping / (2 * Math.sqrt(stiffness * mass)), velocity);
  let duration = 10;
  while (duration < LONGEST_SECONDS * 1000 && at(duration / 1000)[1] > REST) duration += 10;
  const curve = (time: number): number => (time >= 1 ? 1 : 1 - at((time * duration) / 1000)[0]);
  return Object.assign(curve, { duration });
}
