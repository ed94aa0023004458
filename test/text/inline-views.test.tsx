import fc from "fast-check";
import { expect, test } from "vitest";
import { semanticsOf } from "../../src/app/semantics.js";
import { Box, Button, Image, Inline, Row, Show, signal, Text } from "../../src/index.js";
import { render } from "../../src/testing/index.js";

const show = (view, columns = 20, rows = 8) => render(() => view, { columns, rows });

test("a view wraps whole, stands on the baseline and makes its line taller", async () => {
  const ui = await show(
    <Text>
      press the key <Inline border>Esc</Inline>, then go on
    </Text>,
    16,
  );
  expect(ui.text()).toBe("press the key\n┌───┐\n│Esc│, then go\n└───┘\non");
  expect(ui.getByText("press the key Esc, then go on").bounds.height).toBe(5);
});

test.each([
  ["start", 0],
  ["center", 1],
  ["end", 2],
  ["auto", 2],
])("alignSelf=%s puts the letters on row %i of an image", async (alignSelf, row) => {
  const image = { width: 1, height: 1, data: new Uint8Array([255, 0, 0, 255]) };
  const ui = await show(
    <Text>
      a
      <Inline alignSelf={alignSelf}>
        <Image id="image" src={image} width={6} height={3} />
      </Inline>
      b
    </Text>,
  );
  expect(ui.getById("image").bounds).toEqual({ x: 1, y: 0, width: 6, height: 3 });
  expect([ui.cell(0, row).text, ui.cell(7, row).text]).toEqual(["a", "b"]);
});

test("a view takes clicks, keys and focus, and a screen reader hears its words once", async () => {
  let presses = 0;
  const ui = await show(
    <Text>
      a{" "}
      <Text bold>
        <Inline>
          <Button onPress={() => presses++}>Go</Button>
        </Inline>
      </Text>{" "}
      <Inline>b</Inline>
    </Text>,
  );
  await ui.click(ui.getByRole("button"));
  expect(ui.focused).toBe(ui.getByRole("button"));
  await ui.press("enter");
  expect(presses).toBe(2);
  const [text] = semanticsOf(ui.app.stage.tree.root);
  expect([text.text, text.children.map(({ role }) => role)]).toEqual(["a Go b", ["button"]]);
});

test("a view keeps its place in right-to-left and large text, and an ellipsis takes it whole", async () => {
  const ui = await show(
    <Box>
      <Text direction="rtl">
        אב <Inline id="rtl">abc</Inline> ג
      </Text>
      <Text textScale={2}>
        ab
        <Inline id="large" textScale={1}>
          xyz
        </Inline>
        <Text id="after">c</Text>
      </Text>
      <Text ellipsis width={6}>
        abc <Inline>long</Inline>
      </Text>
    </Box>,
  );
  expect(ui.getById("rtl").bounds).toMatchObject({ x: 14, width: 3 });
  expect(ui.getById("large").bounds).toEqual({ x: 4, y: 2, width: 3, height: 1 });
  expect(ui.getById("after").bounds.x).toBe(8);
  expect(ui.text().split("\n")[3]).toBe("abc …");
});

test("after any changes, the screen is that of a fresh mount", async () => {
  const values = fc.record({
    before: fc.constantFrom("", "a ", "one two three ", "x\n"),
    inside: fc.constantFrom("b", "some words that wrap", "c\nd"),
    shown: fc.boolean(),
    border: fc.boolean(),
    width: fc.integer({ min: 6, max: 20 }),
    wrap: fc.constantFrom("word", "char", "prose", "none"),
  });
  const view = ({ before, inside, shown, border, width, wrap }) => (
    <Row width={width}>
      <Text wrap={wrap}>
        {before}
        <Show when={shown}>
          <Inline border={border}>{inside}</Inline>
        </Show>{" "}
        end <Inline>z</Inline>
      </Text>
      <Text>|</Text>
    </Row>
  );
  const [first, ...steps] = fc.sample(values, { seed: 2, numRuns: 43 });
  const live = Object.fromEntries(Object.entries(first).map(([name, value]) => [name, signal(value)]));
  const ui = await show(view(live), 20, 14);
  const now = { ...first };
  for (const [index, step] of steps.entries()) {
    const name = Object.keys(step)[index % 6];
    live[name].value = now[name] = step[name];
    expect(ui.text(), JSON.stringify(now)).toBe((await show(view(now), 20, 14)).text());
  }
});

test("a view moves with the words when their alignment changes", async () => {
  const align = signal("left");
  const ui = await show(
    <Box textAlign={align}>
      <Text>
        a <Inline>b</Inline> c
      </Text>
    </Box>,
    9,
  );
  align.value = "right";
  expect(ui.text()).toBe("    a b c");
});
