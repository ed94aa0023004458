import * as T from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";

const { Navigator } = T.createNavigator();
const schema = z.object({ on: z.boolean() });
const press = (run) => <T.Button onPress={run}>go</T.Button>;
const commands = (run) => [{ label: "go", run }];

/** For each widget: its role, the keys that reach its action, and its view. */
const WIDGETS = {
  Dialog: ["dialog", "enter", (run, props) => <T.Dialog {...props}>{press(run)}</T.Dialog>],
  Popover: [
    "note",
    "tab enter",
    (run, props) => (
      <T.Popover {...props} role="note" anchor={{ x: 0, y: 0 }}>
        {press(run)}
      </T.Popover>
    ),
  ],
  Menu: [
    "menu",
    "enter",
    (run, props) => <T.Menu {...props} anchor={{ x: 0, y: 0 }} items={commands(run)} onClose={() => {}} />,
  ],
  MenuBar: [
    "menubar",
    "f10 enter",
    (run, props) => <T.MenuBar {...props} items={[{ label: "File", items: commands(run) }]} />,
  ],
  Tabs: [
    "tablist",
    "tab tab enter",
    (run, props) => <T.Tabs {...props} items={[{ label: "One", content: press(run) }]} />,
  ],
  Split: [
    "separator",
    "tab right",
    (run, props) => (
      <T.Split {...props} height={2} onChange={run}>
        {["a", "b"]}
      </T.Split>
    ),
  ],
  Navigator: [
    "group",
    "tab enter",
    (run, props) => <Navigator {...props} initial={["a"]} routes={{ a: { title: "A", view: () => press(run) } }} />,
  ],
  Form: ["form", "tab tab enter", (run, props) => <T.Form {...props} schema={schema} onSubmit={run} />],
};

describe.each(Object.entries(WIDGETS))("%s", (name, [role, keys, view]) => {
  const runsWith = async (props, options) => {
    const run = vi.fn();
    const ui = await render(() => view(run, props), options);
    ui.press(...keys.split(" "));
    return run.mock.calls.length;
  };

  test("has a role and a label", async () => {
    const ui = await render(() => view(() => {}, { label: "Name" }));
    expect(ui.getAllByRole(role, { name: "Name" })).toHaveLength(1);
  });

  test("works by keys, also without colour, and not when disabled", async () => {
    expect([await runsWith({}), await runsWith({}, { color: false }), await runsWith({ disabled: true })]).toEqual([
      1, 1, 0,
    ]);
  });

  test.each([0, 1])("takes keys on a screen %i cells wide and tall", async (size) => {
    // A divider with no room has nowhere to move.
    expect(await runsWith({}, { columns: size, rows: size })).toBe(name === "Split" ? 0 : 1);
  });
});
