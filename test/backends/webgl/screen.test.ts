import { expect } from "vitest";
import { encodePng } from "../../../src/platform/media/png.js";
import { chromiumTest as test } from "../../support/chromium.js";
import { drawn, expectIn, openPage } from "./page.js";

const APP = `
  import { pixelsOf } from "./test/backends/webgl/in-page.js";
  const color = (window.color = ui.signal("#ff0000"));
  const App = () => { window.first ??= ui.useApp(); return (
    <ui.Box height="100%" onClick={(event) => log.push(event.x)}>
      <ui.Text color={color}>{"█ ".repeat(60)}</ui.Text>
      <ui.Box border="round"><ui.Text>text</ui.Text></ui.Box>
    </ui.Box>
  ); };
  run(App, { container });
  window.canvas = () => container.querySelector("canvas");
  window.usesWebgl = () => canvas().getContext("2d") === null;
  window.corner = () => [...pixelsOf(canvas()).data.slice(0, 3)];
  window.topRow = () => pixelsOf(canvas()).data.filter((_, at) => at % 4 === 0 && at < canvas().width * 4);
`;

test("while the context is lost the 2D renderer draws, and once it is restored the picture is the same", async () => {
  const page = await openPage(APP);
  const before = await page.evaluate("canvas().toDataURL()");
  await page.evaluate(
    `window.loser = canvas().getContext("webgl2").getExtension("WEBGL_lose_context"); loser.loseContext()`,
  );
  await expectIn(page, "usesWebgl()").toBe(false);
  await page.evaluate(`color.value = "#00ff00"`);
  await expectIn(page, "corner()").toEqual([0, 255, 0]);
  await page.evaluate(`color.value = "#ff0000"; loser.restoreContext()`);
  await expectIn(page, "[usesWebgl(), corner()]").toEqual([true, [255, 0, 0]]);
  expect(await page.evaluate("canvas().toDataURL()")).toBe(before);
});

test("a live view keeps its context while 30 others are made and disposed", async () => {
  const page = await openPage(`${APP}
    window.churn = async () => {
      canvas().addEventListener("webglcontextlost", () => log.push("lost"));
      for (let count = 0; count < 30; count++) {
        const [stop, other] = [new AbortController(), document.body.appendChild(document.createElement("p"))];
        const running = run(() => <ui.Text>brief</ui.Text>, { container: other, signal: stop.signal });
        // Held, so that the garbage collector cannot do the view's job for it.
        await new Promise(requestAnimationFrame);
        (window.held ??= []).push(other.querySelector("canvas"));
        stop.abort();
        await running;
      }
      color.value = "#0000ff";
    };`);
  await page.evaluate("churn()");
  await expectIn(page, "[corner(), usesWebgl(), log]").toEqual([[0, 0, 255], true, []]);
});

test("without WebGL2 the 2D renderer draws cells of the same size", async () => {
  const page = await openPage(APP, {
    before: `const { prototype } = HTMLCanvasElement, { getContext } = prototype;
      prototype.getContext = function (kind, settings) { return kind === "2d" ? getContext.call(this, kind, settings) : null; };`,
  });
  expect(await page.evaluate("[usesWebgl(), canvas().width, canvas().height, corner()]")).toEqual([
    false,
    360,
    180,
    [255, 0, 0],
  ]);
});

test("as the pixel ratio changes, cells stay whole and sharp, and the last column can be clicked", async () => {
  const page = await openPage(APP, { viewport: null });
  const session = await page.context().newCDPSession(page);
  for (const [ratio, cell] of [
    [1, 9],
    [1.25, 11],
    [1.5, 14],
    [2, 18],
  ]) {
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 800 - cell,
      height: 600,
      deviceScaleFactor: ratio,
      mobile: false,
    });
    const columns = Math.floor((360 * ratio) / cell);
    await expectIn(page, "[first.size.value.width, canvas().width]").toEqual([columns, columns * cell]);
    await drawn(page);
    const { width } = await page.locator("canvas").boundingBox();
    expect(width * ratio).toBeCloseTo(columns * cell, 1);
    const stripes = Array.from({ length: (columns - 1) * cell }, (_, x) => (Math.floor(x / cell) % 2 ? 0x14 : 255));
    expect((await page.evaluate("[...topRow()]")).slice(0, stripes.length)).toEqual(stripes);
    await page.mouse.click(width - cell / ratio + 1, 5);
    await page.mouse.click(width - cell / ratio - 1, 5);
    expect(await page.evaluate("log.splice(0)")).toEqual([columns - 1, columns - 2]);
  }
});

test("text is drawn again when its font arrives", async () => {
  const page = await openPage(`
    const font = new FontFace("Late", "url(/node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif-BoldItalic.ttf)");
    run(() => <ui.Text>text</ui.Text>, { container, fontFamily: "Late, monospace" });
    window.load = () => document.fonts.add(font) && font.load();`);
  const picture = `document.querySelector("canvas").toDataURL()`;
  const before = await page.evaluate(picture);
  await page.evaluate("load()");
  await expectIn(page, picture).not.toBe(before);
});

test("the caret shows only while the app has the keyboard", async () => {
  const page = await openPage(`import { pixelsOf } from "./test/backends/webgl/in-page.js";
    run(() => <ui.Box autoFocus height={1} caret={{ x: 0, y: 0, shape: "block" }} />, { container });
    window.red = () => pixelsOf(container.querySelector("canvas")).data[0];`);
  await expectIn(page, "red()").toBe(0xd8);
  await page.locator("#after").click();
  await expectIn(page, "red()").toBe(0x14);
});

test("an image is fetched and drawn", async () => {
  const png = encodePng({ width: 1, height: 1, data: Uint8Array.of(255, 128, 0, 255) }).toString("base64");
  const page = await openPage(`import { pixelsOf } from "./test/backends/webgl/in-page.js";
    run(() => <ui.Image src="data:image/png;base64,${png}" width={4} height={2} />, { container });
    window.corner = () => [...pixelsOf(container.querySelector("canvas")).data.slice(0, 3)];`);
  await expectIn(page, "corner()").toEqual([255, 128, 0]);
});
