import fc from "fast-check";
import { CellRenderer, mount, signal, TextArea } from "triptych-ui";
import { jsx } from "triptych-ui/jsx-runtime";
import { expect, test } from "vitest";
import { editKeys } from "../../../src/backends/webgl/mirror/field-text.js";

const clusters = fc.array(fc.constantFrom("a", "b", " ", "\n", "\t", "字", "👍🏽"), { maxLength: 8 });
const edited = fc.tuple(clusters, clusters, clusters).map(([head, selected, tail]) => ({
  value: [...head, ...selected, ...tail].join(""),
  start: head.join("").length,
  end: [...head, ...selected].join("").length,
}));

test("the keys for any edit make that edit in a real field, and leave the caret where they say", () => {
  const property = fc.property(edited, edited, (before, after) => {
    const value = signal(before.value);
    let editor;
    const App = () => jsx(TextArea, { value, autoFocus: true, editorRef: (given) => (editor = given) });
    const app = mount(App, { renderer: new CellRenderer(), size: { width: 20, height: 5 } });
    editor.select(before.start, before.end);
    const { keys, caret } = editKeys(before, after);
    app.send(...keys);
    expect([value.value, editor.selection.value]).toEqual([after.value, { anchor: caret, head: caret }]);
    app.exit();
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a correction changes no more than it must", () => {
  const { keys } = editKeys({ value: "a hello b", start: 8, end: 8 }, { value: "a help b", start: 6, end: 6 });
  expect(keys.map(({ key }) => key).join(" ")).toBe("backspace backspace backspace p space");
});
