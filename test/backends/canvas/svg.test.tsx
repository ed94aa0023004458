import { decode } from "fast-png";
import { Text } from "triptych-ui";
import { renderToSvg } from "triptych-ui/canvas";
import { expect } from "vitest";
import { rasterize } from "../../../src/backends/canvas/rasterize.js";
import { toSvg } from "../../../src/backends/canvas/svg/to-svg.js";
import { pixelFaults } from "../../../src/contract/conformance/pixel-faults.js";
import { conformanceScenes } from "../../../src/contract/conformance/scenes.js";
import { chromiumTest, newPage } from "../../support/chromium.js";

chromiumTest("as Chromium shows them, the SVGs of the scenes conform and look like the PNGs", async () => {
  const page = await newPage();
  for (const scene of conformanceScenes()) {
    for (const look of ["rich", "terminal"]) {
      const options = { look, scale: 2 };
      const pixels = await page.evaluate(
        async (svg) => {
          const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
          await image.decode();
          const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
          canvas.getContext("2d").drawImage(image, 0, 0);
          return canvas.toDataURL().split(",")[1];
        },
        toSvg(scene.frame, "dark", options),
      );
      const shown = decode(Buffer.from(pixels, "base64"));
      const { data } = await rasterize(scene.frame, "dark", options);
      const far = data.filter((value, at) => Math.abs(value - shown.data[at]) > 160).length;
      expect.soft([...pixelFaults(scene, look, shown), far], `${scene.name}, ${look}`).toEqual([0]);
    }
  }
});

chromiumTest("an app's text stays text", async () => {
  const text = "</desc><script>&amp; ]]>";
  const svg = await renderToSvg(() => <Text href='https://example.com/"><a'>{`${text}\uffff`}</Text>);
  const page = await newPage();
  const found = await page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
    return [parsed.querySelector("desc").textContent, parsed.querySelectorAll("script, a, parsererror").length];
  }, svg);
  expect(found).toEqual([`${text}\ufffd`, 0]);
});
