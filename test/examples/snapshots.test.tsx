import { existsSync, readdirSync } from "node:fs";
import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../../scripts/entries.js";

const appOf = (name) => `${ROOT}examples/${name}/app.tsx`;
const names = readdirSync(`${ROOT}examples`).filter((name) => existsSync(appOf(name)));

/** Long enough for what moves into place to arrive, and for what is live to have something to show. */
const RUNNING_MS = 2000;

test.each(names)("the %s example looks as it did, and gives no warning", async (name) => {
  const warn = vi.spyOn(console, "warn");
  onTestFinished(() => warn.mockRestore());
  const ui = await render((await import(appOf(name))).default);
  onTestFinished(() => ui.dispose());
  await ui.idle({ timeout: 60_000 });
  ui.advance(RUNNING_MS);
  await ui.idle({ timeout: 60_000 });
  expect.soft(ui).toMatchScreen(`examples/${name}`);
  await expect(ui).toMatchImage(`examples/${name}`);
  for (const key of ["tab", "down", "space", "tab", "right"]) ui.press(key);
  expect(warn.mock.calls).toEqual([]);
});
