import { Box, Canvas, Rect, Scene3D, Shape, Solid, signal, useMorph } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test, vi } from "vitest";
import { normalOf } from "../../src/graphics/solids/vector.js";
import { draw, show } from "../support/draw.js";

const canvas = (shapes, props) => <Canvas height="100%" shapes={shapes} {...props} />;
const near = (x, y, width, height) => ({
  x: expect.closeTo(x, 1),
  y: expect.closeTo(y, 1),
  width: expect.closeTo(width, 1),
  height: expect.closeTo(height, 1),
});
const square = (from, to) => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
];

describe("shapes", () => {
  test.each([
    ["a circle", Shape.circle([5, 5], 2), [3, 3, 4, 4]],
    ["an arc, clockwise from the right", Shape.arc([0, 0], 4, 0, 90), [0, 0, 4, 4]],
    [
      "a Bézier curve, not its control points",
      Shape.bezier([
        [0, 0],
        [5, 10],
        [10, 0],
      ]),
      [0, 0, 10, 5],
    ],
    ["a level line", Shape.line([1, 2], { x: 7, y: 2 }), [1, 2, 6, 0]],
    ["a rounded rectangle", Shape.rect(1, 1, 6, 4, { radius: 9 }), [1, 1, 6, 4]],
    [
      "a group that scales, turns and then moves",
      Shape.group(Shape.rect(0, 0, 2, 1), { scale: 2, rotate: 90, translate: [10, 0] }),
      [8, 0, 2, 4],
    ],
    [
      "a turn about the centre",
      Shape.transform(Shape.rect(0, 0, 4, 2), { rotate: 90, origin: "center" }),
      [1, -1, 2, 4],
    ],
    [
      "a shape next to another",
      Shape.nextTo(Shape.circle([0, 0], 1), Shape.rect(0, 0, 4, 6), "right", { gap: 2 }),
      [6, 2, 2, 2],
    ],
    [
      "a label above another",
      Shape.nextTo(Shape.label([0, 0], "字b"), Shape.rect(4, 8, 4, 6), "above", { align: "start" }),
      [4, 5, 3, 2],
    ],
  ])("the bounds of %s", (_, shape, bounds) => {
    expect(Shape.bounds(shape)).toEqual(near(...bounds));
  });

  test("a polygon has holes, and a group gives its paint", async () => {
    const ring = Shape.group(Shape.polygon(square(0, 6), { holes: [square(2, 4)] }), { fill: "red" });
    expect(await draw(canvas(ring), 6, 3)).toEqual(["██████", "██  ██", "██████"]);
  });

  test("opacities multiply", async () => {
    const faint = Shape.group(Shape.rect(0, 0, 2, 2, { fill: "#fff", opacity: 0.5 }), { opacity: 0.5 });
    expect((await show(canvas(faint, { background: "#000" }))).cell(0, 0).background).toBe("#404040");
  });

  test("dashes, arrows and labels", async () => {
    const shapes = [
      Shape.line([0.1, 0.2], [12, 0.2], { dash: [1.7, 2.3] }),
      Shape.arrow([0, 3.2], [5.9, 3.2]),
      Shape.label([9, 3], "a\x1b[2Jb"),
    ];
    expect(await draw(canvas(shapes), 12, 3)).toEqual(["⠉⠉  ⠉⠉  ⠉⠉", "⠤⠤⠤⠤⣵⡦  ab"]);
  });

  test("a viewBox is fitted and centred, and a function is told what shows", async () => {
    let seen;
    const shapes = (area) => {
      seen = area;
      return Shape.rect(-1, -1, 2, 2, { fill: "red" });
    };
    expect(await draw(canvas(shapes, { viewBox: Rect.of(-1, -1, 2, 2) }), 8, 2)).toEqual(["  ████", "  ████"]);
    expect(seen).toEqual(Rect.of(-2, -1, 4, 2));
  });

  test("bad input names its cause", async () => {
    expect(() => Shape.line([0], [1, 1])).toThrow("A point is [x, y]");
    await expect(show(canvas([{ x: 1 }]))).rejects.toThrow("Only shapes");
    await expect(show(canvas(Shape.line([0, 0], [9, 0], { dash: [0] })))).rejects.toThrow("A dash is");
    await expect(show(canvas([], { viewBox: Rect.of(0, 0, 0, 1) }))).rejects.toThrow("not empty");
  });
});

describe("the pointer", () => {
  test("hits the topmost shape, not its hole, then its group and the canvas", async () => {
    const log = [];
    const note = (name) => ({ onClick: () => log.push(name) });
    const shapes = [
      Shape.rect(0, 0, 12, 12, { fill: "blue", ...note("under") }),
      Shape.group(Shape.polygon(square(0, 12), { fill: "red", holes: [square(4, 8)], ...note("ring") }), note("group")),
    ];
    const ui = await show(canvas(shapes, { padding: 1, ...note("canvas") }), 20, 8);
    for (const x of [2, 7, 16]) ui.click({ x, y: 3 });
    expect(log).toEqual(["ring", "group", "canvas", "under", "canvas", "canvas"]);
  });

  test("a line is hit near it, an outline not inside it, and a covered shape not at all", async () => {
    let clicks = 0;
    const ui = await show(
      <Box height="100%">
        {canvas(Shape.rect(1, 1, 16, 10, { onClick: () => clicks++ }))}
        <Box position="absolute" left={10} width={4} height={1} />
      </Box>,
    );
    ui.click({ x: 8, y: 3 });
    ui.click({ x: 11, y: 0 });
    expect(clicks).toBe(0);
    ui.click({ x: 5, y: 0 });
    expect(clicks).toBe(1);
  });

  test("a drag that no shape wants goes to the canvas, or to a view around it", async () => {
    const log = [];
    const knob = Shape.circle([2, 2], 2, { fill: "red", onDragEnd: () => log.push("knob") });
    const own = await show(canvas(knob, { onDragEnd: () => log.push("canvas") }));
    for (const x of [1, 10]) own.drag({ x, y: 1 }, { x: 15, y: 3 });
    const card = await show(
      <Box height="100%" onDragEnd={() => log.push("card")}>
        {canvas(Shape.circle([2, 2], 2))}
      </Box>,
    );
    card.drag({ x: 1, y: 1 }, { x: 15, y: 3 });
    expect(log).toEqual(["knob", "canvas", "card"]);
  });

  test("a shape that is made again is still the one that is hovered and dragged", async () => {
    const at = signal({ x: 3, y: 3 });
    const log = [];
    const handlers = {
      onDrag: (_, point) => (at.value = point),
      onPointerEnter: () => log.push("in"),
      onPointerLeave: () => log.push("out"),
    };
    const ui = await show(canvas(() => Shape.circle(at.value, 2, { id: "knob", fill: "red", ...handlers })));
    expect(ui.getById("knob").bounds).toEqual(Rect.of(1, 0, 4, 3));
    ui.drag(ui.getById("knob"), { x: 14, y: 4 });
    expect(at.value).toEqual({ x: 14.5, y: 9 });
    ui.hover({ x: 0, y: 0 });
    expect(log.at(-1)).toBe("out");
    expect(log.join("")).toMatch(/^(inout)+$/);
  });
});

test("a morph moves outline and colour on the clock, turns from where it is, and then rests", async () => {
  const box = (x, fill) => Shape.rect(x, 0, 4, 4, { fill });
  const target = signal(box(0, "#000"));
  let shape;
  const ui = await render(() => {
    shape = useMorph(target, { duration: 1000, easing: "linear" });
    return canvas(shape);
  });
  const left = () => Shape.bounds(shape.value).x;
  target.value = box(20, "#fff");
  ui.advance(500);
  expect(Math.abs(left() - 10)).toBeLessThan(0.5);
  expect(ui.cell(12, 0).color).toMatch(/^#[78]/);
  const reached = left();
  target.value = Shape.group([box(0, "red"), Shape.label([9, 1], "done")]);
  expect(left()).toBeCloseTo(reached, 0);
  ui.advance(1100);
  expect(shape.value).toBe(target.value);
  expect(ui.clock.pending).toBe(0);
});

test("a morph between outlines that run opposite ways does not collapse", () => {
  const half = Shape.morph(Shape.polygon(square(0, 8)), Shape.polygon(square(0, 8).reverse()), 0.5);
  expect(Shape.bounds(half)).toEqual(near(0, 0, 8, 8));
});

describe("solids", () => {
  test.each([
    ["box", Solid.box(1, 2, 3), 6],
    ["sphere", Solid.sphere(1, { segments: 96 }), (4 / 3) * Math.PI],
    ["cylinder", Solid.cylinder(1, 2, { segments: 96 }), 2 * Math.PI],
    ["cone", Solid.cone(1, 3, { segments: 96, at: [4, 5, 6], rotate: [10, 20, 30] }), Math.PI],
    ["torus", Solid.torus(1, 0.25, { segments: 96 }), (2 * Math.PI ** 2) / 16],
  ])("a %s is closed, faces outwards and has its volume", (_, { vertices, faces }, volume) => {
    const determinant = ([a, b, c], [d, e, f], [g, h, i]) =>
      a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
    const fans = faces.flatMap((face) =>
      face.slice(2).map((index, at) => determinant(vertices[face[0]], vertices[face[at + 1]], vertices[index])),
    );
    expect(fans.reduce((a, b) => a + b) / 6).toBeCloseTo(volume, 1);
  });

  test("a surface has a hole where its function has no value", () => {
    const { faces, vertices } = Solid.surface((x) => Math.sqrt(x), { segments: 4 });
    expect(faces).toHaveLength(8);
    expect(faces.flatMap((face) => normalOf(face.map((index) => vertices[index]))).every(Number.isFinite)).toBe(true);
  });

  test("the nearer hides the farther, and a drag goes round to the other side", async () => {
    const camera = signal({ yaw: 0, pitch: 0, zoom: 1 });
    const solids = [
      Solid.box(2, 2, 1, { at: [0, 0, 1], color: "#f00" }),
      Solid.box(2, 2, 1, { at: [0, 0, -1], color: "#00f" }),
    ];
    const ui = await show(<Scene3D height="100%" solids={solids} camera={camera} />, 70, 12);
    const isRed = () => ui.cell(35, 6).color.slice(1, 3) > ui.cell(35, 6).color.slice(5);
    expect(isRed()).toBe(true);
    ui.drag({ x: 2, y: 5 }, { x: 62, y: 5 });
    expect(camera.value.yaw).toBe(-180);
    expect(isRed()).toBe(false);
    ui.press("down", "+");
    expect(camera.value).toEqual({ yaw: -180, pitch: 10, zoom: 1.1 });
    ui.press("home");
    expect(isRed()).toBe(true);
  });

  test("a wireframe is braille, and a shaded solid is blocks", async () => {
    const text = async (wireframe) =>
      (await draw(<Scene3D height="100%" wireframe={wireframe} solids={[Solid.box(1, 1, 1)]} />, 20, 8)).join("");
    expect(await text(true)).toMatch(/^ *[⠀-⣿][ ⠀-⣿]+$/);
    expect(await text(false)).toMatch(/^ *[▀-▟][ ▀-▟]+$/);
  });
});

test("a camera that is a function is followed, and leaves each change to onChange", async () => {
  const [yaw, onChange] = [signal(0), vi.fn()];
  const scene = (props) => show(<Scene3D autoFocus solids={[Solid.box(2, 1, 1)]} wireframe {...props} />, 30, 10);
  const ui = await scene({ camera: () => ({ yaw: yaw.value }), onChange });
  const before = ui.text();
  ui.press("left");
  expect([ui.text(), onChange.mock.calls]).toEqual([before, [[{ yaw: 10, pitch: 25, zoom: 1 }]]]);
  yaw.value = 60;
  expect(ui.text()).not.toBe(before);
  expect(ui.text()).toBe((await scene({ camera: { yaw: 60 } })).text());
});

test("a mesh of one's own is drawn, and a face that names no vertex is an error that says so", async () => {
  const { vertices, faces } = Solid.box(1, 1, 1);
  const scene = (solid) => draw(<Scene3D solids={[solid]} wireframe />, 30, 10);
  expect(await scene({ vertices, faces })).toEqual(await scene(Solid.box(1, 1, 1)));
  await expect(scene({ vertices, faces: [[0, 1, 8]] })).rejects.toThrow(
    "Solid 0 of <Scene3D> has 8 vertices, and cannot have the face [0,1,8].",
  );
});
