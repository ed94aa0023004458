import { readFileSync } from "node:fs";
import {
  Box,
  Button,
  bindField,
  Checkbox,
  computed,
  createResource,
  Dialog,
  effect,
  For,
  List,
  onMount,
  ProgressBar,
  read,
  Show,
  signal,
  Text,
  TextInput,
  untracked,
  useApp,
  useCommands,
  useDialogs,
  useInterval,
  useKeys,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { imported } from "./shared-state.js";

const LINES = readFileSync(new URL(import.meta.url), "utf8").split("\n");
let warn;
beforeEach(() => {
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

/** Mounts an app, presses Enter twice, and gives each warning with the source line that it names. */
async function warningsOf(App, act = () => {}) {
  const ui = await render(App);
  ui.press("enter");
  ui.press("enter");
  act(ui);
  ui.dispose();
  return warn.mock.calls.map(([text]) => {
    const [, line, message] = /^test.mistakes.warnings\.test\.tsx:(\d+): (.*)/.exec(text) ?? [];
    return [LINES[line - 1]?.trim(), message ?? text];
  });
}
const one = (source, mend) => [[expect.stringContaining(source), expect.stringContaining(mend)]];
const Press = ({ run }) => <Button autoFocus onPress={run} label="Go" />;

describe("a value that is read once", () => {
  test.each([
    ["a signal", (count) => count],
    ["a computed signal", (count) => computed(() => count.value * 2)],
    [
      "a binding",
      (count) =>
        bindField(
          computed(() => ({ n: count.value })),
          "n",
        ),
    ],
  ])("of %s warns when it changes, once for all instances", async (_, derive) => {
    const count = signal(0);
    const source = derive(count);
    const Shown = () => <Text>{source.value}</Text>;
    const App = () => [<Shown />, <Shown />, <Press run={() => count.value++} />];
    expect(await warningsOf(App)).toEqual(one("<Text>{source.value}</Text>", ".peek()"));
  });

  test("is named when its line reads only that signal", async () => {
    const state = { count: signal(0), other: signal(0) };
    const One = () => <Text>{state.count.value}</Text>;
    const Two = () => <Text>{state.other.value + state.count.value}</Text>;
    const found = await warningsOf(() => [<One />, <Two />, <Press run={() => state.count.value++} />]);
    expect(found.map(([, message]) => message.split(" was read")[0])).toEqual(["state.count.value", "A signal"]);
  });

  test("in the row of a keyed list", async () => {
    const rows = signal([{ id: 1, name: "a" }]);
    const row = (item) => <Text>{item.value.name}</Text>;
    const App = () => <For each={rows} key={({ id }) => id} children={row} />;
    expect(await warningsOf(App, () => (rows.value = [{ id: 1, name: "b" }]))).toEqual(one("item.value.name", "once"));
  });

  test("through read", async () => {
    const name = signal("a");
    const App = () => <Text>{read(name)}</Text>;
    expect(await warningsOf(App, () => (name.value = "b"))).toEqual(one("read(name)", "once"));
  });

  test("in a string", async () => {
    const count = signal(0);
    const App = () => [<Text>{`Count: ${count}`}</Text>, <Press run={() => count.value++} />];
    expect(await warningsOf(App)).toEqual(one("`Count: ", "turned into a string"));
  });

  test("for a control", async () => {
    const name = signal("a");
    const App = () => <TextInput value={name.value} onChange={(text) => (name.value = text)} autoFocus />;
    expect(await warningsOf(App, (ui) => ui.type("b"))).toEqual(one("value={name.value}", "value={name}, not"));
  });
});

describe("a signal as a condition", () => {
  const outer = signal(false);
  const store = { open: signal(false) };
  const Local = () => {
    const open = signal(false);
    return (
      <Box>
        <Text>Title</Text>
        {open && <Text>Menu</Text>}
      </Box>
    );
  };
  const Loading = () => {
    const user = createResource(() => 1);
    return <Box>{user.loading ? <Text>Wait</Text> : null}</Box>;
  };
  const Field = ({ shown }) => <Box>{shown && <Text>x</Text>}</Box>;
  const Whole = (props) => <Box>{!props.shown && <Text>x</Text>}</Box>;
  test.each([
    ["open &&", Local],
    ["user.loading ?", Loading],
    ["outer &&", () => <Box>{outer && <Text>x</Text>}</Box>],
    ["store.open &&", () => <Box>{store.open && <Text>x</Text>}</Box>],
    ["imported &&", () => <Box>{imported && <Text>x</Text>}</Box>],
    ["{shown &&", () => [<Field shown={true} />, <Field shown={outer} />, <Field shown={outer} />]],
    ["props.shown &&", () => <Whole shown={outer} />],
  ])("%s", async (source, App) => {
    expect(await warningsOf(App)).toEqual(one(source, "<Show when="));
  });
});

describe("an array that is changed in place", () => {
  test("is placed at the push", async () => {
    const App = () => {
      const items = signal(["a"]);
      const add = () => items.value.push("b");
      return [<For each={items}>{(item) => item}</For>, <Press run={add} />];
    };
    expect(await warningsOf(App)).toEqual(one("items.value.push", "[...items.value, item]"));
  });

  test("inside an object, from outside the app", async () => {
    const state = signal({ items: [] });
    const add = () => state.value.items.push("b");
    expect(await warningsOf(() => <Text>{() => state.value.items.join()}</Text>, add)).toEqual(
      one(".push", "in place"),
    );
  });

  test("is placed at the list if no signal was read", async () => {
    const items = ["a"];
    const Items = () => <List items={items} />;
    expect(await warningsOf(Items, () => items.push("b"))).toEqual(one("<List items", "Keep it in a signal"));
  });
});

test("onClick on a Button", async () => {
  const App = () => <Button onClick={() => {}}>Save</Button>;
  expect(await warningsOf(App)).toEqual(one("<Button onClick", "Use onPress"));
});

test.each([
  ["useKeys", () => useKeys({ x() {} })],
  ["useInterval", () => useInterval(() => {}, 100)],
  ["useCommands", () => useCommands([])],
  ["onMount", () => onMount(() => {})],
])("%s in a handler", async (name, run) => {
  expect(await warningsOf(() => <Press run={run} />)).toEqual(one(`${name}(`, `${name} is called in a handler`));
});

test.each([
  ['Bind that character: "?"', () => useKeys({ "shift+/"() {} })],
  ['"ctrl+!"', () => useKeys({ "ctrl+shift+1"() {} })],
  ['"g then g"', () => useKeys({ "g g"() {} })],
  ['"d then d"', () => void useCommands([{ label: "Delete", keys: "d d", run() {} }])],
])("a chord that cannot fire is mended with %s", async (mend, App) => {
  expect(await warningsOf(App)).toEqual(one("() => ", mend));
});

test("correct code gives no warning", async () => {
  const [count, constant, visits, items] = [signal(0), signal("a"), signal(0), signal([2, 1])];
  const Optional = ({ checked }) => <Box>{checked && <Checkbox value={checked} />}</Box>;
  const Remounted = () => <Text>{count.value}</Text>;
  const record = computed(() => ({ id: 1, count: count.value }));
  const sorted = computed(() => items.value.sort());
  const App = () => {
    const open = signal(true);
    const first = count.peek() + untracked(() => count.value);
    const draft = signal(count.value + 1);
    visits.value++;
    effect(() => void count.value);
    useKeys({ "? shift+a shift+tab": () => {}, "g then g": () => {}, "q escape": () => {} });
    const run = () => {
      useApp();
      count.value++;
      visits.value++;
      items.value.push(count.value);
      items.value = [...items.value];
    };
    return (
      <Box>
        <Text>{first + constant.value}</Text>
        <Text>{() => `${count} open && shut ${sorted.value}`}</Text>
        {() => open.value && <Text>Open</Text>}
        {[true].map((count) => count && <Text>Shadowed</Text>)}
        {() => [count.value, <Remounted />]}
        <Show when={count}>{(value) => <Text>{value}</Text>}</Show>
        <Optional checked={open} />
        <ProgressBar value={draft} />
        <Text bold={() => record.value.count > 1}>{record.value.id}</Text>
        <TextInput value={constant.peek()} />
        <List items={items} height={2} />
        <Button onClick={() => {}} onPress={() => {}} />
        <Box onClick={() => {}} />
        <Press run={run} />
      </Box>
    );
  };
  expect(await warningsOf(App)).toEqual([]);
  expect(count.value).toBe(2);
});

test("an app outside the harness is not checked, even beside one that is", async () => {
  const ui = await render(() => null);
  onTestFinished(() => ui.dispose());
  const count = signal(0);
  expect(await renderToString(() => <Button onClick={() => {}}>{`${count}`}</Button>)).toContain("0");
  expect(warn).not.toHaveBeenCalled();
});

test("the harness's warnings can be turned off", async () => {
  const App = () => <Button onClick={() => {}}>Save</Button>;
  (await render(App, { warnings: false })).dispose();
  expect(warn).not.toHaveBeenCalled();
  (await render(App)).dispose();
  expect(warn).toHaveBeenCalledOnce();
});

test("a dialog's view warns unless it is an overlay", async () => {
  const App = () => {
    const dialogs = useDialogs();
    const open = () => {
      dialogs.open(() => <Text>bare</Text>);
      dialogs.open(() => <Text>framed</Text>, {});
      dialogs.open(() => <Dialog>own</Dialog>);
    };
    return <Press run={open} />;
  };
  expect(await warningsOf(App)).toEqual(one("bare", "dialogs.open(view, { title })"));
});
