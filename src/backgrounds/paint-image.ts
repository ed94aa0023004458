import { type App, ambientApp } from "../app/use-app.js";
import { IDENTITY } from "../geometry/matrix.js";
import { Rect } from "../geometry/rect.js";
import { fitted, loadError } from "../graphics/media/frame.js";
import type { Lease } from "../graphics/media/image-files.js";
import { includePictures } from "../paint/cells/draw.js";
import type { Bitmap, FillOp, Op } from "../paint/display-list.js";
import { maskOps } from "../paint/transform.js";
import { reportLateError } from "../state/late-errors.js";
import type { ImageUrl } from "../style/background.js";
import { mapRadii } from "../style/radius.js";
import type { ViewNode } from "../view/tree/node.js";

/** The limit that `Image` has unless it is given another. */
const MAX_PIXELS = 64_000_000;

/** The background image of one view. The last picture stays until the next has loaded. */
class Background {
  bitmap: Bitmap | undefined;
  private src: string | undefined;
  private leases: Lease<unknown>[] = [];

  constructor(private readonly node: ViewNode) {
    node.scope.own(() => this.release());
  }

  show(src: string): void {
    if (src === this.src) return;
    this.src = src;
    this.release();
    const { node, leases } = this;
    const app = node.scope.lookUp(ambientApp, undefined) as App | undefined;
    const hold = <T>(take: () => Lease<T>): Lease<T> => {
      if (leases !== this.leases) throw new Error("it is no longer wanted");
      const lease = take();
      leases.push(lease);
      return lease;
    };
    const load = async (): Promise<Bitmap> => {
      const { imageFilesOf } = await import("../graphics/media/image-files.js");
      const files = imageFilesOf(app?.media);
      const reading = hold(() => files.read(src));
      const bytes = await reading.value.finally(reading.release);
      const file = hold(() => files.open(bytes, MAX_PIXELS)).value;
      const picture = await hold(() => file.decode(0, MAX_PIXELS, node.tree, app?.waitFor !== undefined)).value;
      return picture.frame(0);
    };
    const finish = (bitmap: Bitmap | undefined, cause?: unknown): void => {
      if (leases !== this.leases) return;
      this.bitmap = bitmap;
      node.tree.repaint(node);
      if (!bitmap) reportLateError(node.scope, loadError("background image", src, cause));
    };
    const work = load().then(finish, (cause) => finish(undefined, cause));
    app?.waitFor?.(work);
  }

  private release(): void {
    for (const { release } of this.leases) release();
    this.leases = [];
  }
}

const backgrounds = /* @__PURE__ */ new WeakMap<ViewNode, Background>();

/** Adds a view's background image in the shape of its fill, or starts to load it. */
export function paintBackgroundImage(node: ViewNode, shape: FillOp, ops: Op[], rich: boolean): void {
  const background = backgrounds.get(node) ?? new Background(node);
  backgrounds.set(node, background);
  background.show((node.style.backgroundImage as ImageUrl).src);
  const image = background.bitmap;
  const { rect, framed, radius = 0, radii = radius } = shape;
  const clip = Rect.intersect(shape.clip, rect);
  if (!image || Rect.isEmpty(clip)) return;
  const place = Rect.translate(fitted(image, rect, node.style.backgroundSize), rect.x, rect.y);
  includePictures();
  ops.push({ kind: "image", clip, rect: place, image });
  if (!rich) return;
  const mask = { rect: Rect.inset(rect, framed ? 0.5 : 0), radii: mapRadii(radii, Number), matrix: IDENTITY };
  maskOps(ops, ops.length - 1, mask);
}
