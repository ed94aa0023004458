import { readdirSync, readFileSync } from "node:fs";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import Wizard from "../../examples/wizard/app.js";
import { ROOT } from "../../scripts/entries.js";

test("the wizard takes at most 25 lines in all", () => {
  const folder = `${ROOT}examples/wizard/`;
  const source = readdirSync(folder).map((file) => readFileSync(folder + file, "utf8"));
  expect(source.join("").match(/\n/g).length).toBeLessThanOrEqual(25);
});

test("the wizard refuses a bad name, runs its tasks and exits", async () => {
  const ui = await render(Wizard);
  ui.type("My App\n");
  expect(ui.text()).toContain("Use small letters");
  ui.press("ctrl+u");
  ui.type("demo\n");
  ui.press("down", "enter", "down", "space", "enter", "up", "enter", "n");
  await ui.waitFor(() => ui.exited !== undefined, { timeout: 60_000 });
  expect(ui.text()).toMatch(/library.*biome, vitest.*Create the library.*skipped.*demo will listen on port 3001\./is);
});
