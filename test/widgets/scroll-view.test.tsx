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

const feeds = {
  For: (items) => <For each={items}>{(n) => <Text>{n}</Text>}</For>,
  "For in a box": (items) => <Box children={<For each={items}>{(n) => <Box children={n} />}</For>} />,
  "a function that mounts all anew": (items) => () => items.value.map((n) => <Text>{n}</Text>),
};

test.each(Object.keys(feeds))("keeps the reader's place as the rows of %s change around it", async (kind) => {
  const items = signal(numbers(100));
  const ui = await show(<ScrollView follow scrollbar={false} children={feeds[kind](items)} />, 5, 3);
  ui.scroll({ x: 0, y: 0 }, -40);
  for (const next of [numbers(110).slice(10), numbers(62).slice(50), numbers(90)]) {
    items.value = next;
    expect(ui.text()).toBe("57\n58\n59");
  }
});

test("does not go along with a top row that is moved away", async () => {
  const items = signal(numbers(50));
  const ui = await show(<ScrollView scrollbar={false}>{feeds.For(items)}</ScrollView>, 5, 3);
  ui.scroll({ x: 0, y: 0 }, 20);
  items.value = [20, ...items.value.filter((n) => n !== 20)];
  expect(ui.text()).toBe("19\n21\n22");
});

test("keeps the reader's place, and the focused child in sight, through a resize", async () => {
  const paragraphs = numbers(30).map((n) => (n === 22 ? <Button>go</Button> : <Text>p{n} aaa bbb</Text>));
  const ui = await show(<ScrollView scrollbar={false}>{paragraphs}</ScrollView>, 12, 3);
  ui.scroll({ x: 0, y: 0 }, 20);
  ui.resize(4, 3);
  expect(ui.text()).toBe("p20\naaa\nbbb");
  ui.resize(12, 3);
  ui.getByRole("button").focus();
  ui.resize(4, 3);
  expect(ui.text()).toBe("aaa\nbbb\n go");
});

test("follows its props", async () => {
  const [direction, scrollbar] = [signal<"vertical" | "both">("vertical"), signal(false)];
  const ui = await show(<ScrollView {...{ direction, scrollbar }} children="ab cd ef" />, 4, 4);
  expect(ui.text()).toBe("ab\ncd\nef");
  direction.value = "both";
  scrollbar.value = true;
  expect(ui.text()).toBe("ab c\n━━──");
});
