import { Box, Button, For, ScrollView, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

const numbers = (count) => Array.from({ length: count }, (_, n) => n);
const lines = (count) => numbers(count).map((n) => <Text>{n}</Text>);

test("scrolls by keys, wheel and bar", async () => {
  const ui = await show(<ScrollView autoFocus>{lines(8)}</ScrollView>, 3, 4);
  expect(ui.text()).toBe("0 ┃\n1 ┃\n2 │\n3 │");
  ui.press("end");
  expect(ui.text()).toBe("4 │\n5 │\n6 ┃\n7 ┃");
  ui.press("pageup");
  ui.scroll({ x: 0, y: 0 }, 1);
  expect(ui.text()).toBe("2 │\n3 ┃\n4 ┃\n5 │");
  ui.drag({ x: 2, y: 1 }, { x: 0, y: 0 });
  expect(ui.text()).toMatch(/^0/);
});

test("has no bar and is no Tab stop while its content fits", async () => {
  const ui = await show(<ScrollView>{lines(2)}</ScrollView>, 3, 4);
  ui.press("tab");
  expect([ui.text(), ui.focused]).toEqual(["0\n1", undefined]);
});

test("scrolls sideways", async () => {
  const ui = await show(
    <ScrollView direction="both" autoFocus>
      <Text>ab cd ef</Text>
    </ScrollView>,
    4,
    4,
  );
  ui.press("right", "right");
  expect(ui.text()).toBe("d ef\n──━━");
});

test("follows its end until the user scrolls away", async () => {
  const count = signal(5);
  const ui = await show(
    <ScrollView follow scrollbar={false}>
      <For each={() => numbers(count.value)}>{(n) => <Text>{n}</Text>}</For>
    </ScrollView>,
    3,
    2,
  );
  count.value++;
  expect(ui.text()).toBe("4\n5");
  ui.scroll({ x: 0, y: 0 }, -1);
  count.value++;
  expect(ui.text()).toBe("3\n4");
});

test("keeps the focused child in sight", async () => {
  const ui = await show(
    <ScrollView scrollbar={false}>
      {lines(5)}
      <Button>go</Button>
    </ScrollView>,
    5,
    2,
  );
  ui.press("shift+tab");
  expect(ui.text()).toBe("4\n go");
});

test("at its limit, it leaves the wheel to the view around", async () => {
  const ui = await show(
    <ScrollView scrollbar={false}>
      <ScrollView scrollbar={false} height={2}>
        {lines(3)}
      </ScrollView>
      <Box>end</Box>
    </ScrollView>,
    5,
    2,
  );
  for (const text of ["1\n2", "2\nend"]) {
    ui.scroll({ x: 0, y: 0 }, 1);
    expect(ui.text()).toBe(text);
  }
});
