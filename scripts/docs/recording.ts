// Records the README's tour of the examples, with the raster and the app's own clock: npm run screenshots

import { writeFileSync } from "node:fs";
import gifenc from "gifenc";
import type { Bitmap, Component } from "triptych-ui";
import type { Harness } from "triptych-ui/testing";
import Chat from "../../examples/chat/app.js";
import Dashboard from "../../examples/dashboard/app.js";
import Plots from "../../examples/plots/app.js";
import Widgets from "../../examples/widgets/app.js";
import { ROOT } from "../entries.js";
import { cropWithMargin } from "./bitmaps.js";
import { backgroundColor, pixelsOf, play } from "./draw.js";
import { MARGIN } from "./screen.js";

const FILE = "docs/images/tour.gif";
const SIZE = { columns: 90, rows: 24 };
const FRAME_MS = 100;

/** A step is a chord to press, or a number of milliseconds to record. */
type Step = string | number;

const typing = (text: string): Step[] => [...text].flatMap((key) => [key === " " ? "space" : key, FRAME_MS]);

const TOUR: [Component, Step[]][] = [
  [Dashboard, [1000, "down", 400, "down", 400, "s", 1400]],
  [Widgets, [700, "tab", ...typing("Ada"), 400, "ctrl+p", 500, ...typing("data"), 500, "enter", 1400]],
  [Chat, [...typing("Hello"), "enter", 2600]],
  [Plots, [1400, "3", 1400]],
];

async function* record(ui: Harness, steps: Step[]): AsyncGenerator<Bitmap> {
  for (const step of steps) {
    if (typeof step === "string") {
      ui.press(step);
      continue;
    }
    for (let time = 0; time < step; time += FRAME_MS / 5) {
      ui.advance(FRAME_MS / 5);
      // The chat's reply awaits each of its timers, so promises need turns between the frames.
      await new Promise((resolve) => setImmediate(resolve));
      if (time % FRAME_MS === 0) yield await pixelsOf(ui, "rich");
    }
  }
}

/** The last index of each frame's palette lets the frame before show through. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;

/** Each frame holds only the pixels that changed, with a palette of its own. */
function encodeGif(frames: Bitmap[]): Uint8Array {
  const gif = gifenc.GIFEncoder();
  let shown: Uint32Array | undefined;
  for (const { width, height, data } of frames) {
    const pixels = new Uint32Array(Uint8Array.from(data).buffer);
    const changed = pixels.filter((pixel, at) => pixel !== shown?.[at]);
    const colors = changed.length > 0 ? gifenc.quantize(new Uint8Array(changed.buffer), UNCHANGED) : [];
    const nearest = new Map<number, number>();
    const indices = Uint8Array.from(pixels, (pixel, at) => {
      if (pixel === shown?.[at]) return UNCHANGED;
      if (!nearest.has(pixel))
        nearest.set(pixel, gifenc.nearestColorIndex(colors, [...data.subarray(at * 4, at * 4 + 3)]));
      return nearest.get(pixel) as number;
    });
    gif.writeFrame(indices, width, height, {
      palette: Array.from({ length: 256 }, (_, index) => colors[index] ?? [0, 0, 0]),
      delay: FRAME_MS,
      transparent: true,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
    shown = pixels;
  }
  gif.finish();
  return gif.bytes();
}

const background = await backgroundColor();
const frames: Bitmap[] = [];
for (const [App, steps] of TOUR) {
  const ui = await play(App, { size: SIZE, look: "rich", keys: [], wait: 2000 });
  for await (const frame of record(ui, steps)) {
    frames.push(cropWithMargin(frame, frame.width, frame.height, MARGIN, background));
  }
  ui.dispose();
}
const bytes = encodeGif(frames);
writeFileSync(ROOT + FILE, bytes);
console.log(`Wrote ${FILE}: ${(frames.length * FRAME_MS) / 1000} seconds in ${Math.round(bytes.length / 1000)} kB.`);
