import { expect } from "vitest";
import { openPage, PATIENT } from "../backends/webgl/page.js";
import { chromiumTest } from "../support/chromium.js";

chromiumTest("in localStorage, two tabs count together, and a reload starts from the stored value", async () => {
  const first = await openPage(`
    const count = (window.count = ui.storedSignal("count", 0, { store: localStorage }));
    window.atStart = count.value;
    window.add = async () => {
      for (let turn = 0; turn < 15; turn++) await count.update((value) => value + 1);
    };`);
  const second = await first.context().newPage();
  await second.goto(first.url());
  await second.waitForFunction("window.started");
  await Promise.all([first.evaluate("add()"), second.evaluate("add()")]);
  for (const page of [first, second]) await expect.poll(() => page.evaluate("count.value"), PATIENT).toBe(30);

  const tooLarge = 'count.update(() => "x".repeat(2e7)).catch(({ name }) => [name, count.value])';
  expect(await first.evaluate(tooLarge)).toEqual(["QuotaExceededError", 30]);
  await second.reload();
  await second.waitForFunction("window.started");
  expect(await second.evaluate("atStart")).toBe(30);
  await second.evaluate("localStorage.clear()");
  await expect.poll(() => first.evaluate("count.value"), PATIENT).toBe(0);
});
