import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  Box,
  Checkbox,
  DatePicker,
  For,
  Gauge,
  List,
  Log,
  ProgressBar,
  Row,
  Show,
  signal,
  storedSignal,
  Table,
  Text,
  Tree,
} from "triptych-ui";
import { fileStore } from "triptych-ui/node";
import { render } from "triptych-ui/testing";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

async function mounted(App) {
  const ui = await render(App);
  onTestFinished(() => ui.dispose());
  return ui;
}

test("a component that forgets to return its element gets one warning, with the line", async () => {
  function Forgetful() {
    <Box>
      <Text>a</Text>
    </Box>;
  }
  await mounted(() => [<Forgetful />, <Forgetful />]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/first-hour.test.tsx:\d+: .*never returned/)]]);
});

test("a component may return nothing on purpose, and a row may read its signal's value", async () => {
  const slot = signal(undefined);
  function Fills() {
    slot.value = (
      <Text>
        <Text>a</Text>
      </Text>
    );
  }
  const user = { name: "b", value: 1 };
  const ui = await mounted(() => [
    <Fills />,
    slot,
    <Show when={user}>{(each) => <Text key="reset">{() => each.value.name}</Text>}</Show>,
  ]);
  expect([ui.text(), warn.mock.calls]).toEqual(["a\nb", []]);
});

test.each([
  [
    "For",
    (items, row) => (
      <For each={items} key="id">
        {(item) => row(() => item.value.name)}
      </For>
    ),
  ],
  [
    "List",
    (items, row) => (
      <List items={items} key="id">
        {(item) => row(item.name)}
      </List>
    ),
  ],
  [
    "Log",
    (items, row) => (
      <Log items={items} key="id">
        {(item) => row(item.name)}
      </Log>
    ),
  ],
  [
    "Tree",
    (items, row) => (
      <Tree items={items} key="id" childrenOf={() => undefined}>
        {(item) => row(item.name)}
      </Tree>
    ),
  ],
  [
    "Table",
    (items, row) => (
      <Table items={items} key="id" columns={[{ title: "Name", width: 10, render: (item) => row(item.name) }]} />
    ),
  ],
])("the key of a %s may name a field", async (_, view) => {
  const items = signal([{ id: 1, name: "old" }]);
  const ui = await mounted(() =>
    view(items, (name) => (
      <Row>
        <Checkbox />
        <Text> {name}</Text>
      </Row>
    )),
  );
  ui.click(ui.getByRole("checkbox"));
  items.value = [{ id: 1, name: "new" }];
  expect(ui.text()).toContain("[✓] new");
  expect(warn.mock.calls).toEqual([]);
});

test("a DatePicker takes a Date as today or as a limit, in local time", async () => {
  const value = signal("");
  const ui = await mounted(() => (
    <DatePicker inline autoFocus value={value} today={new Date(2031, 2, 14, 23, 59)} max={new Date(2031, 2, 15)} />
  ));
  ui.press("right", "right", "enter");
  expect([value.value, warn.mock.calls]).toEqual(["2031-03-15", []]);
});

test("a damaged file warns once, however many keys and stores read it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "triptych-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "settings.json");
  writeFileSync(path, "{");
  const store = fileStore(path);
  let stored = [];
  await mounted(() => {
    stored = [store, store, fileStore(path)].map((each, index) => storedSignal(`key${index}`, 0, { store: each }));
    return null;
  });
  await Promise.allSettled(stored.map(({ ready }) => ready));
  expect(stored.map(({ error }) => error.value?.message)).toEqual(Array(3).fill(expect.stringContaining("not JSON")));
  expect(warn).toHaveBeenCalledTimes(1);
});

test("a timeout of waitFor shows the screen once, its cause included", async () => {
  const ui = await mounted(() => "a");
  const error = await ui.waitFor(() => ui.getByText("b"), { timeout: 10 }).catch((thrown) => thrown);
  expect(`${error.stack}${error.cause.stack}${error.cause.message}`.match(/The screen is/g)).toHaveLength(1);
});

test("a percentage without max gets a warning, and a share that overshoots does not", async () => {
  await mounted(() => [<ProgressBar value={1.02} />, <ProgressBar value={45} max={100} />, <Gauge value={0.5} />]);
  expect(warn.mock.calls).toEqual([]);
  await mounted(() => <ProgressBar value={45} />);
  await mounted(() => <Gauge value={signal(45)} />);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/first-hour.test.tsx:\d+: This ProgressBar is full.*max=\{100\}/)],
    [expect.stringContaining("This Gauge is full")],
  ]);
});
