import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import Dashboard from "../../examples/dashboard/app.js";

const rowOf = (ui, title) => ui.getByText(title).bounds.y;

test("it rearranges at 60 columns, and fills the screen at every width", async () => {
  const ui = await render(Dashboard, { columns: 61, rows: 30 });
  expect(rowOf(ui, "Cores")).toBe(rowOf(ui, "Processes"));
  for (const columns of [61, 80, 200, 40, 60]) {
    ui.resize(columns, 30);
    const { x, width } = ui.getByText("Processes").bounds;
    expect(x + width).toBe(columns - 1);
  }
  expect(rowOf(ui, "Cores")).toBeLessThan(rowOf(ui, "Processes"));
});

test("it follows its source, pauses, sorts and changes theme", async () => {
  const ui = await render(Dashboard, { columns: 100, rows: 28 });
  const first = ui.text();
  ui.advance(500);
  expect(ui.text()).not.toBe(first);
  ui.click(ui.getByRole("button", { name: "Pause" }));
  expect(ui.clock.pending).toBe(0);
  ui.press("s", "s", "t");
  expect(ui.text()).toMatch(/bash[\s\S]*systemd/);
  expect(ui.cell(0, 0).background).toMatch(/^#/);
});
