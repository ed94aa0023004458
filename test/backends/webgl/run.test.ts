import { expect } from "vitest";
import { chromiumTest as test } from "../../support/chromium.js";
import { drawn, expectIn, openPage, PATIENT } from "./page.js";

test("the counter runs unchanged, by keyboard and by mouse", async () => {
  const page = await openPage(`import Counter from "./examples/counter/app.js"; run(Counter, { container });`);
  await page.keyboard.press("Enter");
  await page.getByText("Count: 1").waitFor();
  await page.getByRole("button", { name: "Add one" }).click();
  await page.getByText("Count: 2").waitFor();
  expect(await page.evaluate(`document.querySelector("canvas").getContext("webgl2") !== null`)).toBe(true);
});

const SIZE = `const App = () => { const app = (window.app = ui.useApp()); return <ui.Text>{() => app.size.value.width + "×" + app.size.value.height}</ui.Text>; };`;

test("it follows its container, and keeps its size while that is hidden", async () => {
  const page = await openPage(`${SIZE} run(App, { container });`);
  await page.getByText("40×10").waitFor();
  await page.evaluate(`document.querySelector("#app").style.cssText = "width:188px;height:100px;padding:7px"`);
  await page.getByText("20×5").waitFor();
  await page.evaluate(`document.querySelector("#app").style.display = "none"`);
  await drawn(page);
  expect(await page.evaluate("app.size.value")).toEqual({ width: 20, height: 5 });
  await page.evaluate(`document.querySelector("#app").style.cssText = ""`);
  await page.getByText("88×24").waitFor();
  await page.evaluate(`document.querySelector("#app").style.cssText = "width:0;height:0"`);
  await expectIn(page, "app.size.value").toEqual({ width: 0, height: 0 });
});

test("it follows the user's preferences, unless it is given a scheme", async () => {
  const page = await openPage(`${SIZE} run(App, { container });
    run(() => <ui.Text>fixed</ui.Text>, { container: document.body.appendChild(document.createElement("p")), scheme: "dark" });`);
  const corners = `[...document.querySelectorAll("canvas")].map((canvas) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d");
    context.drawImage(canvas, -200, -100);
    return context.getImageData(0, 0, 1, 1).data[0];
  })`;
  expect(await page.evaluate(corners)).toEqual([0x14, 0x14]);
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce" });
  await expectIn(page, corners).toEqual([0xfc, 0x14]);
  await expectIn(page, "app.environment.value").toMatchObject({ scheme: "light", reducedMotion: true });
});

test("it draws only when something changed, and a screen of text and boxes is one call", async () => {
  const page = await openPage(`import Dashboard from "./examples/dashboard/app.js"; run(Dashboard, { container });`, {
    body: `<div id="app" style="height:500px"></div>`,
    before: `window.calls = []; const { prototype } = WebGL2RenderingContext, draw = prototype.drawArraysInstanced;
        prototype.drawArraysInstanced = function (...args) { calls.push(document.timeline.currentTime); draw.apply(this, args); };`,
  });
  await page.keyboard.press("p");
  await page.getByText("paused").waitFor();
  await drawn(page);
  await page.evaluate("calls.length = 0");
  await page.keyboard.press("F9");
  await page.mouse.move(700, 590);
  for (let frame = 0; frame < 5; frame++) await drawn(page);
  expect(await page.evaluate("calls.length")).toBe(0);
  await page.emulateMedia({ colorScheme: "light" });
  await expectIn(page, "calls.length").toBe(1);
});

test("exit, an abort and an error each leave the page as it was", async () => {
  const page = await openPage(`
    const outcome = (App, options) => run(App, { container, ...options }).catch((error) => error.message);
    const stop = new AbortController();
    log.push(await outcome(() => { const app = ui.useApp(); app.setTitle("Mine"); log.push(document.title); ui.useTimeout(() => app.exit(7), 1); }));
    log.push(await outcome(() => { ui.useTimeout(() => stop.abort(), 1); }, { signal: stop.signal }));
    log.push(await outcome(() => { throw new Error("broken"); }));
    log.push(await outcome(() => null, { maxFps: 0 }));
    log.push(document.title, container.innerHTML);`);
  expect(await page.evaluate("log")).toEqual([
    "Mine",
    7,
    undefined,
    "broken",
    "maxFps must be above 0, not 0.",
    "Page",
    "",
  ]);
});

test("bad options are named", async () => {
  const page = await openPage(`
    for (const options of [undefined, { container: "#app" }, { container, look: "fancy" }, { container, fontSize: 0 }, { container, fontFamily: "a;b" }]) {
      await run(() => null, options).catch((error) => log.push(error.message));
    }`);
  expect(await page.evaluate("log")).toEqual([
    "container must be an element of this page, not undefined.",
    'container must be an element of this page, not "#app".',
    'look must be "rich" or "terminal", not "fancy".',
    "fontSize must be from 4 to 96, not 0.",
    'fontFamily must be a CSS list of font families, not "a;b".',
  ]);
});

test("several apps share a page, one of them in a shadow root, and each gets its own input", async () => {
  const page = await openPage(`import Counter from "./examples/counter/app.js";
    const shadow = document.body.appendChild(document.createElement("section")).attachShadow({ mode: "open" });
    shadow.innerHTML = '<div style="margin-top:90px;height:180px;transform:scale(0.5)"></div>';
    run(Counter, { container });
    run(Counter, { container: shadow.firstChild });`);
  await page.keyboard.press("Enter");
  await page.getByRole("button").last().click();
  await page.keyboard.press("Enter");
  await expect.poll(() => page.getByText("Count").allTextContents(), PATIENT).toEqual(["Count: 1", "Count: 2"]);
});
