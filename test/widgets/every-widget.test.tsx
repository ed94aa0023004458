import * as T from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";

const TEXT = "é字👍🏽 e\u0301";
const files = (names) => ({ list: () => names.map((name) => ({ name, kind: "file" })) });

/** Two themes that have no colour in common, so that a colour which shows under both did not come from the theme. */
const [REDS, BLUES] = [(level) => `#${level}0000`, (level) => `#0000${level}`].map((shade) =>
  Object.fromEntries(Object.keys(T.themes.dark).map((role, index) => [role, shade((40 + index * 8).toString(16))])),
);

/** The props of each widget, for some items or for none. */
const WIDGETS = {
  Button: ([text]) => ({ children: text }),
  Checkbox: ([text]) => ({ children: text }),
  Code: ([text]) => ({ children: text, language: "js", lineNumbers: true }),
  CodeEditor: ([text]) => ({ value: text, language: "js" }),
  ColorPicker: ([text]) => ({ value: text && "#3366cc" }),
  DatePicker: ([text]) => ({ value: text && "2026-03-14" }),
  Diff: ([text]) => ({ before: text && "a\n", after: text, language: "js" }),
  Divider: ([text]) => ({ title: text }),
  FilePicker: (items) => ({ fileSystem: files(items) }),
  Link: ([text]) => ({ children: text }),
  List: (items) => ({ items }),
  Log: (items) => ({ items }),
  Markdown: ([text]) => ({ children: text && `# ${text}` }),
  ProgressBar: (items) => ({ value: items.length / 2 }),
  RadioGroup: (options) => ({ options, value: options[0] }),
  ScrollView: ([text]) => ({ children: text }),
  Select: (options) => ({ options, value: options[0] }),
  Slider: (items) => ({ value: items.length }),
  Sparkline: (items) => ({ values: items.map(({ length }) => length) }),
  Spinner: ([text]) => ({ children: text }),
  Stepper: ([text]) => ({ value: text?.length }),
  Table: (items) => ({ items, columns: [{ title: "Name", value: String }] }),
  TextArea: ([text]) => ({ value: text }),
  TextInput: ([text]) => ({ value: text }),
  Toggle: ([text]) => ({ children: text }),
  Tree: (items) => ({ items, childrenOf: () => [] }),
};

describe.each(Object.keys(WIDGETS))("%s", (name) => {
  const Widget = { ...T }[name];
  const open = (props, options = {}, items = [TEXT]) =>
    render(() => <Widget {...WIDGETS[name](items)} {...props} />, { columns: 30, rows: 16, ...options });
  const cells = (ui) => Array.from({ length: 30 * 16 }, (_, at) => ui.cell(at % 30, Math.floor(at / 30)));

  test.each([[[]], [[TEXT]]])("with %j, it comes back whole from a screen of one cell", async (items) => {
    const [ui, fresh] = [await open({}, { columns: 1, rows: 1 }, items), await open({}, {}, items)];
    ui.resize(30, 16);
    expect(ui.snapshot()).toBe(fresh.snapshot());
    if (items.length > 0) expect(ui.text().trim()).not.toBe("");
  });

  test("has a role and takes a label", async () => {
    const ui = await open({ label: "Name" });
    expect(ui.app.semantics()[0]).toMatchObject({ role: expect.any(String), label: "Name" });
  });

  // A line has no dim form.
  test.skipIf(name === "Divider")("looks disabled without the help of colour", async () => {
    const shapes = async (disabled) =>
      cells(await open({ disabled }, { color: false })).map(({ text, dim, underline }) => [text, dim, underline]);
    expect(await shapes(true)).not.toEqual(await shapes(false));
  });

  test.each(["idle", "focused", "disabled"])("follows the theme while it is %s", async (state) => {
    const colorsIn = async (theme) => {
      const ui = await open({ theme, disabled: state === "disabled" });
      if (state === "focused") ui.press("tab");
      const written = cells(ui).filter(({ text }) => text.trim() !== "");
      expect(written.map(({ color }) => color)).not.toContain("default");
      return new Set([...written.map(({ color }) => color), ...cells(ui).map(({ background }) => background)]);
    };
    const [reds, blues] = [await colorsIn(REDS), await colorsIn(BLUES)];
    // The screen around the widget has the terminal's own background.
    const fixed = [...reds].filter((color) => color !== "default" && blues.has(color));
    expect(fixed).toEqual(name === "ColorPicker" ? ["#3366cc"] : []);
    expect(reds.size).toBeGreaterThan(1);
  });

  test("can be the root of another widget", async () => {
    const ui = await open({ id: "root", defaults: { marginLeft: 3 } });
    expect(ui.getById("root").bounds.x).toBe(3);
  });
});
