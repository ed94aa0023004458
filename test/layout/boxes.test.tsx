import { Box, Column, Portal, Row, Spacer, Stack, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

test("rows, columns and spacers", async () => {
  const view = (
    <Column>
      <Row>
        <Text>a</Text>
        <Spacer />
        <Text>b</Text>
      </Row>
      <Text>c</Text>
    </Column>
  );
  expect(await draw(view, 5)).toEqual(["a   b", "c"]);
});

test("text in a row wraps to fit, and a short label stays whole", async () => {
  expect(
    await draw(
      <Row gap={1}>
        <Text>Note:</Text>
        <Text>one two three four</Text>
      </Row>,
      15,
    ),
  ).toEqual(["Note: one two", "      three", "      four"]);
  expect(
    await draw(
      <Row>
        <Text>id:</Text>
        <Text>0123456789</Text>
      </Row>,
      8,
    ),
  ).toEqual(["id:01234", "   56789"]);
});

test("a column that is too short is clipped, and nothing overlaps", async () => {
  const view = (
    <>
      <Box height={2}>
        <Text>1</Text>
        <Text>2</Text>
        <Text>333</Text>
      </Box>
      <Text>x</Text>
    </>
  );
  expect(await draw(view)).toEqual(["1", "2", "x"]);
});

test("a growing view gives way to its neighbours", async () => {
  const view = (
    <Box height={4}>
      <Text>head</Text>
      <Box>
        <Text flexGrow={1}>{"1\n2\n3\n4"}</Text>
      </Box>
      <Text>foot</Text>
    </Box>
  );
  expect(await draw(view)).toEqual(["head", "1", "2", "foot"]);
});

test("flex in a column as tall as its content keeps the content", async () => {
  expect(
    await draw(
      <Box>
        <Text flex={1}>a</Text>
        <Text flex={1}>b</Text>
      </Box>,
    ),
  ).toEqual(["a", "b"]);
});

test("borders, sides and titles", async () => {
  expect(await draw(<Box border="round" title="A long title" height={2} />, 12)).toEqual([
    "╭─ A lon… ─╮",
    "╰──────────╯",
  ]);
  expect(await draw(<Box border="double" title="A" titleAlign="right" height={2} />, 9)).toEqual([
    "╔═══ A ═╗",
    "╚═══════╝",
  ]);
  expect(
    await draw(
      <Text borderLeft borderBottom="double">
        a
      </Text>,
      3,
    ),
  ).toEqual(["│a", "╘══"]);
});

test("a longhand wins over its shorthand, in either order", async () => {
  expect(
    await draw(
      <Text paddingLeft={3} padding="1 2">
        a
      </Text>,
    ),
  ).toEqual(["", "   a"]);
});

test("baselines line up", async () => {
  expect(
    await draw(
      <Row alignItems="baseline">
        <Text>a</Text>
        <Box border="ascii">b</Box>
      </Row>,
    ),
  ).toEqual([" +-+", "a|b|", " +-+"]);
});

test("a stack lays children over each other", async () => {
  const view = (
    <Stack>
      <Text>{"....\n....\n...."}</Text>
      <Text alignSelf="center" justifySelf="end">
        x
      </Text>
    </Stack>
  );
  expect(await draw(view, 4)).toEqual(["....", "...x", "...."]);
});

test("zIndex orders siblings", async () => {
  const z = signal(0);
  const ui = await show(
    <Stack>
      <Text zIndex={z}>aa</Text>
      <Text>b</Text>
    </Stack>,
  );
  expect(ui.text()).toBe("ba");
  z.value = 1;
  expect(ui.text()).toBe("aa");
});

test("overflow hidden clips an absolute child, but not a fixed one or a portal", async () => {
  const inside = (child) => (
    <Box marginTop={1} width={2} height={1} overflow="hidden" color="red">
      {child}
    </Box>
  );
  expect(
    await draw(
      inside(
        <Text position="absolute" width={4}>
          abcd
        </Text>,
      ),
    ),
  ).toEqual(["", "ab"]);
  expect(
    await draw(
      inside(
        <Text position="fixed" right={0} bottom={0}>
          abcd
        </Text>,
      ),
      6,
      3,
    ),
  ).toEqual(["", "", "  abcd"]);
  const ui = await show(
    inside(
      <Portal>
        <Text>abcd</Text>
      </Portal>,
    ),
  );
  expect(ui.text()).toBe("abcd");
  expect(ui.cell(3, 0).color).toBe("red");
});

test("translucent colours blend with what is under them", async () => {
  const ui = await show(
    <Stack background="#000000">
      <Text color="#ffffff">a</Text>
      <Box background="rgba(255, 0, 0, 0.5)" />
    </Stack>,
  );
  expect(ui.cell(0, 0)).toMatchObject({ text: "a", background: "#800000", color: "#ff8080" });
});

test.each([
  ["#f80", "#ff8800"],
  ["rgb(1 2 3)", "#010203"],
  ["hsl(120, 100%, 25%)", "#008000"],
  ["Tomato", "#ff6347"],
  ["gray", "blackBright"],
  [200, 200],
  ["danger", "red"],
])("the colour %s is %s", async (color, shown) =>
  expect((await show(<Text color={color}>a</Text>)).cell(0, 0).color).toBe(shown),
);
