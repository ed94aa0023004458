import { clamp } from "../geometry/clamp.js";

/* Gradients, keyframes and the linear() easing are all values at places along a line from 0 to 1. */

/** As in CSS: no stop lies before an earlier one, and those without a place are spread between their neighbours. */
export function spread(given: readonly (number | undefined)[]): number[] {
  const offsets = [given[0] ?? 0];
  for (let index = 1; index < given.length; index++) {
    const before = offsets[index - 1] as number;
    let next = index;
    while (given[next] === undefined && next < given.length - 1) next++;
    offsets.push(before + Math.max(0, (given[next] ?? 1) - before) / (next - index + 1));
  }
  return offsets;
}

/** The stop that begins the stretch in which a place lies, of two or more, and how far along that stretch it is. */
export function locate(offsets: readonly number[], place: number): { index: number; share: number } {
  let index = 0;
  while (index < offsets.length - 2 && place >= (offsets[index + 1] as number)) index++;
  const start = offsets[index] as number;
  const end = offsets[index + 1] as number;
  return { index, share: place >= end ? 1 : clamp((place - start) / (end - start), 0, 1) };
}
