import { inspect } from "node:util";
import * as T from "triptych-ui";
import { render } from "triptych-ui/testing";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CASES } from "./every-prop-cases.js";

/** These have no view of their own, or show one only inside another component, after a key or after a load. */
const TESTED_ELSEWHERE =
  "Audio CommandPalette ErrorBoundary For FormField Fragment Inline Keep KeyHelp KeyHints LocaleProvider Match Patch Portal PortalTarget Show Switch Video";
/** These give their label to the part that has the role, such as the list of tabs. */
const LABELS_A_PART = ["Menu", "Split", "Tabs"];
const HOLDS_VIEWS =
  "Box Button Checkbox Column ContextMenu Dialog Link Popover Row ScrollView Spinner Stack Toggle Tooltip";

beforeAll(() => Promise.all([T.loadRichText(), T.loadDiff()]));

test("every component has a case", () => {
  const isComponent = ([name, value]) =>
    /^[A-Z]/.test(name) && /^(function|\()/.test(String(value)) && name !== "Signal";
  const names = Object.entries(T)
    .filter(isComponent)
    .map(([name]) => name);
  expect(names.filter((name) => !(name in CASES)).sort()).toEqual(TESTED_ELSEWHERE.split(" "));
});

async function open(name, props) {
  const Widget = { ...T }[name];
  function App() {
    return (
      <T.Box id="outer" height={16}>
        <T.Show when>
          <Widget {...CASES[name][0]} {...props} />
        </T.Show>
      </T.Box>
    );
  }
  const ui = await render(App, { columns: 40, rows: 16 });
  onTestFinished(() => ui.dispose());
  await ui.idle();
  return ui;
}

describe.each(Object.keys(CASES))("%s", (name) => {
  const [base, reactive = {}, plain = {}] = CASES[name];
  const screenWith = async (props) => (await open(name, props)).snapshot();

  test.each(Object.entries({ background: "#0000f1", border: "double", ...reactive }))(
    "%s changes what it shows, as a value, a function and a signal that changes",
    async (prop, value) => {
      const shown = await screenWith({ [prop]: value });
      expect(shown).not.toBe(await screenWith({}));
      expect(await screenWith({ [prop]: () => value })).toBe(shown);

      // A signal needs another value of the same type to start from.
      const start = typeof value === "boolean" ? !value : base[prop];
      const source = T.signal(start ?? value);
      const ui = await open(name, { [prop]: source });
      const before = ui.snapshot();
      source.value = value;
      await ui.idle();
      if (start === undefined) expect(ui.snapshot()).toBe(shown);
      else expect(ui.snapshot()).not.toBe(before);
    },
  );

  test.each(Object.entries(plain))("%s changes what it shows", async (prop, value) => {
    expect(await screenWith({ [prop]: value })).not.toBe(await screenWith({}));
  });

  test("the common props reach its root", async () => {
    const seen = [];
    const note = (what) => () => void seen.push(what);
    const views = [];
    const ui = await open(name, {
      id: "root",
      label: "Name",
      width: 23,
      height: 8,
      flexGrow: 0,
      autoFocus: true,
      ref: (view) => views.push(view),
      onFocus: note("focus"),
      onResize: note("resize"),
      onKey: note("key"),
      onPointerDown: note("pointer"),
    });
    const root = ui.getById("root");
    expect(views).toEqual([root]);
    expect(root.bounds).toMatchObject({ width: 23, height: 8 });
    expect(root.contains(ui.focused)).toBe(true);
    if (!LABELS_A_PART.includes(name)) expect(root.label).toBe("Name");
    ui.press("f9");
    ui.click(root);
    expect(new Set(seen)).toEqual(new Set(["focus", "resize", "key", "pointer"]));
  });

  test("an error names it and the component that used it", async () => {
    const kind = { Drawing: "Box", TextOrBox: "Text" }[name] ?? name;
    await expect(open(name, { margin: "wide" })).rejects.toThrow(`Invalid margin="wide" on <${kind}> in App:`);
    await expect(open(name, { bogus: 1 })).rejects.toThrow(`Unknown prop "bogus" on <${kind}> in App.`);
  });
});

test.each([
  ...HOLDS_VIEWS.split(" ").map((name) => [name, (view) => ({ children: view })]),
  ...["List", "Log", "Tree"].map((name) => [name, (view) => ({ children: () => view })]),
  ["Split", (view) => ({ children: [view, "two"] })],
  ["Table", (view) => ({ columns: [{ title: "Name", width: 9, render: () => view }] })],
  ["Tabs", (view) => ({ items: [{ id: "a", label: "A", title: "A", content: view }] })],
  ["TextInput", (view) => ({ before: view })],
  ["Form", (view) => ({ children: view })],
  ["Form", (view) => ({ fields: { name: { control: () => view } } })],
])("an error in a view inside %s names the component that wrote it", async (name, propsWith) => {
  await expect(open(name, propsWith(<T.Text margin="wide" />))).rejects.toThrow("on <Text> in App:");
});

test("refs and events show only the views that the app wrote", async () => {
  const word = T.signal("two");
  let event;
  const ui = await render(() => (
    <T.Box id="outer">
      <T.Show when>
        <T.For each={[1]}>
          {() => (
            <T.Text id="text" onClick={(given) => (event = given)}>
              one {word}
            </T.Text>
          )}
        </T.For>
      </T.Show>
    </T.Box>
  ));
  for (const x of [0, 5]) {
    ui.click({ x, y: 0 });
    expect([event.target.id, ui.viewAt({ x, y: 0 }).id]).toEqual(["text", "text"]);
  }
  expect(event.target.parent.id).toBe("outer");
  for (const shown of [inspect(event, { depth: 5 }), JSON.stringify(event)]) {
    expect(shown).toMatch(/id"?: ?["']text/);
    expect(shown).not.toMatch(/ViewNode|BaseEvent|scope|stopped/);
  }
});
