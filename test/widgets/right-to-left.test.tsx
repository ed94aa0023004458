import { Box, Code, ProgressBar, Slider, signal, Tabs, Text, Tree } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { latin, shownRows } from "../support/right-to-left.js";

const show = (view, columns = 20, rows = 8) =>
  render(() => <Box direction="rtl" height="100%" children={view} />, { columns, rows });
const shown = (ui) => shownRows(ui).map(latin);

test("a progress bar fills from the right", async () => {
  expect(shown(await show(<ProgressBar value={0.25} />, 10))).toEqual(["───────╺━━"]);
});

test("a slider grows to the left, by key and by pointer", async () => {
  const value = signal(2);
  const ui = await show(<Slider value={value} max={10} format={false} autoFocus />, 11);
  expect(shown(ui)).toEqual(["────────◉━━"]);
  ui.press("left", "left", "right", "up");
  expect(value.value).toBe(4);
  ui.click({ x: 1, y: 0 });
  expect(value.value).toBe(9);
});

test("Left goes to the next tab, until the direction changes", async () => {
  const [value, direction] = [signal("a"), signal("rtl")];
  const items = ["a", "b", "c"].map((label) => ({ label, content: <Text>page</Text> }));
  const ui = await show(<Tabs items={items} value={value} direction={direction} autoFocus />);
  ui.press("left");
  expect(value.value).toBe("b");
  direction.value = "ltr";
  ui.press("left");
  expect(value.value).toBe("a");
});

test("a tree's arrows point left, and Left opens a branch", async () => {
  const ui = await show(<Tree items={["a"]} childrenOf={(item) => (item === "a" ? ["b"] : undefined)} autoFocus />);
  expect(ui.text()).toContain("◂");
  ui.press("left");
  expect(ui.text()).toMatch(/▾.*\n.*b/);
});

test("code stays left to right", async () => {
  expect(shown(await show(<Code children="f(-1);" />))[0].trim()).toBe("f(-1);");
});
