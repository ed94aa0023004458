import {
  Box,
  Code,
  DatePicker,
  List,
  MenuBar,
  ProgressBar,
  Slider,
  Stepper,
  signal,
  Table,
  Tabs,
  Text,
  TextInput,
  Tree,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { he, latin, shownRows } from "../support/right-to-left.js";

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

test("a list's bar and a field's edge change sides", async () => {
  const list = await show(<List items={["A", "B", "C", "D"].map(he)} children={(item) => item} />, 6, 2);
  expect(shown(list)).toEqual(["┃   A", "│   B"]);
  expect(shown(await show(<TextInput value={he("AB")} />, 8))).toEqual(["   BA  │"]);
});

test("a table's first column is on the right", async () => {
  const columns = [
    { title: he("AB"), value: (row) => row[0] },
    { title: he("CD"), value: (row) => row[1] },
  ];
  const [head, , row] = shown(await show(<Table items={[[he("EFG"), he("HIJ")]]} columns={columns} />));
  expect(head).toMatch(/DC +BA$/);
  expect(row).toMatch(/JIH +GFE$/);
  expect([row.length, row.indexOf("H")]).toEqual([head.length, head.indexOf("C")]);
});

test("a menu lines up with the right of its title, and Left opens a submenu on its left", async () => {
  const inner = { label: "more", items: [{ label: "deep", run() {} }] };
  const ui = await show(<MenuBar items={[{ label: "file", items: [inner] }]} />, 50);
  ui.click(ui.getByText("file"));
  expect(ui.text()).toMatch(/◂ +more/);
  const menu = ui.getByRole("menu").bounds;
  expect(menu.x + menu.width).toBeGreaterThan(46);
  ui.press("left");
  expect(ui.getByText("deep").bounds.x).toBeLessThan(menu.x);
  ui.press("right");
  expect(ui.text()).not.toContain("deep");
});

test("a stepper keeps the sign before its number, and its arrows follow the digits", async () => {
  const ui = await show(<Stepper value={-15} autoFocus />);
  expect(shown(ui)[0]).toMatch(/\+ +− +-15 +┃$/);
  const { x } = ui.caret;
  ui.press("left");
  expect(ui.caret.x).toBe(x - 1);
});

test("the units of a calendar's days line up under their heading", async () => {
  const rows = shown(await show(<DatePicker inline value="2026-03-14" />, 28));
  expect(rows.slice(1, 5).map((row) => row.slice(0, 7))).toEqual(["Sun Sat", "  1", "  8   7", " 15  14"]);
});
