import { clamp, Size } from "../../../core.js";
import type { InputHost } from "./host.js";

interface Picture {
  readonly layer: HTMLElement;
  /** The cells that it shows. */
  shown(): Size;
  /** The cells that the app has, which differ from those until a resize has been drawn. */
  screen(): Size;
  /** In CSS pixels, for a picture that has no size yet. */
  plainCell(): Size;
}

/** Finds cells by where the picture is in the window, so that a CSS transform or zoom is taken into account. */
export function cellFinder({
  layer,
  shown,
  screen,
  plainCell,
}: Picture): Pick<InputHost, "screen" | "cellSize" | "cellAt"> {
  const cellSize = (): Size => {
    const { width, height } = layer.getBoundingClientRect();
    const cells = shown();
    return width > 0 && height > 0 && !Size.isEmpty(cells)
      ? { width: width / cells.width, height: height / cells.height }
      : plainCell();
  };
  return {
    screen,
    cellSize,
    cellAt({ clientX, clientY }) {
      const { left, top } = layer.getBoundingClientRect();
      const { width, height } = cellSize();
      return {
        x: clamp(Math.floor((clientX - left) / width), 0, Math.max(0, screen().width - 1)),
        y: clamp(Math.floor((clientY - top) / height), 0, Math.max(0, screen().height - 1)),
      };
    },
  };
}
