import { type Bitmap, Rect } from "../../core.js";
import { CELL_ASPECT } from "../../graphics/curves.js";
import type { Solid } from "../../graphics/solids/solid.js";
import { add, type Vector } from "../../graphics/solids/vector.js";
import { checkedBitmap } from "../shapes/image.js";

/** A picture in a `Scene3D` that always faces the viewer. Its height follows from its width, and `at` is its middle. */
export function billboard(bitmap: Bitmap | undefined, width: number, { at = [0, 0, 0] }: { at?: Vector } = {}): Solid {
  const image = checkedBitmap(bitmap);
  const height = image ? (width * image.height) / image.width : width;
  return {
    // It has no faces, and these only tell the scene how far it reaches.
    vertices: [-1, 1].flatMap((x) => [-1, 1].map((y) => add(at, [(x * width) / 2, (y * height) / 2, 0]))),
    faces: [],
    parts(painter, project) {
      const middle = project(at);
      if (!image || !middle) return [];
      const [columns, rows] = [width * middle.scale, (height * middle.scale) / CELL_ASPECT];
      const box = Rect.of(middle.x - columns / 2, middle.y - rows / 2, columns, rows);
      return [{ depth: middle.depth, draw: () => painter.image(box, image) }];
    },
  };
}
