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
  /** Whether anything is turned or scaled, so that it matters where in a cell the pointer is. */
  hasTransforms(): boolean;
}

/** A cell is divided into this many parts each way, which bounds the moves that are sent for it. */
const PARTS = 8;

const withinCell = (place: number): number => (Math.floor((place - Math.floor(place)) * PARTS) + 0.5) / PARTS;

/** Finds cells by where the picture is in the window, so that a CSS transform or zoom is taken into account. */
export function cellFinder({
  layer,
  shown,
  screen,
  plainCell,
  hasTransforms,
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
      const [x, y] = [(clientX - left) / width, (clientY - top) / height];
      return {
        x: clamp(Math.floor(x), 0, Math.max(0, screen().width - 1)),
        y: clamp(Math.floor(y), 0, Math.max(0, screen().height - 1)),
        ...(hasTransforms() && { offset: { x: withinCell(x), y: withinCell(y) } }),
      };
    },
  };
}
