// Runs in the browser.

import { createContext } from "../../../src/backends/webgl/dom.js";
import { GlRenderer } from "../../../src/backends/webgl/gl/renderer.js";
import { includePictures } from "../../../src/contract/own-frames.js";
import { cellMetrics, cssTypeface, Raster } from "../../../src/contract/pixels.js";
import { PALETTES } from "../../../src/style/color.js";

// The frames here are written by hand, and no app has drawn them.
includePictures();

const FONTS = [
  ["Mono", "dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf", {}],
  ["Mono", "dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf", { weight: "bold" }],
  ["Emoji", "@expo-google-fonts/noto-emoji/400Regular/NotoEmoji_400Regular.ttf", {}],
  ["Rest", "@fontsource/unifontex/files/unifontex-latin-400-normal.woff2", {}],
] as const;

/** The raster's own fonts, so that nothing depends on the system's. */
export async function loadTypeface() {
  for (const [name, file, style] of FONTS)
    document.fonts.add(await new FontFace(name, `url(/node_modules/${file})`, style).load());
  return cssTypeface("Mono, Emoji, Rest");
}

export const appearanceOf = (typeface, look = "rich", scale = 1) => ({
  cell: cellMetrics(15 * scale),
  typeface,
  look,
  palette: PALETTES.dark,
});

export function pixelsOf(canvas) {
  const context = createContext(canvas.width, canvas.height, { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** A function that draws frames on one context, as `GlRenderer.draw` does, and reads the pixels back. */
export function webgl(largestAtlas?) {
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, preserveDrawingBuffer: true });
  const renderer = new GlRenderer(gl, largestAtlas);
  const draw = (frame, appearance, ...rows) => {
    const [width, height] = [frame.size.width * appearance.cell.width, frame.size.height * appearance.cell.height];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    renderer.draw(frame, appearance, ...rows);
    return pixelsOf(canvas);
  };
  return Object.assign(draw, { gl });
}

export function raster(frame, { cell, typeface, look, palette }) {
  const inSoftware = (width, height) => createContext(width, height, { willReadFrequently: true });
  const context = inSoftware(frame.size.width * cell.width, frame.size.height * cell.height);
  new Raster(cell, typeface, inSoftware).draw(context, frame, look, palette);
  return pixelsOf(context.canvas);
}

/** The largest difference in any channel of a pixel, and the largest mean difference over a cell. */
export function difference(a, b, cell) {
  if (a.width !== b.width || a.height !== b.height)
    throw new Error(`${a.width}×${a.height} is not ${b.width}×${b.height}`);
  const sums = new Map();
  let pixel = 0;
  for (let index = 0; index < a.width * a.height; index++) {
    const gap = Math.max(
      ...[0, 1, 2].map((channel) => Math.abs(a.data[index * 4 + channel] - b.data[index * 4 + channel])),
    );
    if (gap === 0) continue;
    const key = `${Math.floor((index % a.width) / cell.width)}, ${Math.floor(index / a.width / cell.height)}`;
    sums.set(key, (sums.get(key) ?? 0) + gap / (cell.width * cell.height));
    pixel = Math.max(pixel, gap);
  }
  const [where, mean] = [...sums].reduce((worst, each) => (each[1] > worst[1] ? each : worst), ["", 0]);
  return { pixel, cell: mean, where };
}
