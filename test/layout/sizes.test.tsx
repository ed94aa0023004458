import { Box, Button, Row, signal, Text, TextInput } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

describe("a size that comes from content holds that content", () => {
  const menu = (children) => (
    <Box width={4} height={4}>
      <Box position="absolute" top={0} left={0} border="ascii">
        {children}
      </Box>
    </Box>
  );

  test("in an absolute box that is wider than its parent", async () => {
    expect((await draw(menu(<Text width={9}>Open file</Text>)))[1]).toBe("|Open file|");
    expect((await draw(menu(<Text>Preferences</Text>)))[1]).toBe("|Preferences|");
  });

  test("in an absolute box whose wrapping column is wider than the parent", async () => {
    const letters = ["aa", "bb", "cc"].map((text) => <Text>{text}</Text>);
    const column = (
      <Box height={1} flexWrap="wrap">
        {letters}
      </Box>
    );
    expect((await draw(menu(column)))[1]).toBe("|aabbcc|");
  });

  test("unless its word does not fit the screen either", async () => {
    const ui = await show(menu(<Text>Preferences</Text>), 20, 8);
    await ui.resize(8, 8);
    expect(ui.text().split("\n")[1]).toBe("|Pr|");
  });

  test.each([1, 0.25, "1 1 0%"])("in a row of buttons with flex=%s", async (flex) => {
    const view = (
      <Box alignItems="flex-start">
        <Row>
          <Button flex={flex}>Overwrite</Button>
          <Button flex={flex}>No</Button>
        </Row>
      </Box>
    );
    expect((await draw(view, 60))[0]).toMatch(/Overwrite +No/);
  });

  test.each([
    [{ height: 2 }, {}],
    [{ maxHeight: 2 }, {}],
    [{}, { height: 2 }],
  ])("in a wrapping column with %o, in a row with %o", async (own, outer) => {
    const view = (
      <Row {...outer}>
        <Box flexWrap="wrap" columnGap={1} {...own}>
          {["a", "b", "c"].map((letter) => (
            <Text>{letter}</Text>
          ))}
        </Box>
        <Text>|</Text>
      </Row>
    );
    expect(await draw(view)).toEqual(["a c|", "b"]);
  });

  test.each(["flex", "grid", "stack"])("in a column with flex={1} children that a %s stretches", async (display) => {
    const view = (
      <Box display={display} flexDirection="row">
        <Box>
          <Text flex={1}>{"1\n2\n3"}</Text>
          <Text flex={1}>4</Text>
        </Box>
      </Box>
    );
    expect(await draw(view)).toEqual(["1", "2", "3", "4"]);
  });
});

test("an automatic minimum keeps an item's longest word", async () => {
  const view = (minWidth) => (
    <Row>
      <Text flex={1} minWidth={minWidth}>
        abcdef
      </Text>
      <Text flex={1}>x</Text>
    </Row>
  );
  expect(await draw(view(undefined), 8)).toEqual(["abcdx", "ef"]);
  expect(await draw(view("auto"), 8)).toEqual(["abcdefx"]);
});

test.each([
  [{ width: "min-content" }, 3],
  [{ width: "max-content" }, 7],
  [{ width: "fit-content" }, 7],
  [{ width: "stretch", alignSelf: "start", marginLeft: 2 }, 18],
  [{ maxWidth: "min-content" }, 3],
  [{ width: 1, minWidth: "max-content" }, 7],
  [{ width: 5, padding: 1, boxSizing: "content-box" }, 7],
  [{ aspectRatio: 2, maxHeight: 3 }, 6],
])("%o is %i wide", async (props, width) => {
  const ui = await show(<Text {...props}>one two</Text>);
  expect(ui.getByText("one two").bounds.width).toBe(width);
});

test("a percentage of padding follows the parent's width", async () => {
  const width = signal(20);
  const ui = await show(
    <Box width={width}>
      <Text width={8} padding="10%">
        a
      </Text>
    </Box>,
  );
  expect(ui.text()).toBe("\n\n  a");
  width.value = 10;
  expect(ui.text()).toBe("\n a");
});

test.each([
  ["center", "cd"],
  ["safe center", "ab"],
])("alignItems=%s shows %s of what overflows", async (alignItems, shown) => {
  const view = (
    <Box width={2} alignItems={alignItems}>
      <Text width={6}>abcdef</Text>
    </Box>
  );
  expect(await draw(view)).toEqual([shown]);
});

test.each(["flex", "grid"])("a baseline in a %s is where the text really is", async (display) => {
  const view = (
    <Box display={display} flexDirection="row" gridTemplateColumns="2 2 8" alignItems="baseline">
      <Box width={2} height={5} justifyContent="center">
        <Text>a</Text>
      </Box>
      <Text width={2}>b</Text>
      <Box width={8}>
        <TextInput value="c" />
      </Box>
    </Box>
  );
  expect((await draw(view))[2]).toMatch(/^a b .*c/);
});

test("an absolute view passes over a static parent, and follows its containing block", async () => {
  const width = signal(6);
  const ui = await show(
    <Box width={width}>
      <Box position="static" left={3} width={2}>
        <Text>a</Text>
        <Text position="absolute" top={0} right={0}>
          b
        </Text>
      </Box>
    </Box>,
  );
  expect(ui.text()).toBe("a    b");
  width.value = 4;
  expect(ui.text()).toBe("a  b");
});

test("auto margins centre an absolute view between its insets", async () => {
  const view = (
    <Box height={3}>
      <Text position="absolute" inset={0} width={1} height={1} margin="auto">
        x
      </Text>
    </Box>
  );
  expect(await draw(view, 5)).toEqual(["", "  x"]);
});

test.each([
  [{ overflowX: "hidden", overflowY: "visible" }, ["ab", "de"]],
  [{ overflow: "visible hidden" }, ["abc"]],
])("%o clips one axis", async (props, rows) => {
  const view = (
    <Box width={2} height={1} {...props}>
      <Text width={3}>{"abc\ndef"}</Text>
    </Box>
  );
  expect(await draw(view)).toEqual(rows);
});

test("styleOf reports the defaults, and overflow as one value", async () => {
  const ui = await show(<Box id="box" overflow="hidden" gridColumn="2 / span 2" />);
  expect(ui.styleOf(ui.getById("box"))).toMatchObject({
    overflow: "hidden",
    minWidth: 0,
    alignItems: "stretch",
    gridColumn: [2, { span: 2 }],
  });
});

test("overflowY scrolls only down", async () => {
  const ui = await show(
    <Box id="box" width={2} height={1} overflowY="scroll">
      <Text width={3}>{"abc\ndef"}</Text>
    </Box>,
  );
  expect(ui.getById("box").scroll).toEqual({ x: 0, y: 0, maxX: 0, maxY: 1 });
});
