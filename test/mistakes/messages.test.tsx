import { createRequire } from "node:module";
import { Box, bindField, Checkbox, computed, effect, For, Show, signal, Text, useApp } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { expect, test } from "vitest";

test("an element can be run in place of a component", async () => {
  const Hello = ({ name }) => <Text>Hello, {name}</Text>;
  const app = <Hello name="Ada" />;
  expect([(await render(app)).text(), await renderToString(app)]).toEqual(["Hello, Ada", "Hello, Ada"]);
});

test("an effect loop is named, in an app and outside one", async () => {
  const loop = () => {
    const count = signal(0);
    effect(() => void count.value++);
  };
  expect(loop).toThrow(/an effect writes to a signal that it also reads.*peek/);
  await expect(render(loop)).rejects.toThrow(/an effect writes to a signal that it also reads/);
});

test("a write to a computed signal is named", () => {
  expect(() => (computed(() => 1).value = 2)).toThrow(/computed signal is read-only.*binding/);
});

test("a hook after an await is named", async () => {
  await Promise.resolve();
  expect(useApp).toThrow(/after an await.*call useApp at the top of the component/);
});

test.each([
  ["className", "Use class"],
  ["style", "a prop of its own"],
  ["onKeyDown", "Use onKey"],
])("%s has a mend", async (name, mend) => {
  await expect(render(<Box {...{ [name]: "x" }} />)).rejects.toThrow(mend);
});

test("a signal from a second copy of the library is refused by name", async () => {
  // The CommonJS build is another copy than the one that is imported.
  const foreign = createRequire(import.meta.url)("@preact/signals-core").signal(false);
  for (const app of [
    <Show when={foreign}>x</Show>,
    <Text>a {foreign}</Text>,
    <Box bold={foreign} />,
    <Checkbox value={foreign} />,
    () => void bindField(foreign, "x"),
  ]) {
    await expect(render(app)).rejects.toThrow("second copy of @preact/signals-core");
  }
});

test.each([
  [{ ref: { current: null } }, "Invalid ref={{ current }}"],
  [{ draggable: true }, "such as onDragStart"],
  [{ onDragOver() {} }, "if it has onDrop"],
  [{ defaultChecked: true }, "Use value"],
])("React's %j is explained", async (props, message) => {
  await expect(render(() => <Checkbox {...props} />)).rejects.toThrow(message);
});

test("For shows its fallback until its items have loaded, and refuses a plain undefined", async () => {
  const items = signal(undefined);
  const ui = await render(() => <For each={items} fallback="none" children={(item) => item} />);
  expect(ui.text()).toBe("none");
  items.value = ["a"];
  expect(ui.text()).toBe("a");
  await expect(render(() => <For each={undefined} children={String} />)).rejects.toThrow("expected an array");
});
