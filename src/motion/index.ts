export { type Animation, useAnimation } from "./animation.js";
export { type Clock, useClock, useInterval, useTimeout } from "./clock.js";
export { type Keyframe, keyframes, parallel, sequence, type Timeline } from "./timeline.js";
export { useTween } from "./tween.js";
export type { Timing } from "./values.js";
