import { Rect } from "../../geometry/rect.js";
import type { Size } from "../../geometry/size.js";
import type { LayoutChanges, Move } from "../../layout/place.js";
import { isTransformed } from "../../style/transform.js";
import { screenTop } from "../../view/tree/geometry.js";
import type { ViewNode } from "../../view/tree/node.js";
import { flowOf } from "../../view/tree/text-flow.js";
import type { Op, Scroll } from "../display-list.js";
import { bottomOf, clipOp, topOf } from "../op-geometry.js";
import { updatePaintBounds } from "./paint-bounds.js";
import { findScroll, type Row, sameRow } from "./rows.js";

/** What a renderer must do to its last picture: first the scroll, if there is one, and then draw the bands. */
export interface Difference {
  readonly scroll: Scroll | undefined;
  readonly bands: readonly Rect[];
}

/** The runs of rows that are set, as bands of the whole width, from the top down. */
function bandsOf(rows: Uint8Array, width: number): Rect[] {
  const bands: Rect[] = [];
  for (let top = rows.indexOf(1); top >= 0; ) {
    const end = rows.indexOf(0, top);
    const bottom = end < 0 ? rows.length : end;
    bands.push(Rect.of(0, top, width, bottom - top));
    top = rows.indexOf(1, bottom);
  }
  return bands;
}

/**
 * Works out what must be drawn again, in two passes. First the views that changed or moved mark their rows as dirty,
 * and those rows are painted. Then each dirty row's ops are compared with the last frame's, which leaves out the rows
 * that look the same and finds those that only scrolled. Damage is whole rows, so it never starts inside a wide character.
 */
export class Damage {
  /** Has a 1 for each row on which something may have changed. */
  private dirty = new Uint8Array(0);
  /** What the renderer shows. */
  private shown: Row[] = [];
  private width = 0;

  /** Forgets what the renderer shows, so that the next frame draws all of a screen of this size. */
  reset({ width, height }: Size): void {
    this.dirty = new Uint8Array(height).fill(1);
    this.shown = [];
    this.width = width;
  }

  /** Marks the rows where some views are now. Of a text whose string changed, the lines before the change are left out. */
  addViews(views: readonly ViewNode[]): void {
    for (const view of views) {
      const row = view.flow && flowOf(view).drainChangedRow();
      this.addRows(view, row === undefined ? view.paintBounds.top : view.box.contentY + row, view.paintBounds.bottom);
    }
  }

  /** Marks the rows that views left and reached in a layout, and brings their paint bounds up to date. */
  addLayout({ moves, placed }: LayoutChanges): void {
    this.addMoves(moves, "from");
    for (const view of placed) view.paintCache = undefined;
    updatePaintBounds(placed, (view, top, bottom) => this.addRows(view, top, bottom));
    this.addMoves(moves, "to");
  }

  /** Siblings mostly move together, so each run of them is marked as one stretch of rows. */
  private addMoves(moves: readonly Move[], end: "from" | "to"): void {
    let host: ViewNode | undefined;
    let top = 0;
    let bottom = 0;
    for (let index = 0; index < moves.length; index++) {
      const { view, fromHost, fromY } = moves[index] as Move;
      const { box, paintBounds } = view;
      const ownHost = end === "from" ? fromHost : box.host;
      const y = end === "from" ? fromY : box.y;
      if (!ownHost) {
        if (view === view.tree.root) this.dirty.fill(1);
        continue;
      }
      if (ownHost !== host) this.addContentRows(host, top, bottom);
      top = ownHost === host ? Math.min(top, y + paintBounds.top) : y + paintBounds.top;
      bottom = ownHost === host ? Math.max(bottom, y + paintBounds.bottom) : y + paintBounds.bottom;
      host = ownHost;
    }
    this.addContentRows(host, top, bottom);
  }

  /** Marks some rows of what a view scrolls. */
  private addContentRows(host: ViewNode | undefined, top: number, bottom: number): void {
    if (host) this.addRows(host, top - host.scrollOffset.y, bottom - host.scrollOffset.y);
  }

  /** The areas to paint for the next frame. */
  get dirtyBands(): Rect[] {
    return bandsOf(this.dirty, this.width);
  }

  /** Takes the ops of at least the dirty bands, and returns how they differ from what is shown. No row is dirty after it. */
  commit(ops: readonly Op[], mayScroll: boolean): Difference {
    const { dirty, shown: old } = this;
    const rows = old.slice();
    for (let y = 0; y < dirty.length; y++) if (dirty[y] === 1) rows[y] = [];
    for (let index = 0; index < ops.length; index++) {
      const op = ops[index] as Op;
      for (let y = topOf(op), end = bottomOf(op); y < end; y++) if (dirty[y] === 1) (rows[y] as Op[]).push(op);
    }

    const changed = dirty.slice();
    for (let y = 0; y < dirty.length; y++) if (dirty[y] === 1 && sameRow(rows, y, old, y)) changed[y] = 0;
    const scroll = mayScroll ? findScroll(rows, old, changed, this.dirtyBands) : undefined;
    this.shown = rows;
    dirty.fill(0);
    return { scroll, bands: bandsOf(changed, this.width) };
  }

  /** Marks some rows of a view. Inside a transformed view they may be drawn on any of its rows, so all of those count. */
  private addRows(view: ViewNode, top: number, bottom: number): void {
    this.mark(screenTop(view), top, bottom);
    if (!view.tree.hasTransforms) return;
    for (let host: ViewNode | undefined = view; host; host = host.box.host) {
      if (isTransformed(host.style)) this.mark(screenTop(host), host.paintBounds.top, host.paintBounds.bottom);
    }
  }

  /** Marks some rows, counted from `origin`. That is a view's top on the screen, or undefined if it is hidden. */
  private mark(origin: number | undefined, top: number, bottom: number): void {
    if (origin === undefined) return;
    const end = Math.min(this.dirty.length, origin + bottom);
    for (let y = Math.max(0, origin + top); y < end; y++) this.dirty[y] = 1;
  }
}

/** The ops that draw on some bands, each clipped so that it draws on no other row. */
export function opsWithin(ops: readonly Op[], bands: readonly Rect[]): Op[] {
  const within: Op[] = [];
  for (let index = 0; index < ops.length; index++) {
    const op = ops[index] as Op;
    const top = topOf(op);
    const bottom = bottomOf(op);
    for (let at = 0; at < bands.length; at++) {
      const band = bands[at] as Rect;
      const end = band.y + band.height;
      if (top >= band.y && bottom <= end) within.push(op);
      else if (top < end && bottom > band.y) within.push(clipOp(op, band));
    }
  }
  return within;
}
