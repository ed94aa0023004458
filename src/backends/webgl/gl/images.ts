import type { Bitmap, Op } from "../../../core.js";
import type { Batch } from "./batch.js";
import { Unit } from "./layout.js";
import { createTexture, selectUnit } from "./program.js";

/** A texture for each bitmap on screen. */
export class Images {
  readonly largestSide: number;
  private readonly kept = new Map<Bitmap, { texture: WebGLTexture; mipmapped: boolean }>();
  /** The bitmap whose texture is bound, and which quads that are not yet drawn may refer to. */
  private bound: Bitmap | undefined;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly batch: Batch,
  ) {
    this.largestSide = gl.getParameter(gl.MAX_TEXTURE_SIZE);
  }

  /** Makes a bitmap the one that image quads show. `shrunk` says that it is drawn smaller than it is. */
  use(image: Bitmap, shrunk: boolean): void {
    const { gl } = this;
    if (this.bound && this.bound !== image) this.batch.flush();
    this.bound = image;
    selectUnit(gl, Unit.image);
    let kept = this.kept.get(image);
    if (kept) gl.bindTexture(gl.TEXTURE_2D, kept.texture);
    else {
      kept = { texture: createTexture(gl, Unit.image, gl.LINEAR), mipmapped: false };
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, image.width, image.height, 0, gl.RGBA, gl.UNSIGNED_BYTE, image.data);
      this.kept.set(image, kept);
    }
    if (!shrunk || kept.mipmapped) return;
    gl.generateMipmap(gl.TEXTURE_2D);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
    kept.mipmapped = true;
  }

  /** Frees the textures that a frame, which has been drawn, does not show. */
  keepOnly(ops: readonly Op[]): void {
    this.bound = undefined;
    if (this.kept.size === 0) return;
    const shown = new Set(ops.map((op) => op.kind === "image" && op.image));
    for (const [image, { texture }] of this.kept) {
      if (shown.has(image)) continue;
      this.gl.deleteTexture(texture);
      this.kept.delete(image);
    }
  }
}
