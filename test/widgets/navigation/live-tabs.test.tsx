import { Box, Button, List, MenuBar, signal, Table, Tabs, Text, TextInput } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { show } from "../../support/draw.js";

const tabsOf = (names) => [...names].map((label) => ({ label, content: `page ${label}` }));

test.each([
  ["abde", "d"],
  ["ab", "b"],
  ["xyabde", "d"],
  ["abxde", "x"],
])("when tab c of abcde leaves %s, %s takes over and says so", async (rest, next) => {
  const [items, value, onChange] = [signal(tabsOf("abcde")), signal("c"), vi.fn()];
  const ui = await show(<Tabs {...{ items, value, onChange }} />);
  items.value = tabsOf(rest);
  expect([value.value, onChange.mock.calls, ui.text()]).toEqual([
    next,
    [[next]],
    expect.stringContaining(`page ${next}`),
  ]);
});

test("the tab that shows stays through an empty list and a new first tab, with no value given", async () => {
  const [items, onChange] = [signal(tabsOf("ab")), vi.fn()];
  const ui = await show(<Tabs {...{ items, onChange }} />);
  for (const next of [undefined, [], tabsOf("xab")]) items.value = next;
  expect([ui.text(), onChange.mock.calls]).toEqual([expect.stringContaining("page a"), []]);
});

test("a value waits for its tab", async () => {
  const [items, value] = [signal(tabsOf("ab")), signal("z")];
  const ui = await show(<Tabs {...{ items, value }} />);
  items.value = tabsOf("b");
  items.value = tabsOf("bz");
  expect(ui.text()).toContain("page z");
});

test("live tabs may share a name", async () => {
  const value = signal("a");
  const ui = await show(<Tabs autoFocus value={value} items={() => tabsOf("aa")} />);
  ui.press("right");
  expect(value.value).toBe("a (2)");
});

test.each([
  ["a view", (view) => view()],
  ["a function", (view) => view],
])("content that is %s shows new data, and keeps what the user was doing", async (_, contentOf) => {
  const [count, pressed] = [signal(1), vi.fn()];
  const Total = ({ n }) => <Text>total {n}</Text>;
  const page = (n) => () => (
    <Box>
      <Text>count {n}</Text>
      <Total n={n} />
      <TextInput autoFocus />
      <Button onPress={() => pressed(n)}>go</Button>
    </Box>
  );
  const ui = await show(<Tabs items={() => [{ label: "One", content: contentOf(page(count.value)) }]} />, 30, 8);
  ui.type("ab");
  count.value = 2;
  ui.type("c\t\n");
  expect([ui.text(), pressed.mock.calls]).toEqual([expect.stringMatching(/count 2\ntotal 2\n. abc/), [[2]]]);
});

test("a field inside a function child keeps its text through a refresh", async () => {
  const count = signal(1);
  const page = (n) => <Box>{() => [<Text>count {n}</Text>, <TextInput autoFocus />]}</Box>;
  const ui = await show(<Tabs items={() => [{ label: "One", content: page(count.value) }]} />, 30, 8);
  ui.type("ab");
  count.value = 2;
  expect(ui.text()).toMatch(/count 2\n. ab/);
});

test.each([
  [
    (props) => (
      <List {...props} key={(item) => item}>
        {(item) => <Text>{item}</Text>}
      </List>
    ),
  ],
  [(props) => <Table {...props} columns={[{ title: "Name", value: (item) => item }]} />],
])("a list with inline functions keeps its cursor as the label and the text above it change %#", async (list) => {
  const [count, chosen] = [signal(1), []];
  const tabOf = (n) => {
    const rows = list({ autoFocus: true, items: ["a", "b"], onSelect: (item) => chosen.push(item + n) });
    return { value: "inbox", label: `Inbox ${n}`, content: <Box>{[<Text>count {n}</Text>, rows]}</Box> };
  };
  const ui = await show(<Tabs items={() => [tabOf(count.value)]} />, 30, 8);
  ui.press("down");
  count.value = 2;
  ui.press("enter");
  expect([chosen, ui.text()]).toEqual([["b2"], expect.stringContaining("count 2")]);
});

test("the current tab stays in sight as tabs come and the screen narrows", async () => {
  const items = signal(tabsOf("abZ"));
  const ui = await show(<Tabs items={items} value="Z" />, 40, 4);
  const strip = () => ui.text().split("\n")[0];
  items.value = tabsOf("abcdefghijklmnopqZrs");
  expect(strip()).toContain("Z");
  ui.resize(8, 4);
  expect(strip()).toContain("Z");
});

test("so does the open menu of a narrow bar", async () => {
  const items = ["First", "Second", "Third"].map((label) => ({ label, items: [{ label: "Run", run() {} }] }));
  const ui = await show(<MenuBar items={items} />, 16, 6);
  ui.press("f10", "left");
  expect(ui.text().split("\n")[0]).toContain("Third");
});
