import { CellGrid, opBounds, sweepStrings } from "../../../contract/common.js";
import { drawOwnCells, lowerOwnFrame, OwnRaster } from "../../../contract/own-frames.js";
import { type CellMetrics, caretOps, hasJoiningLetters, type Look, type Typeface } from "../../../contract/pixels.js";
import { type Frame, type Op, type Palette, Rect, Size } from "../../../core.js";
import { createContext } from "../dom.js";
import { Atlas } from "./atlas.js";
import { Batch } from "./batch.js";
import { addBorder, addFill, addShadow } from "./draw-box.js";
import { addCells } from "./draw-cells.js";
import { addImage, addPath, addTransformed } from "./draw-picture.js";
import { addText } from "./draw-text.js";
import { Images } from "./images.js";
import { installProgram } from "./program.js";
import type { Target } from "./target.js";

/** How a picture is drawn. A new cell or typeface empties the atlas. */
export interface Appearance {
  readonly cell: CellMetrics;
  readonly typeface: Typeface;
  readonly look: Look;
  readonly palette: Palette;
}

/** Every WebGL2 context allows a texture of this side. It takes 16 MB, and holds 15,000 glyphs at the usual size. */
const LARGEST_ATLAS = 2048;

function touches(op: Op, top: number, bottom: number): boolean {
  const { y, height } = opBounds(op);
  return y < bottom && y + height > top;
}

function addOps(target: Target, ops: readonly Op[], rows: Rect): void {
  for (let index = 0; index < ops.length; index++) {
    const op = ops[index] as Op;
    if (op.transform) {
      const first = index;
      while (ops[index + 1]?.transform) index++;
      addTransformed(target, ops.slice(first, index + 1), rows);
    } else if (op.kind === "text") addText(target, op);
    else if (op.kind === "fill") addFill(target, op);
    else if (op.kind === "border") addBorder(target, op);
    else if (op.kind === "shadow") addShadow(target, op);
    else if (op.kind === "path") addPath(target, op);
    else addImage(target, op);
  }
}

/** Draws frames on a WebGL2 context whose drawing buffer is preserved. It lasts until the context is lost. */
export class GlRenderer {
  private readonly screenUniform: WebGLUniformLocation | null;
  private readonly batch: Batch;
  private readonly images: Images;
  private grid = new CellGrid(Size.zero);
  private glyphs: (Pick<Appearance, "cell" | "typeface"> & Pick<Target, "atlas" | "raster">) | undefined;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly largestAtlas = LARGEST_ATLAS,
  ) {
    this.screenUniform = installProgram(gl);
    this.batch = new Batch(gl);
    this.images = new Images(gl, this.batch);
  }

  /** Draws some rows of a whole frame, and leaves the rest of the canvas as it is. */
  draw(frame: Frame, appearance: Appearance, top = 0, bottom = frame.size.height): void {
    const { gl, batch, images } = this;
    const { cell, look, palette } = appearance;
    const { width, height } = gl.canvas;
    gl.viewport(0, 0, width, height);
    gl.uniform2f(this.screenUniform, width, height);
    gl.scissor(0, height - bottom * cell.height, width, (bottom - top) * cell.height);
    const channel = (shift: number): number => ((palette.background >> shift) & 255) / 255;
    gl.clearColor(channel(16), channel(8), channel(0), 1);
    gl.clear(gl.COLOR_BUFFER_BIT);

    const { atlas, raster } = this.glyphsFor(appearance);
    const target = { batch, images, atlas, raster, cell, palette };
    const rows = Rect.of(0, top, frame.size.width, bottom - top);
    const part = {
      ...frame,
      ops: rows.height < frame.size.height ? frame.ops.filter((op) => touches(op, top, bottom)) : frame.ops,
      caret: frame.caret && (frame.caretTransform || Rect.contains(rows, frame.caret)) ? frame.caret : undefined,
    };
    // Drawing straight from the grid is quicker, but it takes each cell alone.
    if (look === "rich" || part.ops.some((op) => op.kind === "text" && (op.scaled || hasJoiningLetters(op.text)))) {
      addOps(target, lowerOwnFrame(part, look, palette), rows);
    } else {
      if (!Size.equals(this.grid, frame.size)) this.grid = new CellGrid(frame.size);
      const { grid } = this;
      grid.palette = palette;
      // An op may reach past the rows that are drawn, so all of the grid starts blank.
      drawOwnCells(grid, { ops: part.ops, damage: [Rect.of(0, 0, grid.width, grid.height)] });
      sweepStrings([grid]);
      addCells(target, grid, top, bottom);
      if (part.caret) addOps(target, caretOps(part.caret, grid, part.caretColor), rows);
    }
    batch.flush();
    images.keepOnly(frame.ops);
  }

  private glyphsFor({ cell, typeface }: Appearance): Pick<Target, "atlas" | "raster"> {
    if (this.glyphs?.cell !== cell || this.glyphs.typeface !== typeface) {
      this.glyphs?.atlas.dispose();
      const atlas = new Atlas(this.gl, this.batch, cell, typeface, this.largestAtlas);
      this.glyphs = { cell, typeface, atlas, raster: new OwnRaster(cell, typeface, createContext) };
    }
    return this.glyphs;
  }
}
