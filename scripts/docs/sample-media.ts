// The media files that samples name.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { journey, scenery } from "../../examples/media/scenery.js";
import { nodeMedia } from "../../src/platform/media/node-media.js";
import { smallPng } from "./bitmaps.js";

export function saveSampleMedia(folder: string): void {
  writeFileSync(join(folder, "cover.png"), smallPng(scenery(320, 180)));
}

/**
 * Each version of ffmpeg gives other pixels, and a machine may have none. So in a picture, any video file plays the media
 * example's clip, and any sound file is 25 minutes long.
 */
export function standInForFfmpeg(): void {
  const tools = { inputOf: async () => [], probe: async () => ({ stream: {}, duration: 25 * 60 }) };
  Object.assign(nodeMedia, { openVideo: async () => journey, ffmpeg: async () => tools });
}
