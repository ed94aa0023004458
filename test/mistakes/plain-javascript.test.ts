import {
  Box,
  createElement,
  createResource,
  DatePicker,
  For,
  LineChart,
  List,
  Log,
  logBuffer,
  memoryStore,
  Show,
  signal,
  storedSignal,
  Tabs,
  Text,
  useInterval,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

const h = createElement;
let warn;
beforeEach(() => {
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

const Greeting = (props) => h(Text, props?.name);
const Title = ({ text }) => text;
const chart = (series, yAxis) => h(LineChart, { series, yAxis });

test("createElement takes a child in place of the props", async () => {
  const ui = await render(() =>
    h(
      Box,
      h(Text, "a", "b"),
      h(Text, signal("c")),
      h(Text, 0),
      h(Text, 0, "d"),
      h(Box, [h(Text, "e")]),
      h(Show, { when: signal({ name: "f" }) }, (user) => h(Text, () => user.value.name)),
    ),
  );
  expect(ui.text()).toBe("ab\nc\n0\nd\ne\nf");
  ui.dispose();
});

test.each([
  ["Write <Greeting />", () => h(Box, null, Greeting)],
  ["Write <Greeting />", () => h(Tabs, { items: [{ label: "a", content: Greeting }] })],
  ["A tab has no label", () => h(Tabs, { items: [{ title: "a", content: "b" }] })],
  ["A tab has no content", () => h(Tabs, { items: [{ label: "a", children: "b" }] })],
  ['yAxis ignores "label"', () => chart([], { label: "SG" })],
  ["logBuffer is not called", () => h(Log, { items: logBuffer })],
  ['and not "14/03/2026"', () => h(DatePicker, { value: signal("14/03/2026") })],
  ['"name" is read from a signal', () => h(Show, { when: { name: "a" } }, (user) => h(Text, null, user.name))],
  ['"id" is read from a signal', () => h(For, { each: [{ id: 1 }], key: "id" }, ({ id }) => h(Text, null, id))],
  ["This key does nothing", () => ["a", "b"].map((key) => h(Box, { key }))],
  ["show as [object Object]", () => h(List, { items: signal([{ name: "a" }]) })],
  ["must be an ISO string", () => h(DatePicker, { value: signal(new Date(0)) })],
  ["takes the callback first", () => useInterval(1000, () => {})],
  ["needs a function", () => void createResource(Promise.resolve(1))],
])("a warning says: %s", async (mend, App) => {
  (await render(App)).dispose();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(mend)]]);
});

test("props of the right shape give no warning", async () => {
  const ui = await render(() => [
    h(List, { items: [{ name: "a" }], key: (item) => item.name }, Greeting),
    h(List, { items: ["a"] }),
    h(Tabs, { items: [{ label: "a", content: null }] }),
    h(DatePicker, { value: signal("2026-03-14") }),
    chart([], signal({ title: "SG" })),
  ]);
  ui.dispose();
  expect(warn.mock.calls).toEqual([]);
});

test.each([
  ["Title is a child, so it gets no props", () => [Title]],
  ['Invalid key on <List>: an item has no "id"', () => h(List, { items: ["a"], key: "id" })],
  ['Invalid key on <For>: an item has no "id"', () => h(For, { each: [{}], key: "id" }, () => "a")],
  ["Invalid today", () => h(DatePicker, { today: new Date(Number.NaN) })],
  ["an Error. Show its message", () => h(Text, null, new Error("x"))],
  ["a Date. Format it", () => h(Text, null, new Date(0))],
  [
    "a resource. Show its data",
    () =>
      h(
        Text,
        null,
        createResource(() => 1),
      ),
  ],
  ["Pass the resource's data", () => h(List, { items: createResource(() => []) })],
  ["new Date(text)", () => chart([{ x: ["2026-03-01"], values: [1] }])],
  ["separate arrays", () => chart([{ values: [{ x: 1, y: 2 }] }])],
  ["{ values: [1, 2] }", () => chart([{ data: [1] }])],
  ["{ values: [1, 2] }", () => chart([1, 2])],
  ["{ store: fileStore(path) }", () => storedSignal("a", 1, memoryStore())],
])("an error says: %s", async (mend, App) => {
  await expect(render(App)).rejects.toThrow(mend);
});

test("the harness explains a size and a target of the wrong kind", async () => {
  const ui = await render(() => "Save", { width: 10 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("columns and rows")]]);
  expect(() => ui.click("Save")).toThrow("ui.getByText(text)");
  ui.dispose();
});
