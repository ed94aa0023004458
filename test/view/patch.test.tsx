import { Box, Button, Checkbox, For, onCleanup, Patch, Show, signal, Text, TextInput } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { show } from "../support/draw.js";

async function patched(first, describe) {
  const value = signal(first);
  return { value, ui: await show(<Patch value={value}>{describe}</Patch>) };
}

test("views are kept, and take new text, styles, handlers and refs", async () => {
  const [onPress, refs] = [vi.fn(), new Map()];
  const { value, ui } = await patched({ n: 1 }, (item) => (
    <Box paddingLeft={item.n} ref={(view) => refs.set(item, view)}>
      Count: {item.n}
      <Button autoFocus onPress={() => onPress(item)}>
        Go
      </Button>
    </Box>
  ));
  const button = ui.focused;
  value.value = { n: 2 };
  ui.press("enter");
  expect(ui.text()).toBe("  Count: 2\n   Go");
  expect(ui.focused === button).toBe(true);
  expect(onPress.mock.calls).toEqual([[value.value]]);
  expect(refs.get(value.value).mounted).toBe(true);
});

test("a view that comes or goes leaves its siblings alone, inside a component too", async () => {
  const Card = ({ children }) => <Box>{children}</Box>;
  const { value, ui } = await patched("", (error) => (
    <Card>
      <Text>is {error || "ok"}</Text>
      <Box>
        {error && <Text>!</Text>}
        <Show when={() => error !== "gone"}>
          <TextInput autoFocus />
        </Show>
      </Box>
    </Card>
  ));
  ui.type("ab");
  value.value = "bad";
  expect(ui.text()).toMatch(/^is bad\n!\n.*ab$/);
  value.value = "gone";
  expect(ui.text()).toBe("is gone\n!");
});

test("a component whose plain prop changed is mounted anew, and focus returns to it", async () => {
  const { value, ui } = await patched(false, (done) => [<Button>x</Button>, <Checkbox label="Done" value={done} />]);
  ui.press("tab", "tab");
  const before = ui.text();
  value.value = true;
  expect(ui.text()).not.toBe(before);
  expect(ui.focused?.label).toBe("Done");
});

test("nothing stays behind the data: a function called once, a child function, or an object changed in place", async () => {
  const Once = ({ format }) => format("n");
  const Name = ({ item }) => item.name;
  const { value, ui } = await patched({ name: "a" }, (item) => (
    <Box>
      <Once format={(prefix) => prefix + item.name} />
      <For each={[1]}>{(n) => n + item.name}</For>
      <Name item={item} />
    </Box>
  ));
  value.value.name = "b";
  value.value = { ...value.value };
  expect(ui.text()).toBe("nb\n1b\nb");
});

test("the views of a function child are kept too, until its own signals change", async () => {
  const attempt = signal(1);
  const { value, ui } = await patched("a", (name) => (
    <Box>{() => [<Text>{name + attempt.value}</Text>, <TextInput autoFocus />]}</Box>
  ));
  ui.type("hi");
  value.value = "b";
  expect(ui.text()).toMatch(/^b1\n.*hi$/);
  attempt.value++;
  expect(ui.text()).toMatch(/^b2\n\W*$/);
});

test("a field that writes to its item keeps its caret", async () => {
  const { value, ui } = await patched({ name: "ad" }, ({ name }) => (
    <TextInput autoFocus value={name} onChange={(next) => (value.value = { name: next })} />
  ));
  ui.press("home", "right");
  ui.type("bc");
  expect(value.value).toEqual({ name: "abcd" });
});

test("a copy of the same data keeps state that the function made, and each run is cleaned up", async () => {
  let running = 0;
  const { value, ui } = await patched({ id: 1 }, () => {
    running++;
    onCleanup(() => running--);
    return <TextInput autoFocus value={signal("")} />;
  });
  ui.type("draft");
  value.value = { id: 1 };
  expect([ui.text().slice(2), running]).toEqual(["draft", 1]);
  ui.dispose();
  expect(running).toBe(0);
});
