import fc from "fast-check";
import { Button, ColorPicker, DatePicker, signal } from "triptych-ui";
import { expect, test } from "vitest";
import { toHex, toHsl } from "../../../src/widgets/controls/colors.js";
import { show } from "../../support/draw.js";

async function picker(Picker, start, props) {
  const value = signal(start);
  const ui = await show([<Picker value={value} autoFocus {...props} />, <Button>OK</Button>], 44, 16);
  return { ui, value };
}
const date = (start, props) => picker(DatePicker, start, { today: "2026-03-10", ...props });

test.each([
  ["", "enter", "2026-03-10"],
  ["2024-01-31", "pagedown enter", "2024-02-29"],
  ["2024-02-29", "shift+pagedown enter", "2025-02-28"],
  ["2025-12-31", "right down space", "2026-01-08"],
  ["2026-02-10", "end enter", "2026-02-28"],
  ["2020-02-10", "t home enter", "2026-03-01"],
  ["0001-01-01", "up pageup right enter", "0001-01-02"],
  ["9999-12-30", "down pagedown enter", "9999-12-31"],
  ["2026-02-10", "right x escape", "2026-02-10"],
])("from %j, the calendar keys %s give %s", async (start, keys, expected) => {
  const { ui, value } = await date(start);
  ui.press("down", ...keys.split(" "));
  expect([value.value, ui.focused.role, ui.text()]).toEqual([expected, "combobox", `┃ ${expected}  ▾\n OK`]);
});

test.each([
  ["date", "2026/3/4", "2026-03-04"],
  ["date", "２０２６-０３-０４", "2026-03-04"],
  ["date", "2026-02-30", ""],
  ["date", "03/04/2026", ""],
  ["time", "9:05", "09:05"],
  ["time", "12 am", "00:00"],
  ["time", "1:30:15PM", "13:30:15"],
  ["time", "24:00", ""],
  ["datetime", "2026-3-4 9pm", "2026-03-04T21:00"],
])("a typed %s %j is %j", async (mode, typed, expected) => {
  const { ui, value } = await date("", { mode });
  ui.paste(typed);
  ui.press("tab");
  expect(value.value).toBe(expected);
  expect(ui.text()).toContain(expected.replace("T", " ") || (mode === "date" ? "YYYY" : "HH"));
});

test("text that ends up invalid gives back the value from before it, not one that was passed on the way", async () => {
  const { ui, value } = await date("2026-01-15");
  ui.press("ctrl+u");
  ui.type("2026-02-30\t");
  expect(value.value).toBe("2026-01-15");
});

test("limits hold for keys, clicks and typing", async () => {
  const { ui, value } = await date("", { min: "2026-03-05", max: "2026-03-20" });
  ui.paste("2026-03-21");
  ui.click(ui.getByText("▾"));
  ui.click(ui.getByRole("gridcell", { name: "March 4," }));
  expect(value.value).toBe("");
  ui.press("pagedown", "enter");
  expect(value.value).toBe("2026-03-20");
});

test("a day and a time are set apart, and a day as a limit takes in all of it", async () => {
  const { ui, value } = await date("2026-03-14T09:30", { mode: "datetime", max: "2026-03-15" });
  ui.press("down", "right", "right", "enter", "tab", "up", "tab", "ctrl+u", "5", "enter");
  expect([value.value, ui.focused.role]).toEqual(["2026-03-15T10:05", "combobox"]);
});

test("several days are toggled, and kept in order", async () => {
  const { ui, value } = await date(["2026-03-14"], { multiple: true, inline: true });
  ui.press("left", "space");
  ui.click(ui.getByRole("button", { name: "Next month" }));
  ui.click(ui.getByRole("gridcell", { name: "April 2," }));
  expect(value.value).toEqual(["2026-03-13", "2026-03-14", "2026-04-02"]);
  ui.press("space");
  expect([value.value.length, ui.text()]).toEqual([2, expect.stringContaining("April 2026")]);
  const typed = await date([], { multiple: true });
  typed.ui.type("2026-5-1, 2026-4-1\t");
  expect([typed.value.value, typed.ui.text()]).toEqual([
    ["2026-04-01", "2026-05-01"],
    expect.stringContaining("2026-04-01, 2026-05-01"),
  ]);
});

test("the week starts where it is told, in the language that is asked for", async () => {
  const { ui } = await date("", { inline: true, weekStart: 0, locale: "de" });
  expect(
    ui
      .text()
      .split("\n")
      .slice(0, 3)
      .map((row) => row.trim().split(/ +/).join(" ")),
  ).toEqual(["◂ März 2026 ▸", "So Mo Di Mi Do Fr Sa", "1 2 3 4 5 6 7"]);
});

test("bad limits are named", async () => {
  await expect(date("", { min: "tomorrow" })).rejects.toThrow(
    'Invalid min="tomorrow" on <DatePicker>: expected YYYY-MM-DD',
  );
});

test("a colour is typed, or taken from the swatches", async () => {
  const { ui, value } = await picker(ColorPicker, "", { swatches: ["#f00", "#00ff00"] });
  ui.type("#1A2b3c");
  expect([value.value, ui.cell(2, 0).color]).toEqual(["#1a2b3c", "#1a2b3c"]);
  ui.press("down", "right", "right", "right");
  expect(value.value).toBe("#00ff00");
  ui.click(ui.getByRole("radio", { name: "#ff0000" }));
  ui.press("enter");
  expect(ui.text()).toBe("┃ ██ #ff0000  ▾\n OK");
});

test("the sliders keep the hue through black", async () => {
  const { ui, value } = await picker(ColorPicker, "#0000ff", { inline: true });
  ui.press("tab", "tab", "tab", "home");
  expect(value.value).toBe("#000000");
  ui.press(...Array(5).fill("pageup"));
  expect(value.value).toBe("#0000ff");
});

test("every colour survives the trip through hue, saturation and lightness", () => {
  const hex = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, "0")}`);
  fc.assert(
    fc.property(hex, (color) => toHex(toHsl(color)) === color),
    { seed: 1, numRuns: 2000 },
  );
});

test("passing through a field leaves its value as it was spelled", async () => {
  const { ui, value } = await picker(ColorPicker, "#FFF");
  ui.press("tab");
  expect(value.value).toBe("#FFF");
});

test("a locale that is no language tag is an error before the calendar opens", async () => {
  await expect(show(<DatePicker locale="en_US" />)).rejects.toThrow('Invalid locale="en_US" on <DatePicker>');
});
