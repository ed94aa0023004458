import { Box, Button, Row, ScrollView, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

const at = (x, y) => ({ x, y });
const marked = (ui, y, columns = 20) =>
  Array.from({ length: columns }, (_, x) => ui.cell(x, y))
    .filter((cell) => cell.inverse)
    .map((cell) => cell.text)
    .join("");

test("a drag in either direction marks the text and copies it", async () => {
  const ui = await show(<Text>{"one two\n  three four"}</Text>);
  ui.drag(at(4, 0), at(6, 1));
  expect([marked(ui, 0), marked(ui, 1), ui.clipboard]).toEqual(["two", "three", "two\nthree"]);
  ui.drag(at(6, 1), at(0, 0));
  expect(ui.clipboard).toBe("one two\n  three");
});

test("a selection keeps to its panel, without the border, the padding or the scroll bar", async () => {
  const ui = await show(
    <Row>
      <ScrollView border width={10} height={4} paddingLeft={1}>
        <Text>{"a1\na2\na3\na4"}</Text>
      </ScrollView>
      <Text>{"b0\nb1\nb2"}</Text>
    </Row>,
  );
  ui.drag(at(2, 1), at(15, 5));
  expect(ui.clipboard).toBe("a1\na2");
});

test("wrapped lines are copied as they were written, and no wide character is cut", async () => {
  const ui = await show(<Text>{"漢字 words that wrap https://example.com/path\nnext"}</Text>, 12, 8);
  ui.drag(at(1, 0), at(11, 7));
  expect(ui.clipboard).toBe("漢字 words that wrap https://example.com/path\nnext");
});

test("a double click takes a word or a path, and a third the row", async () => {
  const ui = await show(<Text>see src/a.ts, ok</Text>);
  ui.click(at(6, 0));
  expect(ui.clipboard).toBe("");
  ui.click(at(6, 0));
  expect(ui.clipboard).toBe("src/a.ts");
  ui.click(at(6, 0));
  expect(ui.clipboard).toBe("see src/a.ts, ok");
});

test("a drag that a view handles, or that starts on a button, selects nothing", async () => {
  const ui = await show(
    <Box>
      <Text onPointerDown={(event) => event.preventDefault()}>pressed</Text>
      <Text onPointerMove={(event) => event.preventDefault()}>moved</Text>
      <Button>button</Button>
    </Box>,
  );
  for (const y of [0, 1, 2]) ui.drag(at(1, y), at(4, y));
  expect(ui.clipboard).toBe("");
});

test("a selection outlasts a change elsewhere, and ends when its own text changes", async () => {
  const [first, second] = [signal("first"), signal("second")];
  const ui = await show([<Text>{first}</Text>, <Text>{second}</Text>]);
  ui.drag(at(0, 0), at(4, 0));
  second.value = "other";
  expect(marked(ui, 0)).toBe("first");
  first.value = "fresh";
  expect(marked(ui, 0)).toBe("");
});

test("ctrl+c copies a selection, and only without one ends the app", async () => {
  const ui = await show(<Text>words</Text>);
  ui.drag(at(0, 0), at(3, 0));
  ui.press("ctrl+c");
  expect([ui.clipboard, marked(ui, 0), ui.exited]).toEqual(["word", "", undefined]);
  ui.press("ctrl+c");
  expect(ui.exited).toBeDefined();
});
