import * as T from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";

const TEXT = "é字👍🏽 e\u0301";
const files = (names) => ({ list: () => names.map((name) => ({ name, kind: "file" })) });

/** The props of each widget, for some items or for none. */
const WIDGETS = {
  Button: ([text]) => ({ children: text }),
  Checkbox: ([text]) => ({ children: text }),
  Code: ([text]) => ({ children: text, language: "js", lineNumbers: true }),
  ColorPicker: ([text]) => ({ value: text && "#3366cc" }),
  DatePicker: ([text]) => ({ value: text && "2026-03-14" }),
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
    expect(ui.text()).toBe(fresh.text());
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

  test("follows the theme", async () => {
    expect(cells(await open({ theme: "light" }))).not.toEqual(cells(await open({ theme: "dark" })));
  });

  test("can be the root of another widget", async () => {
    const ui = await open({ id: "root", defaults: { marginLeft: 3 } });
    expect(ui.getById("root").bounds.x).toBe(3);
  });
});
