import { describe, expect, test } from "vitest";
import { rasterize } from "../../src/backends/canvas/rasterize.js";
import { pixelFaults } from "../../src/contract/conformance/pixel-faults.js";
import { conformanceScenes } from "../../src/contract/conformance/scenes.js";
import { CANVASES } from "./canvas.js";

const LOOKS = ["rich", "terminal"] as const;

for (const { canvas, skipped } of CANVASES) {
  describe.skipIf(skipped)(canvas, () => {
    test.each(conformanceScenes())("$name", async (scene) => {
      for (const look of LOOKS) {
        for (const scale of [1, 2]) {
          const picture = await rasterize(scene.frame, "dark", { canvas, look, scale });
          expect.soft(pixelFaults(scene, look, picture), `${look} look at scale ${scale}`).toEqual([]);
        }
      }
    });
  });
}

test.each(conformanceScenes())("a blank picture fails $name", async (scene) => {
  const blank = await rasterize({ ...scene.frame, ops: [], caret: undefined }, "dark");
  for (const look of LOOKS) expect(pixelFaults(scene, look, blank)).not.toEqual([]);
});
