import { ColorPicker, Markdown, Stepper, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

const show = (view) => render(() => view, { columns: 34, rows: 10, color: false });

test("text that is not a valid value is underlined", async () => {
  const ui = await show(<Stepper value={1} autoFocus />);
  expect(ui.cell(2, 0).underline).toBe(false);
  ui.type("x");
  expect(ui.cell(2, 0).underline).toBeTruthy();
});

test("a colour picker starts at its sliders, since swatches would be blank", async () => {
  const value = signal("#ff0000");
  const ui = await show(<ColorPicker inline value={value} autoFocus />);
  ui.press("right");
  expect([ui.text()[0], value.value]).toEqual(["H", "#ff0400"]);
});

test("code in Markdown keeps its backticks", async () => {
  expect((await show(<Markdown>{"Run `ls` now"}</Markdown>)).text()).toBe("Run `ls` now");
});
