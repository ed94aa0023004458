import { Canvas, type Child, type Point, Rect, Shape, type Shapes, signal, useKeys, useMorph } from "triptych-ui";

const spikes = (count: number, outer: number, inner: number): [number, number][] =>
  Array.from({ length: count * 2 }, (_, corner) => {
    const [radius, angle] = [corner % 2 ? inner : outer, (corner * Math.PI) / count];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });

const FORMS = [
  Shape.polygon(spikes(5, 17, 7.5), { fill: "series2" }),
  Shape.circle([0, 0], 14, { fill: "series1" }),
  Shape.polygon(spikes(3, 16, 16), { fill: "series3", holes: [spikes(3, 8, 8)] }),
];

export function Drawings(): Child {
  const turn = signal(0);
  const next = (): void => void turn.value++;
  const form = useMorph(() => FORMS[turn.value % FORMS.length] as Shape, { duration: 500, easing: "ease-in-out" });
  const handle = signal<Point>({ x: 62, y: 6 });
  useKeys({ m: next });

  const shapes = (): Shapes => {
    const figure = Shape.group(form.value, {
      translate: [20, 23],
      id: "form",
      label: "A shape that morphs",
      onClick: next,
    });
    const knob = Shape.circle(handle.value, 2.2, {
      id: "handle",
      fill: "series4",
      onDrag: (_, point) => (handle.value = point),
    });
    const shares = [0, 150, 260, 360];
    const input = Shape.rect(52, 38, 16, 9, { radius: 2, stroke: "series1" });
    const output = Shape.nextTo(Shape.rect(0, 0, 16, 9, { radius: 2, stroke: "series3" }), input, "right", { gap: 14 });
    return [
      figure,
      Shape.label([20, 44], "Click, or press M", { color: "muted" }),
      Shape.polyline([[46, 28], handle.value, [74, 28]], { stroke: "muted", dash: [0.5, 1.5] }),
      Shape.bezier([[46, 28], handle.value, [74, 28]], { stroke: "series4", strokeWidth: 0.4 }),
      knob,
      Shape.nextTo(Shape.label([0, 0], "Drag", { color: "muted" }), knob, "right", { gap: 2 }),
      shares
        .slice(1)
        .map((to, slice) =>
          Shape.arc([90, 18], 11, (shares[slice] ?? 0) - 90, to - 90, { fill: `series${slice + 1}` }),
        ),
      [input, Shape.label(Rect.center(Shape.bounds(input)), "state")],
      Shape.arrow([70, 42.5], [80, 42.5], { stroke: "muted" }),
      [output, Shape.label(Rect.center(Shape.bounds(output)), "view")],
    ];
  };
  return <Canvas flex={1} border="round" title="Canvas" viewBox={Rect.of(0, 0, 104, 50)} shapes={shapes} />;
}
