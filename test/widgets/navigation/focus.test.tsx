import { Button, CommandPalette, createHistory, createNavigator, Form, signal, Tabs, useCommands } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { show } from "../../support/draw.js";

const { Navigator } = createNavigator();
const route = (title, view) => ({ title, view: () => view });

test.each([[["alt+2"]], [["ctrl+p", "enter"]]])(
  "when %j hides the page that had focus, the strip takes it",
  async (keys) => {
    const tab = signal("One");
    const items = [
      { label: "One", content: <Button autoFocus>in</Button> },
      { label: "Two", content: "two" },
    ];
    const App = () => {
      useCommands([{ label: "Two", keys: "alt+2", run: () => (tab.value = "Two") }]);
      return [<Button>before</Button>, <Tabs items={items} value={tab} />, <CommandPalette />];
    };
    const ui = await render(App);
    ui.press(...keys);
    expect([tab.value, ui.focused?.role]).toEqual(["Two", "tablist"]);
  },
);

test("a stack in a tab leaves focus on the strip as the arrows pass it", async () => {
  const stack = <Navigator initial={["home"]} routes={{ home: route("Home", <Button>in</Button>) }} />;
  const ui = await show(
    <Tabs
      autoFocus
      items={[
        { label: "One", content: stack },
        { label: "Two", content: "two" },
      ]}
    />,
  );
  ui.press("tab", "shift+tab", "right", "left");
  expect(ui.focused.role).toBe("tablist");
});

test("a new screen takes focus from the one that it covers, but not from outside", async () => {
  let navigation;
  const routes = { a: route("A", <Button autoFocus>a</Button>), b: route("B", <Button>b</Button>) };
  const ui = await show([
    <Button>out</Button>,
    <Navigator initial={["a"]} routes={routes} controlRef={(given) => (navigation = given)} />,
  ]);
  navigation.push("b");
  expect(ui.focused.text).toBe("b");
  ui.click(ui.getByText("out"));
  navigation.push("b");
  expect([ui.focused.text, navigation.stack.value.length]).toEqual(["out", 3]);
});

test("a form in a tab in a stack keeps its text, its focus and its undo", async () => {
  const [value, onSubmit] = [signal({ name: "" }), vi.fn()];
  let navigation;
  let history;
  const Editor = () => {
    history = createHistory([value]);
    const form = <Form schema={z.object({ name: z.string() })} value={value} onSubmit={onSubmit} autoFocus />;
    return (
      <Tabs
        items={[
          { label: "Form", content: form },
          { label: "Other", content: null },
        ]}
      />
    );
  };
  const routes = { edit: { title: "Edit", view: Editor }, help: route("Help", "help") };
  const ui = await show(
    <Navigator initial={["edit"]} routes={routes} controlRef={(given) => (navigation = given)} />,
    60,
    12,
  );
  ui.type("A");
  ui.press("ctrl+pagedown", "left", "tab");
  navigation.push("help");
  ui.press("x", "escape");
  history.checkpoint();
  ui.type("l");
  expect(value.value).toEqual({ name: "Al" });
  history.undo();
  ui.type("\n");
  expect(onSubmit.mock.calls).toEqual([[{ name: "A" }]]);
});

test("tabs with one name are refused", () =>
  expect(show(<Tabs items={[{ label: "A" }, { label: "A" }]} />)).rejects.toThrow('both "A"'));
