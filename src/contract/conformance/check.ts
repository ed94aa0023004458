import type { Size } from "../../geometry/size.js";
import type { Bitmap, Frame, Renderer } from "../../paint/display-list.js";
import type { Look } from "../../raster/looks/look.js";
import { cellFaults, type ShownCells } from "./cell-faults.js";
import { pixelFaults } from "./pixel-faults.js";
import type { ConformanceScene } from "./scene.js";
import { conformanceScenes } from "./scenes.js";

/** The frames that an app would give this renderer to arrive at a scene. */
function framesFor({ frame, update }: ConformanceScene, { retains, scrolls }: Renderer): Frame[] {
  if (!update) return [frame];
  if (!retains) return [update.previous, frame];
  return [update.previous, (scrolls && update.scrolled) || update.damaged];
}

async function checkScenes<Tested extends Renderer>(
  create: (size: Size) => Tested | Promise<Tested>,
  faultsOf: (scene: ConformanceScene, renderer: Tested) => Promise<string[]>,
): Promise<string[]> {
  const faults: string[] = [];
  for (const scene of conformanceScenes()) {
    const renderer = await create(scene.frame.size);
    try {
      for (const frame of framesFor(scene, renderer)) await renderer.render(frame);
      faults.push(...(await faultsOf(scene, renderer)).map((fault) => `${scene.name}: ${fault}`));
    } catch (cause) {
      throw new Error(`The scene "${scene.name}" could not be checked: ${cause}`, { cause });
    } finally {
      renderer.dispose?.();
    }
  }
  return faults;
}

/**
 * Holds a renderer of cells to the conformance scenes. For each scene it calls `create` for a new renderer, draws, and
 * calls `read` for what the platform then shows. It resolves with a sentence for each fault, and none if all is right.
 */
export function checkCells<Tested extends Renderer>(
  create: (size: Size) => Tested | Promise<Tested>,
  read: (renderer: Tested) => ShownCells | Promise<ShownCells>,
): Promise<string[]> {
  return checkScenes(create, async (scene, renderer) => cellFaults(scene, await read(renderer)));
}

/** As `checkCells`, for a renderer of pixels in some look. Its cells must be 9×18 pixels, or a whole multiple of that. */
export function checkPixels<Tested extends Renderer>(
  create: (size: Size) => Tested | Promise<Tested>,
  read: (renderer: Tested) => Bitmap | Promise<Bitmap>,
  look: Look = "rich",
): Promise<string[]> {
  return checkScenes(create, async (scene, renderer) => pixelFaults(scene, look, await read(renderer)));
}
