import type { Bitmap } from "../../src/paint/display-list.js";
import { hexColor } from "../../src/raster/surface.js";
import { clusterWidth, graphemes } from "../../src/text/width.js";
import type { Scene } from "./scene.js";

/** How a picture of a scene falls short, at any whole scale and in any font. Empty if it passes. */
export function pixelFaults(scene: Scene, look: "rich" | "terminal", { width, height, data }: Bitmap): string[] {
  const { size, ops, caret } = scene.frame;
  const [across, down] = [width / size.width, height / size.height];
  const at = (x: number, y: number) => {
    const index = (Math.floor(y * down) * width + Math.floor(x * across)) * 4;
    return (data[index] << 16) | (data[index + 1] << 8) | data[index + 2];
  };
  const distance = (a: number, b: number) =>
    Math.max(...[0, 8, 16].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));

  const faults: string[] = [];
  for (const [x, y, rgb, tolerance = 3] of [...(scene.both ?? []), ...(scene[look] ?? [])]) {
    if (distance(at(x, y), rgb) > tolerance) faults.push(`${x}, ${y} is ${hexColor(at(x, y))}, not ${hexColor(rgb)}`);
  }

  // Where cells are all there is to draw, a character has ink in its cells and a space has none.
  if (look === "rich" && ops.some((op) => op.kind !== "text")) return faults;
  scene.rows.forEach((row, y) => {
    let x = 0;
    for (const cluster of graphemes(row + " ".repeat(size.width))) {
      const columns = clusterWidth(cluster);
      const decorated = ops.some((op) => op.kind === "text" && op.y === y && op.attributes >= 16);
      if (x < size.width && !decorated && caret?.x !== x && !/[▀-▟]/.test(cluster)) {
        let inked = false;
        // An italic may lean into the edge of the next cell.
        const edge = cluster === " " ? 0.25 : 0;
        for (let dy = 0.01; dy < 1; dy += 1 / down) {
          for (let dx = edge + 0.01; dx < columns - edge; dx += 1 / across) {
            inked ||= distance(at(x + dx, y + dy), at(x + 0.5, y)) > 40;
          }
        }
        if (inked !== (cluster !== " ")) faults.push(`the cell at ${x}, ${y} should show "${cluster}"`);
      }
      x += columns;
    }
  });
  return faults;
}
