import { script } from "triptych-ui/prompts";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

async function start(kind, options, screen = {}) {
  const ask = (prompts) => prompts[kind]({ message: "Pick", ...options }).catch((error) => error);
  const ui = await render(script(ask), screen);
  await ui.idle();
  const rows = () => ui.text().split("\n").slice(1);
  const result = () => ui.idle().then(() => ui.exited?.value);
  return { ui, rows, result };
}

const options = Array.from({ length: 400 }, (_, index) => ({
  value: index,
  label: `pkg${index}`,
  disabled: index === 4,
}));

test("a long multiselect is filtered, and keeps the marks that the filter hides", async () => {
  const { ui, rows, result } = await start("multiselect", { options, default: [7] });
  expect(rows().at(-2)).toBe("│    1 of 400 · 1 marked");
  ui.type("/pkg399 ");
  await ui.idle();
  expect(rows().slice(1)).toEqual([
    "│  / pkg399",
    "│  ◼ pkg399",
    "│    2 marked",
    "└  ↑/↓ move · Space mark · Ctrl+A all · Enter close filter",
  ]);
  ui.press("enter");
  expect(rows().at(-2)).toBe("│    400 of 400 · 2 marked");
  ui.type("/nothing ");
  await ui.idle();
  expect(rows()[2]).toBe("│  No matches");
  ui.press("escape", "space", "/", "3", "3", "3", "ctrl+a", "enter", "enter");
  expect(await result()).toEqual([0, 7, 333, 399]);
});

test("keys that are typed ahead reach the filter, which offers no way back", async () => {
  const ui = await render(
    script(({ group, text, multiselect }) =>
      group(async () => [await text({ message: "Name" }), await multiselect({ message: "Pick", options })]),
    ),
  );
  ui.type("a\n/pkg399 ");
  await ui.waitFor(() => expect(ui.text()).toMatch(/◼ pkg399.*close filter$/s));
  ui.press("enter");
  expect(ui.text()).toContain("Shift+Tab back");
  ui.press("enter");
  await ui.idle();
  expect(ui.exited.value).toEqual(["a", [399]]);
});

test("a long answer is counted in its summary, and has no disabled option", async () => {
  const { ui, rows, result } = await start("multiselect", { options }, { columns: 120 });
  ui.type("a\n");
  expect(await result()).toHaveLength(399);
  expect(rows()).toEqual([expect.stringMatching(/^◇ {2}Pick · pkg0, .* pkg3, pkg5, .* pkg10 and 389 more$/)]);
});

test("in a small window, the keys take one row and a last option takes that of the position", async () => {
  const { rows } = await start("multiselect", { options: ["a", "b", "c"] }, { columns: 30, rows: 8 });
  expect(rows()).toEqual(["◆  Pick", "│  ◻ a", "│  ◻ b", "│  ◻ c", "└  Space mark · Enter submit"]);
});

test("a date is typed where its calendar does not fit", async () => {
  const { ui, rows, result } = await start("date", { default: "2026-03-14" }, { rows: 8 });
  expect(rows()).toEqual(["◆  Pick", "│  2026-03-14", "└  Enter submit"]);
  ui.type("2026-4-1\n");
  expect(await result()).toBe("2026-04-01");
});
