import { signal } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { field } from "./support.js";

const CITIES = ["Oslo", "São Paulo", "Lagos", "Osaka"];
const offered = (ui) => ui.getAllByRole("option").map((row) => row.text);

test("suggestions follow the text, best first, whatever its case and accents", async () => {
  const { ui } = await field("", { suggestions: CITIES });
  expect(offered(ui)).toEqual([]);
  ui.type("os");
  expect(offered(ui)).toEqual(["Oslo", "Osaka", "Lagos"]);
  ui.press("ctrl+u");
  ui.type("sao");
  expect(offered(ui)).toEqual(["São Paulo"]);
});

test("Enter submits what was typed unless a row was chosen", async () => {
  const onSubmit = vi.fn();
  const { ui, marked } = await field("", { suggestions: CITIES, onSubmit });
  ui.type("os\n");
  expect([onSubmit.mock.calls, offered(ui)]).toEqual([[["os"]], []]);
  ui.press("down", "down", "down", "enter");
  expect([marked(), onSubmit.mock.calls.length, offered(ui)]).toEqual(["Osaka|", 1, []]);
  ui.press("ctrl+z");
  expect(marked()).toBe("os|");
});

test("no row is chosen among suggestions that come after there were none", async () => {
  const [suggestions, onSubmit] = [signal(["Oslo", "Osaka"]), vi.fn()];
  const { ui } = await field("", { suggestions, onSubmit });
  ui.type("os");
  ui.press("down");
  suggestions.value = [];
  suggestions.value = ["Lagos"];
  ui.press("enter");
  expect(onSubmit.mock.calls).toEqual([["os"]]);
});

test("Tab and a click accept, and Escape closes", async () => {
  const { ui, value } = await field("", { suggestions: (text) => [`${text}1`, `${text}2`] });
  ui.type("a\tb");
  ui.click(ui.getByText("a1b2"));
  expect([value.value, ui.focused.role, offered(ui)]).toEqual(["a1b2", "combobox", []]);
  ui.press("c", "escape");
  expect(offered(ui)).toEqual([]);
});
