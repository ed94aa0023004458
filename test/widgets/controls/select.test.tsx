import { Button, Select, signal } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { show } from "../../support/draw.js";

const FRUIT = ["apple", { value: "fig", label: "fig", disabled: true }, "pear", "plum"];
const offered = (ui) => ui.getAllByRole("option").map((row) => row.label);
async function select(start, props) {
  const value = signal(start);
  const ui = await show([<Select options={FRUIT} value={value} autoFocus {...props} />, <Button>OK</Button>], 24, 14);
  return { ui, value };
}

test("it opens at the chosen option, skips disabled ones, and gives focus back", async () => {
  const onChange = vi.fn();
  const { ui, value } = await select("pear", { onChange });
  ui.press("enter", "up");
  expect(value.value).toBe("pear");
  ui.press("enter");
  expect([onChange.mock.calls, offered(ui), ui.focused.role]).toEqual([[["apple"]], [], "combobox"]);
  ui.press("space", "p", "l", "enter");
  expect(ui.text()).toMatch(/^┃ plum +▾/);
});

test.each(["escape", "tab"])("%s closes it with no change", async (key) => {
  const { ui, value } = await select("pear");
  ui.press("down", "down", key);
  expect([value.value, offered(ui), ui.focused.role]).toEqual(["pear", [], "combobox"]);
});

test("the pointer opens, chooses and dismisses", async () => {
  const { ui, value } = await select(undefined, { placeholder: "Fruit" });
  ui.click(ui.getByText("Fruit"));
  ui.click(ui.getByRole("option", { name: "fig" }));
  ui.click(ui.getByRole("option", { name: "plum" }));
  expect([value.value, offered(ui)]).toEqual(["plum", []]);
  ui.click(ui.getByText("▾"));
  expect(offered(ui)).toHaveLength(4);
  ui.click({ x: 5, y: 0 });
  expect(offered(ui)).toEqual([]);
});

test("typing filters a long list, from the first key", async () => {
  const options = Array.from({ length: 20_000 }, (_, value) => ({ value, label: `Item ${value}` }));
  const { ui, value } = await select(0, { options });
  ui.type("m 1234");
  expect(offered(ui).slice(0, 2)).toEqual(["Item 1234", "Item 11234"]);
  ui.type("x\n");
  expect(ui.text()).toContain("No matches");
  ui.press("backspace", "down", "enter");
  expect(value.value).toBe(11_234);
  ui.press("enter");
  expect(ui.text()).toContain("✓ Item 11234");
});

test.each([false, true])("with multiple it stays open and toggles (filter: %s)", async (filter) => {
  const { ui, value } = await select(["kiwi"], { multiple: true, filter });
  ui.press("enter", "space", "down", "enter");
  ui.click(ui.getByRole("option", { name: "apple" }));
  expect(value.value).toEqual(["kiwi", "pear"]);
  ui.press("escape");
  expect(ui.text()).toContain("kiwi, pear");
});

test("it closes when it is disabled, and says when it has no options", async () => {
  const disabled = signal(false);
  const { ui } = await select(undefined, { options: [], disabled });
  ui.press("enter");
  expect(ui.text()).toContain("No options");
  disabled.value = true;
  expect(ui.text()).not.toContain("No options");
});

test("options that come while it is open get the cursor, and a filter if they are many", async () => {
  const [options, value] = [signal([]), signal(undefined)];
  const ui = await show(<Select options={options} value={value} autoFocus />, 30, 14);
  ui.press("enter");
  options.value = ["a", "b"];
  ui.press("enter");
  expect(value.value).toBe("a");
  ui.press("enter");
  options.value = [..."abcdefghij"];
  ui.type("i");
  expect(ui.text()).toMatch(/[│┃] i +│\n│ {3}i /);
  ui.press("enter");
  expect(value.value).toBe("i");
});
