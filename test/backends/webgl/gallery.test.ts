import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import { buildGallery, exampleNames } from "../../../scripts/build-gallery.js";
import { chromiumTest as test } from "../../support/chromium.js";
import { drawn, openFolder } from "./page.js";

const folder = mkdtempSync(join(tmpdir(), "triptych-gallery-"));
beforeAll(() => buildGallery(folder));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("the dashboard shows the page's own figures, and can be run again after it quits", async () => {
  const { page, errors } = await openFolder(folder, { viewport: { width: 1000, height: 600 } });
  await page.getByText(/\d+ frames a second/).waitFor();
  await page
    .getByText(/^[1-9]\d* MiB$/)
    .first()
    .waitFor();
  await page.getByText("gallery.js").waitFor();
  await page.keyboard.press("q");
  await page.getByRole("button", { name: "Run it again" }).click();
  await page.getByText("This page").waitFor();
  expect(errors).toEqual([]);
});

test("every example runs from static files under any path", async () => {
  const { page, errors } = await openFolder(folder, { viewport: { width: 900, height: 500 } });
  for (const name of exampleNames()) {
    await page.getByRole("navigation", { name: "Examples" }).getByRole("link", { name, exact: true }).click();
    await page.locator(`a[href="#${name}"][aria-current]`).waitFor();
    await page.locator("main canvas").waitFor();
    await page.locator("main").getByText(/\w/).first().waitFor();
    await drawn(page);
    expect(errors, name).toEqual([]);
  }
});
