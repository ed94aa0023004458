import fc from "fast-check";
import { decode } from "fast-png";
import { Box, ContextMenu, keyframes, parseCss, Slider, signal, Text, TextInput, useAnimation } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { rasterize } from "../../src/backends/canvas/rasterize.js";
import { readMessage } from "../../src/serve/web/messages.js";

const rich = (view, columns = 24, rows = 12) => render(() => view, { columns, rows, look: "rich" });

/** The colour at the middle of each cell of the rich look. */
async function colors(ui) {
  const { data, width } = decode(await ui.png());
  const channels = data.length / width / (ui.frame().size.height * 18);
  return (x, y) => {
    const at = ((y * 18 + 9) * width + x * 9 + 4) * channels;
    return `#${Buffer.from(data.subarray(at, at + 3)).toString("hex")}`;
  };
}

const bar = (props) => (
  <Box id="bar" position="absolute" left={4} top={5} width={16} height={2} background="#ff0000" {...props} />
);

test("a turned view is drawn and hit where it shows in the rich look, and where it was laid out in cells", async () => {
  const [ui, plain] = [
    await rich(bar({ rotate: 90 })),
    await render(() => bar({ rotate: 90 }), { columns: 24, rows: 12 }),
  ];
  const at = await colors(ui);
  expect([at(11, 2), at(5, 5)]).toEqual(["#ff0000", "#14161b"]);
  expect([ui.viewAt({ x: 11, y: 2 })?.id, ui.viewAt({ x: 5, y: 5 })?.id]).toEqual(["bar", undefined]);
  expect([plain.viewAt({ x: 11, y: 2 })?.id, plain.viewAt({ x: 5, y: 5 })?.id]).toEqual([undefined, "bar"]);
  for (const each of [ui, plain]) expect(each.cell(5, 5).background).toBe("#ff0000");
  expect(plain.app.stage.frame(true).ops.some((op) => op.transform)).toBe(false);
});

test("a view that is scaled down shows what layout puts off the screen, and the harness can click it", async () => {
  const clicks = [];
  const ui = await rich(
    <Box position="absolute" scale={0.25} transformOrigin="top left" width={96} height={48}>
      <Box
        id="far"
        position="absolute"
        left={80}
        top={40}
        width={8}
        height={4}
        background="#00ff00"
        onClick={(event) => clicks.push([event.local, event.screen])}
      />
    </Box>,
  );
  expect((await colors(ui))(20, 10)).toBe("#00ff00");
  ui.click(ui.getById("far"));
  expect(clicks).toEqual([
    [
      { x: 4, y: 2 },
      { x: 21, y: 10 },
    ],
  ]);
});

test("a slider, a field, a selection and a context menu work upside down", async () => {
  const value = signal(50);
  const ui = await rich(
    <ContextMenu items={[{ label: "Copy" }]} rotate={180} width={24} height={12}>
      <Slider value={value} />
      <TextInput value="hello" />
      <Text>one two</Text>
    </ContextMenu>,
  );
  const { x } = ui.getByRole("slider").bounds;
  ui.click({ x: 23 - x - 2, y: 11 });
  expect(value.value).toBeLessThan(20);
  const letter = ui.text().split("\n")[1].indexOf("l");
  ui.click({ x: 23 - letter, y: 10 });
  expect(ui.caret).toMatchObject({ x: letter, y: 1 });
  expect(ui.frame().caretTransform.area.y).toBe(10);
  ui.drag({ x: 23, y: 9 }, { x: 21, y: 9 });
  expect(ui.clipboard).toBe("one");
  expect((await colors(ui))(23, 9)).not.toBe("#14161b");
  ui.click({ x: 2, y: 2 }, { button: "secondary" });
  expect(ui.getByRole("menu").bounds.y).toBeLessThan(6);
});

test("transforms come from sheets, glide, and follow keyframes", async () => {
  const sheet = await parseCss(
    "#bar { transition: 100ms linear } #bar:hover { rotate: 0.25turn; scale: 2 300%; transform-origin: top right }",
  );
  const ui = await rich(bar({ sheet }));
  const view = ui.getById("bar");
  ui.hover({ x: 17, y: 5 });
  ui.advance(10);
  expect(ui.styleOf(view)).toMatchObject({
    rotate: 9,
    scaleX: 1.1,
    scaleY: 1.2,
    transformOriginX: "55%",
    transformOriginY: "45%",
  });

  const angle = signal(0);
  const Spinning = () => {
    useAnimation(keyframes(angle, [0, 180], { duration: 200, easing: "linear" }));
    return bar({ rotate: angle });
  };
  const spinning = await rich(<Spinning />);
  spinning.advance(100);
  expect(spinning.viewAt({ x: 11, y: 2 })?.id).toBe("bar");
});

test.each([
  [{ rotate: "left" }, /expected degrees/],
  [{ rotate: Number.NaN }, /expected degrees/],
  [{ scale: Infinity }, /from -1000 to 1000/],
  [{ transformOrigin: "top bottom" }, /expected a position/],
])("%o is refused", async (props, message) => {
  await expect(rich(bar(props))).rejects.toThrow(message);
});

test("a view with a scale of 0 is neither drawn nor hit in the rich look, and cells keep it", async () => {
  const ui = await rich(
    <Text scale={0} background="#ff0000">
      gone
    </Text>,
  );
  expect([ui.text(), ui.viewAt({ x: 12, y: 0 }), (await colors(ui))(12, 0)]).toEqual(["gone", undefined, "#14161b"]);
});

test("clipCorners cuts the children and the pointer at a corner, and a radius alone does not", async () => {
  const clips = signal(false);
  const ui = await rich(
    <Box radius="8 0" clipCorners={clips} width={24} height={12}>
      <Box id="child" flex={1} background="#ff0000" />
    </Box>,
  );
  expect((await colors(ui))(0, 0)).toBe("#ff0000");
  clips.value = true;
  const at = await colors(ui);
  expect([at(0, 0), at(23, 0), at(23, 11), at(0, 11)]).toEqual(["#14161b", "#ff0000", "#14161b", "#ff0000"]);
  expect([ui.viewAt({ x: 0, y: 0 })?.id, ui.viewAt({ x: 23, y: 0 })?.id]).toEqual([undefined, "child"]);
});

test("a server takes a place within a cell from a page, and nothing outside one", () => {
  const read = (offset) => {
    const inputs = [{ type: "wheel", x: 1, y: 1, deltaX: 0, deltaY: 1, offset }];
    return readMessage(JSON.stringify({ type: "input", inputs }), { columns: 80, rows: 24 }).inputs[0].offset;
  };
  expect(read({ x: 0, y: 0.5, extra: 1 })).toEqual({ x: 0, y: 0.5 });
  for (const bad of [null, { x: 1, y: 0 }, { x: "0", y: 0 }, { x: 0 }]) expect(() => read(bad)).toThrow(/offset/);
});

const COLORS = ["#ff0000", "#00ff00", "#0000ff"];
const pose = fc.record({
  rotate: fc.constantFrom(0, 0, 25, 90, -140),
  scale: fc.constantFrom(1, 1, 0.5, 1.7, "-1 1"),
  transformOrigin: fc.constantFrom("center", "top left", "100% 2"),
  left: fc.integer({ min: -4, max: 12 }),
  top: fc.integer({ min: -2, max: 6 }),
  width: fc.integer({ min: 2, max: 12 }),
  height: fc.integer({ min: 1, max: 5 }),
  overflow: fc.constantFrom("visible", "visible", "hidden"),
});

test("in nested transforms that change, damage covers every pixel that differs, and the pointer hits what shows", async () => {
  const changes = fc.array(fc.tuple(fc.nat(2), pose), { minLength: 3, maxLength: 3 });
  const holds = fc.asyncProperty(fc.tuple(pose, pose, pose), changes, async (first, steps) => {
    const poses = first.map((each) => signal(each));
    const level = (depth) => {
      const props = Object.fromEntries(Object.keys(first[0]).map((name) => [name, () => poses[depth].value[name]]));
      return (
        depth < 3 && (
          <Box id={COLORS[depth]} position="absolute" background={COLORS[depth]} {...props}>
            {level(depth + 1)}
          </Box>
        )
      );
    };
    const ui = await rich(level(0));
    const picture = async () => Buffer.from((await rasterize(ui.frame(), "dark", { scale: 1 / 3 })).data);
    const [width, row] = [24 * 3, 24 * 3 * 6 * 4];
    let before = await picture();
    let scroll;
    ui.watchers.add((frame) => (scroll ??= frame.scroll));
    for (const [depth, next] of steps) {
      scroll = undefined;
      const damaged = ui.repainted(() => (poses[depth].value = next));
      const after = await picture();
      for (let y = 0; y < 12; y++) {
        const from = y >= scroll?.top && y < scroll.bottom ? y + scroll.by : y;
        const [old, now] = [before.subarray(from * row, (from + 1) * row), after.subarray(y * row, (y + 1) * row)];
        if (!old.equals(now)) expect(damaged).toContain(y);
        for (let x = 0; x < 24; x++) {
          // The two pixels at the middle of a cell agree unless an edge runs between them.
          const [upper, lower] = [2, 3].map((line) =>
            now.subarray((line * width + x * 3 + 1) * 4).toString("hex", 0, 3),
          );
          if (upper === lower && COLORS.includes(`#${upper}`)) expect(ui.viewAt({ x, y })?.id).toBe(`#${upper}`);
        }
      }
      before = after;
    }
    ui.dispose();
  });
  await fc.assert(holds, { seed: 23, numRuns: Number(process.env.TRIPTYCH_RUNS ?? 12) });
});
