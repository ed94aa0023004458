import { expect, test } from "vitest";
import { parseEasing } from "../../src/style/easing.js";

const samples = (easing, ...times) => times.map((time) => Number(parseEasing(easing)(time).toFixed(3)));

test.each([
  ["linear", [0, 0.25, 0.5, 1]],
  ["ease", [0, 0.409, 0.802, 1]],
  ["ease-in", [0, 0.093, 0.315, 1]],
  ["EASE-OUT", [0, 0.378, 0.685, 1]],
  ["ease-in-out", [0, 0.129, 0.5, 1]],
  ["step-start", [1, 1, 1, 1]],
  ["step-end", [0, 0, 0, 1]],
  ["steps(4)", [0, 0.25, 0.5, 1]],
  ["steps(3, jump-none)", [0, 0, 0.5, 1]],
  ["steps(3, jump-both)", [0.25, 0.25, 0.5, 1]],
  ["linear(0, 0.8 25%, 1)", [0, 0.8, 0.867, 1]],
])("%s", (easing, values) => {
  expect(samples(easing, 0, 0.25, 0.5, 1)).toEqual(values);
});

test.each([
  [1, 170, 18, 0],
  [2, 100, 5, 3],
  [1, 100, 20, 0],
  [1, 100, 60, -2],
])("spring(%d %d %d %d) follows the equation of motion, and ends at rest", (mass, stiffness, damping, velocity) => {
  const curve = parseEasing(`spring(${mass} ${stiffness} ${damping} ${velocity})`);
  let [place, speed, worst] = [0, velocity, 0];
  for (let step = 0; step < curve.duration * 100; step++) {
    worst = Math.max(worst, Math.abs(curve(step / 100 / curve.duration) - place));
    speed += ((stiffness * (1 - place) - damping * speed) / mass) * 1e-5;
    place += speed * 1e-5;
  }
  expect(worst).toBeLessThan(0.001);
  expect(Math.abs(place - 1)).toBeLessThan(0.0011);
});

test.each([
  ["ease-ot", 'Did you mean "ease-out"?'],
  ["cubic-bezier(2, 0, 1, 1)", "each x from 0 to 1"],
  ["steps(0)", "expected steps(count)"],
  ["steps(1, jump-none)", "expected steps(count)"],
  ["linear(1)", "two numbers or more"],
  ["spring(1 100 0)", "above 0"],
])("%s is refused", (easing, message) => {
  expect(() => parseEasing(easing)).toThrow(message);
});
