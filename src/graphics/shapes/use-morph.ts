import {
  computed,
  effect,
  type Reactive,
  type ReadonlySignal,
  read,
  signal,
  type Timing,
  untracked,
  useTween,
} from "../../core.js";
import type { Figure } from "./model.js";
import { morph } from "./morph.js";
import { figureOf, type Shape } from "./shape.js";

const hasPlaceholder = (shape: Figure): boolean =>
  shape.kind === "group" && (shape.isPlaceholder === true || shape.shapes.some(hasPlaceholder));

/** A signal that follows a shape, morphing into each new one on the app's clock from wherever it is. */
export function useMorph(target: Reactive<Shape>, timing?: Timing): ReadonlySignal<Shape> {
  const goal = computed(() => figureOf(read(target)));
  // The tween counts the shapes: it moves from n to n + 1 while morphing into the next one.
  const leg = signal({ from: goal.peek(), to: goal.peek(), start: -1, end: 0 });
  const position = useTween(() => leg.value.end, timing);
  const shape = computed(() => {
    const { from, to, start, end } = leg.value;
    return from === to ? to : morph(from, to, (position.value - start) / (end - start));
  });
  effect(() => {
    const to = goal.value;
    untracked(() => {
      if (to === leg.value.to) return;
      if (hasPlaceholder(leg.value.to) && !hasPlaceholder(to)) leg.value = { ...leg.value, from: to, to };
      else leg.value = { from: shape.value, to, start: position.value, end: leg.value.end + 1 };
    });
  });
  return shape;
}
