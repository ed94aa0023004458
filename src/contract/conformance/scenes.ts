import { boxScenes } from "./box-scenes.js";
import { lookScenes } from "./look-scenes.js";
import { mediaScenes } from "./media-scenes.js";
import { pictureScenes } from "./picture-scenes.js";
import type { ConformanceScene } from "./scene.js";
import { scriptScenes } from "./script-scenes.js";
import { sizeScenes } from "./size-scenes.js";
import { textScenes } from "./text-scenes.js";
import { updateScenes } from "./update-scenes.js";
import { viewScenes } from "./view-scenes.js";

/** The scenes that every renderer must pass. They are made on each call, so a program that does not ask pays nothing. */
export function conformanceScenes(): ConformanceScene[] {
  return [
    ...textScenes(),
    ...boxScenes(),
    ...pictureScenes(),
    ...updateScenes(),
    ...scriptScenes(),
    ...sizeScenes(),
    ...lookScenes(),
    ...mediaScenes(),
    ...viewScenes(),
  ];
}
