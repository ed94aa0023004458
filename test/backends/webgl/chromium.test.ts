import { expect, test } from "vitest";
import { findChromium } from "../../../scripts/chromium.js";
import { chromiumTest, newPage } from "../../support/chromium.js";

test("Chromium is the program that the setting names, or is looked for on PATH", () => {
  expect(findChromium({ TRIPTYCH_CHROMIUM: process.execPath })).toBe(process.execPath);
  expect(findChromium({ PATH: "" })).toBeUndefined();
  expect(() => findChromium({ TRIPTYCH_CHROMIUM: "/no/such/browser" })).toThrow(/"\/no\/such\/browser", which is not/);
});

chromiumTest("the tests' browser has WebGL2", async () => {
  const page = await newPage();
  expect(await page.evaluate(() => document.createElement("canvas").getContext("webgl2") !== null)).toBe(true);
});
