import { BOX_SCENES } from "./box-scenes.js";
import { PICTURE_SCENES } from "./picture-scenes.js";
import type { Scene } from "./scene.js";
import { TEXT_SCENES } from "./text-scenes.js";

/** What every renderer must pass. It is plain data, and bundles for a browser. */
export const SCENES: readonly Scene[] = [...TEXT_SCENES, ...BOX_SCENES, ...PICTURE_SCENES];
