import { type Bitmap, TextAttribute } from "../../paint/display-list.js";
import type { Look } from "../../raster/looks/look.js";
import { hexColor } from "../../raster/surface.js";
import { clusterWidth, graphemes } from "../../text/width.js";
import type { ConformanceScene } from "./scene.js";

/** A pixel that is further than this from its cell's background, in some channel, is part of a character. */
const INK_DISTANCE = 40;

/** The largest difference between two colours in any one channel. */
const distance = (a: number, b: number): number =>
  Math.max(...[0, 8, 16].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));

/** How a picture differs from a scene, at any whole scale and in any font. The list is empty if it passes. */
export function pixelFaults(scene: ConformanceScene, look: Look, { width, height, data }: Bitmap): string[] {
  const { size, ops, caret } = scene.frame;
  const [across, down] = [width / size.width, height / size.height];
  if (!(across >= 1 && Number.isInteger(across) && down >= 1 && Number.isInteger(down))) {
    return [`${width}×${height} pixels do not divide into ${size.width}×${size.height} cells`];
  }
  if (data.length !== width * height * 4) return [`${data.length} bytes are not ${width}×${height} pixels of RGBA`];

  const rgbAt = (x: number, y: number): number => {
    const index = (Math.floor(y * down) * width + Math.floor(x * across)) * 4;
    return ((data[index] as number) << 16) | ((data[index + 1] as number) << 8) | (data[index + 2] as number);
  };
  const hasInk = (x: number, y: number, from: number, to: number): boolean => {
    for (let dy = 0.01; dy < 1; dy += 1 / down) {
      for (let dx = from + 0.01; dx < to; dx += 1 / across) {
        if (distance(rgbAt(x + dx, y + dy), rgbAt(x + 0.5, y)) > INK_DISTANCE) return true;
      }
    }
    return false;
  };

  const faults: string[] = [];
  const samples = [...(scene.pixels ?? []), ...((look === "rich" ? scene.richPixels : scene.terminalPixels) ?? [])];
  for (const [x, y, rgb, tolerance = 3] of samples) {
    const actual = rgbAt(x, y);
    if (distance(actual, rgb) > tolerance) faults.push(`${x}, ${y} is ${hexColor(actual)}, not ${hexColor(rgb)}`);
  }

  // Where cells are all there is to draw, a character has ink in its cells and a space has none.
  if (look === "rich" && ops.some((op) => op.kind !== "text")) return faults;
  if (ops.some((op) => op.kind === "text" && (op.scaled || (op.font && look === "rich")))) return faults;
  const lines = TextAttribute.strikethrough | TextAttribute.underlineMask;
  scene.rows.forEach((row, y) => {
    if (ops.some((op) => op.kind === "text" && op.y === y && op.attributes & lines)) return;
    let x = 0;
    for (const cluster of graphemes(row + " ".repeat(size.width))) {
      const columns = clusterWidth(cluster);
      // An italic may lean into the edge of the next cell.
      const edge = cluster === " " ? 0.25 : 0;
      const isChecked = x < size.width && caret?.x !== x && !/[▀-▟]/.test(cluster);
      if (isChecked && hasInk(x, y, edge, columns - edge) !== (cluster !== " ")) {
        faults.push(`the cell at ${x}, ${y} should show "${cluster}"`);
      }
      x += columns;
    }
  });
  return faults;
}
