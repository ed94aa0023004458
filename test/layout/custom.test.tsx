import { Box, ErrorBoundary, For, Row, signal, Text } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { draw, show } from "../support/draw.js";

const masonry =
  (count) =>
  (children, { width }) => {
    const heights = Array(count()).fill(0);
    const each = Math.floor(width / heights.length);
    for (const child of children) {
      const y = Math.min(...heights);
      const column = heights.indexOf(y);
      child.place(column * each, y, each);
      heights[column] += child.measure(each).height;
    }
  };

test("the box is as tall as the function makes it, and follows its children, its signals and its width", async () => {
  const [columns, first, rest] = [signal(2), signal("a"), signal(["b", "c"])];
  const ui = await show(
    <>
      <Box layout={masonry(() => columns.value)}>
        <Text>{first}</Text>
        <For each={rest}>{(name) => <Text>{name}</Text>}</For>
      </Box>
      <Text>end</Text>
    </>,
    12,
  );
  expect(ui.text()).toBe("a     b\nc\nend");
  first.value = "aaaa aaaa aaaa";
  expect(ui.text()).toBe("aaaa  b\naaaa  c\naaaa\nend");
  rest.value = ["c", "d"];
  columns.value = 3;
  expect(ui.text()).toBe("aaaac   d\naaaa\naaaa\nend");
  ui.resize(45, 9);
  expect(ui.text()).toBe("aaaa aaaa aaaa c              d\nend");
});

test("it does not run for a change that leaves every size as it was", async () => {
  const [text, color] = [signal("one"), signal("red")];
  const layout = vi.fn(masonry(() => 2));
  const ui = await show(<Box layout={layout} children={<Text color={color}>{text}</Text>} />);
  layout.mockClear();
  text.value = "two";
  color.value = "blue";
  expect([ui.text(), layout.mock.calls.length]).toEqual(["two", 0]);
});

test("margins count, a child that is not placed takes no room, and the content can decide the width", async () => {
  const stairs = (children) => {
    let x = 0;
    for (const [y, child] of children.filter(({ id }) => id !== "spare").entries()) {
      child.place(x, y);
      x += child.measure().width;
    }
  };
  const view = (
    <Row>
      <Box layout={stairs}>
        <Text marginX={1}>ab</Text>
        <Text id="spare">spare</Text>
        <Text>cd</Text>
      </Box>
      <Text>|</Text>
    </Row>
  );
  expect(await draw(view)).toEqual([" ab   |", "    cd"]);
});

test("a position that is not a number goes to the nearest boundary, with its cause", async () => {
  const view = (
    <ErrorBoundary fallback={(error) => error.message}>
      <Box layout={([child]) => child.place(0, Number.NaN)}>a</Box>
    </ErrorBoundary>
  );
  expect((await draw(view, 90))[0]).toMatch(/custom layout, place takes numbers of cells, not 0, NaN/);
});

test("from right to left, the same function places its children from the right", async () => {
  const direction = signal("ltr");
  const ui = await show(
    <Box direction={direction} layout={masonry(() => 2)} width={10}>
      <Text marginInlineStart={1}>a</Text>
      <Text>b</Text>
    </Box>,
  );
  expect(ui.text()).toBe(" a   b");
  direction.value = "rtl";
  expect(ui.text()).toBe("    b   a");
});
