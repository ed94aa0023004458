import { Box, Button, Code, Row, ScrollView, Spinner, signal, Text, TextArea } from "triptych-ui";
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

test("a short line of a text is copied without the longer line above it", async () => {
  const ui = await show(<Text>{"a much longer line\nshort"}</Text>);
  ui.drag(at(0, 1), at(19, 1));
  expect(ui.clipboard).toBe("short");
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

const copyAll = (ui, from = at(0, 0), to = at(29, 9)) => {
  ui.drag(from, to);
  return ui.clipboard;
};

test("code is copied without its line numbers, with its indentation, and wrapped lines whole", async () => {
  const source = "if (a) {\n  call(first, second, third, fourth);\n}";
  const ui = await show([<Text paddingLeft={1}>Run:</Text>, <Code lineNumbers={9}>{source}</Code>], 30, 10);
  expect(ui.text()).toContain("10");
  expect(copyAll(ui)).toBe(`Run:\n${source}`);
  expect(marked(ui, 1)).toBe("if (a) {");
});

test("a text area's gutter and bar, a tree's guides and a spinner are not copied", async () => {
  const area = <TextArea lineNumbers rows={2} value={"a\n b\nc"} />;
  expect(copyAll(await show([<Text>top</Text>, area], 30, 10))).toMatch(/^top\n( *)a\n\1 b$/);
  const guide = <Text decorative>{() => "│ "}</Text>;
  const rows = [<Text>root</Text>, <Row>{[guide, <Text>leaf</Text>]}</Row>, <Spinner>wait</Spinner>];
  expect(copyAll(await show(rows, 30, 10))).toBe("root\n  leaf\n  wait");
});

test("selectable leaves out a span or a box, takes a part back in, and can change", async () => {
  const prompt = signal(false);
  const ui = await show(
    [
      <Text>
        <Text selectable={prompt}>$ </Text>npm <Text selectable={false}>(or yarn) </Text>test
      </Text>,
      <Row selectable={false}>
        <Text>out </Text>
        <Text selectable>in</Text>
      </Row>,
    ],
    30,
    10,
  );
  expect(copyAll(ui)).toBe("npm test\nin");
  expect(marked(ui, 0)).toBe("npm test");
  prompt.value = true;
  expect(copyAll(ui, at(29, 9), at(0, 0))).toBe("$ npm test\nin");
});

test("text that lies over a gutter is copied", async () => {
  const ui = await show([<Text selectable={false}>123456</Text>, <Text position="absolute">over</Text>], 30, 10);
  expect(copyAll(ui)).toBe("over");
});

test("large right-to-left text keeps its reading order while a part of it is selected", async () => {
  const ui = await show(<Text textScale={2}>שלום</Text>);
  const before = ui.text();
  ui.drag(at(0, 0), at(3, 0));
  expect([ui.clipboard, ui.text()]).toEqual(["ום", before]);
});

test.each([{ textScale: 1.5 }, { textScale: 2, fontFamily: "sans-serif" }])(
  "with %j, the letters that are marked are those that are copied",
  async (props) => {
    const ui = await show(<Text {...props}>漢字かな</Text>);
    ui.drag(at(0, 0), at(7, 0));
    expect([marked(ui, 0), ui.clipboard]).toEqual(["漢字", "漢字"]);
  },
);

test("a selection hides no letter of large text that the edge of the screen cuts", async () => {
  const ui = await show(
    <Text textScale={2} width={16}>
      abcdefgh
    </Text>,
    10,
  );
  ui.drag(at(0, 0), at(3, 0));
  expect([marked(ui, 0, 10), ui.text()]).toEqual(["ab", "abcdefgh"]);
});
