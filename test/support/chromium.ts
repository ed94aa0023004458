import { afterAll, onTestFinished, test } from "vitest";
import { findChromium, launchChromium, NO_CHROMIUM } from "../../scripts/chromium.js";

const skips = !findChromium() && !process.env.CI;
if (skips) console.warn(`Skipping the browser tests. ${NO_CHROMIUM}`);

/** `test`, skipped where there is no Chromium. In CI it runs all the same, and fails. */
export const chromiumTest = test.skipIf(skips);

let launching;
afterAll(async () => (await launching)?.close());

/** A page in a context of its own, which closes with the test. It takes the options of Playwright's `newContext`. */
export async function newPage(options = {}) {
  launching ??= launchChromium();
  const context = await (await launching).newContext({ colorScheme: "dark", ...options });
  context.setDefaultTimeout(60_000);
  onTestFinished(() => context.close());
  return context.newPage();
}
