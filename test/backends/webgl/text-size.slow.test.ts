import { expect } from "vitest";
import { chromiumTest as test } from "../../support/chromium.js";
import { openPage } from "./page.js";

test("a page draws a font family with the browser's own spacing, and ignores a list that is not valid", async () => {
  const page = await openPage(`
    import { appearanceOf, loadTypeface, webgl } from "./test/backends/webgl/in-page.js";
    const appearance = appearanceOf(await loadTypeface());
    document.fonts.add(await new FontFace("Serif A", "url(/node_modules/dejavu-fonts-ttf/ttf/DejaVuSerif.ttf)").load());
    const draw = webgl();
    for (const [index, family] of ["'Serif A'", "1 ; {", "sans-serif"].entries()) {
      const render = (frame) => {
        const { width, data } = draw(frame, appearance);
        log[index] = data.reduce((right, red, at) => (at % 4 === 0 && red > 80 ? Math.max(right, (at / 4) % width) : right), 0);
      };
      const App = () => <ui.Text textScale={2} fontFamily={family}>iiiiiiii</ui.Text>;
      ui.mount(App, { size: { width: 20, height: 2 }, renderer: { render } }).exit();
    }`);
  const [serif, invalid, sans] = await page.evaluate("log");
  expect(serif).toBeGreaterThan(60);
  expect(serif).toBeLessThan(90);
  expect(sans).toBeLessThan(90);
  expect(invalid).toBeGreaterThan(130);
});
