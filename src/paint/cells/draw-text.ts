import { DEFAULT_COLOR, isRole, isTranslucent, TRANSPARENT, unmarked } from "../../style/color.js";
import { mirrorCluster } from "../../text/bidi.js";
import { clusterWidth, graphemes, isSimple } from "../../text/width.js";
import { TextAttribute, type TextOp } from "../display-list.js";
import {
  BACKGROUND,
  type CellGrid,
  CLUSTER,
  COVERED,
  FOREGROUND,
  LINK_SHIFT,
  STYLE,
  UNDERLINE,
  WORDS,
} from "./grid.js";
import { colorWord, prepareCells, putGlyph, SHOWS_ON_SPACE, unifyWideGlyphs } from "./write.js";

/** The longest real clusters, such as subdivision flags and families, are under half of this many code units. */
const LONGEST_CLUSTER = 32;

function glyphOf(grid: CellGrid, cluster: string): number {
  const first = cluster.codePointAt(0) as number;
  if (cluster.length === (first > 0xffff ? 2 : 1)) return first === 0x20 ? 0 : first;
  const kept =
    cluster.length > LONGEST_CLUSTER ? [...cluster.slice(0, LONGEST_CLUSTER)].slice(0, -1).join("") : cluster;
  return CLUSTER + grid.strings.idOf(kept);
}

/** With a `stretch`, each cluster covers that many times its cells, and the op must be that much wider than its text. */
export function drawText(grid: CellGrid, op: TextOp, stretch = 1): void {
  const { clip, text, x, y, color } = op;
  const from = Math.max(x, clip.x);
  const to = Math.min(x + op.width, clip.x + clip.width);
  if (from >= to || y < clip.y || y >= clip.y + clip.height || color === TRANSPARENT) return;
  const row = prepareCells(grid, y, from, to);
  const style = op.href === "" ? op.attributes : op.attributes | (grid.strings.idOf(op.href) << LINK_SHIFT);
  const underline = style & TextAttribute.underlineMask ? colorWord(grid, op.underlineColor, 0, "background") : 0;
  const order = op.rtl || op.shift !== undefined ? grid.orderOf(row) : undefined;

  // Nearly all text comes this way: one code unit to a cell, in one colour.
  if (!order && text.length === op.width && !isTranslucent(color) && isSimple(text)) {
    const isOwn = color === DEFAULT_COLOR;
    const adapter = isOwn || isRole(color) ? grid.palette.adapter : undefined;
    const hidden = (style & SHOWS_ON_SPACE) === 0;
    let foreground = isOwn ? 0 : unmarked(color);
    let drawnStyle = style;
    // The background that those two are right for. The terminal's own text needs no adjusting on its own background.
    let under = isOwn && (style & TextAttribute.dim) === 0 ? 0 : -1;
    for (let index = from - x, at = from * WORDS; index < to - x; index++, at += WORDS) {
      if (adapter !== undefined && row[at + BACKGROUND] !== under) {
        under = row[at + BACKGROUND] as number;
        const ink = adapter.text(color, under, op.attributes);
        foreground = ink.color === DEFAULT_COLOR ? 0 : ink.color;
        drawnStyle = style - op.attributes + ink.attributes;
      }
      const code = text.charCodeAt(index);
      const shows = code !== 0x20 || !hidden;
      row[at] = code === 0x20 ? 0 : code;
      row[at + FOREGROUND] = shows ? foreground : 0;
      row[at + STYLE] = shows ? drawnStyle : 0;
      row[at + UNDERLINE] = underline;
    }
    return;
  }

  let offset = 0;
  for (const cluster of graphemes(text)) {
    const width = clusterWidth(cluster) * stretch;
    const column = op.rtl ? x + op.width - offset - width : x + offset;
    if (op.rtl ? column + width <= from : column >= to) break;
    const first = Math.max(column, from);
    const end = Math.min(column + width, to);
    const whole = end - first === width;
    for (let cell = first; cell < end; cell++) {
      const glyph = !whole ? 0 : cell > column ? COVERED : glyphOf(grid, op.rtl ? mirrorCluster(cluster) : cluster);
      putGlyph(grid, row, cell, glyph, color, style, underline);
    }
    if (first < end) order?.record(op, offset, first, end);
    offset += width;
  }
  unifyWideGlyphs(row, from, to);
}
