import "triptych-ui/vitest";
import { Box, onMount, Row, Show, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

const over = (ui, steps, look) =>
  steps.map((ms) => {
    ui.advance(ms);
    return look();
  });

test("a width glides, and then no timer is left", async () => {
  const width = signal(4);
  const ui = await show(<Box border width={width} height={2} transition="width 100ms linear" />);
  expect([ui.text(), ui.clock.pending]).toEqual(["┌──┐\n└──┘", 0]);
  width.value = 14;
  expect(over(ui, [0, 30, 20, 50], () => ui.text().split("\n")[0])).toEqual([
    "┌──┐",
    "┌─────┐",
    "┌───────┐",
    "┌────────────┐",
  ]);
  expect(ui.clock.pending).toBe(0);
});

test("a hover colour glides, and turning back halfway takes half the time", async () => {
  const ui = await show(
    <Box height={1} background="#000000" hoverStyle={{ background: "#c80000" }} transition="background 0.1s linear" />,
  );
  ui.hover({ x: 0, y: 0 });
  expect(over(ui, [50], () => ui.cell(0, 0).background)).toEqual(["#640000"]);
  ui.hover({ x: 0, y: 3 });
  expect(over(ui, [25, 25], () => ui.cell(0, 0).background)).toEqual(["#320000", "#000000"]);
  expect(ui.clock.pending).toBe(0);
});

test("the transition that counts is the one after the change", async () => {
  const ui = await show(<Box id="a" height={1} width={2} hoverStyle={{ width: 12, transition: "100ms linear" }} />);
  ui.hover({ x: 0, y: 0 });
  expect(over(ui, [50, 50], () => ui.getById("a").bounds.width)).toEqual([7, 12]);
  ui.hover({ x: 0, y: 3 });
  expect(ui.getById("a").bounds.width).toBe(2);
});

test("a delay holds the old value, and other properties jump", async () => {
  const n = signal(0);
  const ui = await show(<Box id="a" marginTop={n} translateX={n} transition="translate 40ms linear 100ms" />);
  n.value = 4;
  expect(over(ui, [100, 20, 20], () => ui.getById("a").bounds)).toMatchObject([0, 2, 4].map((x) => ({ x, y: 4 })));
});

test("what inherits a gliding colour keeps in step, even with a transition of its own", async () => {
  const color = signal("#000000");
  const ui = await show(
    <Box color={color} transition="color 100ms linear">
      <Text transition={500}>a</Text>
    </Box>,
  );
  color.value = "#0000c8";
  expect(over(ui, [50, 50], () => ui.cell(0, 0).color)).toEqual(["#000064", "#0000c8"]);
  expect(ui.clock.pending).toBe(0);
});

test("a span glides too, but nothing does as it is mounted", async () => {
  const [shown, color] = [signal(false), signal("#c80000")];
  const ui = await show(
    <Text>
      a
      <Show when={shown}>
        <Text transition="100ms linear" color={color}>
          b
        </Text>
      </Show>
    </Text>,
  );
  shown.value = true;
  expect([ui.cell(1, 0).color, ui.clock.pending]).toEqual(["#c80000", 0]);
  color.value = "#000000";
  expect(over(ui, [50], () => ui.cell(1, 0).color)).toEqual(["#640000"]);
});

test("a change in onMount slides a view in", async () => {
  const shift = signal("-100%");
  const ui = await render(() => {
    onMount(() => {
      shift.value = 0;
    });
    return (
      <Text width={4} translateX={shift} transition="100ms linear">
        abcd
      </Text>
    );
  });
  expect(over(ui, [0, 50, 50], () => ui.text())).toEqual(["", "cd", "abcd"]);
});

test("a border glides from the theme's colour", async () => {
  const ui = await show(
    <Box border theme={{ border: "#000000" }} hoverStyle={{ borderColor: "#00c800" }} transition="100ms linear" />,
  );
  ui.hover({ x: 0, y: 0 });
  expect(over(ui, [50], () => ui.cell(0, 0).color)).toEqual(["#006400"]);
});

test("a colour glides to a gradient", async () => {
  const background = signal("#000000");
  const ui = await show(<Box height={1} background={background} transition="100ms linear" />);
  background.value = "linear-gradient(to right, #c80000 50%, #0000c8 50%)";
  ui.advance(50);
  expect([ui.cell(0, 0).background, ui.cell(19, 0).background]).toEqual(["#640000", "#000064"]);
});

test("a spring overshoots, but takes no size below zero", async () => {
  const width = signal(10);
  const ui = await show(
    <Row>
      <Box id="shrinks" width={width} paddingLeft={width} transition="spring(1 200 8)" />
      <Box id="grows" width={() => 10 - width.value} transition="spring(1 200 8)" />
    </Row>,
    60,
  );
  width.value = 0;
  const widths = over(ui, Array(100).fill(20), () => ["shrinks", "grows"].map((id) => ui.getById(id).bounds.width));
  expect(Math.min(...widths.flat())).toBe(0);
  expect(Math.max(...widths.map(([, grows]) => grows))).toBeGreaterThan(12);
  expect([widths.at(-1), ui.clock.pending]).toEqual([[0, 10], 0]);
});

test("it jumps to and from a keyword, and under reduced motion", async () => {
  const width = signal(4);
  const App = () => <Box id="a" width={width} transition={100} />;
  const [usual, reduced] = [await render(App), await render(App, { reducedMotion: true })];
  width.value = 8;
  expect([usual, reduced].map((ui) => ui.getById("a").bounds.width)).toEqual([4, 8]);
  width.value = "auto";
  expect([usual.getById("a").bounds.width, usual.clock.pending]).toEqual([80, 0]);
});

test("removing a view stops its transitions", async () => {
  const [shown, width] = [signal(true), signal(1)];
  const ui = await show(<Show when={shown}>{<Box width={width} transition={100} />}</Show>);
  width.value = 9;
  expect(ui.clock.pending).toBe(1);
  shown.value = false;
  expect(ui.clock.pending).toBe(0);
});

test.each([
  ["opacty 100ms", 'Did you mean "opacity"?'],
  ["display 1s", "a property that can glide"],
  ["width", "a duration"],
  ["width 1s ease-inn", 'Did you mean "ease-in"?'],
])("transition=%j is refused", async (transition, message) => {
  await expect(show(<Box transition={transition} />)).rejects.toThrow(message);
});

test.each([0, 60, 200])("a card %d ms into its hover", async (ms) => {
  const card = {
    width: 14,
    opacity: 0.5,
    background: "surface",
    transition: "200ms ease-out",
    hoverStyle: { width: 24, opacity: 1, background: "selection", borderColor: "accent", translateX: 4, shadow: true },
  };
  const ui = await show(
    <Box theme="light" flex={1} padding={1}>
      <Text border="round" paddingX={1} {...card}>
        Hover
      </Text>
    </Box>,
    32,
    5,
  );
  ui.hover({ x: 8, y: 2 });
  ui.advance(ms);
  expect(ui).toMatchScreen(`motion/hover-${ms}ms`);
  await expect(ui).toMatchImage(`motion/hover-${ms}ms`, { look: "rich" });
});
