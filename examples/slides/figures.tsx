import {
  type Axis,
  Canvas,
  type Child,
  type Curve,
  computed,
  FunctionPlot,
  type PlotLayer,
  Rect,
  Shape,
  Text,
  useMorph,
} from "triptych-ui";
import { implicitCurve, Tagged } from "triptych-ui/math";
import { useTex } from "triptych-ui/tex";
import { parseExpression } from "./expression.js";

/** Formulas that morph one into the next. All have one size, at which the largest fits. */
export function Morph({ lines, step }: { lines: readonly string[]; step: () => number }): Child {
  const formulas = (lines.length > 0 ? lines : [""]).map((line) => useTex(line));
  const shape = useMorph(
    () => Tagged.restyle(formulas[Math.min(step(), formulas.length - 1)]?.value, "key", { fill: "accent" }),
    { duration: 900, easing: "ease-in-out" },
  );
  const viewBox = computed(() => {
    const boxes = formulas.map(({ value }) => Shape.bounds(value));
    const width = Math.max(24, ...boxes.map((box) => box.width + 4));
    const height = Math.max(...boxes.map((box) => box.height + 1));
    return Rect.of(-width / 2, -height / 2, width, height);
  });
  return <Canvas flex={1} viewBox={viewBox} shapes={shape} label={() => lines[Math.min(step(), lines.length - 1)]} />;
}

function curveOf(line: string): Curve | PlotLayer {
  const [left = "", right, ...more] = line.split("=");
  if (right === undefined || more.length > 0) throw new Error(`"${line}" must have one equals sign.`);
  const [first, second] = [parseExpression(left), parseExpression(right)];
  const name = line.replace(/\^(\d)(?![\d.])/g, (_, digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit] as string);
  if (left.trim() === "y" && !right.includes("y")) return { name, y: (x) => second(x, 0) };
  return implicitCurve((x, y) => first(x, y) - second(x, y), { name });
}

/** A curve for each equation. A line such as `x: -5 to 5` sets an axis, and one that cannot be read shows why. */
export function Plot({ lines }: { lines: readonly string[] }): Child {
  const axes: Record<string, Axis> = {};
  const curves: (Curve | PlotLayer)[] = [];
  try {
    for (const line of lines) {
      const [, name, from = "", to = ""] = /^([xy])\s*:(.+)\sto\s(.+)$/.exec(line) ?? [];
      if (name) axes[name] = { min: parseExpression(from)(0, 0), max: parseExpression(to)(0, 0) };
      else curves.push(curveOf(line));
    }
  } catch (error) {
    return <Text flex={1} color="danger" children={(error as Error).message} />;
  }
  return <FunctionPlot flex={1} curves={curves} xAxis={axes.x} yAxis={axes.y} />;
}
