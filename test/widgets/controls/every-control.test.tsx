import * as T from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { show } from "../../support/draw.js";

const CONTROLS = [
  [T.TextInput, { suggestions: ["xa"] }],
  [T.TextArea, { lineNumbers: true }],
  [T.Checkbox, { children: "text" }],
  [T.Toggle, {}],
  [T.RadioGroup, { options: ["a"] }],
  [T.Select, { options: ["a"] }],
  [T.Select, { options: ["a"], multiple: true, filter: true }],
  [T.Slider, {}],
  [T.Stepper, {}],
  [T.DatePicker, {}],
  [T.DatePicker, { mode: "datetime", inline: true }],
  [T.ColorPicker, {}],
  [T.ColorPicker, { inline: true }],
  [T.FilePicker, { mode: "save", fileSystem: { list: () => [] } }],
  [T.Form, { schema: z.object({ a: z.string() }) }],
];

function use(ui) {
  ui.press("tab", "down", "right", "space", "x", "enter", "down", "enter", "escape");
  ui.click({ x: 0, y: 0 });
  ui.scroll({ x: 0, y: 0 }, 1);
  ui.paste("1");
}

describe.each(CONTROLS.map((row) => [row[0].name, ...row]))("%s %#", (_, Control, props) => {
  test.each([1, 0, 60])("works by keyboard on a screen of %i cells each way", async (size) => {
    const onChange = vi.fn();
    const ui = await show(<Control {...props} label="Name" onChange={onChange} />, size, size);
    use(ui);
    expect(onChange).toHaveBeenCalled();
  });

  test("has a role and a label, and takes nothing while it is disabled", async () => {
    const onChange = vi.fn();
    const ui = await show(<Control {...props} label="Name" onChange={onChange} disabled />, 60, 20);
    use(ui);
    expect(ui.app.semantics()[0]).toMatchObject({ role: expect.any(String), label: "Name", disabled: true });
    expect([onChange.mock.calls, ui.focused]).toEqual([[], undefined]);
  });

  test("shows focus without the help of colour", async () => {
    const ui = await show(<Control {...props} />, 60, 20);
    const cells = () => Array.from({ length: 60 * 20 }, (_, at) => ui.cell(at % 60, Math.floor(at / 60)));
    const picture = () =>
      cells()
        .map(({ text, inverse, underline }) => [text, inverse, underline])
        .join();
    const before = picture();
    ui.press("tab");
    expect(picture()).not.toBe(before);
  });
});
