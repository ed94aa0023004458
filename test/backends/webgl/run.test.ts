import { expect } from "vitest";
import { chromiumTest as test } from "../../support/chromium.js";
import { openPage } from "./page.js";

test("the counter runs unchanged, by keyboard and by mouse", async () => {
  const page = await openPage(`import Counter from "./examples/counter/app.js"; run(Counter, { container });`);
  await page.keyboard.press("Enter");
  await page.getByText("Count: 1").waitFor();
  await page.getByRole("button", { name: "Add one" }).click();
  await page.getByText("Count: 2").waitFor();
  expect(await page.evaluate(`document.querySelector("canvas").getContext("webgl2") !== null`)).toBe(true);
});
