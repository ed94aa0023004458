import "triptych-ui/vitest";
import { Box, Button, CellRenderer, mount, Row, Stack, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { PALETTES } from "../../src/style/color.js";
import { draw, show } from "../support/draw.js";

const backgrounds = (ui, y, count) => Array.from({ length: count }, (_, x) => ui.cell(x, y).background);

test("each side of a border has its own style and colour", async () => {
  const ui = await show(
    <Box
      width={4}
      height={3}
      border
      borderLeft="heavy"
      borderColor="red"
      borderLeftColor="blue"
      borderBottomColor="transparent"
    />,
  );
  expect(ui.text()).toBe("┎──┐\n┃  │");
  expect([ui.cell(0, 0), ui.cell(0, 1), ui.cell(3, 1)].map(({ color }) => color)).toEqual(["red", "blue", "red"]);
});

test("a radius rounds a single line in cells", async () => {
  expect(await draw(<Box width={3} height={2} border radius={2} />)).toEqual(["╭─╮", "╰─╯"]);
});

test("an outline takes no room and no clicks, and leaves nothing behind", async () => {
  let clicks = 0;
  const ui = await show(
    <Text focusable margin={1} width={2} focusStyle={{ outline: "double" }} onClick={() => clicks++}>
      ab
    </Text>,
  );
  ui.press("tab");
  expect([ui.text(), ui.cell(0, 0).color]).toEqual(["╔══╗\n║ab║\n╚══╝", "cyan"]);
  ui.click({ x: 0, y: 0 });
  ui.focused?.blur();
  expect([ui.text(), clicks]).toEqual(["\n ab", 0]);
});

test.each([false, true])("a shadow darkens a column and a row, with border=%s", async (border) => {
  const ui = await show(
    <Box flex={1} background="#ffffff" theme={{ shadow: "#00000080" }}>
      <Box width={4} height={3} shadow border={border} background="#0000ff" />
    </Box>,
  );
  const map = [0, 1, 2, 3, 4].map((y) =>
    backgrounds(ui, y, 6)
      .map((color) => ({ "#ffffff": ".", "#0000ff": "#", "#808080": "s" })[color])
      .join(""),
  );
  expect(map).toEqual(["####..", "####s.", "####s.", ".ssss.", "......"]);
});

test("a translation moves a view and its clicks, but not its neighbours, and does not make its parent clip", async () => {
  const ui = await show(
    <Box>
      <Text width={2} translate="150% 2" hoverStyle={{ bold: true }}>
        ab
      </Text>
      <Text>c</Text>
    </Box>,
  );
  ui.hover({ x: 3, y: 2 });
  expect([ui.text(), ui.cell(3, 2).bold]).toEqual(["\nc\n   ab", true]);
});

describe("opacity", () => {
  test("multiplies down the tree, spans included", async () => {
    const ui = await show(
      <Box background="#000000" color="#c8c8c8">
        <Box opacity={0.5}>
          <Text>
            a<Text opacity={0.5}>b</Text>
          </Text>
          <Text opacity={0.5}>c</Text>
          <Text opacity={0}>d</Text>
        </Box>
      </Box>,
    );
    expect([ui.cell(0, 0), ui.cell(1, 0), ui.cell(0, 1)].map(({ color }) => color)).toEqual([
      "#646464",
      "#323232",
      "#323232",
    ]);
    expect(ui.text()).toBe("ab\nc");
  });

  test.each([
    ["dark", "#767a82"],
    ["light", "#909396"],
  ])("fades the terminal's own text towards a %s background", async (scheme, color) => {
    const ui = await render(() => <Text opacity={0.5}>a</Text>, { scheme });
    expect(ui.cell(0, 0).color).toBe(color);
  });
});

describe("gradients", () => {
  test.each([
    ["to right, #000000, #c80000", ["#190000", "#4b0000", "#7d0000", "#af0000"]],
    ["0.75turn, #000000, #c80000", ["#af0000", "#7d0000", "#4b0000", "#190000"]],
    ["#000000, #c80000", ["#320000", "#320000", "#320000", "#320000"]],
    ["to bottom right, #000000, #a00000", ["#1e0000", "#320000", "#460000", "#5a0000"]],
    ["90deg, red 25%, accent 0 75%, blue 0", ["red", "cyan", "cyan", "blue"]],
  ])("%s", async (inside, row) => {
    const ui = await show(<Box width={4} height={2} background={`linear-gradient(${inside})`} />);
    expect(backgrounds(ui, 0, 4)).toEqual(row);
  });

  test("follow the theme", async () => {
    const accent = signal("#ff0000");
    const ui = await show(
      <Box height={1} theme={() => ({ accent: accent.value })} background="linear-gradient(accent, accent)" />,
    );
    accent.value = "#00ff00";
    expect(ui.cell(0, 0).background).toBe("#00ff00");
  });
});

test("color-mix takes roles, and what its percentages leave over is transparent", async () => {
  const ui = await show(
    <Box theme={{ accent: "#c80000", backdrop: "#000000" }}>
      <Text color="color-mix(in srgb, accent 25%, #0000c8)">a</Text>
      <Text color="color-mix(in srgb, accent 25%, 25% #0000c8)">b</Text>
    </Box>,
  );
  expect([ui.cell(0, 0).color, ui.cell(0, 1).color]).toEqual(["#320096", "#320032"]);
});

test("a faint tint is left out where the terminal's background is only a guess", () => {
  const tinted = [false, true].map((guessed) => {
    const renderer = new CellRenderer({ ...PALETTES.dark, guessed });
    mount(() => <Box height={1} background="field" />, { renderer, size: { width: 1, height: 1 } }).exit();
    return renderer.grid.cell(0, 0).background >> 24 > 0;
  });
  expect(tinted).toEqual([true, false]);
});

test.each([
  [{ background: "linear-gradient(red)" }, "two colours or more"],
  [{ background: "linear-gradient(to middle, red, blue)" }, "is not a direction"],
  [{ background: "linear-gradient(red 3, blue)" }, "is not a stop"],
  [{ color: "color-mix(in oklab, red, blue)" }, "expected color-mix(in srgb"],
  [{ shadow: "1 1 -1" }, '"x y blur colour"'],
  [{ opacity: "half" }, "from 0 to 1"],
])("%j is refused", async (props, message) => {
  await expect(show(<Box {...props} />)).rejects.toThrow(message);
});

const Tile = (props) => <Box width={12} height={4} alignItems="center" justifyContent="center" {...props} />;

const Looks = ({ theme }) => (
  <Box theme={theme} flex={1} padding="1 2" gap={1}>
    <Row gap={3}>
      <Tile shadow radius={1.5}>
        shadow
      </Tile>
      <Tile shadow border="round" title="title">
        framed
      </Tile>
      <Tile outline radius={1} background="field">
        outline
      </Tile>
      <Tile radius={9} color="onAccent" background="linear-gradient(to right, accent, series4)">
        gradient
      </Tile>
    </Row>
    <Row gap={3} marginTop={1}>
      <Tile borderLeft="heavy" borderBottom borderLeftColor="danger" background="surface">
        sides
      </Tile>
      <Stack>
        <Text color="muted">{"behind ".repeat(4).replaceAll(" ", "\n").trim()}</Text>
        <Tile opacity={0.6} marginLeft={3} width={9} background="selection" color="onSelection">
          faded
        </Tile>
      </Stack>
      <Box width={12}>
        {["success", "warning", "danger", "muted"].map((role) => (
          <Text color={role}>{role}</Text>
        ))}
      </Box>
      <Box gap={1}>
        <Button autoFocus>Focused</Button>
        <Button>Button</Button>
      </Box>
    </Row>
  </Box>
);

test.each([
  ["terminal", "rich"],
  ["dark", "rich"],
  ["light", "rich"],
  ["light", "terminal"],
  ["highContrast", "rich"],
])("the %s theme in the %s look", async (theme, look) => {
  const ui = await render(() => <Looks theme={theme} />, { columns: 61, rows: 12 });
  await expect(ui).toMatchImage(`style/${theme}-${look}`, { look });
});
