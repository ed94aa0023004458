import { Rect } from "../geometry/rect.js";
import { Size } from "../geometry/size.js";
import { ambientMedia } from "../state/media.js";
import { signal, watch } from "../state/reactive.js";
import { PALETTES, type Palette } from "../style/color.js";
import type { PackedTheme } from "../style/theme.js";
import type { Direction } from "../text/bidi.js";
import { addView, Primitive } from "../view/mount/build.js";
import type { Child } from "../view/mount/element.js";
import type { BoxProps } from "../view/props.js";
import { insidePadding } from "../view/tree/geometry.js";
import { ViewNode } from "../view/tree/node.js";
import { includePictures } from "./cells/draw.js";
import type { Op } from "./display-list.js";
import { moveOp } from "./op-geometry.js";
import type { Pen } from "./paint-text.js";
import { Painter } from "./painter.js";

const PEN = [
  "color",
  "bold",
  "dim",
  "italic",
  "inverse",
  "strikethrough",
  "underline",
  "underlineColor",
  "href",
] as const;

interface Surface {
  readonly size: Size;
  readonly pen: Pen;
  readonly theme: PackedTheme;
  readonly direction: Direction;
}

export class DrawingNode extends ViewNode {
  readonly surface = signal<Surface | undefined>(undefined);
  ops: readonly Op[] = [];
  /** Redrawing for a new size or style happens during paint, where the view is being painted already. */
  private painting = false;

  override get isDrawing(): boolean {
    return true;
  }

  show(ops: readonly Op[]): void {
    this.ops = ops;
    if (!this.painting) this.tree.repaint(this);
  }

  paint(x: number, y: number, clip: Rect, ops: Op[]): void {
    const { style, box } = this;
    const size = { width: box.contentWidth, height: box.contentHeight };
    if (Size.isEmpty(size)) return;
    const last = this.surface.peek();
    if (
      !last ||
      !Size.equals(last.size, size) ||
      last.theme !== style.theme ||
      last.direction !== style.direction ||
      PEN.some((name) => last.pen[name] !== style[name])
    ) {
      this.painting = true;
      this.surface.value = {
        size,
        theme: style.theme,
        direction: style.direction,
        pen: Object.fromEntries(PEN.map((name) => [name, style[name]])) as Pen,
      };
      this.painting = false;
    }
    const content = insidePadding(Rect.of(x, y, box.width, box.height), box);
    const visible = Rect.intersect(content, clip);
    if (Rect.isEmpty(visible)) return;
    for (const op of this.ops) {
      if (op.kind === "text" && (op.y + content.y < visible.y || op.y + content.y >= Rect.bottom(visible))) continue;
      const shown = Rect.intersect(Rect.translate(op.clip, content.x, content.y), visible);
      if (!Rect.isEmpty(shown)) ops.push(moveOp(op, content.x, content.y, shown));
    }
  }
}

/** The props of `Drawing`. */
export interface DrawingProps extends BoxProps {
  /** Runs again when a signal that it read, the size or the theme changes. */
  draw: (painter: Painter) => void;
}

/** A box that paints its own content, behind any children. It has no size of its own. */
export function Drawing({ draw, ...props }: DrawingProps): Child {
  includePictures();
  return new Primitive((site) => {
    const node = addView("box", props, site, DrawingNode) as DrawingNode;
    const { environment } = ambientMedia.use("Drawing");
    // Only a drawing that mixes colours asks for this, and so follows the scheme.
    const palette = (): Palette => PALETTES[environment.value.scheme];
    watch(node.scope, () => {
      const surface = node.surface.value;
      if (!surface) return;
      const painter = new Painter(surface.size, surface.pen, surface.theme, palette, surface.direction);
      const result: unknown = draw(painter);
      if (result instanceof Promise) node.scope.await(result);
      node.show(painter.ops);
    });
  });
}
